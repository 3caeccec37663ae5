format: 4
source: ipa
target: kyoto
about: >
  From the IPA tagset to Kyoto's: the rules that ipa-kyoto/rules.yaml lists, with costs that were
  fitted on the tags that people gave in KWDLC and WAC (docs/accuracy.md).
include: ipa-kyoto/costs.yaml
