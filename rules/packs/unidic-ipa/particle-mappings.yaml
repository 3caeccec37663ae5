format: 4
source: unidic
target: ipa
about: >
  Particles that the source settles. These rules are hard, so their targets are the tagged edges of
  the lattice. Where a rule has two targets, the analyzer and the soft rules choose.
rules:
  - id: map-to-of-condition
    why: UniDic has a tag of its own for the と that means "when".
    trust: high
    from: と/助詞-接続助詞
    to: と/助詞-接続助詞
    give_way: true
    example: 冷やす/動詞-一般-五段-サ行 + と/助詞-接続助詞 + 良い/形容詞-非自立可能-形容詞 => と/助詞-接続助詞

  - id: map-ga
    why: It also tells the が of a subject from "but".
    trust: high
    from: が/助詞-格助詞
    not_after: <start>
    to: が/助詞-格助詞-一般
    give_way: true
    example: 負ける/動詞-一般-下一段-カ行 + が/助詞-格助詞 + 勝ち/名詞-普通名詞-一般 => が/助詞-格助詞-一般

  - id: map-de-of-copula
    why: And the copula で from the particle.
    trust: high
    from: で/助動詞-助動詞-ダ
    after: [$nominal, _/形状詞, $closer]
    to: で/助動詞(form=連用形)
    give_way: true
    example: 兄/名詞-普通名詞-一般 + は/助詞-係助詞 + 医者/名詞-普通名詞-一般 + で/助動詞-助動詞-ダ + 妹/名詞-普通名詞-一般 => で/助動詞

  - id: map-to-of-list
    why: と that ends a coordinated bunsetsu, or a first conjunct in a UD tree, joins nouns.
    trust: high
    from: と/助詞-格助詞(dep=P place=last)
    after: [$nominal, _/形状詞-一般, $closer]
    not_before: $compared
    to: と/助詞-並立助詞
    give_way: true
    example: 犬/名詞-普通名詞-一般 + と/助詞-格助詞(dep=P) + 遊ぶ/動詞-一般-五段-バ行 + 猫/名詞-普通名詞-一般 => と/助詞-並立助詞

  - id: map-to-of-saying
    why: With a verb of saying, naming or thinking as its head, と quotes.
    trust: high
    from: と/助詞-格助詞(dep!=P)
    not_after: [_/副詞, へ/助詞, <start>]
    head: [$quoting, $reporting + $light-verb]
    to: と/助詞-格助詞-引用
    give_way: true
    example: 猫/名詞-普通名詞-一般 + と/助詞-格助詞(dep=D) + 皆/名詞-普通名詞-一般 + 呼ぶ/動詞-一般-五段-バ行 => と/助詞-格助詞-引用

  - id: map-toha-of-definition
    why: とは before a comma opens a definition.
    from: と/助詞-格助詞
    after: [$nominal, $closer, _/空白]
    before: は/助詞 + _/補助記号-読点
    to: と/助詞-格助詞-引用
    give_way: true
    example: 猫/名詞-普通名詞-一般 + と/助詞-格助詞 + は/助詞-係助詞 + 、/補助記号-読点 => と/助詞-格助詞-引用

  - id: map-to-of-result
    why: After a noun, と before なる or an active する marks a result.
    trust: high
    from: と/助詞-格助詞
    after: [$nominal, _/形状詞-一般, $closer, のみ|だけ/助詞]
    before: $becoming
    not_before: さ + _(lemma=れる)
    to: と/助詞-格助詞-一般
    give_way: true
    example: 「/補助記号-括弧開 + 中止/名詞-普通名詞-サ変可能 + 」/補助記号-括弧閉 + と/助詞-格助詞 + する/動詞-非自立可能-サ行変格 => と/助詞-格助詞-一般

  - id: map-he-to
    why: After へ, と only stresses the goal.
    from: へ/助詞-格助詞 + と/助詞-格助詞
    not_before: $quoting
    to: へ/助詞-格助詞-一般 + と/助詞-格助詞-一般
    give_way: rules
    example: 町/名詞-普通名詞-一般 + へ/助詞-格助詞 + と/助詞-格助詞 + 進む/動詞-一般-五段-マ行 => へ + と/助詞-格助詞-一般
