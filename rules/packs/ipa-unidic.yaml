format: 3
source: ipa
target: unidic
about: >
  From the IPA tagset to UniDic's short units: the rules that ipa-unidic/rules.yaml lists, with costs
  that were fitted on model-labelled references (docs/accuracy.md).
include: ipa-unidic/costs.yaml
