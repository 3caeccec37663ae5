format: 3
source: kyoto
target: unidic
about: Casual forms. UniDic lists many lengthened words, and has contractions as auxiliaries.
classes:
  drawn-ta: [たー|た〜|た～|たぁ|たっ|たーー|だー|だ〜|だ～|だぁ|だっ/助動詞-助動詞-タ(form=終止形*)]
  drawn-te: [てー|て〜|て～|てぇ|てっ|でー|で〜|で～|でぇ/助詞-接続助詞]
rules:
  - id: chau
    why: JUMAN cuts ちゃう after ちゃ. It is one auxiliary, not the dialect verb for "differ".
    from: _/動詞|接尾辞-動詞性接尾辞(form=タ系連用チャ形) + _/接尾辞-動詞性接尾辞
    avoid: [ちゃ|じゃ/助詞, ちゃう|ちゃい|ちゃっ|ちゃえ|ちゃわ|ちゃおう/動詞]
    where: touching
    cost: 10000
    example: 寝ちゃ/動詞(type=母音動詞 form=タ系連用チャ形 lemma=寝る) + い/接尾辞-動詞性接尾辞 + ます/接尾辞-動詞性接尾辞 => ちゃい/助動詞

  - id: teru
    why: JUMAN has the る, ます and ない of てる as suffixes after て. UniDic has the auxiliary てる.
    from: _/動詞|接尾辞-動詞性接尾辞(form=タ系連用テ形)
    before: [_/接尾辞-動詞性接尾辞(lemma=る|ます), _/接尾辞(lemma=ない)]
    avoid: て|で/助詞
    where: last
    cost: 5000
    example: 知って/動詞(type=子音動詞ラ行 form=タ系連用テ形 lemma=知る) + なかった/接尾辞-形容詞性述語接尾辞(form=タ形 lemma=ない) => て/助動詞

  - id: teru-whole
    why: So its る is no word by itself.
    from: る/接尾辞-動詞性接尾辞
    after: _(form=タ系連用テ形)
    avoid: _
    where: whole
    cost: 15000
    example: 揉めて/動詞(type=母音動詞 form=タ系連用テ形 lemma=揉める) + る/接尾辞-動詞性接尾辞 => てる/助動詞

  - id: new-final-particle
    why: A final particle that the dictionary lacks is a drawn-out one.
    from: _/助詞-終助詞(length=2- surface!=かな|よね|かね|わね|わよ|のね|のよ|かも|もの|っけ|かい|かしら|とも|よな|かよ)
    offer: _/助詞-終助詞
    cost: 4000
    example: 眠い/形容詞(type=イ形容詞アウオ段 form=基本形) + なぁ～/助詞-終助詞(lemma=な) + 。/特殊-句点 => なぁ～/助詞-終助詞(lemma=な) + 。/補助記号-句点

  - id: drawn-past
    why: A drawn-out た is split from its stem as a plain one is.
    from: _/動詞|形容詞|接尾辞|判定詞(form=*タ形)
    offer: _/動詞|形容詞|助動詞(form=連用形*) + $drawn-ta
    cost: 8000
    example: 終わったぁ/動詞(type=子音動詞ラ行 form=タ形 lemma=終わる) => 終わっ/動詞 + たぁ/助動詞

  - id: drawn-te
    why: So is a drawn-out て.
    from: _/動詞|接尾辞(form=タ系連用テ形)
    offer: _/動詞(form=連用形*) + $drawn-te
    cost: 8000
    example: 待ってー/動詞(type=子音動詞タ行 form=タ系連用テ形 lemma=待つ) => 待っ/動詞 + てー/助詞-接続助詞

  - id: final-nee
    why: JUMAN takes ねえ for a rough ない, which needs a verb or a particle before it.
    from: ねえ|ねぇ|ねー/形容詞|接尾辞
    after: [_/指示詞|副詞|判定詞, _(form=*基本形|*タ形)]
    to: _/助詞-終助詞
    cost: -25000
    example: そう/指示詞-副詞形態指示詞 + ねえ/形容詞(form=エ基本形) => ねえ/助詞-終助詞

  - id: drawn-copula
    why: A drawn-out だ is still the copula.
    from: $drawn-out(tag=判定詞 form=基本形)
    to: _/助動詞-助動詞-ダ(form=終止形*)
    cost: -10000
    example: 夏/名詞-時相名詞 + だーー/判定詞(form=基本形 lemma=だ) => だーー/助動詞(lemma=だ)

  - id: drawn-adjective
    why: A drawn-out or rough adjective is one word.
    from: [$drawn-out(tag=形容詞 type=イ* form=基本形), _/形容詞(form=エ基本形 length=3-)]
    to: [_/形容詞(origin=listed), _/形容詞-一般-形容詞(form=終止形-一般)]
    cost: -10000
    example: たけぇぇ/形容詞(type=イ形容詞アウオ段 form=エ基本形 lemma=高い) + な/助詞-終助詞 => たけぇぇ/形容詞(lemma=高い)

  - id: drawn-wish
    why: So is a drawn-out たい.
    from: $drawn-out(tag=接尾辞 lemma=たい form=*基本形)
    to: _/助動詞-助動詞-タイ(form=終止形*)
    cost: -12000
    example: 帰り/動詞(form=基本連用形 lemma=帰る) + たーーい/接尾辞-形容詞性述語接尾辞(form=基本形 lemma=たい) => たーーい/助動詞(lemma=たい)

  - id: drawn-negative
    why: And a drawn-out ない.
    from: $drawn-out(tag=接尾辞 lemma=ない form=*基本形)
    after: _(form=未然形|タ系連用テ形)
    to: _/助動詞-助動詞-ナイ(form=終止形*)
    cost: -12000
    example: 知ら/動詞(form=未然形 lemma=知る) + なーーい/接尾辞-形容詞性述語接尾辞(form=基本形 lemma=ない) => なーーい/助動詞(lemma=ない)
