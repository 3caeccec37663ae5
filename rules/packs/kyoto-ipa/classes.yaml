format: 1
source: kyoto
target: ipa
about: Classes of target words that several files use.
classes:
  ipa-common: [_/名詞(tag!=名詞-固有名詞)]
  ipa-ending: [_/助動詞|助詞-接続助詞|助詞-並立助詞]
