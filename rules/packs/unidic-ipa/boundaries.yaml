format: 4
source: unidic
target: ipa
about: Where words may end, and which homograph is meant. IPA often joins short units, and seldom splits one.
rules:
  - id: unlisted-compound
    why: A unit that IPADIC lacks, but can spell with real words, keeps that finer split.
    from: [_/名詞-普通名詞-一般(script=kanji length=2), $common(has=kanji has=hiragana length=3-), $common(script=katakana length=6-)]
    avoid: _(origin=supplied)
    where: whole
    cost: 2000
    example: 霧状/名詞-普通名詞-一般(reading=キリジョウ) + の/助詞-格助詞 => 霧 + 状

  - id: kana-pieces
    why: Short kana words are so many that a split of a kana word is nearly always an accident.
    from: _/名詞|形状詞|感動詞|接尾辞|接頭辞|副詞(script=hiragana)
    keep: whole
    cost: 10000
    example: まくらぎ/名詞-普通名詞-一般 => まくらぎ/名詞-一般

  - id: kana-apart
    why: Kana that spell a compound keep the source's boundaries.
    from: $nominal(script=hiragana)
    after: $nominal(script=hiragana tag!=接頭辞|名詞-数詞)
    keep: apart
    cost: 10000
    example: やま/名詞-普通名詞-一般 + がた/名詞-普通名詞-一般 => やま + がた

  - id: same-reading
    why: Of short homographs, take the one that is read as the source says. Numerals and counters change their sounds.
    from: _(has=kanji tag!=名詞-数詞|接尾辞-名詞的-助数詞)
    not_after: _/名詞-数詞
    keep: reading
    only: _(length=1-2)
    unless: $as-numeral
    cost: 3000
    example: 魚/名詞-普通名詞-一般(reading=ウオ) + の/助詞-格助詞 + 市場/名詞-普通名詞-一般(reading=イチバ) => 市場(reading=イチバ)

  - id: unreadable-cut
    why: If the source's reading cannot be shared among the pieces of a word, the cut is an accident.
    from: _(has=kanji length=2- tag!=名詞-数詞|副詞)
    keep: sounds
    unless: [$as-numeral, $as-counter]
    cost: 8000
    example: 冷帯/名詞-普通名詞-一般(reading=レイタイ) + の/助詞-格助詞 => 冷帯(reading=レイタイ)

  - id: same-lemma
    why: Verbs that inflect alike, such as 行く and 行う, are told apart by the lemma.
    from: '_/動詞|形容詞(like!=[!ぁ-ん][しじ])'
    keep: lemma
    only: _/動詞|形容詞
    cost: 4000
    example: 秋/名詞-普通名詞-一般 + に/助詞-格助詞 + 行っ/動詞-一般-五段-ワア行(lemma=行う) + た/助動詞-助動詞-タ => 行っ(lemma=行う)

  - id: listed-adverb
    why: A count with its particle is the adverb that IPADIC lists, as 二度と is.
    from: _/名詞-数詞(place=first) + _/名詞|接尾辞 + と|も/助詞(place=last)
    to: _/副詞(origin=listed)
    cost: -20000
    example: 二/名詞-数詞 + 度/名詞-普通名詞-助数詞可能 + と/助詞-格助詞(dep=D) + 来/動詞-非自立可能-カ行変格 + ない/助動詞-助動詞-ナイ => 二度と/副詞
