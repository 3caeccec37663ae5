format: 2
source: kyoto
target: unidic
about: The copula and the auxiliaries.
rules:
  - id: copula
    why: Kyoto tells the copula で from the particle.
    from: _/判定詞(surface!=の)
    expect: [$ending, _/動詞-非自立可能]
    cost: 20000
    example: 兄/名詞-普通名詞 + は/助詞-副助詞 + 医者/名詞-普通名詞 + で/判定詞 + も/助詞-副助詞 + ある/接尾辞-動詞性接尾辞 => で/助動詞

  - id: copula-is-no-te
    why: Nor is it the て of a verb.
    from: _/判定詞
    avoid: _/助詞-接続助詞|動詞
    where: first
    cost: 20000
    example: ペン/名詞-普通名詞 + で/判定詞 + いる/接尾辞-動詞性接尾辞 => で/助動詞

  - id: negative
    why: The ない that negates a verb is an auxiliary.
    from: _/接尾辞-形容詞性述語接尾辞(lemma=ない)
    after: _(form=未然形)
    expect: $ending
    cost: 10000
    example: 見/動詞(type=母音動詞 form=未然形 lemma=見る) + ない/接尾辞-形容詞性述語接尾辞 => ない/助動詞

  - id: adjectival-negative
    why: After the copula, an adjective or a particle, it is an adjective.
    from: _/接尾辞-形容詞性述語接尾辞(lemma=ない)
    after: [_/判定詞|形容詞|助詞]
    avoid: _/助動詞
    where: first
    cost: 10000
    example: 猫/名詞-普通名詞 + で/判定詞 + ない/接尾辞-形容詞性述語接尾辞 => ない/形容詞

  - id: auxiliary
    why: These are auxiliaries in both tagsets.
    from: _/助動詞(lemma=ぬ|まい|べし|らしい|だろう|です)
    expect: [$ending, _/動詞-非自立可能]
    cost: 10000
    example: 雨/名詞-普通名詞 + らしい/助動詞 => らしい/助動詞

  - id: explaining-no
    why: Kyoto inflects のだ. UniDic has the の that makes a noun, and what follows it.
    from: _/助動詞(lemma=のだ|んだ)
    expect: _/助詞-準体助詞
    where: first
    cost: 10000
    example: 寒い/形容詞 + ので/助動詞(form=ダ列タ系連用テ形 lemma=のだ) + 帰る/動詞 => の/助詞-準体助詞 + で/助動詞

  - id: hearsay
    why: UniDic tells the そう of hearsay, Kyoto's auxiliary, from that of appearance.
    from: _/助動詞(lemma=そうだ)
    expect: _/名詞-助動詞語幹
    where: first
    cost: 8000
    example: 降る/動詞(type=子音動詞ラ行 form=基本形) + そうだ/助動詞(type=助動詞そうだ型 form=基本形) => そう/名詞-助動詞語幹

  - id: appearance
    why: That of appearance is Kyoto's suffix.
    from: _/接尾辞-形容詞性述語接尾辞(lemma=そうだ)
    expect: _/形状詞-助動詞語幹
    where: first
    cost: 8000
    example: 降り/動詞(type=子音動詞ラ行 form=基本連用形 lemma=降る) + そうだ/接尾辞-形容詞性述語接尾辞 => そう/形状詞-助動詞語幹
