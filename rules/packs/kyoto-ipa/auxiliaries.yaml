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

  - id: node-noni
    why: Kyoto inflects のだ for "because" and "although". IPA has a particle for each.
    from: ので|のに|んで/助動詞
    not_before: [は|も, _(lemma=ある|ない)]
    expect: _/助詞-接続助詞
    cost: 5000
    example: 寒い/形容詞 + ので/助動詞(form=ダ列タ系連用テ形) + 帰る/動詞 => ので/助詞-接続助詞

  - id: copula-nai
    why: ない after では and じゃ negates the copula.
    from: _/形容詞(lemma=ない)
    after: [_(form=*ジャ形), _/判定詞|形容詞|助動詞(form=ダ列タ系連用テ形) + は|も]
    to: _/助動詞(origin=listed)
    cost: -22000
    example: 静かで/形容詞(type=ナ形容詞 form=ダ列タ系連用テ形) + は/助詞-副助詞 + ない/形容詞(type=イ形容詞アウオ段 form=基本形) => ない/助動詞
