format: 3
source: kyoto
target: ipa
about: Prefixes, suffixes and counters.
rules:
  - id: suffix
    why: A suffix takes its suffix entry if it has one. IPA has a few as adverbial nouns or particles.
    from: $noun-suffix
    expect: _/名詞-接尾|名詞-副詞可能|名詞-非自立|助詞-副助詞
    cost: 3000
    example: 子供/名詞-普通名詞 + ら/接尾辞-名詞性名詞接尾辞 => ら/名詞-接尾

  - id: kana-noun-suffix
    why: A suffix in kana is not the word that it happens to spell.
    from: $noun-suffix(script=hiragana|katakana length=1-3 tag!=接尾辞-名詞性名詞助数辞)
    expect: _/名詞-接尾|名詞-副詞可能|名詞-非自立|助詞-副助詞
    cost: 16000
    example: げんご/名詞-普通名詞 + がく/接尾辞-名詞性名詞接尾辞 => がく/名詞-接尾

  - id: new-place-suffix
    why: Kyoto's special suffixes name kinds of place.
    from: _/接尾辞-名詞性特殊接尾辞(has!=upper|lower)
    offer: _/名詞-接尾-地域
    cost: 14000
    example: なら/名詞-地名 + し/接尾辞-名詞性特殊接尾辞 => し/名詞-接尾-地域

  - id: manner-suffix
    why: These make a noun of a predicate.
    from: 方|さ/接尾辞-名詞性述語接尾辞
    expect: _/名詞-接尾-特殊
    cost: 5000
    example: 磨き/動詞(type=子音動詞カ行 form=基本連用形 lemma=磨く) + 方/接尾辞-名詞性述語接尾辞(reading=かた) => 方/名詞-接尾-特殊

  - id: counter
    why: A counter takes its counter entry if it has one.
    from: _/接尾辞-名詞性名詞助数辞(surface!=月)
    expect: _/名詞-接尾-助数詞
    cost: 3000
    example: 三/名詞-数詞 + 本/接尾辞-名詞性名詞助数辞 => 本/名詞-接尾-助数詞

  - id: month
    why: IPADIC lists the 月 of dates as an ordinary suffix.
    from: 月/接尾辞-名詞性名詞助数辞(reading=がつ)
    to: 月/名詞-接尾-一般(reading=ガツ)
    cost: -8000
    example: 4/名詞-数詞 + 月/接尾辞-名詞性名詞助数辞(reading=がつ) => 月/名詞-接尾-一般(reading=ガツ)

  - id: adjective-prefix
    why: IPA tells a prefix on an adjective from one on a noun.
    from: _/接頭辞-イ形容詞接頭辞
    before: _/形容詞(type=イ*)
    to: _/接頭詞-形容詞接続(origin=listed)
    cost: -5000
    example: お/接頭辞-イ形容詞接頭辞 + 寒い/形容詞(type=イ形容詞アウオ段 form=基本形) => お/接頭詞-形容詞接続

  - id: honorific-whole
    why: A word that the dictionary lists with its お or ご stays whole.
    from: $honorific + _/動詞|名詞
    not_before: $noun-suffix
    to: _/名詞(origin=listed tag!=名詞-固有名詞)
    cost: -4000
    example: お/接頭辞-名詞接頭辞 + 願い/動詞(type=子音動詞ワ行 form=基本連用形 lemma=願う) + いたす/動詞 => お願い/名詞

  - id: listed-month
    why: IPADIC lists the months in some spellings as whole words.
    from: _/名詞-数詞 + 月/接尾辞-名詞性名詞助数辞(reading=がつ)
    to: _/名詞-副詞可能(origin=listed)
    cost: -8000
    example: ３/名詞-数詞 + 月/接尾辞-名詞性名詞助数辞(reading=がつ) + に/助詞-格助詞 => ３月/名詞-副詞可能

  - id: numeral-prefix
    why: A prefix before a numeral is of the class that attaches to numerals.
    from: _/接頭辞(script=hiragana)
    before: _/名詞-数詞
    to: _/接頭詞-数接続
    cost: -8000
    example: だい/接頭辞-名詞接頭辞 + よん/名詞-数詞 + しょう/名詞-普通名詞 => だい/接頭詞-数接続

  - id: request
    why: お願い is a noun of its own, and no longer an honorific form of 願う.
    from: お/接頭辞 + 願い|ねがい
    to: _/名詞-サ変接続
    cost: -15000
    example: 一つ/名詞-数詞 + お/接頭辞-名詞接頭辞 + 願い/名詞-普通名詞 + 。/特殊-句点 => お願い/名詞-サ変接続
