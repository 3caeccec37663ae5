format: 3
source: kyoto
target: ipa
about: Symbols after numerals, and in runs.
classes:
  parting: [\　/記号-空白, 、/記号-読点, 。/記号-句点]
rules:
  - id: symbol-after-numeral
    why: After a numeral it may be a unit, or a mark inside the number.
    from: _/特殊(script=symbol|space)
    after: _/名詞-数詞
    expect: _/記号|名詞-数|名詞-接尾-助数詞
    cost: 20000
    example: ５/名詞-数詞 + ％/特殊-記号 => ％/名詞-接尾-助数詞

  - id: symbol-run
    why: A tagger takes a run of symbols and spaces for one word, but each is a word.
    trust: low
    from: _/特殊(script=symbol|space length=2-)
    to:
      - _/記号-一般 + $parting
      - $parting + _/記号-一般
      - $parting + _/記号-一般 + $parting
    cost: -12000
    example: 略/名詞-普通名詞(reading=りゃく) + :\　/特殊-記号 + Q/名詞-組織名 => :/記号-一般 + \　/記号-空白
