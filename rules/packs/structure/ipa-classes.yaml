format: 3
source: ipa
target: ipa
about: The classes of words that the rules for bunsetsu and their categories name.
classes:
  noun: [_/名詞(tag!=名詞-接尾|名詞-非自立|名詞-特殊|名詞-動詞非自立的), _/記号-アルファベット]
  content: [$noun, _/動詞-自立|形容詞-自立|副詞|連体詞|接続詞|感動詞|フィラー|接頭詞]
  nominal: [_/名詞|記号-アルファベット]
  inflected: [_/動詞|形容詞|助動詞]
  light-verb: [_/動詞(lemma=する|できる|出来る|いたす|致す|なさる|くださる|下さる|いただく|頂く|願う)]
  number-word: [_/名詞-数|名詞-接尾-助数詞, _/名詞-副詞可能(has=digit), 紀元前|西暦, _(script=upper|lower)]
  formal: [_/名詞-非自立(surface!=の|ん tag!=名詞-非自立-助動詞語幹)]
  can: [_(lemma=できる|出来る|ある|ない)]
  becoming: [_/動詞(lemma=なる|する)]
  opener: [$noun, _/接頭詞]
  prefix: _/接頭詞
  numeral: _/名詞-数
  pronoun: _/名詞-代名詞
  comma: _/記号-読点
  full-stop: _/記号-句点
  opening-bracket: _/記号-括弧開
  closing-bracket: _/記号-括弧閉
  sign: _/記号-一般
  space: _/記号-空白
  symbol: [$sign, $space]
  bound-word: _/名詞-接尾|名詞-特殊|動詞-接尾|形容詞-接尾
  free-word: _(tag!=助詞|助動詞|記号)
  suffix-like: _/名詞-接尾|名詞-非自立
  compound-part: [$opener, _/名詞-非自立]
  noun-or-suffix: _/名詞
  quotable: _/名詞
  adverbial-noun: _/名詞-副詞可能|名詞-非自立
  adverbial-suffix: _/名詞-接尾-副詞可能
  conjunctive-noun: 同時に|以来|共に|ともに
  verbal-noun: _/名詞-サ変接続
  counter: _/名詞-接尾-助数詞
  number-opener: _/名詞-数|接頭詞-数接続
  small-number: １|２|３|４|５|６|７|８|９
  after-count: [_/名詞(tag!=名詞-接尾|名詞-数), $prefix]
  quality: _/名詞-形容動詞語幹
  quality-ending: [な|に, _/助動詞, $full-stop]
  plain-form: $inflected(form=基本形|体言接続)
  continuative: _/形容詞(form=連用*)
  volitional: う
  verb-stem: _/動詞-自立(form=連用形)
  full-predicate: _/動詞-自立|形容詞-自立
  suru: _/動詞(lemma=する)
  being: _(lemma=ある|ない)
  manner: _/副詞
  # For the categories
  head-noun: [_/名詞(tag!=名詞-非自立|名詞-接尾-助動詞語幹|名詞-特殊), _/名詞-非自立(place=first), _/記号-アルファベット]
  bare-noun: _/名詞
  predicative-noun: _/名詞(tag!=名詞-形容動詞語幹|名詞-接尾-形容動詞語幹)
  copula: _/助動詞
  stem: _/名詞-形容動詞語幹|名詞-接尾-形容動詞語幹|名詞-ナイ形容詞語幹
  stem-ending: _/助動詞|助詞-副詞化
  maybe-stem: $stem
  verbal-head: _/名詞-サ変接続|名詞-接尾-サ変接続
  number: [$numeral, _/名詞-副詞可能(has=digit)]
  time-word: _/名詞-副詞可能|名詞-接尾-副詞可能|名詞-非自立-副詞可能
  formal-head: [_/名詞-非自立, 場合|際|後|前|中|間|上|時/名詞]
  listing-particle: _/助詞-並立助詞|助詞-副助詞／並立助詞／終助詞(surface!=たり|だり)
  adnominal: [$plain-form, という|っていう|といった|とかいう|による|における|に関する|にかんする|に対する|にたいする|にわたる|にあたる|をめぐる/助詞]
  adverbializer: _/助詞-副詞化
