format: 3
source: kyoto
target: unidic
about: >
  To UniDic's short units: the rules that kyoto-unidic/rules.yaml lists, with costs that were fitted
  on model-labelled references (docs/accuracy.md).
include: kyoto-unidic/costs.yaml
retired: [boundary-*, tag-*, sequence-*]
