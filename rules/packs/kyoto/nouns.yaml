format: 3
source: kyoto
target: any
about: Common nouns and numerals. The class of a listed noun is the dictionary's.
rules:
  - id: noun-is-no-verb
    why: A verb stem that stands alone as a noun is a noun; in a compound it keeps its entry.
    from: $nominal
    not_after: [$nominal, $honorific]
    not_before: [$nominal, _/接尾辞]
    avoid: _/動詞
    cost: 25000
    example: 癒し/名詞-普通名詞 + を/助詞-格助詞 + 求める/動詞 => $as-noun(surface=癒し)

  - id: kana-noun-is-no-verb
    why: Almost any one or two kana spell some verb or adverb.
    from: $nominal(script=hiragana length=1-2)
    avoid: _/動詞|副詞
    cost: 25000
    example: 青い/形容詞 + き/名詞-普通名詞 + を/助詞-格助詞 => $as-nominal(surface=き)

  - id: noun-is-seldom-adverb
    why: A dictionary lists a few of Kyoto's nouns only as adverbs, so this is a mild cost.
    from: $nominal(tag!=名詞-副詞的名詞)
    avoid: _/動詞|副詞|助詞
    cost: 4000
    example: 遊び/名詞-普通名詞 + に/助詞-格助詞 + 使う/動詞 => $as-nominal(surface=遊び)

  - id: common-is-no-name
    why: A common noun is not the name that it happens to spell. Loans in a named entity may be.
    from: [$common(entity=none|DATE|TIME|MONEY|PERCENT length=2-), $common(has=kanji|hiragana length=2-)]
    avoid: _/名詞-固有名詞
    where: whole
    cost: 25000
    example: 毎日/名詞-時相名詞 + 報道/名詞-サ変名詞 + する/動詞 => $as-adverbial-noun(surface=毎日)

  - id: no-names-inside
    why: Nor does it hold a short name.
    from: $common
    avoid: _/名詞-固有名詞(length=1-2)
    unless: $as-state
    where: parts
    cost: 25000
    example: 東端/名詞-普通名詞 + の/助詞-接続助詞 + 岬/名詞-普通名詞 => の + $as-noun(surface=岬)

  - id: no-names-in-loans
    why: A name inside a common loanword is an accident of spelling.
    from: $common(script=katakana)
    avoid: _/名詞-固有名詞
    where: parts
    cost: 12000
    example: ジャンクション/名詞-普通名詞 => $as-noun(surface=ジャンクション)

  - id: short-common-is-no-name
    why: Most single kanji are also surnames.
    from: $common(length=1)
    avoid: _/名詞-固有名詞
    cost: 25000
    example: 森/名詞-普通名詞(reading=もり) + が/助詞-格助詞 + 燃える/動詞 => $as-noun(surface=森)

  - id: new-noun
    why: A common noun that the dictionary lacks is a plain one.
    from: [$common(has!=digit), _/未定義語(script!=symbol|space), _/名詞-形式名詞|名詞-副詞的名詞]
    not_before: $light-verb
    offer: $as-noun
    cost: 14000
    example: スマホ/名詞-普通名詞(reading=すまほ) + を/助詞-格助詞 + 買う/動詞 => $as-noun(surface=スマホ reading=スマホ)

  - id: new-verbal-noun
    why: It is a verbal noun if する or できる follows.
    from: $common
    before: $light-verb
    offer: $as-verbal-noun
    cost: 14000
    example: ツイート/名詞-サ変名詞 + する/動詞 => $as-verbal-noun(surface=ツイート)

  - id: verbal-noun
    why: Before する, a listed noun takes its サ変 entry if it has one.
    from: _/名詞-サ変名詞
    before: $light-verb
    to: $as-verbal-noun(origin=listed)
    cost: -2000
    example: 戸/名詞-普通名詞 + を/助詞-格助詞 + ロック/名詞-サ変名詞 + する/動詞 => $as-verbal-noun(surface=ロック)

  - id: plain-noun
    why: A loan that Kyoto does not call verbal takes its plain entry if it has one.
    from: _/名詞-普通名詞(script=katakana)
    not_before: $light-verb
    avoid: $as-verbal-noun
    where: whole
    cost: 3000
    example: 白い/形容詞 + ドレス/名詞-普通名詞 => $as-noun(surface=ドレス)

  - id: kana-verbal-noun
    why: Kana that spell a verbal noun take the tag of that noun.
    from: _/名詞-サ変名詞(script=hiragana length=3-)
    not_before: _/助詞|判定詞
    to: $as-verbal-noun
    cost: -3000
    example: うちゅう/名詞-普通名詞 + たんさ/名詞-サ変名詞 => $as-verbal-noun(surface=たんさ)

  - id: no-suffix-first
    why: A suffix needs a word to attach to.
    from: $common
    not_after: [$nominal(tag!=接頭辞), _/動詞|形容詞(form=基本連用形|語幹), _/特殊-括弧終|特殊-記号]
    avoid: $as-suffix
    where: first
    cost: 10000
    example: 大きな/連体詞 + 家/名詞-普通名詞(reading=いえ) => $as-noun(surface=家)

  - id: no-prefix-last
    why: A prefix needs a word after it.
    from: $nominal(place=head tag!=接頭辞)
    avoid: $as-prefix
    where: last
    cost: 10000
    example: 本/名詞-普通名詞 + と/助詞-格助詞(dep=P) + 紙/名詞-普通名詞 => $as-noun(surface=本)

  - id: numeral
    why: Numerals stay numerals.
    from: _/名詞-数詞
    expect: $as-numeral
    cost: 5000
    example: 数/名詞-数詞 + 人/接尾辞-名詞性名詞助数辞 => $as-numeral(surface=数)

  - id: spelt-numeral
    why: So do numerals in kana or Roman letters.
    from: _/名詞-数詞(script=hiragana|upper|lower)
    expect: $as-numeral
    cost: 15000
    example: じゅう/名詞-数詞 + まい/接尾辞-名詞性名詞助数辞 => $as-numeral(surface=じゅう)

  - id: new-numeral
    why: The dictionary lists few of those.
    from: _/名詞-数詞(script=hiragana|upper|lower)
    offer: $as-numeral
    cost: 8000
    example: ルイ/名詞-人名 + XIV/名詞-数詞 => $as-numeral(surface=XIV)

  - id: last-noun-is-no-verb
    why: A verb stem that ends a compound noun is a noun too, unless it only completes a verb.
    from: $common(has=kanji length=2-)
    after: $nominal(tag!=接頭辞)
    not_before: [$nominal, _/接尾辞]
    avoid: _/動詞
    cost: 18000
    example: 世紀/名詞-普通名詞 + 終わり/名詞-普通名詞 + の/助詞-接続助詞 + 絵/名詞-普通名詞 => $as-noun(surface=終わり)

  - id: counted-apart
    why: 何 and its counter are not the adverb that they happen to spell.
    from: 何/名詞-数詞 + _/接尾辞-名詞性名詞助数辞
    avoid: _/副詞
    cost: 6000
    example: 何/名詞-数詞 + 分/接尾辞-名詞性名詞助数辞(reading=ふん) + 待つ/動詞 => $as-numeral(surface=何) + $as-counter(surface=分)

  - id: time-noun
    why: A noun of time takes its adverbial entry if it has one.
    from: _/名詞-時相名詞
    avoid: $as-noun
    where: whole
    cost: 1000
    example: 朝/名詞-時相名詞 + 起きる/動詞 => $as-adverbial-noun(surface=朝)

  - id: noun-is-no-prefix
    why: What Kyoto calls a noun is seldom a prefix.
    from: $common
    avoid: $as-prefix
    cost: 1000
    example: 旧/名詞-普通名詞 + と/助詞-格助詞 + 新/名詞-普通名詞 => $as-nominal(surface=新)

  - id: loan-pieces
    why: A loanword is cut only where both parts are clearly words.
    from: $common(script=katakana length=4-)
    keep: whole
    cost: 500
    example: ミキサー/名詞-普通名詞 => $as-noun(surface=ミキサー)

  - id: new-noun-with-na
    why: A noun that the dictionary lacks is adjectival if な follows it.
    from: $common
    before: な/判定詞 + _/名詞(tag!=名詞-形式名詞)
    offer: $as-adjectival-noun
    cost: 9000
    example: ヴァイビー/名詞-普通名詞 + な/判定詞 + 店/名詞-普通名詞 => $as-adjectival-noun(surface=ヴァイビー)

  - id: kana-time-noun
    why: Kana that spell a noun of time take the tag of that noun.
    from: _/名詞-時相名詞(script=hiragana length=3-)
    offer: $as-adverbial-noun
    cost: 10000
    example: さくねんど/名詞-時相名詞 + 、/特殊-読点 + 行く/動詞 => $as-adverbial-noun(surface=さくねんど)
