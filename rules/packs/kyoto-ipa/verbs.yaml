format: 3
source: kyoto
target: ipa
about: Verbs, split the IPA way into a stem and its endings.
inflections:
    母音動詞: 一段
    子音動詞カ行: 五段・カ行イ音便
    子音動詞カ行促音便形: 五段・カ行促音便
    子音動詞ガ行: 五段・ガ行
    子音動詞サ行: 五段・サ行
    子音動詞タ行: 五段・タ行
    子音動詞ナ行: 五段・ナ行
    子音動詞バ行: 五段・バ行
    子音動詞マ行: 五段・マ行
    子音動詞ラ行: 五段・ラ行
    子音動詞ラ行イ形: 五段・ラ行特殊
    子音動詞ワ行: 五段・ワ行促音便
    子音動詞ワ行文語音便形: 五段・ワ行ウ音便
    カ変動詞: カ変・クル
    カ変動詞来: カ変・来ル
    サ変動詞: サ変・−スル
    ザ変動詞: サ変・−ズル
    イ形容詞アウオ段: 形容詞・アウオ段
    イ形容詞イ段: 形容詞・イ段
    イ形容詞イ段特殊: 形容詞・イ段
classes:
    ta-ending: [た|だ|たら|だら/助動詞(type=特殊・タ), て|で|ちゃ|じゃ/助詞-接続助詞, たり|だり/助詞-並立助詞]
rules:
  - id: verb
    why: A verb starts with a verb, or with a noun that IPA splits off.
    from: _/動詞
    not_after: $honorific
    expect: _/動詞
    where: first
    unless: [_/名詞-副詞可能|名詞-接尾, _/名詞-サ変接続|名詞-一般(length=2-), ござい/助動詞]
    cost: 20000
    example: 本/名詞-普通名詞 + が/助詞-格助詞 + ある/動詞 + 日/名詞-時相名詞 => ある/動詞-自立

  - id: verb-is-no-noun
    why: It does not end with one, except in honorifics, where its stem is used as a noun.
    from: _/動詞
    not_after: $honorific
    not_before: $nominalizing
    avoid: _/名詞-サ変接続|名詞-一般
    where: last
    cost: 20000
    example: 坂/名詞-普通名詞 + を/助詞-格助詞 + 下り/動詞(type=子音動詞ラ行 form=基本連用形 lemma=下る) + 川/名詞-普通名詞 => 下り/動詞

  - id: verb-endings
    why: The rest of a verb is auxiliaries and conjunctive particles.
    from: _/動詞|接尾辞-動詞性接尾辞
    not_after: $honorific
    expect: [_/動詞, $ipa-ending]
    unless: _/名詞
    cost: 10000
    example: 読んで/動詞(type=子音動詞マ行 form=タ系連用テ形 lemma=読む) => 読ん/動詞 + で/助詞-接続助詞

  - id: main-verb
    why: A verb that starts a bunsetsu is independent.
    from: _/動詞(place=first)
    avoid: _/動詞-非自立|動詞-接尾
    where: first
    cost: 3000
    example: 見て/動詞(form=タ系連用テ形 lemma=見る dep=D) + くる/動詞 => くる/動詞

  - id: subsidiary-verb
    why: A verbal suffix after て is a dependent verb.
    from: _/接尾辞-動詞性接尾辞(lemma!=ある|する|なる)
    after: _(form=タ系連用テ形)
    avoid: _/動詞-自立
    cost: 3000
    example: 食べて/動詞(type=母音動詞 form=タ系連用テ形 lemma=食べる) + おく/接尾辞-動詞性接尾辞 => おく/動詞-非自立

  - id: new-verb
    why: A verb that the dictionary lacks keeps its lemma and its type.
    from: _/動詞(form=基本形)
    offer: _/動詞-自立(form=基本形)
    cost: 14000
    example: ググる/動詞(type=子音動詞ラ行 form=基本形) => ググる/動詞-自立(type=五段・ラ行 form=基本形)

  - id: new-verb-irrealis
    why: Likewise before ない.
    from: _/動詞(form=未然形)
    offer: _/動詞-自立(form=未然形)
    cost: 14000
    example: ググら/動詞(type=子音動詞ラ行 form=未然形 lemma=ググる) + ない/接尾辞-形容詞性述語接尾辞 => ググら/動詞(form=未然形 lemma=ググる)

  - id: new-verb-continuative
    why: Likewise before ます.
    from: _/動詞(form=基本連用形|タ接連用形)
    offer: _/動詞-自立(form=連用形)
    cost: 14000
    example: ググり/動詞(type=子音動詞ラ行 form=基本連用形 lemma=ググる) + ます/接尾辞-動詞性接尾辞 => ググり/動詞(form=連用形 lemma=ググる)

  - id: new-verb-past
    why: た and its kin are split off. These types have no sound change before them.
    from: _/動詞(form=タ形|タ系* type=母音動詞|子音動詞サ行|?変動詞*)
    offer: _/動詞-自立(form=連用形) + $ta-ending
    cost: 14000
    example: バズらせた/動詞(type=母音動詞 form=タ形 lemma=バズらせる) => バズらせ/動詞(type=一段 form=連用形) + た/助動詞

  - id: new-verb-euphonic-past
    why: The others have a form of their own there.
    from: _/動詞(form=タ形|タ系* type=子音動詞* type!=子音動詞サ行)
    offer: _/動詞-自立(form=連用タ接続) + $ta-ending
    cost: 14000
    example: ググった/動詞(type=子音動詞ラ行 form=タ形 lemma=ググる reading=ぐぐった) => ググっ/動詞(form=連用タ接続 lemma=ググる reading=ググッ) + た/助動詞

  - id: new-verb-conditional
    why: ば is split off.
    from: _/動詞(form=基本条件形)
    offer: _/動詞-自立(form=仮定形) + ば/助詞-接続助詞
    cost: 14000
    example: ググれば/動詞(type=子音動詞ラ行 form=基本条件形 lemma=ググる) => ググれ/動詞(form=仮定形) + ば/助詞

  - id: new-verb-volitional
    why: う is split off.
    from: _/動詞(form=意志形)
    offer: _/動詞-自立(form=未然ウ接続) + う/助動詞
    cost: 14000
    example: ググろう/動詞(type=子音動詞ラ行 form=意志形 lemma=ググる) => ググろ/動詞(form=未然ウ接続) + う/助動詞

  - id: new-verb-imperative
    why: The imperative is one word.
    from: _/動詞(form=*命令形)
    offer: _/動詞-自立(form=命令*)
    cost: 14000
    example: ググれ/動詞(type=子音動詞ラ行 form=命令形 lemma=ググる) => ググれ/動詞(form=命令ｅ)

  - id: deverbal-noun
    why: A verb stem that takes a noun's particle, or する, is the noun that the dictionary lists.
    from: _/動詞(form=基本連用形|命令形 length=2-)
    before: [$nominalizing, も|は|で/助詞, $light-verb]
    not_after: $honorific
    to: _/名詞-一般|名詞-サ変接続(origin=listed)
    cost: -24000
    example: 色/名詞-普通名詞 + の/助詞-接続助詞 + 取り合わせ/動詞(type=子音動詞サ行 form=命令形) + も/助詞-副助詞 + 良い/形容詞 => 取り合わせ/名詞

  - id: lone-verb
    why: A verb with no verb before it in the sentence is independent.
    from: _/動詞
    not_after: [_/動詞|接尾辞-動詞性接尾辞, _(form=タ系連用テ形) + は|も, _/名詞|形容詞]
    avoid: _/動詞-非自立|動詞-接尾
    where: first
    cost: 2000
    example: 駅/名詞-普通名詞 + に/助詞-格助詞 + 行く/動詞 => 行く/動詞-自立

  - id: second-verb
    why: The second verb of a compound takes its dependent entry if it has one.
    from: _/動詞(place!=first)
    after: _/動詞(form=基本連用形)
    avoid: _/動詞-自立
    where: first
    cost: 1000
    example: 読み/動詞(type=子音動詞マ行 form=基本連用形 lemma=読む) + 続ける/動詞(dep=root) => 続ける/動詞-非自立

  - id: verb-whole
    why: In a close choice, a verb is not cut into a shorter verb and a suffix.
    from: _/動詞(type=母音動詞)
    avoid: _/動詞-接尾
    where: parts
    cost: 1000
    example: 知らせる/動詞(type=母音動詞 form=基本形) => 知らせる/動詞-自立

  - id: no-causative-inside
    why: Kyoto cuts off the causative せる, so one that is left inside a verb is a part of its stem.
    from: _/動詞(type=母音動詞)
    avoid: _/動詞-接尾(lemma=せる)
    where: parts
    cost: 14000
    example: 水/名詞-普通名詞 + は/助詞-副助詞 + 欠かせ/動詞(type=母音動詞 form=未然形 lemma=欠かせる) + ない/接尾辞-形容詞性述語接尾辞 => 欠かせ/動詞-自立

  - id: polite-existence
    why: ございます with a subject is the verb "there is", and not the auxiliary.
    from: _/動詞(lemma=ございます|御座います)
    after: が|は|も|に/助詞
    not_after: で + は|も
    to:
      - _/動詞-自立(type=五段・ラ行特殊 form=連用形 lemma=ござる) + ます|ませ/助動詞
      - _/動詞-自立(type=五段・ラ行特殊 form=連用形 lemma=ござる) + まし/助動詞 + $ta-ending
    cost: -8000
    example: 席/名詞-普通名詞 + が/助詞-格助詞 + ございます/動詞(form=基本形) => ござい/動詞-自立 + ます/助動詞

  - id: compound-deverbal-noun
    why: Two stems that take a noun's particle, or する, are the one noun that the dictionary lists.
    from: _/動詞(form=基本連用形) + _/動詞(form=基本連用形)
    before: [$nominalizing, $light-verb]
    not_after: $honorific
    to: _/名詞-一般|名詞-サ変接続(origin=listed)
    cost: -24000
    example: 書き/動詞(form=基本連用形 lemma=書く) + 込み/動詞(form=基本連用形 lemma=込む) + を/助詞-格助詞 + 消す/動詞 => 書き込み/名詞

  - id: new-deverbal-noun
    why: A stem that stands alone before a noun's particle is a noun, even if the dictionary lacks it.
    trust: high
    from: _/動詞(form=基本連用形 length=2- has=kanji)
    not_after: [_/動詞|名詞, $honorific]
    before: [が|を/助詞-格助詞, の/助詞-接続助詞]
    to: _/名詞-一般
    cost: -9000
    example: 子/名詞-普通名詞 + の/助詞-接続助詞 + 憧れ/動詞(type=母音動詞 form=基本連用形 lemma=憧れる) + を/助詞-格助詞 => 憧れ/名詞-一般

  - id: stem-in-compound
    why: A stem that ends a compound noun, inside a bunsetsu, is the noun that the dictionary lists.
    trust: high
    from: _/動詞(form=基本連用形 length=2- place!=first lemma!=する|できる|出来る|いたす|致す|頂く|いただく|下さる|くださる)
    after: _/名詞-普通名詞
    not_before: [_/動詞|接尾辞|形容詞, ながら|つつ]
    to: _/名詞-一般|名詞-サ変接続(origin=listed)
    cost: -26000
    example: 経済/名詞-普通名詞 + 見通し/動詞(type=子音動詞サ行 form=基本連用形 lemma=見通す) + 、/特殊-読点(dep=P) + 産業/名詞-普通名詞 => 見通し/名詞
