format: 4
source: unidic
target: ipa
about: Punctuation, symbols and letters. IPADIC lists few of those in ASCII, and would guess nouns.
rules:
  - id: symbol
    why: A symbol is never a noun, except inside a numeral.
    from: _/補助記号|空白|記号(script=symbol|space)
    not_after: _/名詞-数詞
    expect: $as-symbol
    cost: 20000
    example: 猫/名詞-普通名詞-一般 + ♪/補助記号-一般 => ♪/記号

  - id: new-symbol
    why: Each of the source's symbols is a word, though the dictionary would run them together.
    from: _(script=symbol|space)
    offer: $as-plain-symbol
    cost: 14000
    example: 猫/名詞-普通名詞-一般 + ^/補助記号-一般 + ~/補助記号-一般 => ^/記号-一般 + ~/記号-一般

  - id: symbol-is-no-verbal-noun
    why: IPADIC guesses that for any symbol that it lacks, even one that UniDic reads as a word.
    from: _(script=symbol)
    avoid: $as-verbal-noun
    where: touching
    cost: 20000
    example: 猫/名詞-普通名詞-一般 + -/名詞-普通名詞-サ変可能 + 犬/名詞-普通名詞-一般 => -/記号

  - id: spelt-word
    why: Letters in a row, which UniDic may have one by one, are one noun.
    from: _/記号-文字(script=upper|lower times=2-)
    to: $as-noun
    cost: -20000
    example: Q/記号-文字 + X/記号-文字 + Z/記号-文字 + を/助詞-格助詞 => QXZ/名詞-一般

  - id: letter
    why: A lone letter is a symbol.
    from: _/記号|名詞-普通名詞-一般(script=upper|lower length=1)
    not_after: _(script=upper|lower)
    not_before: _(script=upper|lower)
    to: $as-letter
    cost: -20000
    example: ビタミン/名詞-普通名詞-一般 + C/記号-文字 => C/記号-アルファベット
