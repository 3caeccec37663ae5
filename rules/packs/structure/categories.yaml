format: 3
source: any
target: any
about: >
  The categories of a bunsetsu, which dependencies.yaml works with. Some come from its head word, some
  from its ending, and some from its punctuation. Each tagset defines the classes.

rules:
  # What it is
  - id: noun
    why: It has a noun of its own.
    from: $head-noun
    category: noun
    example: 猫が 鳴く
  - id: verb
    why: It has a verb.
    from: _/動詞
    category: [verb, predicate]
    example: 猫が 鳴く
  - id: adjective
    why: It has an adjective of either kind.
    from: [_/形容詞, $stem + $stem-ending, $maybe-stem + な|に/助動詞]
    category: [adjective, predicate]
    example: 空が 青い
  - id: copula
    why: A noun with the copula is a predicate too.
    from: $predicative-noun + $copula
    category: [copula, predicate]
    example: 彼は 医者だ
  - id: final
    why: The last bunsetsu is the main predicate, whatever its words.
    from: _
    before: <end>
    category: [final, predicate]
    example: 今日は 晴れ。
  - id: verbal-noun
    why: A verbal noun takes cases, even with no verb.
    from: $verbal-head(place=head)
    category: verbal-noun
    example: 駅に 到着、 すぐ 帰る
  - id: name
    why: It is a name.
    from: _/名詞-固有名詞
    category: name
    example: 京都へ 行く
  - id: number
    why: It has a numeral.
    from: $number
    category: number
    example: 三回 洗う
  - id: time
    why: Its noun can serve as an adverb.
    from: $time-word(place=head)
    category: time
    example: 今日 帰る
  - id: formal
    why: Its noun means little without a modifier.
    from: $formal-head(place=first)
    category: formal
    example: 泳ぐ ことが 好きだ
  - id: light
    why: Its verb means little without a complement.
    from: _/動詞|形容詞(place=first lemma=する|為る|なる|成る|ある|有る|ない|無い|できる|出来る|いう|言う|よる|因る)
    category: light
    example: 医者に なる
  - id: bullet
    why: It is nothing but a mark.
    from: $sign(place=first)
    before: _(place=first)
    category: bullet
    example: ・ 猫を 飼う
  - id: pro-form
    why: Its head is a pronoun.
    from: $pronoun(place=head)
    category: pro-form
    example: それを 読む
  - id: quoting
    why: It is a verb that mostly takes just a quotation, or the thing that it names.
    from: _/動詞(place=first lemma=いう|言う|思う|おもう)
    category: quoting
    example: 猫だと 思う
  - id: partitive
    why: Its head says that something is one of a kind, so it has little meaning of its own.
    from: [一つ|ひとつ|一種|一部|一人, 一|１|1 + つ|種]
    category: partitive
    example: 楽器の 一種だ
  # How it ends
  - id: topic
    why: It ends in は.
    from: は/助詞(place=last)
    category: topic
    not_after: また|又
    example: 私は 行く
  - id: also
    why: It ends in も or another particle of focus.
    from: _/助詞-係助詞|助詞-副助詞(place=last surface!=は|など|まで|や|か|とか|たり|だり)
    category: focus
    example: 私も 行く
  - id: subject
    why: It ends in the が of a subject.
    from: が/助詞-格助詞(place=last)
    category: [subject, case]
    example: 猫が 鳴く
  - id: object
    why: It ends in を.
    from: を/助詞(place=last)
    category: [object, case]
    example: 本を 読む
  - id: goal
    why: It ends in に or へ.
    from: に|へ/助詞-格助詞(place=last)
    category: [goal, case]
    example: 駅に 着く
  - id: means
    why: It ends in the で of a place or a means.
    from: で/助詞-格助詞(place=last)
    category: [means, case]
    example: 庭で 遊ぶ
  - id: origin
    why: It ends in から or より.
    from: から|より/助詞-格助詞(place=last)
    category: [origin, case]
    example: 駅から 歩く
  - id: limit
    why: It has まで.
    from: まで/助詞
    category: limit
    example: 駅まで 歩く
  - id: with
    why: It ends in the と of a partner or a quotation.
    from: [と/助詞-格助詞(place=last), って/助詞(place=last)]
    category: [with, case]
    example: 猫だと 思う
  - id: listing
    why: It ends in a particle or a conjunction that lists nouns.
    from: [$listing-particle(place=last), _/接続詞(place=last place!=first), また|又(place!=first) + は(place=last)]
    category: listing
    example: 犬や 猫を 飼う
  - id: genitive
    why: It ends in の.
    from: の/助詞(place=last)
    category: genitive
    example: 兄の 本
  - id: determiner
    why: It is an adnominal word.
    from: _/連体詞(place=last)
    category: determiner
    example: この 本
  - id: adnominal
    why: It ends in a form that can stand before a noun.
    from: $adnominal(place=last)
    category: adnominal
    example: 走る 犬
  - id: clause
    why: It ends in a conjunctive particle that closes a whole clause.
    from: [_/助詞-接続助詞(place=last surface!=て|で|ば|と|ながら|つつ), の/助詞 + で|に(place=last)]
    category: [clause, subordinate]
    example: 雨だが 行く
  - id: condition
    why: It ends as a condition does.
    from: [ば|と/助詞-接続助詞(place=last), _(place=last form=仮定形*), て|で/助詞-接続助詞 + も(place=last)]
    category: [condition, subordinate]
    example: 押せば 開く
  - id: te-form
    why: It ends in て or its like.
    from: [て|で|ながら|つつ/助詞-接続助詞(place=last), たり|だり(place=last)]
    category: [te-form, subordinate]
    example: 歩いて 帰る
  - id: continuative
    why: It ends in the continuative form of a verb or of the copula.
    from: _/動詞|助動詞(place=last form=連用* surface!=に|より)
    category: [continuative, subordinate]
    example: 本を 読み、 寝る
  - id: adverb
    why: It is an adverb, or an adjective used as one.
    from: [_/副詞(place=head), _/形容詞(place=last form=連用*), $adverbializer(place=last)]
    category: adverb
    example: ゆっくり 歩く
  - id: conjunction
    why: It is a conjunction or an interjection.
    from: _/接続詞|感動詞|フィラー(place=first)
    category: conjunction
    example: しかし 寒い
  - id: bare
    why: It ends in a noun, with no particle.
    from: [$bare-noun(place=last), など(place=last)]
    category: bare
    example: 犬、 猫、 鳥
  - id: such-as
    why: It sums up a list.
    from: など|等
    category: such-as
    example: 犬などを 飼う
  - id: oblique
    why: A case particle comes before its particle of focus.
    from: _/助詞-格助詞 + _/助詞-係助詞
    category: oblique
    example: 庭には 木が ある
  # Punctuation
  - id: pause
    why: It ends in a comma.
    from: $comma
    not_before: $numeral(place!=first)
    category: pause
    example: 朝、 起きる
  - id: stop
    why: It ends a sentence inside the sentence.
    from: [$full-stop, ！|？]
    category: stop
    example: 寒い！ 早く 帰ろう
  - id: opening
    why: It opens a bracket.
    from: $opening-bracket
    category: opening
    example: 「青い 鳥」を 読む
  - id: closing
    why: It closes one.
    from: $closing-bracket
    category: closing
    example: 「青い 鳥」を 読む
  # What it seeks. A bunsetsu that none of these matches may depend on any.
  - id: seeks-predicate
    why: A case, a topic or a clause needs a predicate, or a noun that acts as one.
    from: [が|を|に|へ|で|は|も/助詞(place=last), _/助詞-接続助詞(place=last)]
    seeks: [predicate, verbal-noun, goal, bare, adverb]
    not_after: また|又
    example: 猫が 鳴く
  - id: seeks-noun
    why: A determiner needs a noun.
    from: _/連体詞(place=last)
    seeks: noun
    example: この 本
  - id: seeks-noun-or-clause
    why: So does の, unless it stands for が in a clause that modifies one.
    from: の/助詞(place=last)
    seeks: [noun, adnominal, case, topic]
    example: 兄の 本
