format: 2
source: ipa
target: ipa
about: >
  Where a bunsetsu starts: at a content word, unless that goes on with a compound or serves as an
  auxiliary. One starts where the `split` costs outweigh the `join` costs.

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

rules:
  # The general case
  - id: content-word
    why: A content word starts a bunsetsu.
    split: $content
    cost: 4050
    example: 猫が 魚を 食べる
  - id: function-word
    why: Any other word goes with the one before it.
    join: _/助詞|助動詞|名詞-接尾|名詞-特殊|動詞-接尾|形容詞-接尾|記号-句点|記号-読点|記号-括弧閉
    cost: 10450
    example: 猫たちが 見られた。
  - id: after-particle
    why: A particle usually ends its bunsetsu.
    split: [$content, _/名詞-接尾|名詞-非自立]
    after: _/助詞
    cost: 3450
    example: 兄の 本を 読む
  - id: after-comma
    why: So does a comma or a stop.
    split: _(tag!=助詞|助動詞|記号)
    after: _/記号-読点|記号-句点
    cost: 4550
    example: 犬、 猫、 鳥
  - id: after-predicate
    why: So does a predicate, before a noun.
    split: [$noun, _/接頭詞]
    after: _/動詞|形容詞|助動詞(form=基本形|体言接続)
    cost: 5500
    example: 走る 犬
  - id: after-modifier
    why: An adverb, an adnominal or a conjunction stands alone.
    split: [$content, _/名詞-非自立]
    after: _/副詞|連体詞|接続詞|感動詞
    cost: 3450
    example: とても 大きな 家
  - id: joining-conjunction
    why: A conjunction inside a sentence goes with what it follows.
    join: [_/接続詞(surface!=すなわち|即ち|つまり|例えば|たとえば|しかし|ただし|但し|なお), また|かつ]
    not_after: [_/記号-句点, は|も|を|に|が + 、, _/助詞-係助詞|助詞-格助詞]
    cost: 13200
    example: 犬および 猫を 飼う

  # Compounds
  - id: compound
    why: Nouns in a row make one compound.
    join: [$noun, _/接頭詞|名詞-非自立]
    after: $nominal
    cost: 11150
    example: 経済政策を 学ぶ
  - id: after-prefix
    why: A prefix needs the next word.
    join: _
    after: _/接頭詞
    cost: 11300
    example: お荷物を 運ぶ
  - id: numeral
    why: The parts of a numeral stay together.
    join: _/名詞-数
    after: [_/名詞-数, _/名詞-数 + ，|、|．|・|：]
    cost: 2450
    example: １，２００円の 本
  - id: adverbial-noun
    why: A noun of time or amount modifies the predicate, not the next noun.
    split: [$noun, _/接頭詞]
    after: _/名詞-副詞可能|名詞-非自立
    cost: 9600
    example: 毎朝 牛乳を 飲む
  - id: adverbial-suffix
    why: So does a noun that ends in a suffix of time.
    split: [$noun, _/接頭詞]
    after: _/名詞-接尾-副詞可能
    cost: 6800
    example: 食事後 皆で 歩く
  - id: pronoun
    why: A pronoun is no part of a compound.
    split: [$noun, _/接頭詞]
    after: _/名詞-代名詞
    cost: 8350
    example: それ 本当ですか
  - id: before-pronoun
    why: Nor does it end one.
    split: _/名詞-代名詞
    cost: 2150
    example: 今 何を する
  - id: quality
    why: An adjectival noun with its ending is a word of its own.
    split: _/名詞-形容動詞語幹
    before: [な|に, _/助動詞|記号-句点]
    cost: 3550
    example: 一番 大切な 物
  - id: after-comparison
    why: These words close a noun phrase.
    split: [$noun, _/接頭詞]
    after: 等|など|共|自身|自体|以上|以下|以外|以降|以来|以前|程度
    cost: 4350
    example: 三人以上 参加する
  - id: about
    why: 約 and its kind open a count.
    split: 約|およそ|計|全|毎/接頭詞
    cost: 5550
    example: 東西 約十キロの 島
  - id: possible
    why: So does an adjectival noun that is said of the noun before it.
    split: _/名詞-形容動詞語幹
    after: _/名詞-一般|名詞-形容動詞語幹
    before: _/助動詞|助詞-副詞化
    cost: 5750
    example: 風味 豊かな 茶
  - id: manner
    why: どう and そう stay apart from する.
    split: _/動詞(lemma=する)
    after: どう|そう|こう
    cost: 5200
    example: どう しますか
  - id: short-stem
    why: A verb's stem after a noun, or at the start, is the first half of a noun.
    join: _/名詞-一般|名詞-サ変接続|動詞-自立
    after: _/動詞-自立(form=連用形)
    not_after: _/助詞|副詞|名詞-サ変接続 + _/動詞
    cost: 6000
    example: 焦がし醤油を 使う
  - id: before-number
    why: A count or a date starts anew after another noun.
    split: _/名詞-数|接頭詞-数接続
    after: _/名詞
    not_after: $number-word
    cost: 1950
    example: 定員 約十名の 船
  - id: full-width-number
    why: KWDLC, whose digits are full-width, cuts dates and counts finer than WAC does.
    split: １|２|３|４|５|６|７|８|９
    after: _/名詞(tag!=名詞-数 script!=upper|lower)
    cost: 9450
    example: 平成 ２３年 ５月 １日に 会う
  - id: after-counter
    why: A count ends before the next noun.
    split: [_/名詞(tag!=名詞-接尾|名詞-数), _/接頭詞]
    after: _/名詞-接尾-助数詞
    cost: 2550
    example: 三回 お祈りする
  - id: month
    why: IPADIC has each month as one word.
    split: _/名詞-副詞可能(has=digit)
    after: _/名詞
    cost: 8250
    example: 去年 ５月に 会った
  - id: count-and-verb
    why: A count modifies the verb that follows.
    split: _/名詞-サ変接続
    after: _/名詞-接尾-助数詞
    before: $light-verb
    cost: 7200
    example: 月に 二回 開催する
  - id: demonstrative-prefix
    why: 当 stands for "this", as an adnominal does.
    split: $noun
    after: 当
    cost: 10200
    example: 当 サイトでは 扱わない
  - id: before-prefix
    why: An honorific prefix opens a word.
    split: お|ご|御/接頭詞
    cost: 8300
    example: 三種類 ご用意する

  # Symbols
  - id: opening-bracket
    why: An opening bracket starts a bunsetsu.
    split: _/記号-括弧開
    cost: 6550
    example: 彼は 「猫」と 書いた
  - id: inside-bracket
    why: The word after it does not.
    join: _
    after: _/記号-括弧開
    cost: 13450
    example: 「猫」と 書いた
  - id: after-bracket
    why: A noun after a closing bracket may go on with the compound.
    join: _/名詞(tag!=名詞-数)
    after: _/名詞 + _/記号-括弧閉
    cost: 6200
    example: 「猫」特集を 読む
  - id: symbol
    why: Any other symbol goes with the word before it.
    join: _/記号-一般|記号-空白
    cost: 8100
    example: 晴れた☆
  - id: leading-symbol
    why: A bullet that opens the sentence stands alone.
    split: $content
    after: <start> + ・
    cost: 8800
    example: ・ 今日は 休みだ
  - id: after-symbol
    why: A dash, a slash or a space between nouns mostly binds them.
    join: $nominal
    after: [$nominal + _/記号-一般|記号-空白(surface!=・), ：|:|;|； + _/記号-空白, _/記号-括弧開 + _/記号-一般]
    cost: 10000
    example: 東京／大阪の 店
  - id: wish
    why: ますよう, and よう with a comma, open the request that follows.
    split: [よう + 、, よう + お願い]
    cost: 9150
    example: 遅れない よう、 願います
  - id: after-te-in-kanji
    why: After て or ては, so is a verb of giving or being.
    join: _/動詞(lemma=頂ける|いただける|頂く|下さる|いる|おる)
    after: [て|で/助詞-接続助詞, て|で/助詞-接続助詞 + は|も]
    cost: 10600
    example: 楽しんで頂ける 店
  - id: not-only
    why: のみならず is a particle.
    join: なら
    after: のみ
    cost: 8200
    example: 犬のみならず 猫も 飼う
  - id: after-stem
    why: An adjective after a continuative form is a predicate of its own.
    split: _/形容詞-自立(has=kanji)
    after: _/動詞(form=連用形)
    cost: 2750
    example: 雷を 伴い 激しく 降る
  - id: after-dot
    why: Nouns that a middle dot lists are one bunsetsu.
    join: [$nominal, _/接頭詞]
    after: ・|･
    cost: 9550
    example: 野菜・果物を 売る

  # Predicates
  - id: light-verb
    why: A verbal noun and its verb are one predicate.
    join: $light-verb
    after: $nominal
    cost: 12050
    example: 英語を 勉強する
  - id: adverb-and-suru
    why: So are an adverb or an adjective and する.
    join: _/動詞(lemma=する)
    after: [_/副詞-助詞類接続|副詞-一般, _/形容詞, たり|だり]
    cost: 10450
    example: 読んだり 書いたりする
  - id: auxiliary-verb
    why: A verb that serves as an auxiliary starts none.
    join: _/動詞-非自立|形容詞-非自立|名詞-動詞非自立的
    cost: 6800
    example: 本を 読んでいる
  - id: compound-verb
    why: Two full verbs with nothing between may be one.
    join: _/動詞-自立|形容詞-自立
    after: _/動詞-自立(form=連用形)
    cost: 5400
    example: 山を 歩き登る
  - id: becoming
    why: なる goes with the quality that comes about.
    join: _/動詞(lemma=なる)
    after: [_/形容詞|助動詞(form=連用*), _/名詞-形容動詞語幹|名詞-非自立-助動詞語幹|名詞-接尾-形容動詞語幹|名詞-接尾-助動詞語幹 + に]
    cost: 11700
    example: 空が 赤くなる
  - id: making
    why: So does する.
    join: _/動詞(lemma=する)
    after: _/名詞-形容動詞語幹|名詞-非自立-助動詞語幹|名詞-接尾-形容動詞語幹 + に
    cost: 10850
    example: 部屋を 静かにする
  - id: obligation
    why: The ends of なければならない and てはいけない are auxiliaries.
    join: なら|なり|いけ/動詞
    after: [ば, て|で + は, ない + と]
    cost: 650
    example: 早く 寝なければならない
  - id: copula-parts
    why: ある and ない are parts of the copula after では and でも.
    join: _(lemma=ある|ない)
    after: [で + は|も, でも, じゃ, で/助詞-格助詞|助動詞, _/形容詞(form=連用*)]
    cost: 11100
    example: 彼は 医者でもある
  - id: perhaps
    why: かもしれない is one auxiliary.
    join: しれ|知れ
    after: [かも, か + も]
    cost: 10200
    example: 雨が 降るかもしれない
  - id: fixed-ending
    why: かどうか, つつある and とは限らない are endings.
    join: [どう|どうか, _(lemma=ある|限る)]
    after: [か/助詞, つつ, と + は]
    cost: 9100
    example: 行くかどうかを 決める
  - id: fixed-conjunction
    why: So are と同時に and て以来.
    join: 同時に|以来|共に|ともに
    after: と|て/助詞
    cost: 9550
    example: 来て以来 会っていない
  - id: stem-as-noun
    why: A verb's stem before a case is a noun, and ends a compound.
    join: _/動詞-自立(form=連用形)
    after: _/名詞-一般|名詞-サ変接続
    before: [を|が|の|や|は/助詞, _/名詞]
    cost: 6400
    example: 乳搾りを 見る
  - id: humble-verb
    why: A verb of politeness goes with the noun or the stem before it.
    join: _/動詞(lemma=いただける|頂ける|申し上げる|申しあげる|申す|しれる|させる|致す|いたす)
    after: _/名詞|動詞
    cost: 7650
    example: 無料で ご利用いただける
  - id: attempt
    why: うとする is one predicate with its verb.
    join: _/動詞(lemma=する)
    after: う + と
    cost: 9900
    example: 家を 出ようとする
  - id: hearsay
    why: So, mostly, is とされる.
    join: さ/動詞
    after: $inflected + と
    cost: 10350
    example: 効果が あるとされる
  - id: honorific-becoming
    why: And お…になる.
    join: _/動詞(lemma=なる)
    after: [お|ご/接頭詞 + _ + に, ご覧|御覧 + に]
    cost: 9300
    example: 先生が お帰りになる
  - id: bound-verbal-noun
    why: ご覧 and its kind are verbs of their own, except after て.
    split: [_/名詞-動詞非自立的, ござい]
    after: _/助詞|副詞(surface!=て|で)
    not_after: で + は|も
    cost: 13200
    example: こちらを ご覧ください
  - id: without
    why: ことなく is an ending too.
    join: こと|事 + なく
    after: $inflected
    cost: 6350
    example: 休むことなく 働く
  - id: without-ending
    why: To its last word.
    join: なく
    after: $inflected + こと|事
    cost: 5350
    example: 休むことなく 働く

  # Formal nouns
  - id: formal-noun
    why: こと, もの and their kind are nouns, and start a bunsetsu.
    split: $formal
    cost: 5200
    example: 泳ぐ ことが 好きだ
  - id: nominalizer
    why: の and よう only inflect the predicate.
    join: [の|ん/名詞, _/名詞-非自立-助動詞語幹|名詞-非自立-形容動詞語幹]
    cost: 7700
    example: 泳ぐのが 好きだ
  - id: koto-auxiliary
    why: ことができる, ことがある and ことになる are auxiliaries, from こと on.
    join: こと|事
    after: $inflected
    before: [が|も|は + $can, に + $becoming]
    cost: 10700
    example: 海で 泳ぐことができる
  - id: koto-auxiliary-verb
    why: And up to their verb.
    join: $can
    after: $inflected + こと|事 + が|も|は
    cost: 12800
    example: 海で 泳いだことがある
  - id: koto-becoming
    why: Likewise with なる.
    join: $becoming
    after: $inflected + こと|事 + に
    cost: 10550
    example: 海で 泳ぐことになる
  - id: wake
    why: わけだ and はずだ are auxiliaries too.
    join: わけ|はず|訳|筈|もん
    after: $inflected
    cost: 7000
    example: 彼も 来るはずだ
