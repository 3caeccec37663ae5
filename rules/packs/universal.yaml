format: 3
source: any
target: any
about: >
  UPOS and relations for a tagset that has no pack of its own, from the UPOS that its file gives
  each tag. ipa-universal and unidic-universal build on the same files.
include:
  - universal/classes.yaml
  - universal/listed-words.yaml
  - universal/attachments.yaml
  - universal/relations.yaml
rules:
  - id: verb-of-being
    why: A tagset may call ある and ござる auxiliaries where they complete the copula. UD has them as verbs.
    from: _(upos=AUX lemma=ある|ござる)
    upos: VERB
