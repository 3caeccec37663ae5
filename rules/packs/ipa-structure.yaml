format: 2
source: ipa
target: ipa
about: >
  Bunsetsu and dependencies for words in the IPA tagset, cut and linked as in the Kyoto corpora. The
  costs are fitted on the trees that people made for the train splits of KWDLC and WAC.
include:
  - structure/ipa-classes.yaml
  - structure/bunsetsu.yaml
  - structure/categories.yaml
  - structure/ipa-bunsetsu.yaml
  - structure/dependencies.yaml
  - structure/reach.yaml
  - structure/ipa-compounds.yaml
