format: 2
source: any
target: any
about: >
  Which of its possible heads a bunsetsu takes: the one where these costs add up to least. The rules
  see little but categories, so they serve every tagset that has a file to give those.

retired: [out-of-brackets, into-brackets, deep-into-brackets]
rules:
  # Every bunsetsu
  - id: next
    why: Most bunsetsu depend on the next.
    from: _
    depend: _
    distance: 1
    cost: -1500
    example: 猫が 鳴く
  - id: farther
    why: Each possible head that is passed over makes a link less likely.
    from: _(category!=pause)
    depend: _
    passing: _
    cost: 750
    example: 本を 読んで 寝た => 本を 読んで
  - id: pause-not-next
    why: A comma says that the head is not the next bunsetsu.
    from: _(category=pause)
    depend: _(category!=final)
    distance: 1
    cost: 850
    example: 朝、 走る 犬を 見た => 朝、 見た
  - id: past-pause
    why: A bunsetsu with no comma seldom reaches past one that has it.
    from: _(category!=pause category!=topic)
    depend: _
    passing: _(category=pause)
    cost: 5650
    example: 本を 読み、 寝た => 本を 読み、
  - id: pause-to-pause
    why: One with a comma reaches another, or the end.
    from: _(category=pause)
    depend: _(category=pause|final)
    cost: -2100
    example: 朝、 走る 犬を 見た => 朝、 見た
  - id: stop-to-end
    why: A sentence inside a sentence hangs from the next end.
    from: _(category=stop)
    depend: _(category=stop|final)
    cost: -2300
    example: 寒い！ すぐ 帰ろう => 寒い！ 帰ろう
  # Cases
  - id: case-to-verb
    why: A case belongs to a verb.
    from: _(category=case|compound|limit)
    depend: _(category=verb)
    cost: -5700
    example: 本を 静かな 部屋で 読む => 本を 読む
  - id: case-to-noun
    why: Not to a plain noun.
    from: _(category=case|focus)
    depend: _(category!=predicate)
    cost: 3100
    example: 本を 駅に 置く => 本を 置く
  - id: case-past-verb
    why: It takes the nearest verb.
    from: _(category=case)
    depend: _
    passing: _(category=verb)
    cost: 1950
    example: 本を 読む 人に 会う => 本を 読む
  - id: noun-to-next-verb
    why: A verb takes the noun phrase just before it.
    from: _(category=noun category!=pause category!=topic)
    depend: _(category=verb)
    distance: 1
    cost: -4150
    example: 本を 読む 人に 会う => 本を 読む
  - id: case-to-verbal-noun
    why: A bare verbal noun stands for a verb.
    from: _(category=case|focus)
    depend: _(category=verbal-noun category=bare)
    cost: -2100
    example: 駅に 到着、 すぐ 帰った => 駅に 到着、
  - id: subject-to-adjective
    why: A subject belongs to an adjective as well.
    from: _(category=subject|focus)
    depend: _(category=adjective category!=adverb)
    cost: -3550
    example: 背が 高い 人に 会う => 背が 高い
  - id: object-to-adjective
    why: An adjective takes no object.
    from: _(category=object)
    depend: _(category!=verb category=adjective|copula)
    cost: 4000
    example: 本を 高い 棚に 置く => 本を 置く
  - id: object-and-role
    why: In を…に, the verb is left out.
    from: _(category=object)
    depend: _(category=goal category=pause|verbal-noun)
    distance: 1
    cost: -1850
    example: 駅を 中心に、 町が 広がる => 駅を 中心に、
  - id: case-to-light-verb
    why: する and なる want the case just before them.
    from: _(category=case)
    depend: _(category=light)
    distance: 1
    cost: -850
    example: 医者に なって 働く => 医者に なって
  - id: second-subject
    why: A predicate has one subject.
    from: _(category=subject)
    depend: _
    sibling: _(category=subject)
    cost: 3250
    example: 兄が、 妹が 描いた 絵を 見る => 兄が、 見る
  - id: second-object
    why: And one object.
    from: _(category=object)
    depend: _
    sibling: _(category=object)
    cost: 7750
    example: 花を 絵を 描く 人に 贈る => 花を 贈る
  - id: past-topic
    why: A case seldom comes before the topic of its own clause.
    from: _(category=case|subordinate|adverb category!=pause)
    depend: _
    sibling: _(category=topic)
    cost: 1300
    example: 本を 読む 人は 多い => 本を 読む
  - id: range
    why: から pairs with まで.
    from: _(category=origin)
    depend: _(category=limit)
    cost: -9850
    example: 朝から 夜までの 仕事を する => 朝から 夜までの
  - id: case-to-end
    why: With no comma, a case is less likely to reach the main predicate.
    from: _(category=case category!=pause)
    depend: _(category=final)
    distance: 2-
    cost: 1200
    example: 駅で 会った 人を 呼ぶ => 駅で 会った
  - id: full-verb
    why: A verb that has a case already has less need of another.
    from: _(category=case category!=pause)
    depend: _
    sibling: _(category=case)
    cost: 700
    example: 駅で 会った 人を 呼ぶ => 駅で 会った
  - id: range-of-numbers
    why: Or with another number.
    from: _(category=origin category=number|time)
    depend: _(category=number category!=predicate)
    cost: -7250
    example: 三時から 五時に 開く => 三時から 五時に

  # Topics
  - id: topic-to-end
    why: は reaches the main predicate.
    from: _(category=topic)
    depend: _(category=final)
    cost: -4850
    example: 私は 走る 犬を 見た => 私は 見た
  - id: topic-to-clause
    why: Or the end of a clause.
    from: _(category=topic)
    depend: _(category=subordinate category=pause)
    cost: -4350
    example: 兄は 走り、 妹は 歩いた => 兄は 走り、
  - id: topic-to-strong-clause
    why: Above all one that ends in が or ので.
    from: _(category=topic|conjunction)
    depend: _(category=clause)
    cost: -4350
    example: 私は 走ったが 遅れた => 私は 走ったが
  - id: topic-to-noun
    why: It needs a predicate.
    from: _(category=topic)
    depend: _(category!=predicate)
    cost: 5450
    example: 私は 駅に 行く => 私は 行く
  - id: topic-into-modifier
    why: It stays out of a clause that modifies a noun.
    from: _(category=topic)
    depend: _(category=adnominal category!=final)
    cost: 2250
    example: 私は 走る 犬を 見た => 私は 見た
  - id: topic-to-quotation
    why: It may belong to a quotation that no bracket opens after it.
    from: _(category=topic)
    depend: _(category=with category=predicate category!=opening)
    not_between: _(category=opening category!=closing)
    cost: -7000
    example: 明日は 晴れると 思う => 明日は 晴れると
  - id: second-topic
    why: A later は starts another clause.
    from: _(category=topic)
    depend: _
    sibling: _(category=topic category!=oblique)
    cost: 1250
    example: 兄は 走り、 妹は 歩いた => 兄は 走り、
  - id: marked-topic
    why: With a comma it holds for the whole sentence.
    from: _(category=topic category=pause)
    depend: _(category=final)
    cost: -6200
    example: 兄は、 朝に 走り、 夜に 泳ぐ => 兄は、 泳ぐ
  - id: oblique-topic
    why: には and では stay nearer, as cases do.
    from: _(category=oblique category!=pause)
    depend: _(category=verb)
    cost: -1700
    example: 庭には ない 花を 買う
  - id: second-oblique
    why: Two such topics seldom share a predicate.
    from: _(category=oblique)
    depend: _
    sibling: _(category=oblique|pause)
    cost: 2150
    example: 東には 山が あり、 西には 海が ある => 東には あり、
  - id: topic-before-pause
    why: With no comma of its own, it takes the next word that has one.
    from: _(category=topic category!=pause)
    depend: _(category=pause)
    distance: 1
    cost: -3850
    example: 兄は 走り、 妹は 歩いた => 兄は 走り、
  - id: focus-to-verb
    why: も belongs to a verb, as a case does.
    from: _(category=focus)
    depend: _(category=verb)
    cost: -4400
    example: 妹も 読んだ 本を 借りる => 妹も 読んだ

  # Modifiers of nouns
  - id: modifier-to-noun
    why: A modifier of nouns needs a noun.
    from: _(category=genitive|determiner|adnominal)
    depend: _(category=noun)
    cost: -2350
    example: 走る 大きい 犬 => 走る 犬
  - id: modifier-to-adjective
    why: An adjectival noun is none.
    from: _(category=genitive|determiner|adnominal)
    depend: _(category=adjective|adverb)
    cost: 6100
    example: 兄の 静かな 部屋 => 兄の 部屋
  - id: modifier-to-verb
    why: Nor is a verbal noun with する.
    from: _(category=genitive|determiner|adnominal|listing)
    depend: _(category=verb)
    cost: 4750
    example: この 完成した 絵 => この 絵
  - id: modifier-past-noun
    why: It does not pass a noun that ends its phrase.
    from: _(category=genitive|determiner|adnominal)
    depend: _
    passing: _(category=noun category=case|topic|focus)
    cost: 4400
    example: 兄の 本が 宝だ => 兄の 本が
  - id: modifier-to-formal
    why: A formal noun takes the modifier next to it.
    from: _(category=genitive|determiner|adnominal)
    depend: _(category=formal)
    distance: 1
    cost: -5550
    example: 走る ための 靴 => 走る ための
  - id: far-formal
    why: And no other.
    from: _(category=genitive|determiner|adnominal|bare|listing)
    depend: _(category=formal)
    distance: 2-
    cost: 3650
    example: 赤い 花の ために 祈る => 赤い 花の
  - id: modifier-to-name
    why: A name with の seldom has a modifier of its own.
    from: _(category=adnominal|genitive)
    depend: _(category=name|number category=genitive|bare)
    cost: 2300
    example: 有名な 京都の 寺 => 有名な 寺
  - id: modifier-past-list
    why: A clause may modify a whole list, which hangs from its last member.
    from: _(category=adnominal|genitive)
    depend: _(category=listing)
    cost: 3550
    example: 近所の 犬や 猫
  - id: genitive-subject
    why: の stands for が before a predicate that modifies a noun.
    from: _(category=genitive)
    depend: _(category=adnominal category!=noun category!=final)
    distance: 1
    cost: -3400
    example: 背の 高い 人 => 背の 高い
  - id: second-genitive
    why: A noun seldom has two modifiers with の.
    from: _(category=genitive)
    depend: _
    sibling: _(category=genitive)
    cost: 4300
    example: 兄の 友人の 家 => 兄の 友人の
  - id: genitive-to-list
    why: の before a list belongs to the whole, which hangs from its last member.
    from: _(category=genitive)
    depend: _(category=bare category=pause)
    cost: 400
    example: 町の 犬、 猫を 数える
  - id: parallel-modifier
    why: A predicate with a comma may be one more definition, beside the last.
    from: _(category=adnominal category=pause)
    depend: _(category=final)
    cost: -200
    example: 水に 浮く、 軽い 石だ => 浮く、 石だ
  - id: verb-clause-not-next
    why: A clause with a verb passes the next noun more often than an adjective does.
    from: _(category=adnominal category=verb)
    depend: _(category=noun category!=formal category=genitive|bare|listing)
    distance: 1
    cost: 1600
    example: 京都に ある 木造の 寺

  # Lists
  - id: list-to-noun
    why: A listed noun hangs from the next member.
    from: _(category=listing)
    depend: _(category=noun category!=predicate)
    cost: -2200
    example: 犬や 猫を 飼う => 犬や 猫を
  - id: bare-to-noun
    why: So does a bare noun, unless it is one of time.
    from: _(category=bare category!=time category!=formal)
    depend: _(category=noun category!=verb)
    cost: -1800
    example: 犬、 猫を 飼う => 犬、 猫を
  - id: list-alike
    why: The members are of one kind.
    from: _(category=listing|bare|with)
    depend: _
    same: tag
    cost: -1750
    example: 京都や 隣の 大阪へ 行く => 京都や 大阪へ
  - id: list-rhyme
    why: They often end in the same character.
    from: _(category=listing|bare|with)
    depend: _
    same: character
    cost: -3850
    example: 小学校や 町の 中学校を 回る => 小学校や 中学校を
  - id: list-goes-on
    why: A member prefers another that is listed, or the one with など.
    from: _(category=listing|bare category!=time)
    depend: _(category=listing|such-as)
    cost: -3050
    example: 犬や 隣の 猫などを 描く => 犬や 猫などを
  - id: list-past-end
    why: A list does not go on past a case or a topic.
    from: _(category=listing|bare category!=time category!=formal)
    depend: _
    passing: _(category=noun category=case|topic|focus)
    cost: 1900
    example: 犬や 猫が 宝だ => 犬や 猫が
  - id: list-of-commas
    why: In a list with commas, each member hangs from the next.
    from: _(category=bare|listing category=pause)
    depend: _(category=noun category=pause)
    distance: 1
    cost: -3800
    example: 犬、 猫、 鳥を 飼う => 犬、 猫、
  - id: list-past-comma
    why: It does not pass another member.
    from: _(category=bare|listing category=pause)
    depend: _
    passing: _(category=bare|listing category=pause)
    cost: 4050
    example: 犬、 猫、 鳥を 飼う => 犬、 猫、
  - id: list-of-names
    why: A name is listed with a name.
    from: _(category=bare|listing|with category=name)
    depend: _(category=name)
    cost: -4450
    example: 京都や 神戸へ 行く => 京都や 神戸へ
  - id: list-of-brackets
    why: And a word in brackets with another.
    from: _(category=closing category!=case category!=topic)
    depend: _(category=closing)
    cost: -6700
    example: 「犬」や 隣の 「猫」を 描く => 「犬」や 「猫」を
  - id: list-of-formals
    why: And a clause with こと with another.
    from: _(category=formal category=bare|listing)
    depend: _(category=formal)
    cost: -5450
    example: 走る ことや 泳ぐ ことが 好きだ => ことや ことが
  - id: list-pause
    why: A listing particle with a comma looks past the next word.
    from: _(category=listing category=pause)
    depend: _
    distance: 1
    cost: 4650
    example: 犬や、 隣の 猫を 描く => 犬や、 猫を
  - id: bare-to-copula
    why: A bare noun seldom depends on the main predicate's noun.
    from: _(category=bare)
    depend: _(category=copula)
    cost: 3450
    example: 今日 学生の 兄が 来る 予定だ
  - id: same-ending
    why: Phrases with the same particle and a comma are parallel.
    from: _(category=pause)
    depend: _
    same: ending
    cost: -150
    example: 朝に 読み、 昼に 読み、 夜に 寝る => 朝に 読み、
  - id: date
    why: The parts of a date or an amount hang together.
    from: _(category=bare category=number)
    depend: _(category=number)
    cost: -6200
    example: ３月 ５日に 会う => ３月 ５日に
  - id: amount
    why: Above all when they are side by side.
    from: _(category=bare category!=pause)
    depend: _(category=number)
    distance: 1
    cost: -6550
    example: 昭和 ６年に 建つ => 昭和 ６年に

  # Clauses and adverbs
  - id: clause-to-predicate
    why: A clause depends on a predicate.
    from: _(category=subordinate)
    depend: _(category=predicate)
    cost: -5900
    example: 歩いて 駅に 行く => 歩いて 行く
  - id: verb-to-verb
    why: A clause with a verb is parallel to another.
    from: _(category=verb category=subordinate)
    depend: _(category=verb)
    cost: -6050
    example: 本を 読み、 字を 書く 子だ => 読み、 書く
  - id: copula-clause
    why: A clause with the copula describes the topic, and reaches the end.
    from: _(category=copula category=subordinate)
    depend: _(category=final|copula)
    cost: -4450
    example: 兄は 医者であり、 白い 犬を 飼う => 医者であり、 飼う
  - id: clause-not-next
    why: A clause with a comma seldom depends on a predicate with no words of its own.
    from: _(category=predicate category=pause)
    depend: _
    distance: 1
    cost: 3050
    example: 窓を 開け、 走る 犬を 見た => 開け、 見た
  - id: clause-past-pause
    why: But it takes the next clause that has a comma.
    from: _(category=subordinate)
    depend: _
    passing: _(category=subordinate category=pause)
    cost: 1900
    example: 本を 読んで 学び、 書いた => 読んで 学び、
  - id: strong-clause
    why: が and ので reach the end.
    from: _(category=clause)
    depend: _(category=final)
    cost: -6550
    example: 雨だが、 傘を 持ち、 出かけた => 雨だが、 出かけた
  - id: adverb-to-predicate
    why: An adverb depends on a predicate.
    from: _(category=adverb)
    depend: _(category=predicate)
    cost: -7450
    example: ゆっくり 本を 読む => ゆっくり 読む
  - id: adverb-past-predicate
    why: It takes the nearest.
    from: _(category=adverb category!=pause)
    depend: _
    passing: _(category=predicate)
    cost: 3950
    example: とても 高い 山に 登る => とても 高い
  - id: time-to-predicate
    why: A bare noun of time is an adverb.
    from: _(category=bare category=time|formal)
    depend: _(category=predicate)
    cost: -5050
    example: 昨日 手紙を 書いた => 昨日 書いた
  - id: count-to-verb
    why: So is a bare count.
    from: _(category=bare category=number)
    depend: _(category=verb)
    cost: -5700
    example: 手を 三回 洗う => 三回 洗う
  - id: conjunction-to-end
    why: A conjunction with a comma holds for the whole sentence.
    from: _(category=conjunction)
    depend: _(category=final)
    cost: -11650
    example: しかし、 走る 犬は いない => しかし、 いない
