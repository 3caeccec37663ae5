format: 3
source: any
target: unidic
about: What follows from UniDic's own entries, whatever the source's tagset is.
rules:
  - id: short-katakana-pieces
    why: One katakana is seldom a word inside a longer one.
    from: _(script=katakana)
    keep: whole
    only: _(length=1)
    cost: 15000
    example: ポメロ/名詞-普通名詞 => ポメロ/名詞

  - id: two-katakana-pieces
    why: Two are a little more often, as the first part of a compound.
    from: _(script=katakana)
    keep: whole
    only: _(length=2)
    cost: 9000
    example: ロハス/名詞-普通名詞 => ロハス/名詞

  - id: polite-apology
    why: These apologies are a verb and its endings. This undoes the rule on greetings.
    text: [すみません, すいません, おやすみなさい, おかえりなさい, ごめんなさい, はじめまして, どういたしまして]
    avoid: _(origin=supplied)
    where: whole
    cost: 70000
    example: すみません/感動詞 + 。/特殊-句点 => すみ/動詞 + ませ/助動詞 + ん/助動詞

  - id: long-masu
    why: ます, drawn out or clipped.
    text: [まーす, まーすー, ますー, ますっ, ますぅ, まっす]
    to: _/助動詞-助動詞-マス(form=終止形-一般 lemma=ます)
    cost: -14000
    example: 行き/動詞 + まーす/接尾辞-動詞性接尾辞 => まーす/助動詞(lemma=ます)

  - id: long-desu
    why: です, drawn out or clipped.
    text: [でーす, でーすー, ですー, ですっ, ですぅ, でっす]
    to: _/助動詞-助動詞-デス(form=終止形-一般 lemma=です)
    cost: -14000
    example: 猫/名詞-普通名詞 + です〜/判定詞 => です〜/助動詞(lemma=です)
