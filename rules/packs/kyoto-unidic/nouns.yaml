format: 2
source: kyoto
target: unidic
about: Common nouns. A short unit holds at most two elements, and a loanword one word of its original.
rules:
  - id: noun-stays-noun
    why: What Kyoto calls a noun is not a row of particles, auxiliaries and cries.
    from: $nominal(tag!=名詞-副詞的名詞|名詞-形式名詞|名詞-数詞)
    expect: [$as-nominal, _/接頭辞|記号-文字|副詞|助詞-副助詞|連体詞, _/動詞(form=連用形-一般), _/形容詞(form=語幹*)]
    cost: 25000
    example: 緑/名詞-普通名詞 + の/助詞-接続助詞 + あみ/名詞-普通名詞 + です/判定詞 => あみ/名詞

  - id: formal-noun
    why: Formal nouns are common nouns, but for the の that makes a noun of a clause.
    from: _/名詞-形式名詞
    expect: [_/名詞-普通名詞|助詞-準体助詞]
    cost: 10000
    example: 歩く/動詞 + の/名詞-形式名詞 + が/助詞-格助詞 + 好きだ/形容詞 => の/助詞-準体助詞

  - id: adverbial-noun
    why: Adverbial nouns stay nouns, but for a few that are particles or auxiliary stems.
    from: _/名詞-副詞的名詞
    expect: _/名詞-普通名詞|形状詞-助動詞語幹|助詞-副助詞|接尾辞-名詞的
    cost: 20000
    example: 泣く/動詞 + ほど/名詞-副詞的名詞 + 痛い/形容詞 => ほど/助詞-副助詞

  - id: two-kanji-are-one-unit
    why: Two kanji that Kyoto has as one noun are one short unit.
    from: $common(script=kanji length=2)
    keep: whole
    unless: [_/名詞-数詞|名詞-普通名詞-助数詞可能|名詞-固有名詞]
    cost: 3000
    example: 出版/名詞-サ変名詞 + 業界/名詞-普通名詞 + 二/名詞-数詞 + 位/接尾辞-名詞性名詞助数辞 => 業界/名詞

  - id: noun-of-units
    why: Kyoto has some phrases and prefixed nouns as one word. The dictionary has their units.
    from: [$common(has=kanji has=hiragana), $common(has=kanji length=3-)]
    avoid: _(origin=supplied)
    where: whole
    cost: 6000
    example: 好景気/名詞-普通名詞 + が/助詞-格助詞 + 続く/動詞 => 好/接頭辞 + 景気/名詞

  - id: listed-only-as-name
    why: UniDic lists planets, deities and old places only as names. A common entry still comes first.
    from: $common(has=kanji length=2-)
    to: _/名詞-固有名詞-一般|名詞-固有名詞-地名|名詞-固有名詞-人名-一般(origin=listed)
    cost: -21000
    example: 火星/名詞-普通名詞 + を/助詞-格助詞 + 見る/動詞 => 火星/名詞-固有名詞-一般

  - id: loan-of-two-words
    why: A long loanword that the dictionary lacks is the listed words that it is made of.
    from: $common(script=katakana length=5-)
    avoid: _(origin=supplied|guessed)
    where: whole
    cost: 3000
    example: バナナケーキ/名詞-普通名詞 + を/助詞-格助詞 => バナナ/名詞 + ケーキ/名詞

  - id: loan-has-no-letters
    why: UniDic lists every kana as a symbol, but a word is not spelt out in them.
    from: _(tag!=特殊 length=2-)
    avoid: _/記号-一般|補助記号(length=1-2)
    unless: ・|･|＝|=|.|．|,|，|&|＆|-|－|／|\/|:|：|'|’|\+|\＋
    cost: 10000
    example: エモジ/名詞-普通名詞 + を/助詞-格助詞 => エモジ/名詞

  - id: kana-compound
    why: A long word in kana glosses a compound, so it is cut into the listed words that it spells.
    from: [$common(script=hiragana length=6-), $name(script=hiragana length=7-)]
    avoid: _/名詞-普通名詞|名詞-固有名詞-地名(origin=listed length=3-)
    where: parts
    cost: -10000
    example: にほんけいざい/名詞-普通名詞 => にほん/名詞 + けいざい/名詞

  - id: kana-noun-is-no-pronoun
    why: Kana that spell one kanji of a compound are not a pronoun of the same sound.
    from: $one-kanji(tag=名詞-普通名詞|名詞-サ変名詞|接尾辞)
    after: $nominal
    avoid: _/代名詞|接尾辞-動詞的|接尾辞-形容詞的|名詞-数詞
    unless: _(length=3-)
    cost: 15000
    example: びじゅつ/名詞-普通名詞 + かん/名詞-普通名詞 => かん/接尾辞|名詞

  - id: kana-suffix
    why: One kanji's worth of kana at the end of a compound most often spells a suffix.
    from: $one-kanji(tag=名詞-普通名詞)
    after: [_/名詞(tag!=名詞-数詞 script=hiragana), $noun-suffix(script=hiragana)]
    before: [<end>, _/特殊]
    to: $as-plain-suffix
    cost: -2000
    example: すいぞく/名詞-普通名詞 + かん/名詞-普通名詞 => かん/接尾辞-名詞的-一般

  - id: noun-with-title
    why: みなさん and its kin are a noun and a title.
    from: $common(length=3-)
    to: _/名詞-普通名詞(origin=listed length=2-) + さん|さま|様/接尾辞
    cost: -11000
    example: みなさま/名詞-普通名詞 + へ/助詞-格助詞 => みな/名詞 + さま/接尾辞

  - id: noun-with-demonstrative
    why: その後 and its kin are an adnominal and a noun.
    from: _/名詞-時相名詞(length=3-)
    to: その|この|あの/連体詞 + _/名詞-普通名詞-副詞可能
    cost: -11000
    example: このさき/名詞-時相名詞 + 、/特殊-読点 + 曲がる/動詞 => この/連体詞 + さき/名詞

  - id: letter-in-noun
    why: A letter that opens a noun is a unit of its own.
    from: $common(has=upper has=katakana|kanji length=2-)
    avoid: _(origin=supplied)
    where: whole
    cost: 30000
    example: Ｘ線/名詞-普通名詞 + を/助詞-格助詞 => 線

  - id: ascii-letter-in-noun
    why: The dictionary lists letters only at full width.
    from: $common(has=upper has=katakana|kanji length=2-)
    offer: A|B|C|D|E|F|G|H|I|J|K|L|M|N|O|P|Q|R|S|T|U|V|W|X|Y|Z/記号-文字 + _/名詞-普通名詞(origin=listed)
    cost: 0
    example: Uターン/名詞-普通名詞 + を/助詞-格助詞 => U/記号-文字 + ターン/名詞

  - id: free-noun-is-no-counter
    why: With no numeral before it, a noun is not the counter of the same spelling.
    from: [$common(length=1), _/名詞-副詞的名詞(length=1)]
    not_after: _/名詞-数詞
    avoid: _/名詞-普通名詞-助数詞可能|接尾辞-名詞的-助数詞
    where: whole
    cost: 1500
    example: 山/名詞-普通名詞 + の/助詞-接続助詞 + 間/名詞-副詞的名詞(reading=あいだ) + に/助詞-格助詞 => 間/名詞-普通名詞-副詞可能
