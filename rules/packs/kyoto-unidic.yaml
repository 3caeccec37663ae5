format: 3
source: kyoto
target: unidic
about: >
  To UniDic's short units: the rules that kyoto-unidic/rules.yaml lists, with costs that were fitted
  on model-labelled references (docs/accuracy.md).
include: kyoto-unidic/costs.yaml
retired: [boundary-*, tag-*, sequence-*]
costs:
  # The references have few organizations, so fitting lets them go too easily. These are set by how
  # many stay names as the annotators had them.
  organization: {high: 25000}
  new-organization: {high: 11000}
