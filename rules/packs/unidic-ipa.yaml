format: 4
source: unidic
target: ipa
about: >
  From UniDic's short units to the IPA tagset: the rules that unidic-ipa/rules.yaml lists, with costs
  that were fitted on model-labelled references (docs/accuracy.md).
include: unidic-ipa/costs.yaml
