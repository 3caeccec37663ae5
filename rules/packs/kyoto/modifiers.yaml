format: 2
source: kyoto
target: any
about: Adverbs, adnominals, demonstratives and interjections.
rules:
  - id: adnominal
    why: An adnominal is not the verb of the same spelling.
    from: _/連体詞|指示詞-連体詞形態指示詞
    expect: _/連体詞
    where: whole
    cost: 8000
    example: それ/指示詞-名詞形態指示詞 + は/助詞-副助詞 + ある/連体詞 + 人/名詞-普通名詞 => ある/連体詞

  - id: pronoun
    why: Nominal demonstratives are pronouns.
    from: _/指示詞-名詞形態指示詞
    expect: $as-pronoun
    cost: 8000
    example: ほら/感動詞 + あれ/指示詞-名詞形態指示詞 + 取る/動詞 => $as-pronoun(surface=あれ)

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
