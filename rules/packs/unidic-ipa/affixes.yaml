format: 4
source: unidic
target: ipa
about: Prefixes, suffixes and counters.
rules:
  - id: prefix
    why: A prefix takes its prefix entry if it has one.
    from: _/接頭辞
    expect: $as-prefix
    cost: 5000
    example: 生/接頭辞 + 野菜/名詞-普通名詞-一般 => 生/接頭詞

  - id: new-prefix
    why: A prefix that the dictionary lacks.
    from: _/接頭辞
    offer: $as-noun-prefix
    cost: 14000
    example: ぷち/接頭辞 + 旅行/名詞-普通名詞-サ変可能 => ぷち/接頭詞-名詞接続

  - id: prefixed-noun
    why: A noun that the dictionary lists with its prefix is one word.
    from: _/接頭辞 + _/名詞-普通名詞|動詞
    to: _/名詞(origin=listed tag!=名詞-固有名詞)
    cost: -3000
    example: お/接頭辞 + 茶/名詞-普通名詞-一般 + を/助詞-格助詞 => お茶/名詞

  - id: affix-is-no-name
    why: An affix is never a name.
    from: _/接尾辞|接頭辞
    avoid: _/名詞-固有名詞
    cost: 20000
    example: 本/名詞-普通名詞-一般 + \　/空白 + 等/接尾辞-名詞的-一般 => 等/名詞-接尾

  - id: new-suffix
    why: A suffix that the dictionary lacks.
    from: _/接尾辞-名詞的
    not_after: _/名詞-数詞
    offer: $as-plain-suffix
    cost: 14000
    example: 猫/名詞-普通名詞-一般 + ッチ/接尾辞-名詞的-一般 => ッチ/名詞-接尾-一般

  - id: counter
    why: After a numeral, a word that can count takes its counter entry if it has one.
    from: _/名詞-普通名詞-助数詞可能|接尾辞-名詞的(surface!=月)
    after: _/名詞-数詞
    expect: $as-counter
    where: whole
    cost: 2000
    example: 3/名詞-数詞 + 本/接尾辞-名詞的-助数詞 => 本/名詞-接尾-助数詞

  - id: new-counter
    why: Units and counters that the dictionary lacks.
    from: [_/名詞-普通名詞-助数詞可能|接尾辞-名詞的(has!=kanji), _/接尾辞-名詞的-助数詞, '%|％']
    after: _/名詞-数詞
    offer: $as-counter
    cost: 6000
    example: 5/名詞-数詞 + km/名詞-普通名詞-助数詞可能 => km/名詞-接尾-助数詞

  - id: month
    why: IPADIC lists the 月 of dates as an ordinary suffix.
    from: 月
    after: _/名詞-数詞(script=digit)
    to: 月/名詞-接尾-一般(reading=ガツ)
    cost: -8000
    example: 5/名詞-数詞 + 月/名詞-普通名詞-助数詞可能 => 月/名詞-接尾-一般(reading=ガツ)

  - id: kana-suffix
    why: A suffix in kana is not the noun that it happens to spell.
    from: _/接尾辞-名詞的(script=hiragana|katakana)
    avoid: $as-noun
    where: whole
    cost: 12000
    example: としょ/名詞-普通名詞-一般 + かん/接尾辞-名詞的-一般 => かん/名詞-接尾
