format: 3
source: kyoto
target: any
about: Punctuation, symbols and letters.
rules:
  - id: symbol
    why: A symbol is never a noun.
    from: _/特殊|未定義語(script=symbol|space)
    not_after: _/名詞-数詞
    expect: $as-symbol
    cost: 20000
    example: 猫/名詞-普通名詞 + ♪/特殊-記号 => $as-symbol(surface=♪)

  - id: new-symbol
    why: Each of the source's symbols is a word, though the dictionary would run them together.
    from: _/特殊|未定義語(script=symbol|space)
    offer: $as-plain-symbol
    cost: 14000
    example: 猫/名詞-普通名詞 + ^/特殊-記号 + ~/特殊-記号 => $as-plain-symbol(surface=^) + $as-plain-symbol(surface=~)

  - id: letter
    why: A lone letter is a symbol.
    from: _/特殊|名詞-普通名詞|未定義語(script=upper|lower length=1)
    not_after: _(script=upper|lower)
    not_before: _(script=upper|lower)
    to: $as-letter
    cost: -20000
    example: ビタミン/名詞-普通名詞 + C/特殊-記号 => $as-letter(surface=C)

  - id: acronym
    why: Letters that Kyoto calls a symbol are a noun if they are not alone.
    from: _/特殊(has=upper|lower)
    offer: $as-noun
    cost: 14000
    example: QX/特殊-記号 + を/助詞-格助詞 + 使う/動詞 => $as-noun(surface=QX)

  - id: initial
    why: So is an initial, though Kyoto counts it as a part of the name.
    from: _/名詞-人名(script=upper length=1)
    to: $as-letter
    cost: -30000
    example: J/名詞-人名 + ・/特殊-記号 + ブラウン/名詞-人名 => $as-letter(surface=J)
