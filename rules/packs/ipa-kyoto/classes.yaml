format: 4
source: ipa
target: kyoto
about: Classes of words that several files use.
classes:
  # In the source
  common: [_/名詞-一般|名詞-サ変接続|名詞-副詞可能|名詞-ナイ形容詞語幹]
  name: [_/名詞-固有名詞]
  nominal: [_/名詞|接頭詞|記号-アルファベット]
  # A long one in kanji is a tagger's guess, which has run on into other words.
  numeral: [_/名詞-数(has!=kanji), _/名詞-数(length=1-3)]
  stem: [_/名詞-形容動詞語幹]
  predicate: [_/動詞|形容詞|助動詞]
  copula: [_/助動詞(type=特殊・ダ|特殊・デス)]
  light-verb: [_/動詞(lemma=する|できる|出来る|いたす|致す)]
  honorific: [お|ご|御/接頭詞]
  te: [て|で/助詞-接続助詞]
  # A word that IPADIC lacks. In a tagger's output, its tag is a guess from its characters.
  unlisted: [_/名詞(reading=none tag!=名詞-数)]
  # In the target
  as-common: [_/名詞-普通名詞|名詞-サ変名詞|名詞-時相名詞]
  as-name: [_/名詞-人名|名詞-地名|名詞-組織名|名詞-固有名詞]
  as-noun-suffix: [_/接尾辞-名詞性名詞接尾辞|接尾辞-名詞性名詞助数辞|接尾辞-名詞性特殊接尾辞|接尾辞-名詞性述語接尾辞]
