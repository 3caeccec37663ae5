format: 3
source: any
target: any
about: >
  Where a bunsetsu starts: at a content word, unless that goes on with a compound or serves as an
  auxiliary. One starts where the `split` costs outweigh the `join` costs. Each tagset defines the
  classes, and has more rules of its own. The costs here are those fitted for IPA.

rules:
  # The general case
  - id: content-word
    why: A content word starts a bunsetsu.
    split: $content
    cost: 4150
    example: 猫が 魚を 食べる
  - id: function-word
    why: Any other word goes with the one before it.
    join: [_/助詞|助動詞, $bound-word, $comma, $full-stop, $closing-bracket]
    cost: 10250
    example: 猫たちが 見られた。
  - id: after-particle
    why: A particle usually ends its bunsetsu.
    split: [$content, $suffix-like]
    after: _/助詞
    cost: 3350
    example: 兄の 本を 読む
  - id: after-comma
    why: So does a comma or a stop.
    split: $free-word
    after: [$comma, $full-stop]
    cost: 4450
    example: 犬、 猫、 鳥
  - id: after-predicate
    why: So does a predicate, before a noun.
    split: $opener
    after: $plain-form
    cost: 5350
    example: 走る 犬
  - id: after-modifier
    why: An adverb, an adnominal or a conjunction stands alone.
    split: [$content, $compound-part]
    after: _/副詞|連体詞|接続詞|感動詞
    cost: 3350
    example: とても 大きな 家
  # Compounds
  - id: compound
    why: Nouns in a row make one compound.
    join: $compound-part
    after: $nominal
    cost: 11250
    example: 経済政策を 学ぶ
  - id: after-prefix
    why: A prefix needs the next word.
    join: _
    after: $prefix
    cost: 11450
    example: お荷物を 運ぶ
  - id: numeral
    why: The parts of a numeral stay together.
    join: $numeral
    after: [$numeral, '$numeral + ，|、|．|・|：|,|.', 分 + の]
    cost: 2400
    example: １，２００円の 本
  - id: adverbial-noun
    why: A noun of time or amount modifies the predicate, not the next noun.
    split: $opener
    after: $adverbial-noun
    not_after: 紀元前|紀元後
    cost: 10350
    example: 毎朝 牛乳を 飲む
  - id: adverbial-suffix
    why: So does a noun that ends in a suffix of time.
    split: $opener
    after: $adverbial-suffix
    cost: 6900
    example: 食事後 ご連絡する
  - id: before-pronoun
    why: A pronoun does not end a compound.
    split: $pronoun
    cost: 2200
    example: 今 何を する
  - id: quality
    why: An adjectival noun with its ending is a word of its own.
    split: $quality
    before: $quality-ending
    cost: 3500
    example: 一番 大切な 物
  - id: after-comparison
    why: These words close a noun phrase.
    split: $opener
    after: 等|など|共|自身|自体|以上|以下|以外|以降|以来|以前|程度
    cost: 4350
    example: 三人以上 参加する
  - id: about
    why: 約 and its kind open a count.
    split: $prefix(surface=約|およそ|計|全|毎)
    cost: 5550
    example: 東西 約十キロの 島
  - id: before-number
    why: A count or a date starts anew after another noun.
    split: $number-opener
    after: $noun-or-suffix
    not_after: $number-word
    cost: 1850
    example: 毎日 三回 歩く
  - id: full-width-number
    why: KWDLC, whose digits are full-width, cuts dates and counts finer than WAC does.
    split: $small-number
    after: $noun-or-suffix(tag!=名詞-数|名詞-数詞 script!=upper|lower)
    cost: 9250
    example: 平成 ２３年に 会う
  - id: after-counter
    why: A count ends before the next noun.
    split: $after-count
    after: $numeral + $counter
    cost: 2750
    example: 三回 お祈りする
  - id: count-and-verb
    why: A count modifies the verb that follows.
    split: $verbal-noun
    after: $numeral + $counter
    before: $light-verb
    cost: 7050
    example: 月に 二回 開催する
  - id: demonstrative-prefix
    why: 当 stands for "this", as an adnominal does.
    split: $noun
    after: 当
    cost: 10250
    example: 当 サイトでは 扱わない
  - id: before-prefix
    why: An honorific prefix opens a word.
    split: $prefix(surface=お|ご|御)
    cost: 8300
    example: 三種類 ご用意する
  # Symbols
  - id: opening-bracket
    why: An opening bracket starts a bunsetsu.
    split: $opening-bracket
    cost: 6050
    example: 彼は 「猫」と 書いた
  - id: inside-bracket
    why: The word after it does not.
    join: _
    after: $opening-bracket
    cost: 13550
    example: 「猫」と 書いた
  - id: after-bracket
    why: A noun after a closing bracket may go on with the compound.
    join: _/名詞(tag!=名詞-数|名詞-数詞)
    after: $quotable + $closing-bracket
    cost: 6300
    example: 「猫」特集を 読む
  - id: symbol
    why: Any other symbol goes with the word before it.
    join: $symbol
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
    after: ['$nominal + $symbol(surface!=・)', '：|:|;|； + $space', '$opening-bracket + $sign']
    cost: 10050
    example: 東京／大阪の 店
  - id: after-dot
    why: Nouns that a middle dot lists are one bunsetsu.
    join: [$nominal, $prefix]
    after: ・|･
    cost: 9650
    example: 野菜・果物を 売る
  - id: date-bracket
    why: A year in another calendar stands inside its date.
    join: $opening-bracket
    after: $numeral + 年
    before: [$numeral, _ + $numeral]
    cost: 7700
    example: 1948年（昭和23年）に 生まれた
  - id: date-after-bracket
    why: And the date goes on after it.
    join: $number-word
    after: 年 + $closing-bracket
    cost: 6900
    example: 1948年（昭和23年）7月に 生まれた
  - id: regnal-number
    why: A ruler's number is a part of the name.
    join: $numeral
    before: [世, $numeral + 世]
    cost: 5500
    example: ルイ１４世が 来た
  - id: event-in-year
    why: In a chronicle, the noun after a year is its predicate.
    split: $verbal-noun
    after: $numeral + 年
    before: [$full-stop, <end>]
    cost: 5900
    example: 1965年 創業。
  # Predicates
  - id: light-verb
    why: A verbal noun and its verb are one predicate.
    join: $light-verb
    after: $nominal
    cost: 12150
    example: 英語を 勉強する
  - id: adverb-and-suru
    why: So are an adverb or an adjective and する.
    join: $suru
    after: [$manner, _/形容詞, たり|だり]
    cost: 10500
    example: 読んだり 書いたりする
  - id: compound-verb
    why: Two verbs with nothing between may be one.
    join: $full-predicate
    after: $verb-stem
    cost: 5750
    example: 街を 食べ回る
  - id: obligation
    why: The ends of なければならない and てはいけない are auxiliaries.
    join: なら|なり|いけ/動詞
    after: [ば, て|で + は, ない + と]
    cost: 700
    example: 早く 寝なければならない
  - id: copula-parts
    why: ある and ない are parts of the copula after で, では and でも.
    join: $being
    after: [で + は|も, でも, じゃ, で/助詞-格助詞|助動詞, $continuative]
    cost: 11150
    example: 彼は 医者でもある
  - id: perhaps
    why: かもしれない is one auxiliary.
    join: しれ|知れ
    after: [かも, か + も]
    cost: 10200
    example: 雨が 降るかもしれない
  - id: fixed-ending
    why: かどうか, つつある and とは限らない are endings.
    join: [どう|どうか, _(lemma=ある|有る|限る)]
    after: [か/助詞, つつ, と + は]
    cost: 9150
    example: 行くかどうかを 決める
  - id: fixed-conjunction
    why: So are と同時に and て以来.
    join: $conjunctive-noun
    after: と|て/助詞
    cost: 9950
    example: 来て以来 会っていない
  - id: attempt
    why: うとする is one predicate with its verb.
    join: $suru
    after: $volitional + と
    cost: 9900
    example: 家を 出ようとする
  - id: hearsay
    why: So, mostly, is とされる.
    join: さ/動詞
    after: $inflected + と
    cost: 10400
    example: 効果が あるとされる
  - id: honorific-becoming
    why: And お…になる.
    join: $becoming(lemma=なる|成る)
    after: [$prefix(surface=お|ご) + _ + に, ご覧|御覧 + に]
    cost: 9300
    example: 先生が お帰りになる
  # Formal nouns
  - id: koto-auxiliary
    why: ことができる, ことがある and ことになる are auxiliaries, from こと on.
    join: こと|事
    after: $inflected
    before: [が|も|は + $can, に + $becoming, なく]
    cost: 10800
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
    cost: 10600
    example: 海で 泳ぐことになる
  - id: wake
    why: わけだ and はずだ are auxiliaries too.
    join: わけ|はず|訳|筈|もん
    after: $inflected
    cost: 7050
    example: 彼も 来るはずだ
