format: 3
source: ipa
target: unidic
about: Verbs, adjectives and auxiliaries. A volitional form and its う become one word.
inflections:
  一段: 下一段-ア行  # the kana before る then settles the type
  五段・カ行イ音便: 五段-カ行
  五段・カ行促音便: 五段-カ行
  五段・ガ行: 五段-ガ行
  五段・サ行: 五段-サ行
  五段・タ行: 五段-タ行
  五段・ナ行: 五段-ナ行
  五段・バ行: 五段-バ行
  五段・マ行: 五段-マ行
  五段・ラ行: 五段-ラ行
  五段・ワ行促音便: 五段-ワア行
  五段・ワ行ウ音便: 五段-ワア行
  サ変・−スル: サ行変格
  サ変・−ズル: サ行変格
  形容詞・アウオ段: 形容詞
  形容詞・イ段: 形容詞
rules:
  - id: verb
    why: A verb starts with a verb, or with a noun that UniDic splits off.
    from: _/動詞-自立
    expect: _/動詞
    where: first
    unless: [_/名詞-普通名詞(length=2-), _/接尾辞-動詞的|接頭辞]
    cost: 15000
    example: 本/名詞-一般 + が/助詞-格助詞-一般 + ある/動詞-自立 + 日/名詞-非自立-副詞可能 => ある/動詞-非自立可能

  - id: verb-is-no-noun
    why: It does not end with one.
    from: _/動詞
    avoid: _/名詞|副詞|接続詞|接頭辞|接尾辞-名詞的
    where: last
    cost: 12000
    example: 坂/名詞-一般 + を/助詞-格助詞-一般 + 下り/動詞-自立(lemma=下る form=連用形) + 川/名詞-一般 => 下り/動詞

  - id: verb-of-units
    why: A long verb with kanji that UniDic lacks is a phrase, or a noun and a verb.
    from: _/動詞(has=kanji length=4-)
    avoid: _(origin=supplied)
    cost: 30000
    example: 気に入る/動詞-自立(type=五段・ラ行 form=基本形) => 気/名詞 + に/助詞 + 入る/動詞

  - id: helping-verb
    why: A helping verb is one that can help in UniDic too. A contraction such as てる is an auxiliary.
    from: _/動詞-非自立
    expect: _/動詞-非自立可能|助動詞|接尾辞-動詞的
    where: whole
    cost: 6000
    example: 知っ/動詞-自立(form=連用タ接続) + て/動詞-非自立(lemma=てる form=連用形) + た/助動詞 => て/助動詞

  - id: voice
    why: The suffixes of the passive and the causative are auxiliaries.
    from: _/動詞-接尾
    expect: _/助動詞|接尾辞-動詞的
    cost: 10000
    example: 書か/動詞-自立(form=未然形) + れ/動詞-接尾(form=連用形) + た/助動詞 => れ/助動詞

  - id: auxiliary
    why: An auxiliary stays one, but for the ある of である, and for some of ない.
    from: _/助動詞
    expect: _/助動詞|動詞-非自立可能|形容詞-非自立可能
    cost: 12000
    example: 兄/名詞-一般 + は/助詞-係助詞 + 医者/名詞-一般 + で/助動詞(lemma=だ form=連用形) + 、/記号-読点 => で/助動詞

  - id: negative
    why: The ない that negates a verb is an auxiliary.
    from: _/助動詞(lemma=ない)
    after: _(form=未然*)
    expect: _/助動詞
    cost: 10000
    example: 見/動詞-自立(form=未然形 lemma=見る) + ない/助動詞 => ない/助動詞

  - id: adjectival-negative
    why: After the copula, an adjective or a particle, it is an adjective.
    from: _/助動詞(lemma=ない)
    after: [_/形容詞|助詞, _/助動詞(lemma=だ)]
    avoid: _/助動詞
    cost: 10000
    example: 猫/名詞-一般 + で/助動詞(lemma=だ) + ない/助動詞 => ない/形容詞

  - id: adjective
    why: An adjective stays one, perhaps after the first part of a compound.
    from: _/形容詞
    expect: _/形容詞|接尾辞-形容詞的
    where: last
    cost: 8000
    example: 金/名詞-一般 + ない/形容詞-自立(form=基本形) => ない/形容詞

  - id: modern-form
    why: A word that inflects the modern way is not the classical homograph.
    from: _/動詞|形容詞(type=五段*|一段*|形容詞*|?変・* form!=文語*|体言接続)
    avoid: _/動詞|形容詞(type=文語*)
    cost: 4000
    example: 空/名詞-一般 + を/助詞-格助詞-一般 + 仰ぐ/動詞-自立(type=五段・ガ行 form=基本形) + 者/名詞-非自立-一般 => 仰ぐ/動詞(type=五段-ガ行)

  - id: attributive
    why: The plain form is attributive before a noun.
    from: $predicate(form=基本形)
    before: _/名詞|接頭詞(tag!=名詞-特殊)
    avoid: _(form=終止形*)
    where: last
    cost: 3000
    example: 走る/動詞-自立(form=基本形) + ＱＸ/名詞-一般 => 走る/動詞(form=連体形-一般)

  - id: new-verb
    why: A verb that UniDic lacks keeps its lemma and its type. What follows tells its form.
    from: _/動詞-自立(form=基本形)
    offer: [_/動詞-一般(form=終止形-一般), _/動詞-一般(form=連体形-一般)]
    cost: 14000
    example: バズる/動詞-自立(type=五段・ラ行 lemma=バズる form=基本形) + 。/記号-句点 => バズる/動詞-一般-五段-ラ行(form=終止形-一般)

  - id: new-verb-irrealis
    why: Likewise before ない.
    from: _/動詞-自立(form=未然形)
    offer: _/動詞-一般(form=未然形-一般)
    cost: 14000
    example: バズら/動詞-自立(type=五段・ラ行 lemma=バズる form=未然形) + ない/助動詞 => バズら/動詞(form=未然形-一般 lemma=バズる)

  - id: new-verb-continuative
    why: Likewise before ます.
    from: _/動詞-自立(form=連用形)
    offer: _/動詞-一般(form=連用形-一般)
    cost: 14000
    example: バズり/動詞-自立(type=五段・ラ行 lemma=バズる form=連用形) + ます/助動詞 => バズり/動詞(form=連用形-一般)

  - id: new-verb-past-tta
    why: These types double the consonant before た.
    from: _/動詞-自立(form=連用タ接続 like=*っ)
    offer: _/動詞-一般(form=連用形-促音便)
    cost: 14000
    example: バズっ/動詞-自立(type=五段・ラ行 lemma=バズる form=連用タ接続) + た/助動詞 => バズっ/動詞(form=連用形-促音便)

  - id: new-verb-past-ita
    why: These end in い there.
    from: _/動詞-自立(form=連用タ接続 like=*い)
    offer: _/動詞-一般(form=連用形-イ音便)
    cost: 14000
    example: モフつい/動詞-自立(type=五段・カ行イ音便 lemma=モフつく form=連用タ接続) + た/助動詞 => モフつい/動詞-一般-五段-カ行

  - id: new-verb-past-nda
    why: These end in ん.
    from: _/動詞-自立(form=連用タ接続 like=*ん)
    offer: _/動詞-一般(form=連用形-撥音便)
    cost: 14000
    example: ヴァズん/動詞-自立(type=五段・マ行 lemma=ヴァズむ form=連用タ接続) + だ/助動詞 => ヴァズん/動詞-一般-五段-マ行

  - id: new-verb-conditional
    why: Likewise before ば.
    from: _/動詞-自立(form=仮定形)
    offer: _/動詞-一般(form=仮定形-一般)
    cost: 14000
    example: バズれ/動詞-自立(type=五段・ラ行 lemma=バズる form=仮定形) + ば/助詞-接続助詞 => バズれ/動詞(form=仮定形-一般)

  - id: new-verb-imperative
    why: And as an order.
    from: _/動詞-自立(form=命令*)
    offer: _/動詞-一般(form=命令形)
    cost: 14000
    example: バズれ/動詞-自立(type=五段・ラ行 lemma=バズる form=命令ｅ) => バズれ/動詞(form=命令形)

  - id: new-verb-volitional
    why: The volitional form is one word.
    from: _/動詞-自立(form=未然ウ接続) + う/助動詞
    offer: _/動詞-一般(form=意志推量形)
    cost: 14000
    example: バズろ/動詞-自立(type=五段・ラ行 lemma=バズる form=未然ウ接続) + う/助動詞 => バズろう/動詞(form=意志推量形)

  - id: new-adjective
    why: An adjective that UniDic lacks keeps its lemma.
    from: _/形容詞(form=基本形)
    offer: [_/形容詞-一般-形容詞(form=終止形-一般), _/形容詞-一般-形容詞(form=連体形-一般)]
    cost: 14000
    example: エモい/形容詞-自立(form=基本形) + 話/名詞-一般 => エモい/形容詞(form=連体形-一般)

  - id: new-adjective-continuative
    why: Likewise in its adverbial form.
    from: _/形容詞(form=連用テ接続)
    offer: _/形容詞-一般-形容詞(form=連用形-一般)
    cost: 14000
    example: エモく/形容詞-自立(form=連用テ接続 lemma=エモい) + なる/動詞-自立 => エモく/形容詞(lemma=エモい)

  - id: new-adjective-past
    why: And before た.
    from: _/形容詞(form=連用タ接続)
    offer: _/形容詞-一般-形容詞(form=連用形-促音便)
    cost: 14000
    example: エモかっ/形容詞-自立(form=連用タ接続 lemma=エモい) + た/助動詞 => エモかっ/形容詞(lemma=エモい)

  - id: loan-verb
    why: A verb that is made from a loan is one unit, not a noun and a classical auxiliary.
    from: _/動詞|形容詞(has=katakana)
    keep: whole
    cost: 20000
    example: メモる/動詞-自立(type=五段・ラ行 form=基本形) => メモる/動詞
