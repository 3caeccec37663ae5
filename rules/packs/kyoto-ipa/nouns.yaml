format: 1
source: kyoto
target: ipa
about: Common nouns, formal nouns and numerals. The class of a listed noun is the dictionary's.
classes:
    # Kana that spell the Sino-Japanese reading of one kanji
    one-kanji:
      - _(script=hiragana length=1-2)
      - きょう|ぎょう|しょう|じょう|ちょう|ひょう|びょう|みょう|りょう|きゅう|しゅう|じゅう|ちゅう|りゅう
      - きょく|しょく|りょく|しゅく|じゅく|きゃく|しゃく|りゃく|しゅつ|じゅつ|じゅん
rules:
  - id: noun-stays-noun
    why: What Kyoto calls a noun is not a row of particles and auxiliaries.
    from: $nominal(tag!=名詞-副詞的名詞)
    expect: [_/名詞|接頭詞|記号-アルファベット|副詞|助詞-副助詞, _/動詞-自立(form=連用形)]
    cost: 25000
    example: はも/名詞-普通名詞 + を/助詞-格助詞 + 焼く/動詞 => はも/名詞-一般

  - id: noun-is-no-verb
    why: A verb stem that stands alone as a noun is a noun; in a compound it keeps its entry.
    from: $nominal
    not_after: [$nominal, $honorific]
    not_before: [$nominal, _/接尾辞]
    avoid: _/動詞
    cost: 25000
    example: 癒し/名詞-普通名詞 + を/助詞-格助詞 + 求める/動詞 => 癒し/名詞-一般

  - id: kana-noun-is-no-verb
    why: Almost any one or two kana spell some verb or adverb.
    from: $nominal(script=hiragana length=1-2)
    avoid: _/動詞|副詞
    cost: 25000
    example: 青い/形容詞 + き/名詞-普通名詞 + を/助詞-格助詞 => き/名詞

  - id: noun-is-seldom-adverb
    why: IPADIC lists a few of Kyoto's nouns only as adverbs, so this is a mild cost.
    from: $nominal(tag!=名詞-副詞的名詞)
    avoid: _/動詞|副詞|助詞
    cost: 4000
    example: 遊び/名詞-普通名詞 + に/助詞-格助詞 + 使う/動詞 => 遊び/名詞

  - id: common-is-no-name
    why: A common noun is not the name that it happens to spell. Loans in a named entity may be.
    from: [$common(entity=none|DATE|TIME|MONEY|PERCENT length=2-), $common(has=kanji|hiragana length=2-)]
    avoid: _/名詞-固有名詞
    where: whole
    cost: 25000
    example: 毎日/名詞-時相名詞 + 報道/名詞-サ変名詞 + する/動詞 => 毎日/名詞-副詞可能

  - id: no-names-inside
    why: Nor does it hold a short name.
    from: $common
    avoid: _/名詞-固有名詞(length=1-2)
    unless: _/名詞-固有名詞-地域-国
    where: parts
    cost: 25000
    example: 東端/名詞-普通名詞 + の/助詞-接続助詞 + 岬/名詞-普通名詞 => の + 岬/名詞-一般

  - id: no-names-in-loans
    why: A name inside a common loanword is an accident of spelling.
    from: $common(script=katakana)
    avoid: _/名詞-固有名詞
    where: parts
    cost: 12000
    example: ジャンクション/名詞-普通名詞 => ジャンクション/名詞-一般

  - id: short-common-is-no-name
    why: Most single kanji are also surnames.
    from: $common(length=1)
    avoid: _/名詞-固有名詞
    cost: 25000
    example: 森/名詞-普通名詞(reading=もり) + が/助詞-格助詞 + 燃える/動詞 => 森/名詞-一般

  - id: short-country
    why: One kanji before another can stand for a country; this undoes the rule above.
    from: $common(length=1 place=first)
    before: $common(length=1)
    to: _/名詞-固有名詞-地域-国(origin=listed)
    cost: -27000
    example: 米/名詞-普通名詞(reading=べい) + 軍/名詞-普通名詞(dep=root) => 米/名詞-固有名詞-地域-国

  - id: new-noun
    why: A common noun that the dictionary lacks is 名詞-一般.
    from: [$common(has!=digit), _/未定義語|名詞-形式名詞|名詞-副詞的名詞]
    not_before: $light-verb
    offer: _/名詞-一般
    cost: 14000
    example: スマホ/名詞-普通名詞(reading=すまほ) + を/助詞-格助詞 + 買う/動詞 => スマホ/名詞-一般(reading=スマホ)

  - id: new-verbal-noun
    why: It is 名詞-サ変接続 if する or できる follows.
    from: $common
    before: $light-verb
    offer: _/名詞-サ変接続
    cost: 14000
    example: ツイート/名詞-サ変名詞 + する/動詞 => ツイート/名詞-サ変接続

  - id: verbal-noun
    why: Before する, a listed noun takes its サ変 entry if it has one.
    from: _/名詞-サ変名詞
    before: $light-verb
    to: _/名詞-サ変接続(origin=listed)
    cost: -2000
    example: 戸/名詞-普通名詞 + を/助詞-格助詞 + ロック/名詞-サ変名詞 + する/動詞 => ロック/名詞-サ変接続

  - id: plain-noun
    why: A loan that Kyoto does not call verbal takes its plain entry if it has one.
    from: _/名詞-普通名詞(script=katakana)
    not_before: $light-verb
    avoid: _/名詞-サ変接続
    where: whole
    cost: 3000
    example: 白い/形容詞 + ドレス/名詞-普通名詞 => ドレス/名詞-一般

  - id: kana-verbal-noun
    why: Kana that spell a verbal noun take the tag of that noun.
    from: _/名詞-サ変名詞(script=hiragana length=3-)
    not_before: _/助詞|判定詞
    to: _/名詞-サ変接続
    cost: -3000
    example: うちゅう/名詞-普通名詞 + たんさ/名詞-サ変名詞 => たんさ/名詞-サ変接続

  - id: kana-plain-noun
    why: Kana that spell a plain noun are not a homophone of another class.
    from: _/名詞-普通名詞(script=hiragana)
    not_before: [$light-verb, _/助詞|判定詞]
    avoid: _/名詞-サ変接続|名詞-非自立|名詞-形容動詞語幹
    cost: 20000
    example: ねったい/名詞-普通名詞 + きこう/名詞-普通名詞 => きこう/名詞-一般

  - id: kana-suffix
    why: One kanji's worth of kana at the end of a compound spells a suffix.
    from: $one-kanji(tag=名詞-普通名詞)
    after: [_/名詞(tag!=名詞-数詞), $noun-suffix]
    before: [<end>, _/特殊]
    to: _/名詞-接尾-一般
    cost: -6000
    example: びじゅつ/名詞-普通名詞 + かん/名詞-普通名詞 => かん/名詞-接尾-一般

  - id: formal-noun
    why: Formal nouns are IPA's dependent nouns.
    from: _/名詞-形式名詞
    expect: _/名詞-非自立
    cost: 5000
    example: 歩く/動詞 + の/名詞-形式名詞 + が/助詞-格助詞 + 好きだ/形容詞 => の/名詞-非自立

  - id: adverbial-noun
    why: Adverbial nouns stay nouns, but for a few that are IPA's particles.
    from: _/名詞-副詞的名詞
    expect: [$ipa-common, _/助詞-副助詞|助詞-接続助詞]
    cost: 20000
    example: 泣く/動詞 + ほど/名詞-副詞的名詞 + 痛い/形容詞 => ほど/助詞-副助詞

  - id: no-suffix-first
    why: A suffix needs a word to attach to.
    from: $common
    not_after: [$nominal(tag!=接頭辞), _/動詞|形容詞(form=基本連用形|語幹), _/特殊-括弧終|特殊-記号]
    avoid: _/名詞-接尾
    where: first
    cost: 10000
    example: 大きな/連体詞 + 家/名詞-普通名詞(reading=いえ) => 家/名詞-一般

  - id: no-dependent-noun-first
    why: A dependent noun needs a word before it.
    from: $common
    after: [<start>, _/特殊-読点]
    avoid: _/名詞-非自立
    cost: 8000
    example: 点/名詞-普通名詞 + を/助詞-格助詞 + 打つ/動詞 => 点/名詞-一般

  - id: no-prefix-last
    why: A prefix needs a word after it.
    from: $nominal(place=head tag!=接頭辞)
    avoid: _/接頭詞
    where: last
    cost: 10000
    example: 本/名詞-普通名詞 + と/助詞-格助詞(dep=P) + 紙/名詞-普通名詞 => 本/名詞-一般

  - id: numeral
    why: Numerals stay numerals.
    from: _/名詞-数詞
    expect: _/名詞-数
    cost: 5000
    example: 数/名詞-数詞 + 人/接尾辞-名詞性名詞助数辞 => 数/名詞-数

  - id: spelt-numeral
    why: So do numerals in kana or Roman letters.
    from: _/名詞-数詞(script=hiragana|upper|lower)
    expect: _/名詞-数
    cost: 15000
    example: じゅう/名詞-数詞 + まい/接尾辞-名詞性名詞助数辞 => じゅう/名詞-数

  - id: new-numeral
    why: The dictionary lists few of those.
    from: _/名詞-数詞(script=hiragana|upper|lower)
    offer: _/名詞-数
    cost: 8000
    example: ルイ/名詞-人名 + XIV/名詞-数詞 => XIV/名詞-数

  - id: last-noun-is-no-verb
    why: A verb stem that ends a compound noun is a noun too, unless it only completes a verb.
    from: $common(has=kanji length=3-)
    after: $nominal(tag!=接頭辞)
    not_before: [$nominal, _/接尾辞]
    avoid: _/動詞
    cost: 10000
    example: 世紀/名詞-普通名詞 + 終わり/名詞-普通名詞 + の/助詞-接続助詞 + 絵/名詞-普通名詞 => 終わり/名詞-一般

  - id: prefixed-noun
    why: A noun that the dictionary lists with its prefix is one word, however its stem is read.
    from: _/接頭辞-名詞接頭辞 + $common
    not_before: $noun-suffix
    to: _/名詞(origin=listed tag!=名詞-固有名詞)
    cost: -8000
    example: お/接頭辞-名詞接頭辞(reading=お) + 腹/名詞-普通名詞(reading=はら) + が/助詞-格助詞 => お腹/名詞-一般

  - id: new-bound-kanji
    why: One kanji that the dictionary lacks, at the end of a compound, is a suffix.
    from: $common(script=kanji length=1)
    after: [_/名詞(tag!=名詞-数詞), $noun-suffix]
    not_before: _/名詞
    offer: _/名詞-接尾-一般
    cost: 11000
    example: デボン/名詞-固有名詞 + 紀/名詞-普通名詞(reading=き) + の/助詞-接続助詞 + 魚/名詞-普通名詞 => 紀/名詞-接尾-一般

  - id: bound-kanji
    why: One that it has both as a noun and as a suffix is the suffix there.
    from: $common(script=kanji length=1)
    after: $common(length=2-)
    not_before: _/名詞
    avoid: _/名詞-一般|名詞-接尾-助数詞
    where: whole
    cost: 500
    example: 水道/名詞-普通名詞 + 管/名詞-普通名詞(reading=かん) + が/助詞-格助詞 => 管/名詞-接尾-一般

  - id: counter-needs-numeral
    why: A noun with no numeral before it counts nothing.
    from: $common
    not_after: [_/名詞-数詞, _(has=digit), _/名詞-数詞 + _/特殊]
    avoid: _/名詞-接尾-助数詞
    where: first
    cost: 3000
    example: 道具/名詞-普通名詞 + 箱/名詞-普通名詞(reading=ばこ) + 持つ/動詞 => 箱/名詞-接尾-一般

  - id: counted-apart
    why: 何 and its counter are not the adverb that they happen to spell.
    from: 何/名詞-数詞 + _/接尾辞-名詞性名詞助数辞
    avoid: _/副詞
    cost: 6000
    example: 何/名詞-数詞 + 分/接尾辞-名詞性名詞助数辞(reading=ふん) + 待つ/動詞 => 何/名詞-数 + 分/名詞-接尾-助数詞

  - id: time-noun
    why: A noun of time takes its adverbial entry if it has one.
    from: _/名詞-時相名詞
    avoid: _/名詞-一般
    where: whole
    cost: 1000
    example: 朝/名詞-時相名詞 + 起きる/動詞 => 朝/名詞-副詞可能

  - id: noun-is-no-prefix
    why: What Kyoto calls a noun is seldom a prefix.
    from: $common
    avoid: _/接頭詞
    cost: 1000
    example: 旧/名詞-普通名詞 + と/助詞-格助詞 + 新/名詞-普通名詞 => 新/名詞

  - id: loan-pieces
    why: A loanword is cut only where both parts are clearly words.
    from: $common(script=katakana length=4-)
    keep: whole
    cost: 500
    example: ミキサー/名詞-普通名詞 => ミキサー/名詞-一般

  - id: new-noun-with-na
    why: A noun that the dictionary lacks is adjectival if な follows it.
    from: $common
    before: な/判定詞 + _/名詞(tag!=名詞-形式名詞)
    offer: _/名詞-形容動詞語幹
    cost: 9000
    example: エシカル/名詞-普通名詞 + な/判定詞 + 店/名詞-普通名詞 => エシカル/名詞-形容動詞語幹

  - id: kana-time-noun
    why: Kana that spell a noun of time take the tag of that noun.
    from: _/名詞-時相名詞(script=hiragana length=3-)
    offer: _/名詞-副詞可能
    cost: 10000
    example: せんげつ/名詞-時相名詞 + 、/特殊-読点 + 行く/動詞 => せんげつ/名詞-副詞可能
