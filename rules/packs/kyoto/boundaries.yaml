format: 3
source: kyoto
target: any
about: Where words may end. The target may join source words or split one, but seldom cuts across them.
rules:
  - id: no-straddling-inflected
    why: Only a compound's stem may end inside an inflected word, as in 飛び込ん + だ.
    from: _(form!=none)
    keep: edges
    unless: [_/動詞|形容詞|連体詞, $as-stem]
    cost: 12000
    example: 飛び/動詞(type=子音動詞バ行 form=基本連用形 lemma=飛ぶ) + 込んだ/動詞(type=子音動詞マ行 form=タ形 lemma=込む) => 飛び込ん/動詞 + だ/助動詞

  - id: kana-pieces
    why: Short kana words are so many that a split of a kana word is nearly always an accident.
    from: _/名詞|感動詞|接尾辞|接頭辞|未定義語(script=hiragana form=none)
    keep: whole
    cost: 10000
    example: すいぞくかん/名詞-普通名詞 => $as-noun(surface=すいぞくかん)

  - id: kana-stem
    why: The same holds for the stem of a ナ adjective.
    from: $na-adjective(script=hiragana form=語幹)
    keep: whole
    cost: 10000
    example: かんい/形容詞(type=ナ形容詞 form=語幹) + ほけん/名詞-普通名詞 => $as-nominal(surface=かんい) + $as-nominal(surface=ほけん)

  - id: kana-apart
    why: Kana that spell a compound keep the source's boundaries.
    from: $nominal(script=hiragana tag!=名詞-形式名詞|名詞-副詞的名詞|接尾辞-名詞性名詞助数辞)
    after: $nominal(script=hiragana tag!=接頭辞)
    keep: apart
    cost: 20000
    example: やま/名詞-普通名詞 + がた/名詞-普通名詞 => やま + がた

  - id: long-compound
    why: A long compound that the dictionary can spell with real words keeps the target's finer split.
    from: [$common(script=kanji length=3-), _/名詞-組織名|名詞-固有名詞(script=kanji length=5-)]
    avoid: _(origin=supplied)
    where: whole
    cost: 7000
    example: 利用者/名詞-普通名詞(reading=りようしゃ) => $as-verbal-noun(surface=利用) + $as-suffix(surface=者)

  - id: short-compound
    why: So, less surely, does a shorter one, or one with okurigana.
    from: [$common(script=kanji length=2), $common(has=kanji has=hiragana length=3-)]
    avoid: _(origin=supplied)
    where: whole
    cost: 1000
    example: 霧状/名詞-普通名詞(reading=きりじょう) + の/助詞-接続助詞 => $as-noun(surface=霧) + $as-suffix(surface=状)
