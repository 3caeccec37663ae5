format: 1
source: kyoto
target: ipa
about: >
  The default pack. The source has errors of its own, so nearly every rule is a cost: about 3000
  tips a close choice, 10000 overrules the dictionary's usual one, and 30000 gives way only where
  nothing else fits. The costs were tuned on a part of a model-labelled reference (docs/accuracy.md).
include:
  - kyoto-ipa/classes.yaml
  - kyoto-ipa/boundaries.yaml
  - kyoto-ipa/readings.yaml
  - kyoto-ipa/nouns.yaml
  - kyoto-ipa/names.yaml
  - kyoto-ipa/affixes.yaml
  - kyoto-ipa/verbs.yaml
  - kyoto-ipa/adjectives.yaml
  - kyoto-ipa/auxiliaries.yaml
  - kyoto-ipa/particles.yaml
  - kyoto-ipa/to.yaml
  - kyoto-ipa/modifiers.yaml
  - kyoto-ipa/symbols.yaml
