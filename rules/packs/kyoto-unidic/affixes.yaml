format: 2
source: kyoto
target: unidic
about: Suffixes and counters. UniDic has most units as nouns that can count, and a few as suffixes.
rules:
  - id: suffix
    why: A suffix takes its suffix entry if it has one.
    from: $noun-suffix(tag!=接尾辞-名詞性名詞助数辞|接尾辞-名詞性特殊接尾辞)
    expect: _/接尾辞|助詞-副助詞
    where: whole
    cost: 2500
    example: 子供/名詞-普通名詞 + 用/接尾辞-名詞性名詞接尾辞 + の/助詞-接続助詞 => 用/接尾辞

  - id: suffix-of-predicate
    why: The 方 of 読み方 and the さ of 高さ are never free nouns.
    from: _/接尾辞-名詞性述語接尾辞
    expect: _/接尾辞
    where: whole
    cost: 8000
    example: 楽しみ/動詞(type=子音動詞マ行 form=基本連用形 lemma=楽しむ) + 方/接尾辞-名詞性述語接尾辞(reading=かた) => 方/接尾辞

  - id: decade
    why: 代 counts after 年, and is not part of the noun 年代.
    from: 代/接尾辞
    after: _/名詞-数詞 + 年|歳/接尾辞
    to: _/名詞-普通名詞-助数詞可能
    cost: -12000
    example: 80/名詞-数詞 + 年/接尾辞-名詞性名詞助数辞 + 代/接尾辞-名詞性名詞接尾辞 + の/助詞-接続助詞 => 年/名詞 + 代/名詞-普通名詞-助数詞可能

  - id: about-then
    why: Nor does 頃 join the counter before it.
    from: 頃|ころ|ごろ/接尾辞|名詞
    after: _/名詞-数詞 + _/接尾辞-名詞性名詞助数辞
    keep: apart
    cost: 10000
    example: 1950/名詞-数詞 + 年/接尾辞-名詞性名詞助数辞 + 頃/接尾辞-名詞性名詞接尾辞 + の/助詞-接続助詞 => 年/名詞 + 頃

  - id: numeral-is-no-name
    why: A numeral and its counter are not the name that they happen to spell.
    from: _/名詞-数詞 + _/接尾辞-名詞性名詞助数辞
    avoid: _/名詞-固有名詞
    cost: 20000
    example: 三/名詞-数詞 + 本/接尾辞-名詞性名詞助数辞 => 本/接尾辞-名詞的-助数詞

  - id: multiple-of-unit
    why: Kyoto joins キロ and ミリ to the numeral, but they belong to the unit.
    from: _/名詞-数詞(has=katakana)
    before: _/接尾辞-名詞性名詞助数辞(script=katakana)
    avoid: _/名詞-普通名詞-助数詞可能(origin=listed length=5-)
    where: touching
    cost: -20000
    example: 10キロ/名詞-数詞 + メートル/接尾辞-名詞性名詞助数辞 => キロメートル/名詞

  - id: suffix-is-no-prefix
    why: Nor is a suffix a prefix of the next word.
    from: _/接尾辞
    avoid: _/接頭辞
    cost: 10000
    example: 夏/名詞-時相名詞 + 前/接尾辞-名詞性名詞接尾辞 + 出荷/名詞-サ変名詞 => 前/名詞|接尾辞

  - id: counter
    why: A unit after a numeral takes a counting entry if it has one.
    from: _/接尾辞-名詞性名詞助数辞
    after: _/名詞-数詞
    expect: _/名詞-普通名詞-助数詞可能|接尾辞-名詞的
    where: whole
    cost: 3000
    example: 5/名詞-数詞 + 本/接尾辞-名詞性名詞助数辞 => 本/接尾辞-名詞的-助数詞

  - id: unit
    why: A unit in Latin letters, in kana or as a sign counts, whatever else the dictionary has it for.
    from: _/接尾辞-名詞性名詞助数辞(has!=kanji)
    after: _/名詞-数詞
    expect: _/名詞-普通名詞-助数詞可能|接尾辞-名詞的-助数詞|接尾辞-名詞的-一般
    where: whole
    cost: 20000
    example: 5/名詞-数詞 + %/接尾辞-名詞性名詞助数辞 => %/名詞-普通名詞-助数詞可能

  - id: day-nichi
    why: 日 is the noun ニチ after most numbers, and the suffix カ only after a native numeral.
    from: 日/接尾辞-名詞性名詞助数辞
    after: _/名詞-数詞(surface!=2|3|4|5|6|7|8|9|10|14|20|24|２|３|４|５|６|７|８|９|１０|１４|２０|２４|二|三|四|五|六|七|八|九|十|十四|二十|二十四)
    expect: _/名詞-普通名詞-助数詞可能
    cost: 8000
    example: 5/名詞-数詞 + 月/接尾辞-名詞性名詞助数辞 + 12/名詞-数詞 + 日/接尾辞-名詞性名詞助数辞 + 施行/名詞-サ変名詞 => 日/名詞-普通名詞-助数詞可能

  - id: suffix-needs-no-numeral
    why: The word for a kind of place counts nothing.
    from: _/接尾辞-名詞性特殊接尾辞(has!=upper|lower)
    after: $name
    expect: _/名詞-普通名詞-一般|接尾辞-名詞的-一般
    where: whole
    cost: 15000
    example: ユタ/名詞-地名 + しゅう/接尾辞-名詞性特殊接尾辞 => しゅう/名詞-普通名詞-一般

  - id: new-kind-of-place
    why: Such a word is a common noun, as 市 and 県 are.
    from: _/接尾辞-名詞性特殊接尾辞(has!=upper|lower)
    offer: $as-noun
    cost: 12000
    example: 三重/名詞-地名 + ぐん/接尾辞-名詞性特殊接尾辞 => ぐん/名詞-普通名詞-一般

  - id: new-adjectival-suffix
    why: A suffix that inflects as a ナ adjective, and that the dictionary lacks.
    from: _/接尾辞-形容詞性名詞接尾辞(form=語幹)
    offer: $as-adjectival-suffix
    cost: 14000
    example: 乙女/名詞-普通名詞 + ちっく/接尾辞-形容詞性名詞接尾辞(type=ナ形容詞 form=語幹) => ちっく/接尾辞-形状詞的

  - id: honorific-inside
    why: お or ご that opens a Kyoto noun is a prefix, if a listed noun follows.
    from: $common(length=2-)
    to: お|ご|オ|ゴ/接頭辞 + _/名詞-普通名詞(origin=listed)
    cost: -8000
    example: 本日/名詞-時相名詞 + の/助詞-接続助詞 + おみやげ/名詞-普通名詞 => お/接頭辞 + みやげ/名詞
