format: 4
source: ipa
target: kyoto
about: Particles that the source settles. These rules are hard, so their targets are the tagged edges of the lattice.
rules:
  - id: map-no-of-subject
    why: The の of a subject is a case particle.
    trust: high
    from: の/助詞-格助詞-一般
    to: の/助詞-格助詞
    give_way: true
    example: 兄/名詞-一般 + の/助詞-格助詞-一般 + 経営/名詞-サ変接続 + する/動詞-自立 + 店/名詞-一般 => の/助詞-格助詞

  - id: map-desu
    why: です after an adjective or た is no copula, but an auxiliary of politeness.
    from: です/助動詞
    after: [_/形容詞, _/助動詞(type=特殊・タ|特殊・タイ|特殊・ナイ|不変化型)]
    to: _/助動詞(type=無活用型 form=基本形 lemma=です)
    give_way: rules
    example: 寒い/形容詞-自立(form=基本形) + です/助動詞(type=特殊・デス form=基本形) + 。/記号-句点 => です/助動詞

  - id: map-de-of-copula
    why: The で that checked tags call the copula stays so, unless a longer word takes it in.
    trust: high
    from: で/助動詞
    after: [$name, _/名詞-接尾-一般, _/記号-括弧閉]
    to: で/判定詞
    give_way: true
    example: 兄/名詞-一般 + は/助詞-係助詞 + 東京/名詞-固有名詞-地域-一般 + で/助動詞(type=特殊・ダ form=連用形) + 働く/動詞-自立 => で/判定詞
