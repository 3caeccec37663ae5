format: 2
source: unidic
target: unidic
about: >
  The categories of a bunsetsu, which dependencies.yaml works with. Some come from its head word,
  some from its ending, and some from its punctuation.

classes:
  stem: [_/形状詞-一般|形状詞-タリ|接尾辞-形状詞的]

rules:
  # What it is
  - id: noun
    why: It has a noun of its own.
    from: [_/名詞(tag!=名詞-助動詞語幹), _/代名詞|形状詞-一般|記号-文字|接尾辞-名詞的]
    category: noun
    example: 猫が 鳴く
  - id: verb
    why: It has a verb.
    from: _/動詞
    category: [verb, predicate]
    example: 猫が 鳴く
  - id: adjective
    why: It has an adjective of either kind.
    from: [_/形容詞, $stem + _/助動詞, _/名詞-普通名詞-形状詞可能|名詞-普通名詞-サ変形状詞可能 + な|に/助動詞]
    category: [adjective, predicate]
    example: 空が 青い
  - id: copula
    why: A noun with the copula is a predicate too.
    from: _/名詞|代名詞|接尾辞-名詞的 + _/助動詞(surface!=な|に)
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
    from: _/名詞-普通名詞-サ変可能|接尾辞-名詞的-サ変可能(place=head)
    category: verbal-noun
    example: 駅に 到着、 すぐ 帰る
  - id: name
    why: It is a name.
    from: _/名詞-固有名詞
    category: name
    example: 京都へ 行く
  - id: number
    why: It has a numeral.
    from: _/名詞-数詞
    category: number
    example: 三回 洗う
  - id: time
    why: Its noun can serve as an adverb.
    from: _/名詞-普通名詞-副詞可能|接尾辞-名詞的-副詞可能(place=head)
    category: time
    example: 今日 帰る
  - id: formal
    why: Its noun means little without a modifier.
    from: こと|事|もの|ため|為|とき|ところ|ほう|方|うち|まま|とおり|通り|場合|際|後|前|中|間|上|時|他|ほか/名詞(place=first)
    category: formal
    example: 泳ぐ ことが 好きだ
  - id: light
    why: Its verb means little without a complement.
    from: _/動詞|形容詞(place=first lemma=為る|成る|有る|無い|出来る|言う|因る)
    category: light
    example: 医者に なる

  # How it ends
  - id: topic
    why: It ends in は.
    from: は/助詞(place=last)
    not_after: また|又
    category: topic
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
    from: [と/助詞-格助詞(place=last), って(place=last)]
    category: [with, case]
    example: 猫だと 思う
  - id: compound-case
    why: It is the verb of a compound particle such as について.
    from: おい|つい|よっ|とっ|対し|関し|わたっ|あたっ/動詞(place=first) + て(place=last)
    after: に/助詞
    category: compound
    example: 猫に ついて 書く
  - id: listing
    why: It ends in a particle or a conjunction that lists nouns.
    from: [や|か|とか/助詞-副助詞(place=last), _/接続詞(place=last place!=first), また|又(place!=first) + は(place=last)]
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
    from: _(place=last form=連体形*|終止形*)
    category: adnominal
    example: 走る 犬
  - id: clause
    why: It ends in a conjunctive particle that closes a whole clause, or in ので or のに.
    from: [_/助詞-接続助詞(place=last surface!=て|で|ば|と|ながら|つつ), の/助詞-準体助詞 + で|に(place=last)]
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
    from: _/動詞|助動詞(place=last form=連用形* surface!=に|より)
    category: [continuative, subordinate]
    example: 本を 読み、 寝る
  - id: adverb
    why: It is an adverb, or an adjective used as one.
    from: [_/副詞(place=head), _/形容詞(place=last form=連用形*), に/助動詞(place=last)]
    category: adverb
    example: ゆっくり 歩く
  - id: conjunction
    why: It is a conjunction or an interjection.
    from: _/接続詞|感動詞(place=first)
    category: conjunction
    example: しかし 寒い
  - id: bare
    why: It ends in a noun, with no particle.
    from: [_/名詞|代名詞|接尾辞-名詞的|記号-文字(place=last), など(place=last)]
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
    from: _/補助記号-読点
    not_before: _/名詞-数詞(place!=first)
    category: pause
    example: 朝、 起きる
  - id: stop
    why: It ends a sentence inside the sentence.
    from: _/補助記号-句点
    category: stop
    example: 寒い！ 早く 帰ろう
  - id: opening
    why: It opens a bracket.
    from: _/補助記号-括弧開
    category: opening
    example: 「青い 鳥」を 読む
  - id: closing
    why: It closes one.
    from: _/補助記号-括弧閉
    category: closing
    example: 「青い 鳥」を 読む

  # What it seeks. A bunsetsu that none of these matches may depend on any.
  - id: seeks-predicate
    why: A case, a topic or a clause needs a predicate, or a noun that acts as one.
    from: [が|を|に|へ|で|は|も/助詞(place=last), _/助詞-接続助詞(place=last)]
    not_after: また|又
    seeks: [predicate, verbal-noun, goal, bare, adverb]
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
