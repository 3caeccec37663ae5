format: 1
source: kyoto
target: ipa
about: Adjectives. Kyoto's ナ adjectives are IPA's nouns, followed by the copula or a particle.
classes:
  # The first parts of compound adjectives: 違い + ない, いけ + ない, 礼儀 + 正しい
  adjective-start: [_/名詞-ナイ形容詞語幹, _/動詞(form=未然形), _/名詞-一般|名詞-非自立(length=2-)]
rules:
  - id: i-adjective
    why: An イ adjective is an adjective and its endings, or a form that IPADIC lists as an adverb.
    from: _/形容詞(type=イ*)
    expect: [_/形容詞|連体詞|副詞, $ipa-ending]
    unless: $adjective-start
    cost: 10000
    example: 寒かった/形容詞(type=イ形容詞アウオ段 form=タ形 lemma=寒い) => 寒かっ/形容詞 + た/助動詞

  - id: i-adjective-stem
    why: 'It does not start with an auxiliary: this ない means "there is no".'
    from: _/形容詞(type=イ* form!=語幹)
    expect: [_/形容詞|連体詞|副詞, $adjective-start]
    where: first
    cost: 10000
    example: 金/名詞-普通名詞 + は/助詞-副助詞 + ない/形容詞(type=イ形容詞アウオ段 form=基本形) => ない/形容詞-自立

  - id: new-i-adjective
    why: An adjective that the dictionary lacks keeps its lemma and its type.
    from: _/形容詞(type=イ* form=基本形)
    offer: _/形容詞-自立(form=基本形)
    cost: 14000
    example: エモい/形容詞(type=イ形容詞アウオ段 form=基本形) => エモい/形容詞-自立(form=基本形)

  - id: new-i-adjective-continuative
    why: Likewise in its adverbial form.
    from: _/形容詞(type=イ* form=基本連用形)
    offer: _/形容詞-自立(form=連用テ接続)
    cost: 14000
    example: エモく/形容詞(type=イ形容詞アウオ段 form=基本連用形 lemma=エモい) + なる/動詞 => エモく/形容詞(lemma=エモい)

  - id: new-i-adjective-te
    why: て is split off.
    from: _/形容詞(type=イ* form=タ系連用テ形)
    offer: _/形容詞-自立(form=連用テ接続) + て/助詞-接続助詞
    cost: 14000
    example: エモくて/形容詞(type=イ形容詞アウオ段 form=タ系連用テ形 lemma=エモい) => エモく/形容詞 + て/助詞

  - id: new-i-adjective-past
    why: た and its kin are split off.
    from: _/形容詞(type=イ* form=タ形|タ系条件形|タ系連用タリ形)
    offer: _/形容詞-自立(form=連用タ接続) + $ta-ending
    cost: 14000
    example: エモかった/形容詞(type=イ形容詞アウオ段 form=タ形 lemma=エモい) => エモかっ/形容詞(form=連用タ接続) + た/助動詞

  - id: na-adjective
    why: A ナ adjective is a common noun and what follows it.
    from: $na-adjective
    expect: [$ipa-common, _/接頭詞|連体詞|副詞|助動詞|助詞]
    cost: 25000
    example: 静かに/形容詞(type=ナ形容詞 form=ダ列基本連用形) + 歩く/動詞 => 静か/名詞-形容動詞語幹 + に/助詞

  - id: adjectival-noun
    why: Inflected, it takes its adjectival entry if it has one.
    from: $na-adjective(form!=語幹|ダ列特殊連体形)
    avoid: [_/名詞-一般|名詞-サ変接続, _/副詞(length=1-2)]
    where: first
    cost: 3000
    example: ソフトで/形容詞(type=ナ形容詞 form=ダ列タ系連用テ形) + 軽い/形容詞 => ソフト/名詞-形容動詞語幹

  - id: new-compound-modifier
    why: Uninflected in a compound, it is a plain noun.
    from: $na-adjective(form=語幹)
    before: $nominal
    offer: _/名詞-一般
    cost: 14000
    example: サステナブル/形容詞(type=ナ形容詞 form=語幹) + 経営/名詞-サ変名詞 => サステナブル/名詞-一般

  - id: new-inflected-na-adjective
    why: Inflected, it is split from the copula or the particle.
    from: $na-adjective(form!=語幹)
    offer:
      - _/名詞-形容動詞語幹 + な|だ|で|です/助動詞
      - _/名詞-形容動詞語幹 + だっ|でし|で/助動詞 + た|ある|あり/助動詞
      - _/名詞-形容動詞語幹 + に|の|と/助詞
    cost: 14000
    example: サステナブルな/形容詞(type=ナ形容詞 form=ダ列基本連体形 lemma=サステナブルだ) + 町/名詞-普通名詞 => サステナブル/名詞-形容動詞語幹(lemma=サステナブル) + な/助動詞

  - id: adverbial-ni
    why: This に makes an adverb.
    from: _/形容詞|接尾辞(form=ダ列基本連用形 type!=ナノ形容詞)
    not_before: [$becoming, は|も]
    avoid: に/助詞-格助詞
    cost: 3500
    example: きれいに/形容詞(type=ナ形容詞 form=ダ列基本連用形) + 洗う/動詞 => に/助詞-副詞化

  - id: resultative-ni
    why: Before なる or する it marks a result.
    from: _/形容詞|接尾辞|助動詞|指示詞(form=ダ列基本連用形)
    before: $becoming
    avoid: に/助詞-副詞化
    cost: 5000
    example: 静かに/形容詞(type=ナ形容詞 form=ダ列基本連用形) + なる/動詞 => に/助詞-格助詞-一般

  - id: degree-suffix
    why: An adjective with め is not the verb of the same spelling.
    from: _/形容詞(form=語幹) + _/接尾辞(lemma=めだ)
    avoid: _/動詞
    cost: 10000
    example: 高/形容詞(type=イ形容詞アウオ段 form=語幹 lemma=高い) + め/接尾辞-形容詞性述語接尾辞(lemma=めだ) + に/助詞-格助詞 => _/名詞 + に

  - id: nominal-ni
    why: An adjective that also takes の is often a plain noun in IPA, and then its に marks a case.
    from: _/形容詞|接尾辞(form=ダ列基本連用形 type=ナノ形容詞)
    avoid: に/助詞-副詞化
    cost: 500
    example: 最初に/形容詞(type=ナノ形容詞 form=ダ列基本連用形) + 洗う/動詞 => に/助詞-格助詞-一般

  - id: permissive-ii
    why: いい after て gives leave, and after で it says that something will do.
    from: _/形容詞(lemma=いい|よい|良い form!=基本連用形)
    after: [_(form=タ系連用テ形), _(form=タ系連用テ形) + も, で/助詞|判定詞]
    avoid: _/形容詞-自立
    cost: 4000
    example: 水/名詞-普通名詞 + で/助詞-格助詞 + いい/形容詞(type=イ形容詞イ段 form=基本形) => いい/形容詞-非自立

  - id: lone-adjective
    why: An adjective after a particle other than て or で is independent.
    from: _/形容詞(type=イ*)
    after: と|が|は|を|に|ば/助詞
    avoid: _/形容詞-非自立
    cost: 3000
    example: 冷やす/動詞(form=基本形) + と/助詞-格助詞 + 良い/形容詞(type=イ形容詞アウオ段 form=基本形) => 良い/形容詞-自立
