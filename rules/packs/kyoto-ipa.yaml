format: 3
source: kyoto
target: ipa
about: >
  The default pack: the rules that kyoto-ipa/rules.yaml lists, with costs that were fitted on
  model-labelled references (docs/accuracy.md).
include: kyoto-ipa/costs.yaml
costs:
  # The references began as MeCab's output and keep many of its cuts, so fitting makes this too
  # cheap. Here it is set by how many two-kanji words stay as the annotators had them.
  pieces: {high: 2500}
