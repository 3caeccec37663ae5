format: 3
source: unidic
target: unidic
about: >
  The rules for bunsetsu that only UniDic needs, and its costs for the shared ones. UniDic does not tell
  a full verb or noun from one that serves as an auxiliary, so these rules look more at the words
  before. As in the Kyoto corpora, the verb of a compound particle such as について starts a bunsetsu.

rules:
  - id: joining-conjunction
    why: A conjunction inside a sentence goes with what it follows.
    join: [_/接続詞(surface!=すなわち|即ち|しかし|ただし|但し|なお), もしくは|あるいは|または]
    not_after: [_/補助記号-句点, は|も|を|に|が + 、, _/助詞-係助詞|助詞-格助詞, $inflected + 、]
    cost: 10050
    example: 犬および 猫を 飼う
  - id: or-else
    why: So does または, after any word.
    join: [また|又 + は, あるいは|或いは|もしくは|若しくは|および|及び|ならびに|並びに]
    cost: 8900
    example: 読み、または 書く
  - id: fixed-demonstrative
    why: その他 and その後 are single words.
    join: 他|ほか|後|まま|間|為|ため
    after: その
    cost: 9500
    example: その後 帰った
  - id: counted
    why: A numeral needs the next noun.
    join: $noun
    after: _/名詞-数詞
    cost: 1900
    example: 三世代が 住む
  - id: lone-adverbial-noun
    why: Above all if it is not the end of a compound.
    split: $opener
    after: [<start> + $time, _/助詞|補助記号-読点 + $time]
    cost: 3500
    example: 昨日 手紙を 書いた
  - id: auxiliary-verb
    why: After て, a verb that can serve as an auxiliary does.
    join: _/動詞-非自立可能|形容詞-非自立可能
    after: $te
    cost: 14800
    example: 本を 読んでいる
  - id: auxiliary-after-focus
    why: A verb of being does so after ては and ても too.
    join: _/動詞(lemma=居る|有る|行ける|成る)
    after: $te + は|も
    cost: 7800
    example: 読んではいない
  - id: auxiliary-after-stem
    why: All the more if the second can serve as an auxiliary.
    join: _/動詞-非自立可能|形容詞-非自立可能
    after: _/動詞|助動詞(form=連用形-一般)
    cost: 5600
    example: 本を 読み始める
  - id: becoming
    why: なる and する go with the quality that comes about.
    join: $becoming
    after: [_/形容詞|助動詞|接尾辞-形容詞的(form=連用形*)]
    cost: 9300
    example: 空が 赤くなる
  - id: compound-case
    why: It is the verb of a compound particle such as について.
    from: おい|つい|よっ|とっ|対し|関し|わたっ|あたっ/動詞(place=first) + て(place=last)
    after: に/助詞
    category: compound
    example: 猫に ついて 書く

costs:
  content-word: 4500
  function-word: 11050
  after-particle: 3150
  after-comma: 3100
  after-predicate: 3300
  after-modifier: 2100
  compound: 11500
  after-prefix: 14600
  numeral: 10750
  adverbial-noun: 3700
  adverbial-suffix: 6900
  before-pronoun: 4400
  quality: 7700
  after-comparison: 6900
  about: 7350
  before-number: 1350
  full-width-number: 10800
  after-counter: 3450
  count-and-verb: 6500
  demonstrative-prefix: 12500
  before-prefix: 8550
  opening-bracket: 6050
  inside-bracket: 14550
  after-bracket: 6750
  symbol: 8100
  leading-symbol: 8850
  after-symbol: 10400
  after-dot: 10100
  light-verb: 12400
  adverb-and-suru: 10750
  compound-verb: 3800
  obligation: 9950
  copula-parts: 12000
  perhaps: 10250
  fixed-ending: 9300
  fixed-conjunction: 11400
  attempt: 10000
  hearsay: 10400
  honorific-becoming: 9400
  koto-auxiliary: 13150
  koto-auxiliary-verb: 12800
  koto-becoming: 10700
  wake: 9400
