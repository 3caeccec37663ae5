format: 3
source: kyoto
target: any
about: >
  The rules that follow from the source alone, which kyoto-ipa and kyoto-unidic share. They name a
  target tag as it is where both tagsets spell it alike, and otherwise by a class such as $as-noun.
  So a file from targets/ must come before them.
include:
  - classes.yaml
  - ../common/boundaries.yaml
  - ../common/unknown-words.yaml
  - ../common/nouns.yaml
  - ../common/modifiers.yaml
  - boundaries.yaml
  - readings.yaml
  - nouns.yaml
  - names.yaml
  - affixes.yaml
  - predicates.yaml
  - particles.yaml
  - modifiers.yaml
  - symbols.yaml
  - tagger.yaml
  - ../common/runaways.yaml
