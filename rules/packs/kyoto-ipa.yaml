format: 3
source: kyoto
target: ipa
about: >
  The default pack: the rules that kyoto-ipa/rules.yaml lists, with costs that were fitted on
  model-labelled references (docs/accuracy.md).
include: kyoto-ipa/costs.yaml
