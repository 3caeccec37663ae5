format: 4
source: ipa
target: kyoto
about: Verbs, which take in た, て and their kin. Dependent verbs and most auxiliaries are Kyoto's suffixes.
inflections:
  一段: 母音動詞
  五段・カ行イ音便: 子音動詞カ行
  五段・カ行促音便: 子音動詞カ行促音便形
  五段・ガ行: 子音動詞ガ行
  五段・サ行: 子音動詞サ行
  五段・タ行: 子音動詞タ行
  五段・ナ行: 子音動詞ナ行
  五段・バ行: 子音動詞バ行
  五段・マ行: 子音動詞マ行
  五段・ラ行: 子音動詞ラ行
  五段・ワ行促音便: 子音動詞ワ行
  五段・ワ行ウ音便: 子音動詞ワ行文語音便形
  サ変・−スル: サ変動詞
  サ変・−ズル: ザ変動詞
  形容詞・アウオ段: イ形容詞アウオ段
  形容詞・イ段: イ形容詞イ段
rules:
  - id: verb-holds-no-noun
    why: A verb or an adjective is not cut into nouns and particles.
    from: _/動詞|形容詞
    avoid: _/名詞|助詞|接頭辞
    where: parts
    cost: 4000
    example: はしら/動詞-自立(form=未然形) + ない/助動詞(form=基本形) => はしら/動詞

  - id: verb-with-ending
    why: Nor does it make a noun or an adverb with its ending.
    from: _/動詞|形容詞
    keep: apart
    only: _/名詞|副詞|連体詞|接続詞|助詞|感動詞
    cost: 4000
    example: 例/名詞-一般 + に/助詞-格助詞-一般 + 従っ/動詞-自立(form=連用タ接続) + て/助詞-接続助詞 => 従って/動詞

  - id: main-verb
    why: An independent verb is no suffix, except なる and する after an adjective, and ある after て or では.
    from: _/動詞-自立
    not_after: [_/形容詞|助動詞, $te, たり|だり, で|て + は|も, _/名詞-形容動詞語幹|名詞-非自立-助動詞語幹|名詞-接尾-形容動詞語幹 + に]
    avoid: _/接尾辞-動詞性接尾辞|助動詞
    where: first
    cost: 6000
    example: 猫/名詞-一般 + も/助詞-係助詞 + いる/動詞-自立(form=基本形) => いる/動詞

  - id: compound-verb
    why: A verb that holds two is two in Kyoto.
    from: '_/動詞-自立(like=*[いきぎしちびみりけげせてべめれえ][!ぁ-ん]*)'
    avoid: _/動詞
    where: parts
    cost: -1500
    example: 取り返す/動詞-自立(form=基本形) + 。/記号-句点 => 取り/動詞 + 返す/動詞

  - id: new-verb
    why: A verb that the dictionary lacks keeps its lemma and its type.
    from: _/動詞-自立(form=基本形)
    offer: _/動詞(form=基本形)
    cost: 8000
    example: バズる/動詞-自立(type=五段・ラ行 form=基本形) + 。/記号-句点 => バズる/動詞(type=子音動詞ラ行)

  - id: new-verb-irrealis
    why: Likewise before ない.
    from: _/動詞-自立(form=未然形)
    offer: _/動詞(form=未然形)
    cost: 8000
    example: バズら/動詞-自立(type=五段・ラ行 form=未然形 lemma=バズる) + ない/助動詞 => バズら/動詞(lemma=バズる)

  - id: new-verb-continuative
    why: Likewise before ます.
    from: _/動詞-自立(form=連用形)
    not_before: [$te, た|たら|たり]
    offer: _/動詞(form=基本連用形)
    cost: 8000
    example: バズり/動詞-自立(type=五段・ラ行 form=連用形 lemma=バズる) + ます/助動詞 => バズり/動詞(form=基本連用形)

  - id: new-verb-past
    why: With た, it is one word.
    from: _/動詞-自立 + た|だ/助動詞(type=特殊・タ)
    offer: _/動詞(form=タ形)
    cost: 8000
    example: バズっ/動詞-自立(type=五段・ラ行 form=連用タ接続 lemma=バズる) + た/助動詞(type=特殊・タ form=基本形) => バズった/動詞(type=子音動詞ラ行 form=タ形 lemma=バズる)

  - id: new-verb-te
    why: So it is with て.
    from: _/動詞-自立 + $te
    offer: _/動詞(form=タ系連用テ形)
    cost: 8000
    example: バズっ/動詞-自立(type=五段・ラ行 form=連用タ接続 lemma=バズる) + て/助詞-接続助詞 => バズって/動詞(lemma=バズる)

  - id: copula
    why: The copula after a noun is no particle.
    from: $copula
    avoid: _/助詞|動詞|名詞|接続詞
    cost: 11000
    example: 兄/名詞-一般 + は/助詞-係助詞 + 医者/名詞-一般 + で/助動詞(type=特殊・ダ form=連用形) + 妹/名詞-一般 => で/判定詞

  - id: auxiliary
    why: Nor is any other auxiliary a content word.
    from: _/助動詞(type!=特殊・ダ|特殊・デス lemma!=ござる)
    avoid: _/名詞|助詞|形容詞|動詞|副詞
    cost: 4000
    example: 猫/名詞-一般 + で/助動詞(type=特殊・ダ form=連用形) + は/助詞-係助詞 + ない/助動詞(type=特殊・ナイ form=基本形) => ない/接尾辞

  - id: verb-of-politeness
    why: ください and する after a noun or an honorific stem are verbs.
    from: _/動詞(lemma=くださる|下さる|する|いたす|致す|いただく|頂く)
    after: [_/名詞, _/動詞-自立(form=連用形)]
    avoid: _/接尾辞
    where: touching
    cost: 7000
    example: お/接頭詞-名詞接続 + 任せ/動詞-自立(form=連用形) + ください/動詞-非自立(lemma=くださる form=命令ｉ) => ください/動詞

  - id: split-copula
    why: ある after では or でも is the rest of the copula, and a suffix.
    from: _/動詞|助動詞(lemma=ある)
    after: で + は|も
    avoid: _/動詞
    where: touching
    cost: 7000
    example: 猫/名詞-一般 + で/助動詞(type=特殊・ダ form=連用形) + は/助詞-係助詞 + あり/動詞-自立(lemma=ある form=連用形) + ませ/助動詞 + ん/助動詞 => あり/接尾辞

  - id: same-verb
    why: Verbs that are spelt alike, such as 行っ from 行く and from 行う, are told apart by the reading.
    from: _/動詞|形容詞(has=kanji)
    keep: reading
    only: _/動詞|形容詞
    cost: 8000
    example: 駅/名詞-一般 + に/助詞-格助詞-一般 + 行っ/動詞-自立(form=連用タ接続 reading=オコナッ) + た/助動詞(form=基本形) => 行った(lemma=行う)
