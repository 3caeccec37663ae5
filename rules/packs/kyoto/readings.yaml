format: 3
source: kyoto
target: any
about: Homographs are told apart by the source's readings and lemmas.
rules:
  - id: same-reading
    why: Of short homographs, take the one read as the source says. Numerals change their sounds.
    from: _(has=kanji length=2- tag!=名詞-数詞|接尾辞-名詞性名詞助数辞|名詞-副詞的名詞 lemma!=頃)
    keep: reading
    only: _(length=1-2)
    unless: $as-numeral
    cost: 5500
    example: 魚/名詞-普通名詞(reading=うお) + の/助詞-接続助詞 + 市場/名詞-普通名詞(reading=いちば) => 市場(reading=イチバ)

  - id: kanji-reading
    why: So for a single kanji, though the source's reading of one in a compound is less sure.
    from: _(has=kanji length=1 tag!=名詞-数詞|接尾辞-名詞性名詞助数辞|名詞-副詞的名詞 lemma!=頃)
    keep: reading
    only: _(length=1-2)
    unless: $as-numeral
    cost: 4000
    example: あの/指示詞-連体詞形態指示詞 + 方/名詞-普通名詞(reading=かた) + に/助詞-格助詞 => 方(reading=カタ)

  - id: similar-reading
    why: Longer words often differ only in voicing, so a wrong reading counts for less.
    from: _(has=kanji tag!=名詞-数詞|接尾辞-名詞性名詞助数辞|名詞-副詞的名詞 lemma!=頃)
    keep: reading
    unless: $as-numeral
    cost: 2000
    example: 研究所/名詞-普通名詞(reading=けんきゅうしょ) => _(reading=ケンキュウショ|ショ)

  - id: adverbial-noun-reading
    why: These change their class with their reading; 後 and 他 are read either way.
    from: 間|方|中|上|下|内|時/名詞-副詞的名詞
    keep: reading
    cost: 5000
    example: 休み/名詞-普通名詞 + の/助詞-接続助詞 + 間/名詞-副詞的名詞(reading=あいだ) + に/助詞-格助詞 => 間(reading=アイダ)

  - id: unreadable-cut
    why: If the source's reading cannot be shared among the pieces of a word, the cut is an accident.
    trust: high
    from: _(has=kanji length=2- tag!=名詞-数詞|副詞 has!=digit)
    keep: sounds
    unless: [$as-numeral, $as-counter]
    cost: 12000
    example: 冷帯/名詞-普通名詞(reading=れいたい) + の/助詞-接続助詞 + 森/名詞-普通名詞 => 冷帯(reading=レイタイ)

  - id: same-lemma
    why: Verbs that inflect alike, such as 行く and 行う, are told apart by the lemma.
    from: _/動詞|形容詞|接尾辞-動詞性接尾辞(type!=ナ*|タル形容詞)
    keep: lemma
    only: _/動詞|形容詞
    cost: 5000
    example:
      - 事故/名詞-普通名詞 + に/助詞-格助詞 + あった/動詞(type=子音動詞ワ行 form=タ形 lemma=あう) => あっ/動詞(lemma=あう|会う|合う)
      - 会議/名詞-サ変名詞 + に/助詞-格助詞 + 行った/動詞(type=子音動詞ワ行 form=タ形 lemma=行う reading=おこなった) => 行っ/動詞(lemma=行う) + た/助動詞
