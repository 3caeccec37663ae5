format: 3
source: ipa
target: unidic
about: >
  The rules of ipa-unidic, with their author's costs, which fitting starts from. The target is
  NINJAL's short units, as in UD Japanese GSD.
include:
  - ../targets/unidic.yaml
  - ../common/boundaries.yaml
  - classes.yaml
  - boundaries.yaml
  - readings.yaml
  - nouns.yaml
  - names.yaml
  - affixes.yaml
  - predicates.yaml
  - particles.yaml
  - modifiers.yaml
  - symbols.yaml
  - ../common/runaways.yaml
  - ../casual/rules.yaml
  - ../common/unidic.yaml
costs:
  # UniDic's pronouns and adverbs are cheaper than IPADIC's, so a cry needs more help.
  surprised-are: -20000
  denial: -14000
  greeting-alone: -16000
