format: 4
source: unidic
target: ipa
about: Classes of source words that several files use.
include: ../common/saying.yaml
classes:
  common: [_/名詞-普通名詞]
  name: [_/名詞-固有名詞]
  nominal: [_/名詞|代名詞|接頭辞|接尾辞-名詞的]
  light-verb: [_/動詞(lemma=為る|する|出来る|できる|致す)]
  becoming: [_/動詞(lemma=成る|なる|為る|する|致す)]
  predicate: [_/動詞|形容詞|助動詞|接尾辞-動詞的|接尾辞-形容詞的]
  honorific: [お|ご|御/接頭辞]
  joiner: [・|＝|=|･|./補助記号, _/空白]
  closer: [_/補助記号-括弧閉]
  copula: [_/助動詞-助動詞-ダ|助動詞-助動詞-デス]
  being: [_/動詞|形容詞(lemma=有る|ある|無い|ない|御座る|ござる)]
  # Words that say what is compared
  compared: [_(lemma=同時|同じ|同様|同義|同一|同等|一緒|共|違う|異なる|比べる|比較)]
