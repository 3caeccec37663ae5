format: 4
source: unidic
target: unidic-long/tagset.yaml
about: >
  From UniDic's short units to its long units, as BCCWJ and UD Japanese GSDLUW have them. There is no
  dictionary, so each rule offers a word, and the path with the fewest words wins. A rule's cost, from
  0 to 900, only chooses among the tags for one span.
needs_bunsetsu: true
include:
  - unidic-long/classes.yaml
  - unidic-long/single-words.yaml
  - unidic-long/nouns.yaml
  - unidic-long/names.yaml
  - unidic-long/predicates.yaml
  - unidic-long/auxiliaries.yaml
  - unidic-long/particles.yaml
  - unidic-long/connectives.yaml
