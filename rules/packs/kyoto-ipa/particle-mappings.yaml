format: 3
source: kyoto
target: ipa
about: >
  Particles that the source settles, with their contexts. These rules are hard, so their targets are
  the tagged edges of the lattice. Where a rule has two targets, or two rules overlap, the analyzer
  and the soft rules choose.
classes:
  # と before these is the first half of a compound particle, which compound-particles.yaml maps.
  after-to-in-compound: [いう|いった|いいます|して|しまして/動詞]
rules:
  - id: map-to-of-list
    why: と that ends a coordinated bunsetsu joins nouns.
    from: と/助詞(dep=P place=last)
    after: [$nominal, $na-adjective(form=語幹), _/特殊-括弧終|指示詞]
    not_before: $compared
    to: と/助詞-並立助詞
    give_way: rules
    example: 彼/名詞-普通名詞 + と/助詞-格助詞(dep=P) + 話/名詞-普通名詞 => と/助詞-並立助詞

  - id: map-to-closing-list
    why: 'と before a case particle closes a list: AとBとを.'
    from: と/助詞
    after: [$nominal, _/特殊-括弧終]
    before: が|を/助詞-格助詞
    to: と/助詞-並立助詞
    give_way: rules
    example: 塩/名詞-普通名詞 + と/助詞-格助詞 + 水/名詞-普通名詞 + と/助詞-格助詞 + を/助詞-格助詞 + 混ぜる/動詞 => と/助詞-並立助詞 + を

  - id: map-to-of-saying
    why: With a verb of saying, naming or thinking as its head, と quotes.
    from: と/助詞-格助詞(dep!=P)
    not_after: [_/副詞, <start>]
    not_before: [$after-to-in-compound, _/形容詞(lemma=いい|よい|良い)]
    head: &saying
      - $quoting
      - $reporting
      - $reporting + $light-verb
      - $quoting + $dependent
      - $quoting + _/接尾辞 + $dependent
      - $reporting + $light-verb + $dependent
      - $reporting + $light-verb + _/接尾辞 + $dependent
    to: と/助詞-格助詞-引用
    give_way: rules
    example: 猫/名詞-普通名詞 + を/助詞-格助詞(dep=D) + タマ/名詞-人名 + と/助詞-格助詞(dep=D) + 呼ぶ/動詞 => と/助詞-格助詞-引用

  - id: map-to-before-saying
    why: So it does right before such a verb, whose bunsetsu may have another head, as in 呼ぶこともある.
    trust: high
    from: と/助詞-格助詞(dep!=P)
    not_after: [_/副詞, <start>]
    before: [$quoting, $reporting + $light-verb, も|は + $quoting, も|は + $reporting + $light-verb]
    not_before: $after-to-in-compound
    not_head: *saying
    to: と/助詞-格助詞-引用
    give_way: rules
    example: タマ/名詞-人名 + と/助詞-格助詞(dep=D) + 呼ぶ/動詞 + こと/名詞-形式名詞 + も/助詞-副助詞 + ある/動詞(dep=root) => と/助詞-格助詞-引用

  - id: map-to-of-clause
    why: A clause that fills the と case of its head is quoted, unless it is a result or is compared.
    from: と/助詞-格助詞(case=ト)
    after: [$predicate(form=*基本形|*タ形|意志形|命令形|*推量形), _/助詞-終助詞]
    not_before: [$after-to-in-compound, $compared, $becoming, _/形容詞, $quoting]
    not_head: *saying
    to: と/助詞-格助詞-引用
    give_way: rules
    example: 旨い/形容詞(form=基本形) + と/助詞-格助詞(dep=D case=ト) + 評判/名詞-普通名詞 + だ/判定詞 => と/助詞-格助詞-引用

  - id: map-toha-of-definition
    why: とは before a comma opens a definition.
    trust: high
    from: と/助詞-格助詞(case!=ト)
    before: は/助詞 + _/特殊-読点
    to: と/助詞-格助詞-引用
    give_way: rules
    example: 品詞/名詞-普通名詞 + と/助詞-格助詞 + は/助詞-副助詞 + 、/特殊-読点 + 分類/名詞-サ変名詞 => と/助詞-格助詞-引用

  - id: map-toha-before-noun
    why: So does とは that depends on a noun, unless that noun compares.
    from: と/助詞-格助詞(case!=ト)
    before: は/助詞
    not_before: は + _/特殊-読点
    not_after: $nominal + と/助詞 + $nominal
    head: [$nominal(surface!=別|逆|反対|同義|関係|無関係|対照|対), _(lemma=指す|さす|いう|言う)]
    to: と/助詞-格助詞-引用
    give_way: rules
    example: 品詞/名詞-普通名詞 + と/助詞-格助詞 + は/助詞-副助詞(dep=D) + 分類/名詞-サ変名詞 + だ/判定詞 => と/助詞-格助詞-引用

  - id: map-to-of-comparison
    why: と before "the same", "together" or "differs" marks what is compared, even after a clause.
    trust: high
    from: と/助詞-格助詞
    before: [$compared, は/助詞 + $differing]
    to: と/助詞-格助詞-一般
    give_way: rules
    example: 着いた/動詞(form=タ形 lemma=着く) + と/助詞-格助詞 + 同様だ/形容詞(type=ナノ形容詞 form=基本形) => と/助詞-格助詞-一般

  - id: map-to-of-result
    why: After a noun, と before なる or an active する marks a result.
    trust: high
    from: と/助詞-格助詞
    after: [$nominal, $na-adjective(form=語幹), _/特殊-括弧終, へ|のみ|だけ/助詞]
    before: $becoming
    not_before: [$after-to-in-compound, さ + _(lemma=れる)]
    to: と/助詞-格助詞-一般
    give_way: true
    example: 「/特殊-括弧始 + 雪/名詞-普通名詞 + 」/特殊-括弧終 + と/助詞-格助詞 + なる/動詞 => と/助詞-格助詞-一般

  - id: map-he-to
    why: After へ, と only stresses the goal.
    trust: high
    from: へ/助詞-格助詞 + と/助詞-格助詞
    not_before: $quoting
    to: へ/助詞-格助詞-一般 + と/助詞-格助詞-一般
    give_way: rules
    example: 家/名詞-普通名詞 + へ/助詞-格助詞 + と/助詞-格助詞 + 向かう/動詞 => へ + と/助詞-格助詞-一般

  - id: map-no-of-subject
    why: の that fills the subject of a predicate opens a relative clause.
    from: の/助詞-格助詞|助詞-接続助詞(case=ガ dep=D)
    before: [_/動詞|形容詞|副詞, _/名詞-サ変名詞 + $light-verb]
    head: [_/動詞, _/形容詞(form=基本形|タ形|ダ列基本連体形), $light-verb]
    to: の/助詞-格助詞-一般
    give_way: true
    example: 客/名詞-普通名詞 + の/助詞-接続助詞(dep=D case=ガ) + 選ぶ/動詞(dep=D) + 店/名詞-普通名詞 => の/助詞-格助詞-一般

  - id: map-no-of-noun
    why: の that depends on a noun joins the two, even where a predicate stands between them.
    from: の/助詞-格助詞|助詞-接続助詞(place=last)
    before: [_/形容詞|動詞]
    head: $nominal
    to: の/助詞-連体化
    give_way: true
    example: 真夏/名詞-時相名詞 + の/助詞-格助詞(dep=D) + 短い/形容詞(form=基本形) + 夜/名詞-普通名詞(dep=root) => の/助詞-連体化

  - id: map-to-of-partner
    why: A verbal noun that needs two parties takes the other with と, even in the passive.
    from: と/助詞-格助詞(case=ト)
    not_before: $after-to-in-compound
    head: _(lemma=比較|対比|区別|混同|併用|共用|共有|交換|結合|接続|合併|統合|提携|連携|協力|対戦|対立|競合|一致|関連|関係|結婚) + $light-verb
    to: と/助詞-格助詞-一般
    give_way: rules
    example: 「/特殊-括弧始 + 狸/名詞-普通名詞 + 」/特殊-括弧終 + と/助詞-格助詞(dep=D case=ト) + 比較/名詞-サ変名詞 + する/動詞 => と/助詞-格助詞-一般

  - id: map-no-of-possessor
    why: So does の that the annotators marked as an owner or a modifier, before what only looks like one.
    from: の/助詞-格助詞(case=ノ|修飾)
    before: _/形容詞|動詞
    to: の/助詞-連体化
    give_way: true
    example: 爪/名詞-普通名詞 + の/助詞-格助詞(dep=D case=ノ) + 異常です/形容詞(form=デス列基本形) => の/助詞-連体化

  - id: map-ni-of-case
    why: に that fills a case after a noun does not make an adverb of it.
    from: に/助詞-格助詞(case=ニ)
    after: _/名詞-サ変名詞|名詞-普通名詞
    not_before: _/動詞(form=タ系連用テ形|基本連用形|基本形)
    to: に/助詞-格助詞-一般
    give_way: true
    example: 健康/名詞-普通名詞 + に/助詞-格助詞(dep=D case=ニ) + 注意/名詞-サ変名詞 + する/動詞 => に/助詞-格助詞-一般
