format: 2
source: kyoto
target: ipa
about: >
  The rules of the default pack, with their author's costs, which fitting starts from. About 3000
  tips a close choice, 10000 overrules the dictionary's usual one, and 30000 gives way only where
  nothing else fits. The hard rules on particles give way to the files that come after them.
include:
  - classes.yaml
  - boundaries.yaml
  - readings.yaml
  - nouns.yaml
  - names.yaml
  - affixes.yaml
  - verbs.yaml
  - adjectives.yaml
  - auxiliaries.yaml
  - particles.yaml
  - to.yaml
  - modifiers.yaml
  - symbols.yaml
  - tagger.yaml
  - particle-mappings.yaml
  - ../casual/interjections.yaml
  - ../casual/endings.yaml
  - ../casual/dialect.yaml
  - ../casual/emoticons.yaml
  - casual.yaml
