format: 2
source: kyoto
target: any
about: >
  The habits of a tagger, for low trust. It gives no reading to a word that it does not know. That
  word's tag is a guess from the characters, and worth little; its boundaries are worth more.
classes:
  guess: [_/名詞|未定義語(reading=none tag!=名詞-数詞)]
rules:
  - id: guess-is-common
    why: Most unknown words are common nouns, whatever name the tagger took them for.
    trust: low
    from: $guess(has!=digit)
    offer: $as-noun
    cost: 4000
    example: ズッキーナ/名詞-人名 + を/助詞-格助詞(reading=を) + 焼く/動詞(reading=やく) => $as-noun(surface=ズッキーナ)

  - id: guess-is-no-new-name
    why: So a name is seldom made from such a guess.
    trust: low
    from: $guess
    avoid: _/名詞-固有名詞(origin=supplied)
    cost: 20000
    example: ズッキーナ/名詞-組織名 + を/助詞-格助詞(reading=を) + 焼く/動詞(reading=やく) => $as-noun(surface=ズッキーナ)

  - id: guess-is-listed
    why: If the dictionary knows the word, it knows better.
    trust: low
    from: $guess(length=2-)
    to: _(origin=listed)
    cost: -3000
    example: タンブラー/名詞-組織名 + を/助詞-格助詞(reading=を) + 洗う/動詞(reading=あらう) => $as-noun(surface=タンブラー)

  - id: guess-is-compound
    why: A long run of katakana is often several loanwords, which a tagger takes for one.
    trust: low
    from: $guess(script=katakana length=5-)
    avoid: $as-nominal(origin=listed length=3- tag!=名詞-固有名詞)
    where: parts
    cost: -3000
    example: バナナケーキ/名詞-普通名詞 + を/助詞-格助詞(reading=を) => $as-noun(surface=バナナ) + $as-noun(surface=ケーキ)

  - id: guess-is-half-known
    why: Its other part may be a word that the dictionary lacks too.
    trust: low
    from: $guess(script=katakana length=6-)
    avoid: $as-noun(origin=guessed length=3-)
    where: parts
    cost: -1000
    example: バナナケーキ/名詞-普通名詞 + を/助詞-格助詞(reading=を) => $as-noun(surface=バナナ)

  - id: guess-is-verbal
    why: Before する, an unknown word is a verbal noun.
    trust: low
    from: $guess(script=katakana|kanji)
    before: $light-verb
    to: $as-verbal-noun
    cost: -3000
    example: リツイート/名詞-人名 + する/動詞(reading=する) => $as-verbal-noun(surface=リツイート)

  - id: guess-is-adjectival
    why: Before な, it is an adjectival noun.
    trust: low
    from: $guess(script=katakana)
    before: な + _/名詞(tag!=名詞-形式名詞)
    to: $as-adjectival-noun
    cost: -3000
    example: ヴァイビー/名詞-人名 + な/判定詞(reading=な) + 店/名詞-普通名詞(reading=みせ) => $as-adjectival-noun(surface=ヴァイビー)

  - id: guess-is-letter
    why: A lone letter is a symbol, not an organization.
    trust: low
    from: $guess(script=upper|lower length=1)
    not_after: _/名詞-数詞
    to: $as-letter
    cost: -12000
    example: 記号/名詞-普通名詞(reading=きごう) + は/助詞-副助詞(reading=は) + Q/名詞-組織名 => $as-letter(surface=Q)

  - id: guess-is-unit
    why: The symbol of a unit after a numeral counts.
    trust: low
    from: m|cm|mm|km|nm|g|kg|mg|t|l|ml|L|mL|ha|Hz|kHz|MHz|GHz|W|kW|V|KB|MB|GB|TB|%|℃
    after: [_/名詞-数詞, _/名詞-数詞 + _(script=space)]
    to: $as-counter
    cost: -12000
    example: 5/名詞-数詞 + cm/名詞-組織名 => $as-counter(surface=cm)

  - id: de-before-comma
    why: Taggers take the で that ends a clause, "is a …, and", for the case particle.
    trust: low
    from: で/助詞-格助詞
    after: [$common, $noun-suffix]
    before: _/特殊-読点
    to: で/助動詞
    cost: -2000
    example: 兄/名詞-普通名詞(reading=あに) + は/助詞-副助詞 + 医者/名詞-普通名詞(reading=いしゃ) + で/助詞-格助詞 + 、/特殊-読点 => で

  - id: koto-de
    why: ことで means "by", unless の before it makes a definition.
    trust: low
    from: で
    after: _/動詞|接尾辞 + こと|事
    expect: _/助詞-格助詞
    cost: 4000
    example: 歩く/動詞(reading=あるく) + こと/名詞-形式名詞(reading=こと) + で/助詞-格助詞 + 、/特殊-読点 => で/助詞-格助詞
