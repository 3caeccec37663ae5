format: 3
source: kyoto
target: ipa
about: What particle-mappings.yaml leaves open of と, which has one tag in Kyoto and five in IPA.
rules:
  - id: non-coordinating-to
    why: With an ordinary dependency it does not join nouns.
    from: と/助詞-格助詞(dep=D)
    not_head: $nominal(tag!=名詞-サ変名詞)
    avoid: _/助詞-並立助詞
    cost: 5000
    example: 犬/名詞-普通名詞 + と/助詞-格助詞(dep=D) + 散歩/名詞-サ変名詞 => と/助詞-格助詞

  - id: defining-toha
    why: とは before a comma opens a definition.
    trust: low
    from: と/助詞-格助詞
    before: は/助詞 + _/特殊-読点
    expect: _/助詞-格助詞-引用
    cost: 20000
    example: 品詞/名詞-普通名詞 + と/助詞-格助詞 + は/助詞-副助詞 + 、/特殊-読点 + 分類/名詞-サ変名詞 => と/助詞-格助詞-引用

  - id: partner-to
    why: After a noun, with any other head, it marks a partner, a comparison or a result.
    from: と/助詞-格助詞(dep=D)
    after: [$nominal, _/特殊-空白, のみ|だけ|まで/助詞]
    not_head:
      - $quoting
      - $reporting
      - $reporting + $light-verb
      - $quoting + $dependent
      - $quoting + _/接尾辞 + $dependent
    not_before: は/助詞
    avoid: _/助詞-格助詞-引用
    cost: 10000
    example: 彼/名詞-普通名詞 + ら/接尾辞-名詞性名詞接尾辞 + と/助詞-格助詞 + も/助詞-副助詞(dep=D) + 戦う/動詞 => と/助詞-格助詞-一般

  - id: adverbial-to
    why: After an adverb it is part of that adverb.
    from: と/助詞-格助詞
    after: _/副詞
    not_head: $quoting
    expect: _/助詞-副詞化
    cost: 5000
    example: はっきり/副詞 + と/助詞-格助詞(dep=D) + 見える/動詞 => と/助詞-副詞化

  - id: intention-to
    why: After a wish or a final particle, と quotes a thought, even with no verb of thinking.
    from: と/助詞-格助詞
    after: [_(form=意志形|命令形|*推量形), _/助詞-終助詞, _/接尾辞(lemma=たい)]
    expect: _/助詞-格助詞-引用
    cost: 8000
    example: 休もう/動詞(type=子音動詞マ行 form=意志形 lemma=休む) + と/助詞-格助詞(dep=D) + 座る/動詞 => と/助詞-格助詞-引用

  - id: next-quoting-to
    why: With no dependencies, a verb of saying right after と is taken for its head.
    trust: low
    from: と/助詞-格助詞
    before: [$quoting, $reporting, も|は + $quoting, も|は + $reporting]
    expect: _/助詞-格助詞-引用
    cost: 8000
    example: タマ/名詞-人名(reading=たま) + と/助詞-格助詞 + 呼ぶ/動詞 => と/助詞-格助詞-引用

  - id: between-nouns-to
    why: Likewise, と between two nouns is taken to join them, unless the second is done or compared.
    trust: low
    from: と/助詞-格助詞
    after: $nominal
    before: $nominal
    not_before: [$reporting, _/名詞 + $light-verb, 同時|一緒|同様|共|比較]
    expect: _/助詞-並立助詞
    cost: 3000
    example: 彼/名詞-普通名詞(reading=かれ) + と/助詞-格助詞 + 猫/名詞-普通名詞(reading=ねこ) => と/助詞-並立助詞

  - id: differing-toha
    why: とは before a word of difference names what something differs from.
    trust: low
    from: と/助詞-格助詞
    after: $nominal
    before: は/助詞 + $differing
    expect: _/助詞-格助詞-一般
    cost: 10000
    example: 猫/名詞-普通名詞 + と/助詞-格助詞 + は/助詞-副助詞 + 違う/動詞 => と/助詞-格助詞-一般

  - id: to-mo-apart
    why: と and も that Kyoto has apart are not the particle or the noun とも.
    from: と/助詞-格助詞 + も/助詞
    avoid: とも
    cost: 4000
    example: 猫又/名詞-普通名詞 + と/助詞-格助詞 + も/助詞-副助詞 => と/助詞 + も/助詞

  - id: partner-toha
    why: とは that depends on a verb or an adjective, and is not set off by a comma, names a partner.
    from: と/助詞-格助詞(dep=D)
    after: $nominal
    before: は/助詞
    not_before: は + _/特殊-読点
    head: [_/動詞|形容詞, _/名詞-サ変名詞 + $light-verb]
    not_head: [$quoting, $reporting + $light-verb, _(lemma=指す|さす|限る|かぎる)]
    avoid: _/助詞-格助詞-引用
    cost: 8000
    example: 兄/名詞-普通名詞 + と/助詞-格助詞 + は/助詞-副助詞(dep=D) + 遊ぶ/動詞 => と/助詞-格助詞-一般

  - id: compared-to
    why: と before "the same" or "together" marks what is compared, even after a clause.
    trust: low
    from: と/助詞-格助詞
    before: $compared
    expect: _/助詞-格助詞-一般
    cost: 8000
    example: 「/特殊-括弧始 + 猫/名詞-普通名詞(reading=ねこ) + 」/特殊-括弧終 + と/助詞-格助詞 + 同じだ/形容詞(type=ナ形容詞特殊 form=基本形) => と/助詞-格助詞-一般

  - id: passive-to
    why: With a passive verb that takes no partner, と says what a thing is taken for.
    from: と/助詞-格助詞(dep=D)
    after: [$nominal, _/特殊-括弧終]
    before: [_/動詞(lemma!=する|比べる|合わせる|結ぶ|組み合わせる|間違える|間違う|限る) + _(lemma=れる|られる)]
    expect: _/助詞-格助詞-引用
    cost: 12000
    example: 名人/名詞-普通名詞 + と/助詞-格助詞(dep=D) + 仰が/動詞(form=未然形 lemma=仰ぐ) + れる/接尾辞-動詞性接尾辞 => と/助詞-格助詞-引用
