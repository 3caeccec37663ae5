format: 3
source: kyoto
target: any
about: Particles whose class Kyoto tells, or its dependencies do.
rules:
  - id: particle
    why: A particle stays a particle, even after a space or a symbol.
    from: が|を|に|で|と|の|は|も|へ|や|か|から|より|まで|など|だけ|し|ね|よ|な/助詞
    expect: [_/助詞, で/助動詞]
    cost: 20000
    example: ☆/特殊-記号 + \　/特殊-空白 + で/助詞-格助詞 + 示す/動詞 => で/助詞

  - id: case-de
    why: The case particle で is not the copula.
    from: で/助詞-格助詞
    expect: _/助詞-格助詞
    cost: 10000
    example: 橋/名詞-普通名詞 + の/助詞-接続助詞 + 下/名詞-普通名詞 + で/助詞-格助詞 + 、/特殊-読点 + 待つ/動詞 => で/助詞-格助詞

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

  - id: advice-to
    why: A predicate, と and いい give advice, on a condition.
    trust: low
    from: と/助詞-格助詞
    after: $predicate(form=基本形)
    before: _/形容詞(lemma=いい|よい|良い|便利だ)
    expect: _/助詞-接続助詞
    cost: 25000
    example: 冷やす/動詞(form=基本形) + と/助詞-格助詞 + 良い/形容詞(form=基本形) => と/助詞-接続助詞
