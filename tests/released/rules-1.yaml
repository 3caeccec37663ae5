format: 1
source: kyoto
target: ipa
about: Every key of rule format 1.
include: matsuda-1999
classes: {name: [_/名詞-人名|名詞-地名]}
inflections: {子音動詞ラ行: 五段・ラ行}
rules:
  - {id: a, why: hard, from: 森, to: _/名詞-一般, example: 森/名詞-人名 => 森/名詞-一般, counter: 林}
  - {id: b, from: _/動詞(form=基本形), offer: _/動詞-自立(form=基本形), cost: -9000, example: ググる/動詞(type=子音動詞ラ行 form=基本形) => _(type=五段・ラ行)}
  - {id: c, from: $name, expect: _/名詞-固有名詞, unless: _(length=1), where: whole, cost: 10, not_after: <start>, before: が}
  - {id: d, from: と(dep=D place=last), avoid: _(origin=listed), cost: 10, after: _, not_before: <end>, head: _/動詞, not_head: _/名詞}
  - {id: e, from: _(script=kanji entity=PERSON part=whole), keep: reading, only: _/名詞, cost: 10}
  - {id: f, block: 森 + 林, rules: [a]}
  - {id: g, suspect: _(has=digit), score: 0.3}
