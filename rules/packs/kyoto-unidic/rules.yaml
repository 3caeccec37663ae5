format: 2
source: kyoto
target: unidic
about: >
  The rules of kyoto-unidic, with their author's costs, which fitting starts from. The target is
  NINJAL's short units, as in UD Japanese GSD. The hard rules on particles give way to the files
  that come after them.
include:
  - ../targets/unidic.yaml
  - ../kyoto/rules.yaml
  - nouns.yaml
  - names.yaml
  - affixes.yaml
  - verbs.yaml
  - adjectives.yaml
  - auxiliaries.yaml
  - particles.yaml
  - modifiers.yaml
  - symbols.yaml
  - particle-mappings.yaml
  - ../casual/rules.yaml
  - casual.yaml
