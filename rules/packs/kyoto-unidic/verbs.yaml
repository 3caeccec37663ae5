format: 2
source: kyoto
target: unidic
about: Verbs, split into a stem and its endings. The volitional form is one word.
inflections:
  母音動詞: 下一段-ア行  # the kana before る then settles the type
  子音動詞カ行: 五段-カ行
  子音動詞カ行促音便形: 五段-カ行
  子音動詞ガ行: 五段-ガ行
  子音動詞サ行: 五段-サ行
  子音動詞タ行: 五段-タ行
  子音動詞ナ行: 五段-ナ行
  子音動詞バ行: 五段-バ行
  子音動詞マ行: 五段-マ行
  子音動詞ラ行: 五段-ラ行
  子音動詞ラ行イ形: 五段-ラ行
  子音動詞ワ行: 五段-ワア行
  子音動詞ワ行文語音便形: 五段-ワア行
  カ変動詞: カ行変格
  カ変動詞来: カ行変格
  サ変動詞: サ行変格
  ザ変動詞: サ行変格
  イ形容詞アウオ段: 形容詞
  イ形容詞イ段: 形容詞
  イ形容詞イ段特殊: 形容詞
classes:
  ending: [_/助動詞|助詞-接続助詞, たり|だり/助詞-副助詞]
  ta-ending: [た|だ|たら|だら/助動詞-助動詞-タ, て|で|ちゃ|じゃ/助詞-接続助詞, たり|だり/助詞-副助詞]
  past: [_/動詞(form=タ形|タ系*)]
rules:
  - id: verb
    why: A verb starts with a verb, or with a noun that UniDic splits off.
    from: _/動詞
    not_after: $honorific
    expect: _/動詞
    where: first
    unless: [_/名詞-普通名詞(length=2-), _/接尾辞-動詞的|接頭辞]
    cost: 20000
    example: 本/名詞-普通名詞 + が/助詞-格助詞 + ある/動詞 + 日/名詞-時相名詞 => ある/動詞-非自立可能

  - id: loan-verb
    why: A verb that is made from a loan is one unit, not a noun and a classical auxiliary.
    from: _/動詞(has=katakana)
    avoid: _/名詞
    where: first
    cost: 20000
    example: メモる/動詞(type=子音動詞ラ行 form=基本形) => メモる/動詞

  - id: verb-of-units
    why: A long verb with kanji is a phrase, or a noun and a verb.
    from: _/動詞(has=kanji length=4-)
    avoid: _(origin=supplied)
    cost: 45000
    example: 気に入る/動詞(type=子音動詞ラ行 form=基本形) => 気/名詞 + に/助詞 + 入る/動詞

  - id: ni-okeru
    why: における keeps a classical verb and its auxiliary.
    from: おける|於ける/動詞
    after: に/助詞
    to: おけ|於け/動詞-一般-文語四段-カ行 + る/助動詞-文語助動詞-リ
    cost: -15000
    example: 海/名詞-普通名詞 + に/助詞-格助詞 + おける/動詞(type=母音動詞 form=基本形) + 事故/名詞-普通名詞 => おけ/動詞 + る/助動詞

  - id: wo-hajime
    why: The はじめ of をはじめ, "to begin with", is a noun.
    from: はじめ|始め|初め/動詞(form=基本連用形)
    after: を/助詞
    before: [_/特殊-読点|名詞, と/助詞]
    to: _/名詞-普通名詞-副詞可能(origin=listed)
    cost: -10000
    example: 米/名詞-普通名詞 + を/助詞-格助詞 + はじめ/動詞(type=母音動詞 form=基本連用形 lemma=はじめる) + 、/特殊-読点 => はじめ/名詞

  - id: verb-is-no-noun
    why: It does not end with one, except in honorifics, where its stem is used as a noun.
    from: _/動詞
    not_after: $honorific
    not_before: $nominalizing
    avoid: _/名詞
    unless: _/名詞-普通名詞-副詞可能
    where: last
    cost: 20000
    example: 坂/名詞-普通名詞 + を/助詞-格助詞 + 下り/動詞(type=子音動詞ラ行 form=基本連用形 lemma=下る) + 川/名詞-普通名詞 => 下り/動詞

  - id: verb-endings
    why: The rest of a verb is auxiliaries and conjunctive particles.
    from: _/動詞|接尾辞-動詞性接尾辞
    not_after: $honorific
    expect: [_/動詞|接尾辞-動詞的|名詞|接頭辞, に/助詞-格助詞, $ending]
    cost: 10000
    example: 読んで/動詞(type=子音動詞マ行 form=タ系連用テ形 lemma=読む) => 読ん/動詞 + で/助詞-接続助詞

  - id: compound-verb
    why: Two verbs that the dictionary lists as one are a verb, not the noun that they spell.
    from: _/動詞(form=基本連用形) + _/動詞
    not_before: [$nominalizing, も|は|で/助詞, $light-verb]
    avoid: _/名詞
    where: whole
    cost: 8000
    example: 本/名詞-普通名詞 + を/助詞-格助詞 + 受け/動詞(form=基本連用形 lemma=受ける) + 取り/動詞(form=基本連用形 lemma=取る) + に/助詞-格助詞 + 行く/動詞 => 受け取り/動詞

  - id: deverbal-noun
    why: A verb stem that takes a noun's particle is the noun that the dictionary lists.
    from: _/動詞(form=基本連用形|命令形 length=2-)
    before: [$nominalizing, は|で/助詞]
    to: _/名詞-普通名詞(origin=listed)
    cost: -6000
    example: お/接頭辞-名詞接頭辞 + 勧め/動詞(type=母音動詞 form=基本連用形 lemma=勧める) + です/判定詞 => 勧め/名詞

  - id: honorific-noun
    why: So is a stem with お that ends its phrase, with no verb such as する or ください to serve.
    from: _/動詞(form=基本連用形 length=2-)
    after: $honorific
    before: [$nominalizing, <end>, _/特殊]
    to: _/名詞-普通名詞(origin=listed)
    cost: -8000
    example: お/接頭辞-名詞接頭辞 + しらせ/動詞(type=母音動詞 form=基本連用形 lemma=しらせる) + 。/特殊-句点 => しらせ/名詞

  - id: stem-as-suffix
    why: A stem that ends a compound with a noun is the suffix that the dictionary lists.
    from: _/動詞(form=基本連用形)
    after: $common
    before: [$nominalizing, <end>, _/特殊-句点|特殊-記号]
    to: _/接尾辞-名詞的(origin=listed)
    cost: -25000
    example: 国道/名詞-普通名詞 + 沿い/動詞(type=子音動詞ワ行 form=基本連用形 lemma=沿う) + の/助詞-接続助詞 + 家/名詞-普通名詞 => 沿い/接尾辞

  - id: modern-verb
    why: Kyoto's verbs inflect the modern way, so a classical entry is a homograph.
    from: _/動詞|形容詞|接尾辞-動詞性接尾辞(form!=文語*|語幹 type!=ナ*|タル形容詞)
    avoid: _/動詞|形容詞(type=文語*)
    cost: 3000
    example: 空/名詞-普通名詞 + を/助詞-格助詞 + 仰ぐ/動詞(type=子音動詞ガ行 form=基本形) + 者/名詞-普通名詞 => 仰ぐ/動詞(type=五段-ガ行)

  - id: attributive
    why: The plain form is attributive before the noun that it modifies.
    from: $predicate(form=基本形|タ形|デアル列基本形|*タ形 place=last dep=D)
    before: [$nominal, _/指示詞-名詞形態指示詞]
    head: [$nominal, _/指示詞-名詞形態指示詞]
    avoid: _(form=終止形*)
    where: last
    cost: 3000
    example: 走る/動詞(type=子音動詞ラ行 form=基本形 dep=D) + \　/名詞-普通名詞 => 走る/動詞(form=連体形-一般)

  - id: conclusive
    why: It is conclusive at the end of a sentence.
    from: $predicate(form=基本形|タ形|デアル列基本形|*タ形)
    before: [<end>, _/特殊-句点]
    avoid: _(form=連体形*)
    where: last
    cost: 3000
    example: 風/名詞-普通名詞 + の/助詞-格助詞 + 吹く/動詞(type=子音動詞カ行 form=基本形) => 吹く/動詞(form=終止形-一般)

  - id: new-verb
    why: A verb that the dictionary lacks keeps its lemma and its type. What follows tells its form.
    from: _/動詞(form=基本形)
    offer: [_/動詞-一般(form=終止形-一般), _/動詞-一般(form=連体形-一般)]
    cost: 14000
    example:
      - バズる/動詞(type=子音動詞ラ行 form=基本形) + 。/特殊-句点 => バズる/動詞-一般-五段-ラ行(form=終止形-一般)
      - バズる/動詞(type=子音動詞ラ行 form=基本形) + 話/名詞-普通名詞 => バズる/動詞-一般-五段-ラ行(form=連体形-一般)

  - id: new-verb-irrealis
    why: Likewise before ない.
    from: _/動詞(form=未然形)
    offer: _/動詞-一般(form=未然形-一般)
    cost: 14000
    example: バズら/動詞(type=子音動詞ラ行 form=未然形 lemma=バズる) + ない/接尾辞-形容詞性述語接尾辞 => バズら/動詞(form=未然形-一般 lemma=バズる)

  - id: new-verb-continuative
    why: Likewise before ます.
    from: _/動詞(form=基本連用形|タ接連用形)
    offer: _/動詞-一般(form=連用形-一般)
    cost: 14000
    example: バズり/動詞(type=子音動詞ラ行 form=基本連用形 lemma=バズる) + ます/接尾辞-動詞性接尾辞 => バズり/動詞(form=連用形-一般 lemma=バズる)

  - id: new-verb-past
    why: た and its kin are split off. These types have no sound change before them.
    from: $past(type=母音動詞|子音動詞サ行|?変動詞*)
    offer: _/動詞-一般(form=連用形-一般) + $ta-ending
    cost: 14000
    example: バズらせた/動詞(type=母音動詞 form=タ形 lemma=バズらせる) => バズらせ/動詞-一般-下一段-サ行 + た/助動詞

  - id: new-verb-past-tta
    why: These types double the consonant there.
    from: $past(type=子音動詞タ行|子音動詞ラ行*|子音動詞ワ行|子音動詞カ行促音便形)
    offer: _/動詞-一般(form=連用形-促音便) + $ta-ending
    cost: 14000
    example: バズった/動詞(type=子音動詞ラ行 form=タ形 lemma=バズる reading=ばずった) => バズっ/動詞-一般-五段-ラ行(form=連用形-促音便 lemma=バズる reading=バズッ) + た/助動詞

  - id: new-verb-past-ita
    why: These end in い.
    from: $past(type=子音動詞カ行|子音動詞ガ行)
    offer: _/動詞-一般(form=連用形-イ音便) + $ta-ending
    cost: 14000
    example: モフついた/動詞(type=子音動詞カ行 form=タ形 lemma=モフつく) => モフつい/動詞-一般-五段-カ行(form=連用形-イ音便) + た/助動詞

  - id: new-verb-past-nda
    why: These end in ん.
    from: $past(type=子音動詞ナ行|子音動詞バ行|子音動詞マ行)
    offer: _/動詞-一般(form=連用形-撥音便) + $ta-ending
    cost: 14000
    example: ヴァズんだ/動詞(type=子音動詞マ行 form=タ形 lemma=ヴァズむ) => ヴァズん/動詞-一般-五段-マ行(form=連用形-撥音便) + だ/助動詞

  - id: new-verb-conditional
    why: ば is split off.
    from: _/動詞(form=基本条件形)
    offer: _/動詞-一般(form=仮定形-一般) + ば/助詞-接続助詞
    cost: 14000
    example: バズれば/動詞(type=子音動詞ラ行 form=基本条件形 lemma=バズる) => バズれ/動詞(form=仮定形-一般) + ば/助詞

  - id: new-verb-volitional
    why: The volitional form is one word.
    from: _/動詞(form=意志形|省略意志形)
    offer: _/動詞-一般(form=意志推量形)
    cost: 14000
    example: バズろう/動詞(type=子音動詞ラ行 form=意志形 lemma=バズる) => バズろう/動詞(form=意志推量形)

  - id: new-verb-imperative
    why: So is the imperative.
    from: _/動詞(form=*命令形)
    offer: _/動詞-一般(form=命令形)
    cost: 14000
    example: バズれ/動詞(type=子音動詞ラ行 form=命令形 lemma=バズる) => バズれ/動詞(form=命令形)
