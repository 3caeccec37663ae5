format: 2
source: kyoto
target: unidic
about: Adjectives. Kyoto's ナ adjectives are UniDic's 形状詞 or nouns, followed by the copula.
rules:
  - id: i-adjective
    why: An イ adjective is an adjective and its endings, perhaps after the first part of a compound.
    from: _/形容詞(type=イ*)
    expect: [_/形容詞|連体詞|副詞|接尾辞-形容詞的|接頭辞|名詞-普通名詞|動詞, $ending]
    cost: 10000
    example: 寒かった/形容詞(type=イ形容詞アウオ段 form=タ形 lemma=寒い) => 寒かっ/形容詞 + た/助動詞

  - id: i-adjective-stem
    why: 'It does not start with an auxiliary: this ない means "there is no".'
    from: _/形容詞(type=イ*)
    avoid: _/助動詞|助詞
    where: first
    cost: 10000
    example: 金/名詞-普通名詞 + は/助詞-副助詞 + ない/形容詞(type=イ形容詞アウオ段 form=基本形) => ない/形容詞

  - id: i-adjective-whole
    why: Its plain form is not cut into an adverb and a prefix.
    from: _/形容詞(type=イ*)
    avoid: _/副詞|接頭辞
    where: last
    unless: _/副詞(length=2-)
    cost: 20000
    example: すっご/形容詞(type=イ形容詞アウオ段 form=基本形 lemma=すごい) + ！/特殊-記号 => すっご/形容詞

  - id: adjective-as-noun
    why: Before a case particle, 遅く and 古く are the nouns that the dictionary lists.
    from: _/形容詞(type=イ* form=基本連用形)
    before: から|より|まで|の|に|が|を/助詞
    to: _/名詞-普通名詞(origin=listed)
    cost: -14000
    example: 夜/名詞-時相名詞 + 遅く/形容詞(type=イ形容詞アウオ段 form=基本連用形 lemma=遅い) + まで/助詞-格助詞 => 遅く/名詞

  - id: new-i-adjective
    why: An adjective that the dictionary lacks keeps its lemma.
    from: _/形容詞(type=イ* form=基本形)
    offer: [_/形容詞-一般-形容詞(form=終止形-一般), _/形容詞-一般-形容詞(form=連体形-一般)]
    cost: 14000
    example: エモい/形容詞(type=イ形容詞アウオ段 form=基本形) + 曲/名詞-普通名詞 => エモい/形容詞-一般(form=連体形-一般)

  - id: new-i-adjective-continuative
    why: Likewise in its adverbial form.
    from: _/形容詞(type=イ* form=基本連用形)
    offer: _/形容詞-一般-形容詞(form=連用形-一般)
    cost: 14000
    example: エモく/形容詞(type=イ形容詞アウオ段 form=基本連用形 lemma=エモい) + なる/動詞 => エモく/形容詞(lemma=エモい)

  - id: new-i-adjective-te
    why: て is split off.
    from: _/形容詞(type=イ* form=タ系連用テ形)
    offer: _/形容詞-一般-形容詞(form=連用形-一般) + て/助詞-接続助詞
    cost: 14000
    example: エモくて/形容詞(type=イ形容詞アウオ段 form=タ系連用テ形 lemma=エモい) => エモく/形容詞 + て/助詞

  - id: new-i-adjective-past
    why: た and its kin are split off.
    from: _/形容詞(type=イ* form=タ形|タ系条件形|タ系連用タリ形)
    offer: _/形容詞-一般-形容詞(form=連用形-促音便) + $ta-ending
    cost: 14000
    example: エモかった/形容詞(type=イ形容詞アウオ段 form=タ形 lemma=エモい) => エモかっ/形容詞(form=連用形-促音便) + た/助動詞

  - id: na-adjective
    why: A ナ adjective is a 形状詞 or a common noun, and what follows it.
    from: $na-adjective
    avoid: [_/名詞-固有名詞|感動詞|記号|接続詞]
    cost: 20000
    example: 豊か/形容詞(type=ナ形容詞 form=語幹) + さ/接尾辞-名詞性述語接尾辞 => 豊か/形状詞

  - id: adjectival-noun
    why: Inflected, it takes an adjectival entry if it has one.
    from: $na-adjective(form!=語幹|ダ列特殊連体形)
    avoid: _/名詞-普通名詞-一般|名詞-普通名詞-サ変可能
    where: first
    cost: 2000
    example: ソフトで/形容詞(type=ナ形容詞 form=ダ列タ系連用テ形) + 軽い/形容詞 => ソフト/形状詞|名詞-普通名詞-形状詞可能

  - id: new-inflected-na-adjective
    why: One that the dictionary lacks is split from the copula or the particle.
    from: $na-adjective(form!=語幹)
    offer:
      - _/形状詞-一般 + な|だ|で|に/助動詞-助動詞-ダ
      - _/形状詞-一般 + です/助動詞
      - _/形状詞-一般 + だっ|でし/助動詞 + た/助動詞
      - _/形状詞-一般 + で/助動詞-助動詞-ダ + ある|あり/動詞-非自立可能
      - _/形状詞-一般 + の|と/助詞-格助詞
    cost: 14000
    example: サステイナブリーな/形容詞(type=ナ形容詞 form=ダ列基本連体形 lemma=サステイナブリーだ) + 町/名詞-普通名詞 => サステイナブリー/形状詞-一般 + な/助動詞

  - id: new-compound-modifier
    why: Uninflected in a compound, it is a 形状詞 too.
    from: $na-adjective(form=語幹)
    before: $nominal
    offer: _/形状詞-一般
    cost: 14000
    example: エコロジカリー/形容詞(type=ナ形容詞 form=語幹) + 経営/名詞-サ変名詞 => エコロジカリー/形状詞-一般

  - id: adverbial-ni
    why: The に that makes an adverb of it is a form of the copula.
    from: _/形容詞|接尾辞|助動詞(form=ダ列基本連用形 type!=ナノ形容詞 surface!=のに)
    avoid: に/助詞
    where: last
    cost: 6000
    example: メルヘンに/形容詞(type=ナ形容詞 form=ダ列基本連用形) + 飾る/動詞 => に/助動詞
