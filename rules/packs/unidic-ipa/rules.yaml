format: 4
source: unidic
target: ipa
about: >
  The rules of unidic-ipa, with their author's costs, which fitting starts from. A treebank such as GSD
  gives no inflection forms, so no rule relies on one. The hard rules give way to the files after them.
include:
  - ../targets/ipa.yaml
  - classes.yaml
  - ../common/boundaries.yaml
  - ../common/unknown-words.yaml
  - ../common/nouns.yaml
  - ../common/modifiers.yaml
  - boundaries.yaml
  - nouns.yaml
  - names.yaml
  - affixes.yaml
  - predicates.yaml
  - symbols.yaml
  - ../common/runaways.yaml
  - particles.yaml
  - particle-mappings.yaml
  - ../casual/rules.yaml
