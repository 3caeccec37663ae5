format: 3
source: any
target: any
about: >
  More on how far a link reaches: heads that attract little, and words that look past the nearest
  head. These rules refine those of dependencies.yaml.
rules:
  # Heads that attract little
  - id: to-pronoun
    why: A pronoun seldom has a modifier.
    from: _
    depend: _(category=pro-form category!=predicate)
    cost: 5300
    example: 白い 彼の 犬だ => 白い 犬だ
  - id: to-determiner
    why: Nor has a determiner.
    from: _
    depend: _(category=determiner)
    cost: 4500
    example: 白い この 犬だ => 白い 犬だ
  - id: far-te-form
    why: A clause in て is short, so what is far from it belongs to a later predicate.
    from: _
    depend: _(category=te-form)
    distance: 2-
    cost: 1850
    example: 兄が 本を 買って 帰った => 兄が 帰った
  - id: far-quoting
    why: What stands before the predicate of a quotation belongs to that, and not to the verb of saying.
    from: _
    depend: _(category=quoting)
    between: _(category=predicate)
    cost: 3800
    example: 雨が 降ると 思う => 雨が 降ると
  - id: far-partitive
    why: A clause before Xの一種 describes the X.
    from: _(category=predicate)
    depend: _(category=partitive)
    distance: 2-
    cost: 4250
    example: 弦を 弾く 楽器の 一種だ => 弾く 楽器の
  - id: modifier-to-time
    why: A word of time or amount takes a clause less often than the noun after it does.
    from: _(category=adnominal category!=pause)
    depend: _(category=time category!=formal)
    cost: 2600
    example: 使う 最近の 道具だ => 使う 道具だ
  - id: to-adjective-of-noun
    why: An adjective that modifies the next noun seldom has a modifier of its own.
    from: _(category!=case category!=adverb category!=genitive)
    depend: _(category=adjective category=adnominal category!=final)
    distance: 1
    cost: 1400
    example: 今日 静かな 町を 歩く => 今日 歩く
  - id: number-to-name
    why: A date or a count does not modify the name after it.
    from: _(category=number category=bare)
    depend: _(category=name category!=pause)
    distance: 1
    cost: 3350
    example: ３日、 東京の 町で 遊んだ => ３日、 遊んだ
  - id: to-date
    why: And a date takes no modifier from a name.
    from: _(category=name category!=genitive)
    depend: _(category=number category=bare)
    distance: 1
    cost: 3600
    example: 田中が ２日、 来た => 田中が 来た
  - id: pause-to-te-form
    why: A noun that a comma sets off looks past a clause in て.
    from: _(category=noun category=pause)
    depend: _(category=te-form)
    cost: 2200
    example: 今年から、 歩いて 通う => 今年から、 通う
  - id: into-quotation
    why: What stands before a quoted sentence belongs to the verb that quotes it.
    from: _(category!=opening)
    depend: _(category=closing category=predicate category!=final)
    between: _(category=opening category!=closing)
    cost: 3550
    example: 母は 「雨が 降る」と 言った => 母は 言った
  - id: into-short-quotation
    why: So it does if the quotation is a single predicate.
    from: _(category!=genitive category!=adnominal)
    depend: _(category=opening category=closing category=predicate category=with)
    cost: 2450
    example: 母は 「帰る」と 言った => 母は 言った
  # Topics
  - id: topic-past-topic
    why: Of two topics that contrast, the first ends before the second.
    from: _(category=topic)
    depend: _
    between: _(category=topic)
    cost: 6500
    example: 兄は 走り、 弟は 歩く => 兄は 走り、
  - id: topic-to-definition
    why: A topic is defined by the first copula, though that has clauses inside it.
    from: _(category=topic category!=pause)
    depend: _(category=copula)
    between: _(category=object)
    cost: -3100
    example: 笛は 音を 出す 道具だ => 笛は 道具だ
  - id: subject-past-clause
    why: A subject is shared by the clauses after it, and belongs to the last.
    from: _(category=subject)
    depend: _(category=subordinate category!=pause)
    between: _(category=object)
    cost: 2900
    example: 兄が 本を 買って 帰った => 兄が 帰った
  - id: noun-past-topic
    why: Any other noun seldom reaches past a topic.
    from: _(category=noun category!=pause category!=topic)
    depend: _(category=noun)
    between: _(category=topic)
    cost: 3150
    example: 駅で 彼は 教師だ => 駅で 教師だ
  - id: parallel-topics
    why: But a noun before a comma may end the first of two parallel clauses.
    from: _(category=bare category=pause)
    depend: _(category=noun)
    between: _(category=topic)
    cost: -1050
    example: 兄は 医者、 弟は 教師。 => 医者、 教師。
  # Modifiers of nouns
  - id: clause-to-plain-noun
    why: A verb's clause describes a thing more often than an action, a name or a number.
    from: _(category=adnominal category=verb)
    depend: _(category=noun category!=verbal-noun category!=name category!=number category!=time category!=formal category!=pro-form)
    cost: -2000
    example: 読んだ 本を 返す => 読んだ 本を
  - id: clause-past-case
    why: A modifier with no comma does not reach past an argument.
    from: _(category=adnominal category!=pause)
    depend: _(category=noun)
    between: _(category=case)
    cost: 4800
    example: 赤い 花を 描いた 絵だ => 赤い 花を
  - id: clause-past-clause
    why: One with a comma reaches past the next clause, to the noun that both describe.
    from: _(category=adnominal category=pause)
    depend: _(category=noun)
    between: _(category=predicate)
    cost: -4850
    example: 昨日 買った、 よく 切れる 包丁だ => 買った、 包丁だ
  - id: genitive-past-clause
    why: A noun with の seldom reaches past a clause.
    from: _(category=genitive category!=pause)
    depend: _(category=noun)
    between: _(category=predicate)
    cost: 3400
    example: 兄の 本を 読む 人だ => 兄の 本を
  - id: adjective-past-clause
    why: Nor does an adjective.
    from: _(category=adnominal category=adjective)
    depend: _(category=noun)
    between: _(category=verb)
    cost: 1050
    example: 高い 山に 登る 人だ => 高い 山に
  - id: such-as-far
    why: など names examples of a noun that may have modifiers of its own.
    from: _(category=such-as)
    depend: _(category=noun)
    distance: 2-
    cost: -3200
    example: 猫など 小さな 動物だ => 猫など 動物だ
  - id: such-as-to-adjective
    why: It does not depend on those modifiers.
    from: _(category=such-as)
    depend: _(category=adjective category!=pause category!=final)
    cost: 4150
    example: 猫など 小さい 動物だ => 猫など 動物だ
  - id: bare-to-bare
    why: Bare nouns in a row each depend on the next.
    from: _(category=bare category!=pause)
    depend: _(category=bare)
    distance: 1
    cost: -4100
    example: 今日 ３時、 会う => 今日 ３時、
  - id: clause-to-definition
    why: A clause often describes the noun that a copula predicates.
    from: _(category=adnominal)
    depend: _(category=copula)
    distance: 2-
    cost: -1300
    example: 私が 描いた 猫の 絵だ => 描いた 絵だ
  - id: genitive-to-quantity
    why: Words such as 全ての and 本来の take no modifier with の.
    from: _(category=genitive)
    depend: _(category=genitive category=time)
    distance: 1
    cost: 7350
    example: 町の 全ての 店だ => 町の 店だ
  - id: genitive-to-adjectival
    why: Nor does an adjectival noun, which takes no subject with の.
    from: _(category=genitive)
    depend: な(place=last)
    cost: 5600
    example: 兄の 静かな 部屋だ => 兄の 部屋だ
  - id: determiner-past-list
    why: A determiner may be of a whole list.
    from: _(category=determiner)
    depend: _(category=listing)
    cost: 2850
    example: この 猫や 犬だ => この 犬だ
  - id: list-to-its-end
    why: The last member of a list has the case, and may have modifiers.
    from: _(category=listing category!=pause)
    depend: _(category=case)
    distance: 2-
    cost: -1050
    example: 猫や 白い 犬を 飼う => 猫や 犬を
  - id: bare-to-formal
    why: A bare noun may be set beside a formal noun that sums it up.
    from: _(category=bare)
    depend: もの|こと(place=first)
    cost: -2000
    example: 猫など 小さい ものだ => 猫など ものだ
  # Others
  - id: subject-to-copula
    why: A subject may belong to a noun's predicate.
    from: _(category=subject)
    depend: _(category=copula)
    cost: -2850
    example: これが 私の 本だ => これが 本だ
  - id: to-next-topic
    why: A noun with no particle seldom modifies the topic after it.
    from: _(category=noun category!=genitive category!=listing category!=adnominal)
    depend: _(category=topic)
    distance: 1
    cost: 2750
    example: 今日 私は 休む => 今日 休む
  - id: pause-to-quotation
    why: What a comma sets off may belong to a quotation.
    from: _(category=pause)
    depend: _(category=with)
    distance: 2-
    cost: -3250
    example: 明日、 雨が 降ると 思う => 明日、 降ると
  - id: topic-to-aside
    why: A topic may end in an adverb, as in 猫はもちろん.
    from: _(category=topic category!=pause)
    depend: _(category=adverb category=pause)
    cost: -4300
    example: 猫は 少なく、 犬が 多い => 猫は 少なく、
  - id: adjective-near
    why: An adjective with no comma stops at the first predicate.
    from: _(category=adjective category!=pause)
    depend: _
    between: _(category=predicate)
    cost: 2500
    example: 早く 走る 犬を 見た => 早く 走る
  - id: clause-to-goal
    why: A clause seldom reaches a far noun with に.
    from: _(category=predicate)
    depend: _(category=goal)
    distance: 2-
    cost: 2400
    example: 走る 犬の 絵に 驚く => 走る 犬の
  - id: past-clause-to-pause
    why: A phrase inside a clause does not reach the end of the next clause.
    from: _
    depend: _(category=predicate category=pause)
    between: _(category=subordinate)
    cost: 1450
    example: 本を 買って 読み、 寝た => 本を 買って
  - id: bullet-to-end
    why: A bullet belongs to its whole line.
    from: _(category=bullet)
    depend: _(category=final)
    cost: -11150
    example: ・ 猫を 飼う => ・ 飼う
  - id: light-verb-next
    why: A verb of little meaning takes whatever stands right before it.
    from: _
    depend: _(category=light)
    distance: 1
    cost: -6350
    example: お金が ない 人だ => お金が ない
  - id: degree-between
    why: Only an adverb of degree is between an adjective and its argument.
    from: _(category=noun category!=pause)
    depend: _(category=adjective)
    distance: 2
    cost: -2250
    example: 冬が とても 寒い 町だ => 冬が 寒い
  - id: goal-of-adjective
    why: An adjective such as 必要 takes an action with に.
    from: _(category=goal category=verbal-noun)
    depend: _(category=adjective category=adnominal)
    cost: -4200
    example: 合格に 必要な 本を 読む => 合格に 必要な
  - id: time-not-next
    why: A word of time belongs to the clause, and not to what follows it.
    from: _(category=time)
    depend: _
    distance: 1
    cost: 1650
    example: 今日 白い 犬を 見た => 今日 見た
  - id: formal-not-next
    why: So does a clause that ends in a bare formal noun.
    from: _(category=bare category=formal)
    depend: _
    distance: 1
    cost: 3150
    example: 帰る とき 白い 犬を 見た => とき 見た
  - id: adjective-list
    why: An adjective before a comma is joined to the next of its kind.
    from: _(category=adjective category=pause)
    depend: _
    between: _(category=pause)
    cost: 3700
    example: 軽く、 強く、 安い => 軽く、 強く、
  - id: pause-to-clause
    why: What a comma sets off may belong to a strong clause.
    from: _(category=pause)
    depend: _(category=clause)
    cost: -3100
    example: 昨日、 雨が 降ったので、 休んだ => 昨日、 降ったので、
