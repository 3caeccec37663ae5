format: 3
source: unidic
target: unidic
about: The classes of words that the rules for bunsetsu and their categories name.
classes:
  noun: [_/名詞(tag!=名詞-助動詞語幹), _/代名詞|形状詞-一般|形状詞-タリ|記号-文字]
  content: [$noun, _/動詞|形容詞|副詞|連体詞|接続詞|感動詞|接頭辞]
  nominal: [_/名詞|代名詞|形状詞-一般|記号|接尾辞-名詞的|接尾辞-形状詞的]
  opener: [$noun, _/接頭辞]
  inflected: [_/動詞|形容詞|助動詞|接尾辞-動詞的|接尾辞-形容詞的]
  te: [て|で/助詞-接続助詞]
  light-verb: [_/動詞(lemma=為る|出来る|致す|為さる|下さる|頂く|願う|申す|申し上げる)]
  counter: [_/名詞-普通名詞-助数詞可能|接尾辞-名詞的-助数詞]
  formal: [こと|事|もの|ため|為|とき|ところ|ほう|うち|まま|とおり|通り/名詞]
  time: [_/名詞-普通名詞-副詞可能|代名詞]
  can: [_(lemma=出来る|有る|無い)]
  becoming: [_/動詞(lemma=成る|為る)]
  prefix: _/接頭辞
  numeral: _/名詞-数詞
  pronoun: _/代名詞
  comma: _/補助記号-読点
  full-stop: _/補助記号-句点
  opening-bracket: _/補助記号-括弧開
  closing-bracket: _/補助記号-括弧閉
  sign: _/補助記号-一般
  space: _/空白
  symbol: [$sign, $space, _/記号-一般]
  bound-word: _/接尾辞|形状詞-助動詞語幹|名詞-助動詞語幹
  free-word: _(tag!=助詞|助動詞|補助記号|空白)
  suffix-like: _/接尾辞
  compound-part: $opener
  noun-or-suffix: _/名詞|接尾辞
  quotable: $nominal
  adverbial-noun: _/名詞-普通名詞-副詞可能(length=2-)
  adverbial-suffix: [_/接尾辞-名詞的-副詞可能, $formal]
  conjunctive-noun: 同時|以来|共|とも
  verbal-noun: _/名詞-普通名詞-サ変可能
  number-word: [$numeral, $counter, 紀元前|西暦, _(script=upper|lower)]
  number-opener: $numeral
  small-number: ['_(length=1-2 like=[１-９]|[１２][０-９]|３[０１])']
  after-count: [_/名詞-普通名詞(length=2- tag!=名詞-普通名詞-副詞可能|名詞-普通名詞-助数詞可能), _/名詞-固有名詞, $prefix]
  quality: _/形状詞-一般|名詞-普通名詞-形状詞可能(surface!=可能)
  quality-ending: _/助動詞(type=助動詞-ダ|助動詞-デス)
  plain-form: $inflected(form=連体形*|終止形*)
  continuative: _/形容詞|助動詞(form=連用形*)
  volitional: _(form=意志推量形)
  verb-stem: _/動詞|助動詞(form=連用形-一般 type!=助動詞-ダ|助動詞-ヌ)
  full-predicate: _/動詞|形容詞
  suru: _/動詞(lemma=為る)
  being: _(lemma=有る|無い|御座る)
  manner: _/副詞(surface!=どう|そう|こう)
  # For the categories
  head-noun: [_/名詞(tag!=名詞-助動詞語幹), _/代名詞|形状詞-一般|記号-文字|接尾辞-名詞的]
  bare-noun: _/名詞|代名詞|接尾辞-名詞的|記号-文字
  predicative-noun: _/名詞|代名詞|接尾辞-名詞的
  copula: _/助動詞(surface!=な|に)
  stem: _/形状詞-一般|形状詞-タリ|接尾辞-形状詞的
  stem-ending: _/助動詞
  maybe-stem: _/名詞-普通名詞-形状詞可能|名詞-普通名詞-サ変形状詞可能
  verbal-head: _/名詞-普通名詞-サ変可能|接尾辞-名詞的-サ変可能
  number: $numeral
  time-word: _/名詞-普通名詞-副詞可能|接尾辞-名詞的-副詞可能
  formal-head: [$formal, 方|場合|際|後|前|中|間|上|時|他|ほか/名詞]
  listing-particle: や|か|とか/助詞-副助詞
  adnominal: _(form=連体形*|終止形*)
  adverbializer: に/助動詞
