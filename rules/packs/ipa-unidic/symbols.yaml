format: 3
source: ipa
target: unidic
about: Punctuation in ASCII, which UniDic does not list, and letters.
rules:
  - id: symbol
    why: A symbol stays a symbol.
    from: _/記号
    expect: $as-symbol
    cost: 15000
    example: 猫/名詞-一般 + ＆/記号-一般 + 犬/名詞-一般 => ＆/補助記号

  - id: comma
    why: A comma is a comma in any width.
    from: [_/記号-読点, ',/記号|名詞-サ変接続']
    to: _/補助記号-読点
    cost: -8000
    example: 塩/名詞-一般 + ,/記号-読点 + 米/名詞-一般 => ,/補助記号-読点

  - id: full-stop
    why: So is a full stop.
    from: _/記号-句点
    to: _/補助記号-句点
    cost: -8000
    example: 行く/動詞-自立 + ｡/記号-句点 => ｡/補助記号-句点

  - id: opening-bracket
    why: So is an opening bracket.
    from: _/記号-括弧開
    to: _/補助記号-括弧開
    cost: -8000
    example: ⟨/記号-括弧開 + 猫/名詞-一般 => ⟨/補助記号-括弧開

  - id: closing-bracket
    why: And a closing one.
    from: _/記号-括弧閉
    to: _/補助記号-括弧閉
    cost: -8000
    example: 猫/名詞-一般 + ⟩/記号-括弧閉 => ⟩/補助記号-括弧閉

  - id: new-symbol
    why: A symbol that UniDic lacks. Most builds of IPADIC guess that it is a verbal noun.
    from: _/記号-一般|名詞-サ変接続(script=symbol)
    offer: $as-plain-symbol
    cost: 8000
    example: 猫/名詞-一般 + ⁂/記号-一般 => ⁂/補助記号-一般

  - id: letter
    why: A lone letter is a letter.
    from: _/記号-アルファベット|名詞-固有名詞-組織|名詞-一般(script=upper|lower length=1)
    not_after: _/記号-アルファベット
    not_before: _/記号-アルファベット
    to: $as-letter
    cost: -8000
    example: 記号/名詞-一般 + Q/記号-アルファベット => Q/記号-文字
