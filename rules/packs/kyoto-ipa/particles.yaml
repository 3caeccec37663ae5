format: 1
source: kyoto
target: ipa
about: Particles other than と. Compound particles are the dictionary's, unless the verb is literal.
rules:
  - id: particle
    why: A particle stays a particle, even after a space or a symbol.
    from: が|を|に|で|と|の|は|も|へ|や|か|から|より|まで|など|だけ|し|ね|よ|な/助詞
    expect: _/助詞
    cost: 20000
    example: ☆/特殊-記号 + \　/特殊-空白 + で/助詞-格助詞 + 示す/動詞 => で/助詞

  - id: particle-apart
    why: A content word that swallows a particle is usually an accident, but for set phrases with の.
    from: _/助詞(surface!=の)
    keep: apart
    only: _/名詞|動詞|形容詞|フィラー|感動詞
    cost: 6000
    example: 何/名詞-数詞 + 人/接尾辞-名詞性名詞助数辞 + か/助詞-接続助詞 + いた/動詞(type=母音動詞 form=タ形 lemma=いる) => か/助詞 + い/動詞

  - id: case-particle
    why: A case particle is not the copula or a conjunction of the same spelling.
    from: が|を|に|で|へ|から|より/助詞-格助詞
    expect: [_/助詞-格助詞, に/助詞-副詞化]
    cost: 10000
    example: 橋/名詞-普通名詞 + の/助詞-接続助詞 + 下/名詞-普通名詞 + で/助詞-格助詞 + 、/特殊-読点 + 待つ/動詞 => で/助詞-格助詞-一般

  - id: adnominal-no
    why: Kyoto files the adnominal の under conjunctive particles.
    from: の/助詞-接続助詞
    expect: _/助詞-連体化
    cost: 10000
    example: 猫/名詞-普通名詞 + の/助詞-接続助詞 + 耳/名詞-普通名詞 => の/助詞-連体化

  - id: subject-no
    why: The の that depends on a predicate marks the subject of a relative clause.
    from: の/助詞-格助詞
    head: _/動詞|形容詞
    expect: _/助詞-格助詞
    cost: 10000
    example: 母/名詞-普通名詞 + の/助詞-格助詞(dep=D) + 作る/動詞(dep=D) + 料理/名詞-サ変名詞 => の/助詞-格助詞-一般

  - id: conjunctive
    why: が after a clause means "but".
    from: が/助詞-接続助詞
    expect: _/助詞-接続助詞
    cost: 10000
    example: 寒い/形容詞 + が/助詞-接続助詞 + 行く/動詞 => が/助詞-接続助詞

  - id: causal-kara
    why: から after a clause means "because".
    from: から/助詞-接続助詞
    after: $predicate(form=*基本形|*タ形)
    expect: _/助詞-接続助詞
    cost: 10000
    example: 寒い/形容詞(type=イ形容詞アウオ段 form=基本形) + から/助詞-接続助詞 + 帰る/動詞 => から/助詞-接続助詞

  - id: final-particle
    why: Final particles stay final particles.
    from: _/助詞-終助詞
    expect: _/助詞-終助詞|助詞-副助詞／並立助詞／終助詞
    cost: 5000
    example: 行く/動詞 + わ/助詞-終助詞 => わ/助詞-終助詞

  - id: coordinator
    why: Kyoto's long coordinating particles are IPA's conjunctions.
    from: および|及び|または|又は|あるいは|もしくは|かつ|ないし|また|ならびに|並びに/助詞-接続助詞
    expect: _/接続詞
    cost: 10000
    example: 米/名詞-普通名詞 + および/助詞-接続助詞 + 麦/名詞-普通名詞 => および/接続詞
