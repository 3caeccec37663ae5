format: 2
source: any
target: ipa
about: The casual forms that IPA has its own way of cutting or tagging.
rules:
  - id: agreeing
    why: IPADIC lists these as one word, for when they only show that the speaker is thinking.
    text: [そうですね, そうね]
    after: <start>
    not_before: ー|〜|～|ぇ|え
    to: _(origin=listed)
    cost: -6000
    example: そう + ね + 、 + 行く => そうね/感動詞

  - id: opening-conjunction
    why: Speech links its utterances with these.
    text: [じゃあ, じゃ, じゃー, んじゃ, そしたら, そうしたら, それから, それじゃ, それじゃあ, でも, だから, だけど, てか]
    after: [<start>, $stop, $opener]
    to: _/接続詞(origin=listed)
    cost: -6000
    example: え + それ + から + 卵 => それから/接続詞

  - id: long-masu
    why: ます, drawn out or clipped.
    text: [まーす, まーすー, ますー, ますっ, ますぅ, まっす]
    to: _/助動詞(type=特殊・マス form=基本形 lemma=ます)
    cost: -14000
    example: 行き + ま + ー + す => まーす/助動詞(lemma=ます)

  - id: long-desu
    why: です, drawn out or clipped.
    text: [でーす, でーすー, ですー, ですっ, ですぅ, でっす]
    to: _/助動詞(type=特殊・デス form=基本形 lemma=です)
    cost: -14000
    example: 猫 + で + ー + す => でーす/助動詞(lemma=です)

  - id: long-polite-past
    why: The た of ました and でした, drawn out.
    text: [ましたー, ましたっ, ましたぁ, でしたー, でしたっ, でしたぁ]
    to: まし|でし/助動詞(form=連用形) + _/助動詞(type=特殊・タ form=基本形 lemma=た)
    cost: -8000
    example: 行き + ました + ー => まし/助動詞 + たー/助動詞(lemma=た)

  - id: long-kudasai
    why: ください, drawn out.
    text: [くださーい, 下さーい, くださいー, 下さいー]
    to: _/動詞-非自立(type=五段・ラ行特殊 form=命令ｉ)
    cost: -14000
    example: 見て + くださ + ー + い => くださーい/動詞-非自立

  - id: clipped-sou
    why: そっか is そうか.
    text: [そっか, そっかー]
    offer: そっ/副詞-助詞類接続(lemma=そう) + _/助詞-副助詞／並立助詞／終助詞
    cost: -8000
    example: そっか + 。 => そっ/副詞-助詞類接続 + か/助詞

  - id: teru
    why: A て right before ます or る is what is left of ている, since a particle takes no endings.
    from: $te-form
    before: [_(lemma=ます), ます|まし|ませ|ました|ません|まーす]
    avoid: て|で/助詞
    where: last
    cost: 12000
    example: 待っ + て + ます => て/動詞-非自立 + ます/助動詞

  - id: chau
    why: ちゃう and じゃう after a verb are てしまう, not the dialect verb for "differ".
    from: _(has=hiragana)
    after: _(form=タ系連用チャ形|連用形|連用タ接続|タ接連用形)
    avoid: _/動詞-自立(lemma=ちゃう)
    where: touching
    cost: 8000
    example: なくなっちゃ(form=タ系連用チャ形) + う + から => ちゃう/動詞-非自立

  - id: toku
    why: とく and どく after a verb are ておく.
    text: [とく, とき, とい, といて, といた, とこう, とけ, とけば, ときます, ときました, どく, どいて, どいた]
    after: _(form=連用形|連用タ接続|タ接連用形|基本連用形)
    avoid: [_/動詞-自立|名詞, と/助詞]
    where: first
    cost: 6000
    example: 置い(form=連用タ接続) + とい + て => とい/動詞-非自立

  - id: ja
    why: じゃ after a word is では, not the conjunction or the old copula.
    from: じゃ
    not_after: [<start>, $pause, $opener, _(form=連用タ接続)]
    not_before: [。, <end>, う|い|っ]
    expect: _/助詞-副助詞
    cost: 5000
    example: 見る + だけ + じゃ + 困る => じゃ/助詞-副助詞

  - id: honorific-come
    why: After て, らっしゃる and いらっしゃる are the honorific of いる and くる.
    text: [らっしゃい, らっしゃる, らっしゃっ, らっしゃいます, らっしゃいました]
    after: $te-form
    expect: _/動詞-非自立|助動詞
    cost: 8000
    example: 待っ + て + らっしゃる => らっしゃる/動詞-非自立

  - id: de-gozaru
    why: でございます is the polite copula.
    from: で
    before: ござい|ございます|ございました|ございません|御座い
    expect: _/助動詞
    cost: 12000
    example: 受付 + で + ござい + ます => で/助動詞 + ござい/助動詞

  - id: western-honorific
    why: はる after a verb is an honorific.
    text: [はる, はった, はります, はって]
    after: [_(form=未然形|連用形|基本連用形), $te-form]
    expect: _/動詞-非自立|助動詞|助詞-接続助詞
    cost: 8000
    example: 来(form=連用形) + はる => はる/動詞-非自立
