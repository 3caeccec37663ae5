format: 2
source: kyoto
target: any
about: Adverbs, adnominals, demonstratives and interjections.
rules:
  - id: adverb-whole
    why: In a close choice, an adverb keeps its particle.
    from: _/副詞|接続詞
    keep: whole
    only: _/助詞
    cost: 1000
    example: 特に/副詞 + 、/特殊-読点 + 高い/形容詞 => 特に/副詞

  - id: new-adverb
    why: An adverb that the dictionary lacks.
    from: _/副詞
    offer: $as-adverb
    cost: 14000
    example: もふもふ/副詞 + 動く/動詞 => $as-adverb(surface=もふもふ)

  - id: adnominal
    why: An adnominal is not the verb of the same spelling.
    from: _/連体詞|指示詞-連体詞形態指示詞
    expect: _/連体詞
    where: whole
    cost: 8000
    example: それ/指示詞-名詞形態指示詞 + は/助詞-副助詞 + ある/連体詞 + 人/名詞-普通名詞 => ある/連体詞

  - id: new-adnominal
    why: An adnominal that the dictionary lacks.
    from: _/連体詞(length=2-)
    offer: _/連体詞
    cost: 12000
    example: ひょんげな/連体詞 + 話/名詞-普通名詞 => ひょんげな/連体詞

  - id: pronoun
    why: Nominal demonstratives are pronouns.
    from: _/指示詞-名詞形態指示詞
    expect: $as-pronoun
    cost: 8000
    example: ほら/感動詞 + あれ/指示詞-名詞形態指示詞 + 取る/動詞 => $as-pronoun(surface=あれ)

  - id: new-interjection
    why: An interjection that the dictionary lacks.
    from: _/感動詞
    offer: $as-interjection
    cost: 14000
    example: うひょー/感動詞 + ！/特殊-記号 => $as-interjection(surface=うひょー)

  - id: adverb-is-no-particle
    why: An adverb such as より is not the particle of the same spelling.
    from: _/副詞
    avoid: _/助詞
    where: whole
    cost: 10000
    example: より/副詞 + 景色/名詞-普通名詞 + が/助詞-格助詞 + 良い/形容詞 => より/副詞

  - id: manner-demonstrative
    why: そう and こう that point to a manner are adverbs, not the そう of hearsay.
    from: _/指示詞-副詞形態指示詞(length=2)
    avoid: [_/動詞, $as-nominal]
    where: whole
    cost: 8000
    example: 猫/名詞-普通名詞 + だ/判定詞 + 、/特殊-読点 + そう/指示詞-副詞形態指示詞 + だ/判定詞 => そう/副詞

  - id: new-pronoun
    why: A pronoun in an unusual spelling.
    from: _/指示詞-名詞形態指示詞
    offer: $as-plain-pronoun
    cost: 8000
    example: アッチ/指示詞-名詞形態指示詞 + へ/助詞-格助詞 + 行く/動詞 => $as-plain-pronoun(surface=アッチ)

  - id: phrasal-adverb
    why: A long adverb with kanji is a phrase, which keeps the target's finer split.
    from: _/副詞(has=kanji length=4-)
    avoid: _(origin=supplied)
    where: whole
    cost: 8000
    example: 声を大にして/副詞 + 言う/動詞 => $as-nominal(surface=声) + を/助詞
