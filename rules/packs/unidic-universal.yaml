format: 3
source: unidic
target: unidic
about: >
  UPOS and relations for words in the UniDic tagset, after UD Japanese GSD. Of the rules that match in one
  place the last wins, so each file goes from the general to the particular.
include:
  - universal/classes.yaml
  - universal/unidic-words.yaml
  - universal/words.yaml
  - universal/listed-words.yaml
  - universal/attachments.yaml
  - universal/expressions.yaml
  - universal/unidic-expressions.yaml
  - universal/relations.yaml
