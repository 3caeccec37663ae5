format: 1
name: unidic-long
about: >
  UniDic's long units. A long unit is tagged by its use in the sentence, so the tags that say how a
  short unit may be used are gone.
extends: unidic
dictionary: none
universal: universal.yaml
without:
  - 名詞-普通名詞-サ変可能
  - 名詞-普通名詞-サ変形状詞可能
  - 名詞-普通名詞-副詞可能
  - 名詞-普通名詞-助数詞可能
  - 名詞-普通名詞-形状詞可能
  - 動詞-非自立可能
  - 形容詞-非自立可能
