format: 4
source: unidic
target: ipa
about: Verbs, adjectives, adnominals and auxiliaries. UniDic says which verbs can be dependent, and IPA which ones are.
inflections:
  五段-カ行: 五段・カ行イ音便
  五段-ガ行: 五段・ガ行
  五段-サ行: 五段・サ行
  五段-タ行: 五段・タ行
  五段-ナ行: 五段・ナ行
  五段-バ行: 五段・バ行
  五段-マ行: 五段・マ行
  五段-ラ行: 五段・ラ行
  五段-ワア行: 五段・ワ行促音便
  サ行変格: サ変・−スル
  形容詞: 形容詞・アウオ段
  上一段-ア行: 一段
  上一段-カ行: 一段
  上一段-ガ行: 一段
  上一段-ザ行: 一段
  上一段-タ行: 一段
  上一段-ナ行: 一段
  上一段-ハ行: 一段
  上一段-バ行: 一段
  上一段-マ行: 一段
  上一段-ラ行: 一段
  下一段-ア行: 一段
  下一段-カ行: 一段
  下一段-ガ行: 一段
  下一段-サ行: 一段
  下一段-ザ行: 一段
  下一段-タ行: 一段
  下一段-ダ行: 一段
  下一段-ナ行: 一段
  下一段-ハ行: 一段
  下一段-バ行: 一段
  下一段-マ行: 一段
  下一段-ラ行: 一段
rules:
  - id: verb
    why: A verb stays a verb, though IPA may split a noun or う off it.
    from: _/動詞
    expect: [_/動詞|助動詞, _/名詞-サ変接続|名詞-副詞可能]
    cost: 10000
    example: 歌/名詞-普通名詞-一般 + を/助詞-格助詞 + 作り/動詞-一般-五段-ラ行 + 、/補助記号-読点 => 作り/動詞

  - id: stem-as-noun
    why: A verb's stem inside a compound, or before a noun's particle, is the noun that the dictionary lists.
    from: _/動詞-一般
    before: [_/名詞|接尾辞-名詞的, が|を|の/助詞-格助詞]
    not_before: 方
    not_after: を/助詞
    to: _/名詞-一般(origin=listed)
    cost: -8000
    example: 空き/動詞-一般-五段-カ行 + 部屋/名詞-普通名詞-一般 => 空き/名詞-一般

  - id: main-verb
    why: A verb that cannot be dependent in UniDic is independent.
    from: _/動詞-一般
    avoid: _/動詞-非自立|動詞-接尾|助動詞
    where: first
    cost: 2000
    example: 皿/名詞-普通名詞-一般 + 見せる/動詞-一般-下一段-サ行 => 見せる/動詞-自立

  - id: lone-verb
    why: So is any verb with no verb or て before it.
    from: _/動詞
    after: [<start>, _/助詞-格助詞|副詞|補助記号, _/名詞|助詞-格助詞 + _/助詞-係助詞]
    avoid: _/動詞-非自立|動詞-接尾|助動詞
    where: first
    cost: 4000
    example: 猫/名詞-普通名詞-一般 + も/助詞-係助詞 + いる/動詞-非自立可能-上一段-ア行 => いる/動詞-自立

  - id: new-verb
    why: A verb that the dictionary lacks keeps its lemma and its type. This is its plain form.
    from: '_/動詞(like=*[うくぐすつぬぶむる])'
    offer: _/動詞-自立(form=基本形)
    cost: 14000
    example: ググる/動詞-一般-五段-ラ行 + 。/補助記号-句点 => ググる/動詞-自立(type=五段・ラ行 form=基本形)

  - id: new-verb-euphonic
    why: This is its form with a changed sound, before た or て.
    from: '_/動詞(type=五段* like=*[っんい])'
    before: た|だ|て|で|たら|だら|たり|だり|てる|でる
    offer: _/動詞-自立(form=連用タ接続)
    cost: 13000
    example: ググっ/動詞-一般-五段-ラ行(lemma=ググる) + た/助動詞-助動詞-タ => ググっ/動詞-自立(form=連用タ接続 lemma=ググる)

  - id: new-verb-irrealis
    why: This is its form before a negative, a passive or a causative.
    from: _/動詞
    before: _/助動詞(lemma=ない|ず|れる|られる|せる|させる)
    offer: _/動詞-自立(form=未然形)
    cost: 13000
    example: ググら/動詞-一般-五段-ラ行(lemma=ググる) + ない/助動詞-助動詞-ナイ => ググら/動詞-自立(form=未然形)

  - id: new-verb-conditional
    why: This is its form before ば.
    from: _/動詞
    before: ば/助詞
    offer: _/動詞-自立(form=仮定形)
    cost: 13000
    example: ググれ/動詞-一般-五段-ラ行(lemma=ググる) + ば/助詞-接続助詞 => ググれ/動詞-自立(form=仮定形)

  - id: new-verb-continuative
    why: Any other is its continuative.
    from: '_/動詞(like!=*[うくぐすつぬぶむるっん])'
    not_before: [ば/助詞, _/助動詞(lemma=ない|ず|れる|られる|せる|させる)]
    offer: _/動詞-自立(form=連用形)
    cost: 15000
    example: ググり/動詞-一般-五段-ラ行(lemma=ググる) + ます/助動詞-助動詞-マス => ググり/動詞-自立(form=連用形)

  - id: adjective
    why: An adjective stays one, or is a form that IPADIC lists as an adverb.
    from: _/形容詞-一般|接尾辞-形容詞的
    expect: _/形容詞|連体詞|副詞|助動詞|感動詞
    cost: 8000
    example: 数/名詞-普通名詞-一般 + が/助詞-格助詞 + 多く/形容詞-一般-形容詞 + 、/補助記号-読点 => 多く/形容詞

  - id: new-adjective
    why: An adjective that the dictionary lacks.
    from: _/形容詞(like=*い)
    offer: _/形容詞-自立(form=基本形)
    cost: 14000
    example: エモい/形容詞-一般-形容詞 + 。/補助記号-句点 => エモい/形容詞-自立

  - id: new-adjective-continuative
    why: Likewise in its adverbial form.
    from: _/形容詞(like=*く)
    offer: _/形容詞-自立(form=連用テ接続)
    cost: 14000
    example: エモく/形容詞-一般-形容詞(lemma=エモい) + て/助詞-接続助詞 => エモく/形容詞-自立

  - id: new-adjective-past
    why: Likewise before た.
    from: _/形容詞(like=*かっ)
    offer: _/形容詞-自立(form=連用タ接続)
    cost: 14000
    example: エモかっ/形容詞-一般-形容詞(lemma=エモい) + た/助動詞-助動詞-タ => エモかっ/形容詞-自立

  - id: lone-adjective
    why: After a noun's particle, ない means "there is no", and いい is independent.
    from: _/形容詞
    after: [_/助詞-格助詞, _/名詞|助詞-格助詞|助詞-副助詞|接尾辞-名詞的 + _/助詞-係助詞]
    avoid: _/助動詞|形容詞-非自立
    cost: 5000
    example: 休む/動詞-一般-五段-マ行 + こと/名詞-普通名詞-一般 + も/助詞-係助詞 + ない/形容詞-非自立可能-形容詞 => ない/形容詞-自立

  - id: copula-nai
    why: After the copula, ない is the auxiliary that negates it.
    from: _/形容詞(lemma=無い|ない)
    after: [$copula, $copula + _/助詞-係助詞]
    expect: _/助動詞
    cost: 8000
    example: 猫/名詞-普通名詞-一般 + で/助動詞-助動詞-ダ + も/助詞-係助詞 + ない/形容詞-非自立可能-形容詞 => ない/助動詞

  - id: auxiliary
    why: An auxiliary is no content word. IPA has some as dependent verbs.
    from: _/助動詞(surface!=に|じゃ)
    expect: _/助動詞|動詞-接尾|動詞-非自立
    cost: 10000
    example: 兄/名詞-普通名詞-一般 + は/助詞-係助詞 + 医者/名詞-普通名詞-一般 + で/助動詞-助動詞-ダ + 、/補助記号-読点 => で/助動詞

  - id: contracted-verb
    why: てる, ちゃう and their kin are auxiliaries with a verb's inflection, and IPA's dependent verbs.
    from: _/助動詞(lemma=てる|ちゃう|とく|てく)
    expect: _/動詞-非自立
    cost: 15000
    example: 見/動詞-非自立可能-上一段-マ行 + て/助動詞-下一段-タ行(lemma=てる) + ます/助動詞-助動詞-マス => て/動詞-非自立

  - id: resultative-ni
    why: Before なる or する it marks a result.
    from: に/助動詞
    before: $becoming
    avoid: に/助詞-副詞化
    cost: 5000
    example: 静か/形状詞-一般 + に/助動詞-助動詞-ダ + する/動詞-非自立可能-サ行変格 => に/助詞-格助詞

  - id: adnominal
    why: An adnominal is not the verb of the same spelling.
    from: _/連体詞
    expect: _/連体詞
    where: whole
    cost: 8000
    example: 町/名詞-普通名詞-一般 + に/助詞-格助詞 + ある/連体詞 + 男/名詞-普通名詞-一般 => ある/連体詞
