format: 2
source: unidic
target: unidic
about: >
  Where a bunsetsu starts. UniDic does not tell a full verb or noun from one that serves as an
  auxiliary, so these rules look more at the words before. As in the Kyoto corpora, the verb of a
  compound particle such as について starts a bunsetsu.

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

rules:
  # The general case
  - id: content-word
    why: A content word starts a bunsetsu.
    split: $content
    cost: 4500
    example: 猫が 魚を 食べる
  - id: function-word
    why: Any other word goes with the one before it.
    join: _/助詞|助動詞|接尾辞|形状詞-助動詞語幹|名詞-助動詞語幹|補助記号-句点|補助記号-読点|補助記号-括弧閉
    cost: 11050
    example: 猫たちが 見られた。
  - id: after-particle
    why: A particle usually ends its bunsetsu.
    split: [$content, _/接尾辞]
    after: _/助詞
    cost: 3100
    example: 兄の 本を 読む
  - id: after-comma
    why: So does a comma or a stop.
    split: _(tag!=助詞|助動詞|補助記号|空白)
    after: _/補助記号-読点|補助記号-句点
    cost: 3100
    example: 犬、 猫、 鳥
  - id: after-predicate
    why: So does a predicate, before a noun.
    split: $opener
    after: $inflected(form=連体形*|終止形*)
    cost: 3300
    example: 走る 犬
  - id: after-modifier
    why: An adverb, an adnominal or a conjunction stands alone.
    split: $content
    after: _/副詞|連体詞|接続詞|感動詞
    cost: 2100
    example: とても 大きな 家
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

  # Compounds
  - id: compound
    why: Nouns in a row make one compound.
    join: $opener
    after: $nominal
    cost: 11550
    example: 経済政策を 学ぶ
  - id: after-prefix
    why: A prefix needs the next word.
    join: _
    after: _/接頭辞
    cost: 14600
    example: お荷物を 運ぶ
  - id: numeral
    why: The parts of a numeral stay together.
    join: _/名詞-数詞
    after: [_/名詞-数詞, '_/名詞-数詞 + ，|、|．|・|：|,|.', 分 + の]
    cost: 10750
    example: １，２００円の 本
  - id: counted
    why: A numeral needs the next noun.
    join: $noun
    after: _/名詞-数詞
    cost: 1900
    example: 三世代が 住む
  - id: adverbial-noun
    why: A noun of time or amount modifies the predicate, not the next noun.
    split: $opener
    after: _/名詞-普通名詞-副詞可能(length=2-)
    cost: 3700
    example: 毎朝 牛乳を 飲む
  - id: lone-adverbial-noun
    why: Above all if it is not the end of a compound.
    split: $opener
    after: [<start> + $time, _/助詞|補助記号-読点 + $time]
    cost: 3500
    example: 昨日 手紙を 書いた
  - id: adverbial-suffix
    why: So does a noun that ends in a suffix of time.
    split: $opener
    after: [_/接尾辞-名詞的-副詞可能, $formal]
    cost: 6900
    example: 食事後 ご連絡する
  - id: before-pronoun
    why: A pronoun does not end a compound.
    split: _/代名詞
    cost: 4200
    example: 今 何を する
  - id: quality
    why: A 形状詞 with its ending is a word of its own.
    split: _/形状詞-一般|名詞-普通名詞-形状詞可能(surface!=可能)
    before: _/助動詞(type=助動詞-ダ|助動詞-デス)
    cost: 7700
    example: 風味 豊かな 茶
  - id: after-comparison
    why: These words close a noun phrase.
    split: $opener
    after: 等|など|共|自身|自体|以上|以下|以外|以降|以来|以前|程度
    cost: 6850
    example: 三人以上 参加する
  - id: about
    why: 約 and its kind open a count.
    split: 約|およそ|計|全|毎/接頭辞
    cost: 7350
    example: 東西 約十キロの 島
  - id: full-width-number
    why: KWDLC, whose digits are full-width, cuts dates and counts finer than WAC does.
    split: １|２|３|４|５|６|７|８|９|１０|１１|１２|１３|１４|１５|１６|１７|１８|１９|２０|２１|２２|２３|２４|２５|２６|２７|２８|２９|３０|３１
    after: _/名詞|接尾辞(tag!=名詞-数詞 script!=upper|lower)
    cost: 11050
    example: 平成 ２３年に 会う
  - id: before-number
    why: A count or a date starts anew after another noun.
    split: _/名詞-数詞
    after: _/名詞|接尾辞
    not_after: [_/名詞-数詞, $counter, 紀元前|西暦, _(script=upper|lower)]
    cost: 1600
    example: 毎日 三回 歩く
  - id: after-counter
    why: A count ends before the next noun.
    split: [_/名詞-普通名詞(length=2- tag!=名詞-普通名詞-副詞可能|名詞-普通名詞-助数詞可能), _/名詞-固有名詞|接頭辞]
    after: _/名詞-数詞 + $counter
    cost: 3150
    example: 三回 お祈りする
  - id: count-and-verb
    why: A count modifies the verb that follows.
    split: _/名詞-普通名詞-サ変可能
    after: _/名詞-数詞 + $counter
    before: $light-verb
    cost: 6700
    example: 月に 二回 開催する
  - id: demonstrative-prefix
    why: 当 stands for "this", as an adnominal does.
    split: $noun
    after: 当
    cost: 12500
    example: 当 サイトでは 扱わない
  - id: before-prefix
    why: An honorific prefix opens a word.
    split: お|ご|御/接頭辞
    cost: 8550
    example: 三種類 ご用意する

  # Symbols
  - id: opening-bracket
    why: An opening bracket starts a bunsetsu.
    split: _/補助記号-括弧開
    cost: 6550
    example: 彼は 「猫」と 書いた
  - id: inside-bracket
    why: The word after it does not.
    join: _
    after: _/補助記号-括弧開
    cost: 14500
    example: 「猫」と 書いた
  - id: after-bracket
    why: A noun after a closing bracket may go on with the compound.
    join: _/名詞(tag!=名詞-数詞)
    after: $nominal + _/補助記号-括弧閉
    cost: 6700
    example: 「猫」特集を 読む
  - id: symbol
    why: Any other symbol goes with the word before it.
    join: _/補助記号-一般|記号-一般|空白
    cost: 8100
    example: 晴れた☆
  - id: leading-symbol
    why: A bullet that opens the sentence stands alone.
    split: $content
    after: <start> + ・
    cost: 8850
    example: ・ 今日は 休みだ
  - id: after-symbol
    why: A dash, a slash or a space between nouns mostly binds them.
    join: $nominal
    after: [$nominal + _/補助記号-一般|記号-一般|空白(surface!=・), ：|:|;|； + _/空白, _/補助記号-括弧開 + _/補助記号-一般]
    cost: 10400
    example: 東京／大阪の 店
  - id: after-dot
    why: Nouns that a middle dot lists are one bunsetsu.
    join: [$nominal, _/接頭辞]
    after: ・|･
    cost: 10100
    example: 野菜・果物を 売る

  # Predicates
  - id: light-verb
    why: A verbal noun and its verb are one predicate.
    join: $light-verb
    after: $nominal
    cost: 12350
    example: 英語を 勉強する
  - id: adverb-and-suru
    why: So are an adverb or an adjective and する.
    join: _/動詞(lemma=為る)
    after: [_/副詞(surface!=どう|そう|こう), _/形容詞, たり|だり]
    cost: 10700
    example: 読んだり 書いたりする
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
    cost: 9400
    example: 読んではいない
  - id: compound-verb
    why: Two verbs with nothing between may be one.
    join: _/動詞|形容詞
    after: _/動詞|助動詞(form=連用形-一般 type!=助動詞-ダ|助動詞-ヌ)
    cost: 3750
    example: 本を 読み終わる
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
  - id: obligation
    why: The ends of なければならない and ないといけない are auxiliaries.
    join: なら|なり|いけ/動詞
    after: [ば, ない + と]
    cost: 9600
    example: 早く 寝なければならない
  - id: copula-parts
    why: ある and ない are parts of the copula after で, では and でも.
    join: _(lemma=有る|無い|御座る)
    after: [で + は|も, じゃ, で/助詞-格助詞|助動詞, _/形容詞|助動詞(form=連用形*)]
    cost: 11950
    example: 彼は 医者でもある
  - id: perhaps
    why: かもしれない is one auxiliary.
    join: しれ|知れ
    after: か + も
    cost: 10250
    example: 雨が 降るかもしれない
  - id: fixed-ending
    why: かどうか, つつある and とは限らない are endings.
    join: [どう, _(lemma=有る|限る)]
    after: [か/助詞, つつ, と + は]
    cost: 9300
    example: 行くかどうかを 決める
  - id: fixed-conjunction
    why: So are と同時に and て以来.
    join: 同時|以来|共|とも
    after: と|て/助詞
    cost: 11400
    example: 来て以来 会っていない
  - id: attempt
    why: うとする is one predicate with its verb.
    join: _/動詞(lemma=為る)
    after: _(form=意志推量形) + と
    cost: 10000
    example: 家を 出ようとする
  - id: hearsay
    why: So, mostly, is とされる.
    join: さ/動詞
    after: $inflected + と
    cost: 10400
    example: 効果が あるとされる
  - id: honorific-becoming
    why: And お…になる.
    join: _/動詞(lemma=成る)
    after: [お|ご/接頭辞 + _ + に, ご覧|御覧 + に]
    cost: 9400
    example: 先生が お帰りになる
  - id: koto-auxiliary
    why: ことができる, ことがある and ことになる are auxiliaries, from こと on.
    join: こと|事
    after: $inflected
    before: [が|も|は + $can, に + $becoming, なく]
    cost: 13150
    example: 海で 泳ぐことができる
  - id: koto-auxiliary-verb
    why: And up to their verb.
    join: $can
    after: [$inflected + こと|事 + が|も|は, $inflected + こと|事]
    cost: 12800
    example: 海で 泳いだことがある
  - id: koto-becoming
    why: Likewise with なる.
    join: $becoming
    after: $inflected + こと|事 + に
    cost: 10650
    example: 海で 泳ぐことになる
  - id: wake
    why: わけだ and はずだ are auxiliaries too.
    join: わけ|はず|訳|筈|もん
    after: $inflected
    cost: 9400
    example: 彼も 来るはずだ
