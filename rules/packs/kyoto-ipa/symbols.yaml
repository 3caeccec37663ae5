format: 1
source: kyoto
target: ipa
about: Punctuation, symbols and letters.
rules:
  - id: symbol
    why: A symbol is never a noun.
    from: _/特殊(script=symbol|space)
    not_after: _/名詞-数詞
    expect: _/記号
    cost: 20000
    example: 猫/名詞-普通名詞 + ♪/特殊-記号 => ♪/記号

  - id: symbol-after-numeral
    why: After a numeral it may be a unit, or a mark inside the number.
    from: _/特殊(script=symbol|space)
    after: _/名詞-数詞
    expect: _/記号|名詞-数|名詞-接尾-助数詞
    cost: 20000
    example: ５/名詞-数詞 + ％/特殊-記号 => ％/名詞-接尾-助数詞

  - id: new-symbol
    why: Each of the source's symbols is a word, though the dictionary would run them together.
    from: _/特殊(script=symbol|space)
    offer: _/記号-一般
    cost: 14000
    example: 猫/名詞-普通名詞 + !/特殊-記号 + ?/特殊-記号 => !/記号-一般 + ?/記号-一般

  - id: letter
    why: A lone letter is a symbol.
    from: _/特殊|名詞-普通名詞|未定義語(script=upper|lower length=1)
    not_after: _(script=upper|lower)
    not_before: _(script=upper|lower)
    to: _/記号-アルファベット
    cost: -20000
    example: ビタミン/名詞-普通名詞 + C/特殊-記号 => C/記号-アルファベット

  - id: acronym
    why: Letters that Kyoto calls a symbol are a noun if they are not alone.
    from: _/特殊(has=upper|lower)
    offer: _/名詞-一般
    cost: 14000
    example: QX/特殊-記号 + を/助詞-格助詞 + 使う/動詞 => QX/名詞-一般
