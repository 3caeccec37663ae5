format: 4
source: ipa
target: kyoto
about: Punctuation, symbols and letters. The dictionary lists few of those in ASCII, and would guess nouns.
rules:
  - id: symbol
    why: A symbol is never a noun.
    from: _(script=symbol|space tag!=名詞-数|名詞-接尾)
    expect: _/特殊
    cost: 12000
    example: 猫/名詞-一般 + ♪/記号-一般 => ♪/特殊

  - id: new-symbol
    why: Each of the source's symbols is a word.
    from: _(script=symbol tag!=記号-括弧開|記号-括弧閉|記号-句点|記号-読点)
    offer: _/特殊-記号
    cost: 3000
    example: 猫/名詞-一般 + ^/記号-一般 + ~/記号-一般 => ^/特殊-記号 + ~/特殊-記号

  - id: opening-bracket
    why: A bracket is one, whatever its width.
    from: [_/記号-括弧開, '\(|[|{|<']
    to: _/特殊-括弧始
    cost: -5000
    example: '[/記号-一般 + 猫/名詞-一般 => [/特殊-括弧始'

  - id: closing-bracket
    why: Likewise one that closes.
    from: [_/記号-括弧閉, '\)|]|}|>']
    to: _/特殊-括弧終
    cost: -5000
    example: '猫/名詞-一般 + ]/記号-一般 => ]/特殊-括弧終'

  - id: ascii-comma
    why: A comma in ASCII is a comma too.
    from: ','
    to: _/特殊-読点
    cost: -5000
    example: 猫/名詞-一般 + ,/記号-一般 + 犬/名詞-一般 => ,/特殊-読点

  - id: ascii-stop
    why: And a point a full stop.
    from: .
    to: _/特殊-句点
    cost: -5000
    example: 猫/名詞-一般 + ./記号-一般 => ./特殊-句点

  - id: letter
    why: A lone letter is a symbol.
    from: [_/記号-アルファベット, $unlisted(script=upper|lower length=1)]
    not_after: [_/記号-アルファベット, $numeral]
    not_before: _/記号-アルファベット
    to: _/特殊-記号
    cost: -1000
    example: ビタミン/名詞-一般 + C/記号-アルファベット => C/特殊-記号

  - id: spelt-word
    why: Letters in a row, which IPADIC has one by one, are one noun.
    from: _/記号-アルファベット(times=2-)
    to: _/名詞-普通名詞
    cost: -8000
    example: Ｑ/記号-アルファベット + Ｘ/記号-アルファベット + Ｚ/記号-アルファベット => ＱＸＺ/名詞-普通名詞

  - id: symbols-stay-apart
    why: The analyzer would run symbols and spaces together, but each is a word.
    from: _(script=symbol|space tag!=名詞-数)
    keep: apart
    only: _(origin=guessed)
    cost: 100000
    example: 猫/名詞-一般 + \　/記号-空白 + -/記号-一般 + \　/記号-空白 + 犬/名詞-一般 => \　/特殊-空白 + -/特殊-記号

  - id: symbol-run
    why: So would the tagger that made the source.
    trust: low
    from: _(script=symbol|space has=space length=2-)
    to:
      - _/特殊-記号 + \　/特殊-空白
      - \　/特殊-空白 + _/特殊-記号
      - \　/特殊-空白 + _/特殊-記号 + \　/特殊-空白
    cost: -20000
    example: 猫/名詞-一般 + \　-\　/名詞-サ変接続 + 犬/名詞-一般 => \　/特殊-空白 + -/特殊-記号
