format: 3
source: ipa
target: unidic
about: Classes of source words that several files use.
classes:
  common: [_/名詞-一般|名詞-サ変接続|名詞-副詞可能|名詞-形容動詞語幹|名詞-ナイ形容詞語幹]
  name: [_/名詞-固有名詞]
  predicate: [_/動詞|形容詞|助動詞]
  light-verb: [_/動詞(lemma=する|できる|出来る|いたす|致す)]
  digit: ['_/名詞-数(like=[０-９])']
  # A digit that is read without the name of its place, as IPADIC reads them all
  bare-digit: [１|２|３|４|５|６|７|８|９/名詞-数(reading=イチ|ニ|サン|ヨン|ゴ|ロク|ナナ|ハチ|キュウ)]
  # A word that the dictionary lacks. In a tagger's output, its tag is a guess from its characters.
  unlisted: [_/名詞(reading=none tag!=名詞-数)]
