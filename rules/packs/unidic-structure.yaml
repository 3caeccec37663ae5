format: 2
source: unidic
target: unidic
about: >
  Bunsetsu and dependencies for UniDic's short units, cut and linked as in the Kyoto corpora. The
  costs are fitted on the trees that people made for the train splits of KWDLC and WAC.
include:
  - structure/unidic-classes.yaml
  - structure/bunsetsu.yaml
  - structure/categories.yaml
  - structure/unidic-bunsetsu.yaml
  - structure/dependencies.yaml
  - structure/reach.yaml
