format: 3
source: kyoto
target: ipa
about: >
  The rules of the default pack, with their author's costs, which fitting starts from. About 3000
  tips a close choice, 10000 overrules the dictionary's usual one, and 30000 gives way only where
  nothing else fits. The hard rules on particles give way to the files that come after them.
include:
  - ../targets/ipa.yaml
  - ../kyoto/rules.yaml
  - classes.yaml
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
  - ../kyoto/particle-mappings.yaml
  - particle-mappings.yaml
  - compound-particles.yaml
  - ../casual/rules.yaml
  - ../casual/ipa.yaml
  - casual.yaml
retired: [map-wo, map-ga, map-ni, map-de, map-to, map-no, map-topic, map-he, map-kara, map-ya, map-limit,
  parallel-de, coordinating-to, closing-to, quoting-to, defined-as-noun, conditional-to]
