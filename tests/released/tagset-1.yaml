format: 1
name: lab
extends: ipa
tags: [名詞-固有名詞-施設]
without: [フィラー]
upos: {名詞-固有名詞-施設: NOUN}
