format: 3
source: ipa
target: unidic
about: Homographs are told apart by the source's readings and lemmas.
rules:
  - id: same-reading
    why: Take the homograph that is read as the source says. Numerals and counters change their sounds.
    from: _(has=kanji tag!=名詞-数|名詞-接尾-助数詞)
    keep: reading
    unless: $as-numeral
    cost: 3000
    example: 魚/名詞-一般(reading=サカナ) + の/助詞-連体化 + 市場/名詞-一般(reading=イチバ) => 市場(reading=イチバ)

  - id: unreadable-cut
    why: If the source's reading cannot be shared among the pieces of a word, the cut is an accident.
    from: _(has=kanji length=2- tag!=名詞-数 has!=digit)
    keep: sounds
    unless: [$as-numeral, $as-counter]
    cost: 6000
    example: 冷帯/名詞-一般(reading=レイタイ) + の/助詞-連体化 => 冷帯(reading=レイタイ)

  - id: same-lemma
    why: Verbs that inflect alike, such as 行く and 行う, are told apart by the lemma. 配し and 感じ are left out, since either tagset may have them from 配する and 感ずる.
    from: '_/動詞|形容詞(like!=[!ぁ-ん][しじ])'
    keep: lemma
    only: _/動詞|形容詞
    cost: 8000
    example: 秋/名詞-一般 + に/助詞-格助詞-一般 + 行っ/動詞-自立(lemma=行う form=連用タ接続) + た/助動詞 => 行っ/動詞(lemma=行う)
