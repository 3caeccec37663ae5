format: 1
source: kyoto
target: ipa
about: The copula and the auxiliaries.
rules:
  - id: copula
    why: Kyoto tells the copula で from the particle.
    from: _/判定詞(surface!=の|じゃ)
    expect: [$ipa-ending]
    cost: 20000
    example: 兄/名詞-普通名詞 + は/助詞-副助詞 + 医者/名詞-普通名詞 + で/判定詞 + 、/特殊-読点 + 妹/名詞-普通名詞 + は/助詞-副助詞 + 学生/名詞-普通名詞 => で/助動詞

  - id: copula-de
    why: The で of a ナ adjective is the copula too.
    from: _/形容詞|助動詞|接尾辞(form=ダ列タ系連用テ形|デアル列* surface!=ので)
    avoid: で/助詞
    cost: 10000
    example: 便利で/形容詞(type=ナ形容詞 form=ダ列タ系連用テ形) + 安い/形容詞 => で/助動詞

  - id: negative
    why: The ない that negates a verb or the copula is an auxiliary.
    from: _/接尾辞-形容詞性述語接尾辞(lemma=ない)
    not_after: [_(form=基本連用形 type=イ*) + は|も]
    expect: [$ipa-ending]
    cost: 5000
    example: 猫/名詞-普通名詞 + で/判定詞 + も/助詞-副助詞 + ない/接尾辞-形容詞性述語接尾辞 => ない/助動詞

  - id: auxiliary
    why: These are auxiliaries in both tagsets.
    from: _/助動詞(lemma=ぬ|まい|べし|らしい|だろう|です)
    expect: [$ipa-ending]
    cost: 10000
    example: 雨/名詞-普通名詞 + らしい/助動詞 => らしい/助動詞
