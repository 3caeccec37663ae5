format: 3
source: any
target: any
about: The relations inside a compound, and between phrases.
classes:
  noun: [$nominal(place=head)]
  predicate: [$verbal(place=head)]
  clause: [$predicate, $noun(with=cop|aux), _(place=head upos=AUX|ADP|SCONJ|PART)]
  # Particles that join a phrase to a predicate. The long ones are IPA's compound particles.
  adverbial-case: [に|で|と|へ|から|より|まで|にて(as=case), _(tag=助詞-格助詞-連語)]
  adnominal-case:
    - の|による|における|に対する|に関する|にたいする|をめぐる|にわたる(as=case place=last)
    - よる|る|対する|関する|わたる|めぐる|巡る(as=fixed place=last)
rules:
  - id: numeral
    why: A numeral right before the head of its compound counts it.
    from: _(upos=NUM)
    before: _(place=head upos!=NUM)
    modify: nummod
    example: 3冊 => 3/nummod

  - id: adjective-in-compound
    why: An adjective inside a compound modifies its head.
    from: _(upos=ADJ)
    not_before: _(upos=VERB)
    modify: amod
    example: 大きな猫 => 大きな/amod

  - id: adverb-in-compound
    why: So does an adverb.
    from: _(upos=ADV)
    modify: advmod
    example: ゆっくり動画 => ゆっくり/advmod

  - id: pronoun-in-compound
    why: So does a pronoun, as in 私たち.
    from: _(upos=PRON)
    modify: nmod
    example: 私たち => 私/nmod

  - id: noun-of-noun
    why: A noun that depends on a noun modifies it.
    from: $noun
    relation: nmod
    example: 首都 東京 => 首都/nmod

  - id: noun-of-predicate
    why: A noun that depends on a predicate is an oblique, unless its particle says more.
    from: $noun
    head: _(upos=VERB|ADJ|ADV)
    relation: obl
    example: 駅から 歩く => 駅/obl

  - id: clause-of-noun
    why: A clause that depends on a noun is a relative clause.
    from: $clause
    relation: acl
    example: 眠る 猫 => 眠る/acl

  - id: clause-of-predicate
    why: One that depends on a predicate is adverbial.
    from: $clause
    head: _(upos=VERB|ADJ|ADV)
    relation: advcl
    example: 眠るまで 待つ => 眠る/advcl

  - id: joined-clause
    why: So is one that a conjunctive particle or a continuative form joins to a noun's predicate.
    from: [_(upos=SCONJ place=last surface!=の with!=case), _(place=last form=連用*|仮定* with!=case)]
    relation: advcl
    example: 降ったけれど 春だ => 降っ/advcl

  - id: concessive-clause
    why: So is one that ends in ても.
    from: も(place=last)
    after: て|で(as=mark)
    relation: advcl
    example: 降っても 春だ => 降っ/advcl

  - id: adverbial-teki
    why: GSD takes 的に for an oblique.
    from: に(place=last)
    after: 的
    relation: obl
    example: 一般的に 使う => 一般/obl

  - id: compound-with-teki
    why: A word with 的 right before a noun is a part of its compound.
    from: 的(place=last)
    before: $nominal
    relation: compound
    example: 精神的安定 => 精神/compound

  - id: adnominal
    why: An adnominal is an adjective that has no clause.
    from: _(upos=ADJ place=head tag=連体詞)
    relation: amod
    example: 大きな 猫 => 大きな/amod

  - id: topic
    why: A noun with は or も is the subject, where nothing says otherwise.
    from: は|も|こそ|とは|って(as=case with!=cop)
    after: [$nominal, _(upos=PUNCT|PART), など|だけ|のみ|自体]
    relation: nsubj
    example: 猫は 眠る => 猫/nsubj

  - id: time-topic
    why: A noun of time with は is no subject.
    from: _(place=head tag=名詞-副詞可能|名詞-普通名詞-副詞可能|名詞-非自立-副詞可能)
    before: は
    relation: obl
    example: 今日は 眠る => 今日/obl

  - id: oblique-case
    why: These cases make an oblique even of a noun's dependent, as in 家で 勉強.
    from: に|で(as=case with!=cop|aux)
    after: [$nominal, _(upos=PUNCT)]
    relation: obl
    example: 家で 勉強だ => 家/obl

  - id: oblique-topic
    why: So does any case with は or も after it.
    from: は|も(as=case with!=cop|aux)
    after: [$nominal + $adverbial-case, _(as=fixed upos=SCONJ)]
    relation: obl
    example: 家からは 遠足だ => 家/obl

  - id: subject
    why: が marks the subject.
    from: が(as=case)
    relation: nsubj
    example: 猫が 眠る => 猫/nsubj

  - id: clausal-subject
    why: A clause with の and が or は is a subject too.
    from: が|は|も(as=case)
    after: [の(upos=SCONJ), $verbal]
    relation: csubj
    example: 言うは 簡単だ => 言う/csubj

  - id: object
    why: を marks the object.
    from: を(as=case)
    relation: obj
    example: 魚を 食べる => 魚/obj

  - id: marked-oblique
    why: The annotators marked which case a phrase with は or も fills. It may be no argument at all.
    from: は|も|こそ|しか|さえ|すら|でも(as=case case!=none with!=cop|aux)
    after: [$nominal, _(upos=PUNCT), など|だけ|のみ]
    relation: obl
    example: 京都は(ニ) 行った => 京都/obl

  - id: marked-outer-subject
    why: It may be the subject of the whole clause, as 象 is in 象は鼻が長い. UD marks that if there are two.
    from: は|も|こそ|しか|さえ|すら|でも|って|とは(as=case case=ガ|ガ２|ガ≒ with!=cop|aux)
    after: [$nominal, _(upos=PUNCT), など|だけ|のみ, $nominal + と]
    relation: nsubj
    example: 今日は(ガ) 晴れだ => 今日/nsubj

  - id: marked-object
    why: Or it may be the object.
    from: は|も|こそ|しか|さえ|すら|でも|とは(as=case case=ヲ|ヲ≒ case!=ガ with!=cop|aux)
    after: [$nominal, _(upos=PUNCT), など|だけ|のみ, $nominal + と]
    relation: obj
    example: 魚は(ヲ) 食べる => 魚/obj

  - id: marked-bare-subject
    why: In speech the particle is left out, and only the annotators' mark tells the subject.
    from: [$noun(place=last case=ガ dep=D), など|だけ|のみ|ばかり(place=last case=ガ dep=D)]
    head: $verbal
    relation: nsubj
    example: 猫(ガ) 眠る => 猫/nsubj

  - id: marked-bare-object
    why: Likewise the object.
    from: [$noun(place=last case=ヲ dep=D), など|だけ|のみ|ばかり(place=last case=ヲ dep=D)]
    head: $verbal
    relation: obj
    example: 魚(ヲ) 食べる => 魚/obj

  - id: complement
    why: A clause with と is the complement of a verb of saying or thinking.
    from: と(as=case)
    after: [$verbal, _(upos=AUX|PART), _(upos=AUX|VERB|ADJ|PART) + _(upos=PUNCT)]
    head: $saying
    relation: ccomp
    example: 眠ると 思う => 眠る/ccomp

  - id: genitive
    why: の makes a modifier of anything, and so do the adnominal forms of compound particles.
    from: $adnominal-case
    relation: nmod
    example: 猫の 耳 => 猫/nmod

  - id: adverb
    why: An adverb modifies its head, whatever particle it has.
    from: _(upos=ADV place=head)
    relation: advmod
    example: ゆっくり 歩く => ゆっくり/advmod

  - id: interjection
    why: An interjection stands outside the clause.
    from: _(upos=INTJ place=head)
    relation: discourse
    example: はい、 行く => はい/discourse

  - id: determiner-phrase
    why: A determiner by itself is one.
    from: _(upos=DET place=head with!=case|mark|aux|cop|none|advcl|compound|dep|cc)
    relation: det
    example: この 猫 => この/det

  - id: conjunction
    why: A conjunction belongs to what it brings in.
    from: _(upos=CCONJ place=head with!=case|mark|aux|cop|none|advcl|compound|dep|cc)
    relation: cc
    example: しかし 行く => しかし/cc

  - id: coordination
    why: GSD has `conj` for nouns that と joins. Other lists of nouns are `nmod`, and of clauses `advcl`.
    from: と(as=case place=last dep=P with!=aux|cop)
    after: [$nominal, _(upos=PUNCT)]
    head: $nominal
    relation: conj
    example: 猫と(P) 犬が 眠る => 犬/conj
