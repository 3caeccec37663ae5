format: 3
source: kyoto
target: ipa
about: >
  Casual forms that the Kyoto tags describe. JUMAN keeps a lengthened word whole, under the lemma
  of its standard form, and IPA does the same.
classes:
  drawn-ta: [たー|た〜|た～|たぁ|たっ|たーー|だー|だ〜|だ～|だぁ|だっ/助動詞(type=特殊・タ form=基本形)]
  drawn-te: [てー|て〜|て～|てぇ|てっ|でー|で〜|で～|でぇ/助詞-接続助詞]
rules:
  - id: new-final-particle
    why: A final particle that the dictionary lacks is a drawn-out one.
    from: _/助詞-終助詞(length=2- surface!=かな|よね|かね|わね|わよ|のね|のよ|かも|もの|っけ|かい|かしら)
    offer: _/助詞-終助詞
    cost: 0
    example: 眠い/形容詞(type=イ形容詞アウオ段 form=基本形) + な～/助詞-終助詞(lemma=な) + 。/特殊-句点 => な～/助詞-終助詞(lemma=な) + 。/記号-句点

  - id: wave-inside
    why: A wave dash inside a word in kana only lengthens it.
    from: _(tag!=特殊 has=hiragana has=symbol)
    avoid: _/記号|名詞-サ変接続
    cost: 15000
    example: うまい〜/形容詞(type=イ形容詞アウオ段 form=基本形 lemma=うまい) + ！/特殊-記号 => うまい〜/形容詞-自立

  - id: drawn-past
    why: A drawn-out た is split from its stem as a plain one is.
    from: _/動詞|形容詞|接尾辞|判定詞(form=*タ形)
    offer: _/動詞|形容詞|助動詞(form=連用*) + $drawn-ta
    cost: 8000
    example: 終わったー/動詞(type=子音動詞ラ行 form=タ形 lemma=終わる) => 終わっ/動詞 + たー/助動詞

  - id: drawn-te
    why: So is a drawn-out て.
    from: _/動詞|接尾辞(form=タ系連用テ形)
    offer: _/動詞(form=連用*) + $drawn-te
    cost: 8000
    example: 待ってー/動詞(type=子音動詞タ行 form=タ系連用テ形 lemma=待つ) => 待っ/動詞 + てー/助詞-接続助詞

  - id: drawn-copula
    why: A drawn-out だ is still the copula.
    from: [だっ/判定詞(form=基本形), $drawn-out(tag=判定詞 form=基本形)]
    to: _/助動詞(type=特殊・ダ form=基本形)
    cost: -10000
    example:
      - 夏/名詞-時相名詞 + だぁ/判定詞(form=基本形 lemma=だ) => だぁ/助動詞(lemma=だ)
      - 夏/名詞-時相名詞 + だーー/判定詞(form=基本形 lemma=だ) => だーー/助動詞(lemma=だ)

  - id: clipped-volitional
    why: In しよっか, the っ is what is left of う.
    from: _/動詞|接尾辞-動詞性接尾辞(form=省略意志形)
    offer: _/動詞(form=未然ウ接続) + っ/助動詞(type=不変化型 lemma=う)
    cost: -8000
    example: 帰ろっ/動詞(type=子音動詞ラ行 form=省略意志形 lemma=帰る) + か/助詞-終助詞 => 帰ろ/動詞 + っ/助動詞

  - id: teru-before-ending
    why: JUMAN has the る, た and ない of てる as suffixes after て. IPA has the verb てる.
    from: _/動詞|接尾辞-動詞性接尾辞(form=タ系連用テ形)
    before: [_/接尾辞-動詞性接尾辞(lemma=る), _/接尾辞|形容詞(lemma=ない)]
    avoid: て|で/助詞
    where: last
    cost: 5000
    example: 知って/動詞(type=子音動詞ラ行 form=タ系連用テ形 lemma=知る) + なかった/接尾辞-形容詞性述語接尾辞(form=タ形 lemma=ない) => て/動詞-非自立

  - id: emphatic-te
    why: くって is くて, not a quotation.
    from: _/形容詞|接尾辞(type=イ* form=基本連用形) + って/助詞
    to: _/形容詞(origin=listed) + て/助詞-接続助詞(origin=listed)
    cost: -12000
    example: 寒く/形容詞(type=イ形容詞アウオ段 form=基本連用形 lemma=寒い) + って/助詞-副助詞 + 震える/動詞 => 寒くっ/形容詞 + て/助詞

  - id: final-nee
    why: JUMAN takes ねえ for a rough ない, which needs a verb or a particle before it.
    from: ねえ|ねぇ|ねー/形容詞|接尾辞
    after: [_/指示詞|副詞|判定詞, _(form=*基本形|*タ形)]
    to: _/助詞-終助詞
    cost: -25000
    example: そう/指示詞-副詞形態指示詞 + ねえ/形容詞(form=エ基本形) => ねえ/助詞-終助詞

  - id: familiar-title
    why: Titles written in katakana, or drawn out, are still titles.
    from: サン|チャン|クン|サマ|ちゃーん|さーん|たん/接尾辞
    to: _/名詞-接尾-人名
    cost: -6000
    example: 店員/名詞-普通名詞 + サン/接尾辞-名詞性名詞接尾辞 => サン/名詞-接尾-人名

  - id: mimetic
    why: A sound in katakana before と tells how something is done.
    from: _/感動詞(script=katakana)
    before: と|っと/助詞
    to: _/副詞-一般
    cost: -10000
    example: ドカン/感動詞 + と/助詞-格助詞 + 鳴る/動詞 => ドカン/副詞-一般

  - id: chau-whole
    why: JUMAN cuts ちゃう after ちゃ, but that is not the particle for ては.
    from: _/動詞|接尾辞-動詞性接尾辞(form=タ系連用チャ形)
    before: _/接尾辞-動詞性接尾辞
    avoid: ちゃ|じゃ/助詞
    cost: 10000
    example: 寝ちゃ/動詞(type=母音動詞 form=タ系連用チャ形 lemma=寝る) + い/接尾辞-動詞性接尾辞 + ます/接尾辞-動詞性接尾辞 => ちゃい/動詞-非自立

  - id: drawn-adjective
    why: A drawn-out or rough adjective is one word.
    from: [$drawn-out(tag=形容詞 type=イ* form=基本形), _/形容詞(form=エ基本形 length=3-)]
    to: _/形容詞-自立(form=基本形)
    cost: -12000
    example: たけぇ/形容詞(type=イ形容詞アウオ段 form=エ基本形 lemma=高い) + な/助詞-終助詞 => たけぇ/形容詞-自立(lemma=高い)

  - id: drawn-wish
    why: So is a drawn-out たい.
    from: $drawn-out(tag=接尾辞 lemma=たい form=*基本形)
    to: _/助動詞(type=特殊・タイ form=基本形)
    cost: -12000
    example: 帰り/動詞(form=基本連用形 lemma=帰る) + たーーい/接尾辞-形容詞性述語接尾辞(form=基本形 lemma=たい) => たーーい/助動詞(lemma=たい)

  - id: drawn-negative
    why: And a drawn-out ない.
    from: $drawn-out(tag=接尾辞 lemma=ない form=*基本形)
    after: _(form=未然形|タ系連用テ形)
    to: _/助動詞(type=特殊・ナイ form=基本形|音便基本形)
    cost: -12000
    example: 知ら/動詞(form=未然形 lemma=知る) + なーーい/接尾辞-形容詞性述語接尾辞(form=基本形 lemma=ない) => なーーい/助動詞(lemma=ない)
