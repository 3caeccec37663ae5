format: 4
source: ipa
target: kyoto
about: >
  The rules of ipa-kyoto, with their author's costs, which fitting starts from. The target is the
  practice of KWDLC and WAC. The hard rules give way to the files after them.
include:
  - classes.yaml
  - boundaries.yaml
  - nouns.yaml
  - numerals.yaml
  - names.yaml
  - affixes.yaml
  - verbs.yaml
  - adjectives.yaml
  - modifiers.yaml
  - symbols.yaml
  - ../common/runaways.yaml
  - particles.yaml
  - particle-mappings.yaml
retired: [boundary-*, tag-*, sequence-*, unlisted-*]
