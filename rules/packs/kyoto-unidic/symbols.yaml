format: 2
source: kyoto
target: unidic
about: Punctuation in ASCII, which UniDic does not list, and letters.
rules:
  - id: comma
    why: A comma is a comma in any width.
    from: _/特殊-読点
    to: _/補助記号-読点
    cost: -8000
    example: 塩/名詞-普通名詞 + ,/特殊-読点 + 米/名詞-普通名詞 => ,/補助記号-読点

  - id: ascii-comma
    why: Taggers call the ASCII one a symbol, and run it together with a space.
    from: _/特殊-記号(length=1-2)
    not_before: _(has=digit)
    offer: [',/補助記号-読点', ',/補助記号-読点 + \　/空白']
    cost: -8000
    example: 塩/名詞-普通名詞 + ,/特殊-記号 + 米/名詞-普通名詞 => ,/補助記号-読点

  - id: full-stop
    why: So is a full stop.
    from: _/特殊-句点
    to: _/補助記号-句点
    cost: -8000
    example: 行く/動詞 + ｡/特殊-句点 => ｡/補助記号-句点

  - id: opening-bracket
    why: So is an opening bracket.
    from: _/特殊-括弧始
    to: _/補助記号-括弧開
    cost: -8000
    example: ⟨/特殊-括弧始 + 猫/名詞-普通名詞 + ⟩/特殊-括弧終 => ⟨/補助記号-括弧開

  - id: closing-bracket
    why: And a closing one.
    from: _/特殊-括弧終
    to: _/補助記号-括弧閉
    cost: -8000
    example: ⟨/特殊-括弧始 + 猫/名詞-普通名詞 + ⟩/特殊-括弧終 => ⟩/補助記号-括弧閉

  - id: letter-among-letters
    why: A letter that Kyoto has as a word is a letter, even beside an acronym.
    from: _/特殊|名詞-普通名詞|未定義語(script=upper|lower length=1)
    before: _(script=upper|lower length=2-)
    to: _/記号-文字
    cost: -15000
    example: ４/名詞-数詞 + Ｋ/名詞-普通名詞 + ＴＶ/名詞-普通名詞 => Ｋ/記号-文字
