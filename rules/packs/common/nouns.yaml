format: 3
source: any
target: any
about: >
  Common nouns and numerals stay what they are.
  The rules suit Kyoto and UniDic as the source. A pack defines the source's classes, such as $common.
rules:
  - id: pieces
    why: In a close choice, two kanji stay one word.
    from: $nominal(has=kanji length=2 tag!=名詞-数詞)
    keep: whole
    cost: 1000
    example: 子猫/名詞-普通名詞 + の/助詞-接続助詞 + 耳/名詞-普通名詞 => $as-noun(surface=子猫)

  - id: okurigana
    why: A kanji is not cut off from its okurigana.
    from: $common(has=kanji has=hiragana)
    keep: whole
    only: [$as-nominal(length=1), $as-prefix(length=1)]
    cost: 6000
    example: 一年/名詞-時相名詞 + の/助詞-接続助詞 + 終わり/名詞-普通名詞(reading=おわり) + が/助詞-格助詞 => $as-noun(surface=終わり)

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

  - id: last-noun-is-no-verb
    why: A verb stem that ends a compound noun is a noun too, unless it only completes a verb.
    from: $common(has=kanji length=2-)
    after: $nominal(tag!=接頭辞)
    not_before: [$nominal, _/接尾辞]
    avoid: _/動詞
    cost: 18000
    example: 世紀/名詞-普通名詞 + 終わり/名詞-普通名詞 + の/助詞-接続助詞 + 絵/名詞-普通名詞 => $as-noun(surface=終わり)

  - id: common-is-no-name
    why: A common noun is not the name that it happens to spell. Loans in a named entity may be.
    from: [$common(entity=none|DATE|TIME|MONEY|PERCENT length=2-), $common(has=kanji|hiragana length=2-)]
    avoid: _/名詞-固有名詞
    where: whole
    cost: 25000
    example: 毎日/名詞-普通名詞 + 報道/名詞-普通名詞 + する/動詞 => $as-adverbial-noun(surface=毎日)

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

  - id: new-verbal-noun
    why: It is a verbal noun if する or できる follows.
    from: $common
    before: $light-verb
    offer: $as-verbal-noun
    cost: 14000
    example: ツイート/名詞-普通名詞 + する/動詞 => $as-verbal-noun(surface=ツイート)

  - id: no-prefix-last
    why: A prefix needs a word after it.
    from: $nominal(place=head tag!=接頭辞)
    avoid: $as-prefix
    where: last
    cost: 10000
    example: 本/名詞-普通名詞 + と/助詞-格助詞(dep=P) + 紙/名詞-普通名詞 => $as-noun(surface=本)

  - id: noun-is-no-prefix
    why: What the source calls a noun is seldom a prefix.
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
