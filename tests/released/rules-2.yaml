format: 2
source: any
target: ipa
about: Every key that rule format 2 adds.
include: rules-1.yaml
rules:
  - {id: h, from: と, to: [と/助詞-並立助詞], give_way: true, example: 猫 + と + 犬 => と/助詞-並立助詞}
  - {id: i, text: えーと, to: _/感動詞, cost: {high: -10, low: -10}, trust: low, example: え + ー + と => えーと/感動詞}
  - {id: j, from: _(reading=none), avoid: _/接頭詞, cost: 10}
costs:
  i: {low: -50000}
  j: 20
