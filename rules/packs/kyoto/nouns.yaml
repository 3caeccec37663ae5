format: 3
source: kyoto
target: any
about: Kyoto's kinds of common noun. The class of a listed noun is the dictionary's.
rules:
  - id: noun-is-seldom-adverb
    why: A dictionary lists a few of Kyoto's nouns only as adverbs, so this is a mild cost.
    from: $nominal(tag!=名詞-副詞的名詞)
    avoid: _/動詞|副詞|助詞
    cost: 4000
    example: 遊び/名詞-普通名詞 + に/助詞-格助詞 + 使う/動詞 => $as-nominal(surface=遊び)

  - id: new-noun
    why: A common noun that the dictionary lacks is a plain one.
    from: [$common(has!=digit), _/未定義語(script!=symbol|space), _/名詞-形式名詞|名詞-副詞的名詞]
    not_before: $light-verb
    offer: $as-noun
    cost: 14000
    example: スマホ/名詞-普通名詞(reading=すまほ) + を/助詞-格助詞 + 買う/動詞 => $as-noun(surface=スマホ reading=スマホ)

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

  - id: loan-ending
    why: The ending of a loanword, such as -ring or -ship, is not the word that it happens to spell.
    from: $common(script=katakana length=5-)
    avoid: [シップ|イヤー|ニム|ニューム, '_(like=?ング|?ンズ)']
    where: last
    cost: 8000
    example: カラーリング/名詞-普通名詞 + を/助詞-格助詞 => カラーリング

  - id: spelt-noun-is-no-verb
    why: In a compound that is spelt out in kana, a noun is not the verb's stem that it happens to spell.
    from: $nominal(script=hiragana length=3-)
    after: $nominal(script=hiragana tag!=接頭辞)
    avoid: _/動詞
    cost: 25000
    example: しゃかい/名詞-普通名詞 + ふくし/名詞-普通名詞 + ほうじん/名詞-普通名詞 => $as-noun(surface=ふくし)
