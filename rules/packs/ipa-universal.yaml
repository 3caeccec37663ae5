format: 3
source: ipa
target: ipa
about: >
  UPOS and relations for words in the IPA tagset, after UD Japanese GSD. Of the rules that match in one
  place the last wins, so each file goes from the general to the particular.
include:
  - universal/classes.yaml
  - universal/ipa-words.yaml
  - universal/words.yaml
  - universal/listed-words.yaml
  - universal/attachments.yaml
  - universal/expressions.yaml
  - universal/ipa-expressions.yaml
  - universal/relations.yaml
