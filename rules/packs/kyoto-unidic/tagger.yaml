format: 2
source: kyoto
target: unidic
about: >
  A tagger's habits that matter to UniDic alone. The offers are below 0 because each must outweigh
  guess-is-no-new-name.
rules:
  - id: guess-is-foreigner
    why: After a name and a dot, an unknown word is part of a foreigner's name.
    trust: low
    from: $guess(script=katakana length=3-)
    after: _/名詞-人名(script=katakana) + $joiner
    offer: _/名詞-固有名詞-人名-一般
    cost: -27000
    example: トーマス/名詞-人名 + ・/特殊-記号 + ヴァルゲン/未定義語 + が/助詞-格助詞(reading=が) => ヴァルゲン/名詞-固有名詞-人名-一般

  - id: guess-is-titled
    why: So it is before a title.
    trust: low
    from: $guess(script=katakana length=3-)
    before: 氏|さん|監督|選手|博士|教授|大統領|首相
    offer: _/名詞-固有名詞-人名-一般
    cost: -27000
    example: ヴァルゲン/未定義語 + 氏/接尾辞-名詞性名詞接尾辞(reading=し) => ヴァルゲン/名詞-固有名詞-人名-一般

  - id: guess-is-acronym
    why: Three or four capitals that stand alone most often name a body or a product.
    trust: low
    from: $guess(script=upper length=3-4)
    not_after: [_/名詞-数詞, _(has=upper|lower) + _(script=space)]
    offer: _/名詞-固有名詞-一般
    cost: -20000
    example: QXZ/名詞-組織名 + が/助詞-格助詞(reading=が) + 売る/動詞(reading=うる) => QXZ/名詞-固有名詞-一般
costs:
  # This undoes another rule's cost, and that cost is next to nothing at low trust.
  guessed-loan: {low: 0}
