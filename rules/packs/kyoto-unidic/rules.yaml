format: 3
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
  - tagger.yaml
  - ../kyoto/particle-mappings.yaml
  - particle-mappings.yaml
  - ../casual/rules.yaml
  - ../common/unidic.yaml
  - casual.yaml
costs:
  # UniDic cuts finer than Kyoto does, so the preference for a whole noun is off.
  pieces: 0
  # Its pronouns and adverbs are cheaper than IPADIC's, so a cry needs more help.
  surprised-are: -20000
  denial: -14000
  greeting-alone: -16000
  # It has no names of no further kind in Japanese, and a cheap entry for the foreign ones.
  new-lone-name: 20000
retired: [map-wo, map-ga, map-ni, map-de, map-to, map-no, map-topic, map-he, map-kara, map-ya, map-limit,
  parallel-de, conditional-to]
