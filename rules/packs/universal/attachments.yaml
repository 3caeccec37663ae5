format: 3
source: any
target: any
about: Function words, which hang from the content word before them.
rules:
  - id: case-marker
    why: A postposition marks a case.
    from: _(upos=ADP)
    attach: case
    example: 猫が 眠る => が/case

  - id: clause-marker
    why: A conjunctive or a final particle marks its clause, and so does a suffix such as 的.
    from: _(upos=SCONJ|PART)
    attach: mark
    example: 寒いから 帰る => から/mark

  - id: auxiliary
    why: An auxiliary hangs from its predicate.
    from: _(upos=AUX)
    attach: aux
    example: 眠った => た/aux

  - id: copula
    why: だ and です are the copula where the predicate is a noun.
    from: $copula
    after: [$nominal, $nominal + _(upos=ADP|PUNCT|PART), $nominal + _(upos=ADP|PUNCT) + _(upos=ADP|PUNCT)]
    attach: cop
    example: 猫だ => だ/cop

  - id: punctuation
    why: Punctuation hangs from the word before it.
    from: _(upos=PUNCT)
    attach: punct
    example: 眠る。 => 。/punct

  - id: opening-bracket
    why: But an opening bracket hangs from what it opens.
    from: '「|『|（|\(|[|［|【|〈|《|〔|｛|{|“|‘|＜|｢(upos=PUNCT)'
    attach: opening
    example: 小さな 「猫」 => 「/punct

  - id: opening-bullet
    why: So does a bullet.
    from: ●|○|◎|★|☆|◆|◇|■|□|▼|▽|▲|△|※|＊|・|･|→|⇒(upos=PUNCT place=first)
    before: _(place=first)
    attach: opening
    example: 猫、 ● 犬 => ●/punct

  - id: trailing-symbol
    why: A mark heads nothing, unless a particle makes a word of it. Inside a compound it is a part of that.
    from: $mark
    not_before: [_(upos=ADP place!=first), _(upos=NOUN|PROPN|PRON|NUM|X|VERB|ADJ|ADV place!=first)]
    attach: dep
    example: 眠る♪ => ♪/dep

  - id: trailing-dot
    why: GSD has the dot between the members of a list as a part of the compound.
    from: ・|･(upos=SYM place!=first)
    before: _(place=first)
    attach: compound
    example: 猫・ 犬 => ・/compound

  - id: joining-conjunction
    why: The Kyoto corpora put "and" and "or" at the end of the first member of a list.
    from: _(upos=CCONJ place!=first)
    not_after: _(upos=CCONJ)
    attach: cc
    example: 猫および(P) 犬 => および/cc

  - id: bound-predicate
    why: A predicate after a function word in the same bunsetsu makes one expression with it, as in ている.
    from: _(upos=VERB|ADJ place!=first)
    after: _(upos=ADP|SCONJ|AUX)
    attach: fixed
    example: 読んでいる => いる/fixed

  - id: free-predicate
    why: But after a noun's particle it is a predicate of its own, as in 一緒になる and ことが可能だ.
    from: _(upos=VERB|ADJ place!=first lemma!=ある|有る|ござる|御座る|しれる|知れる|すぎる|過ぎる|違い|かかわる|関わる|える|得る|従う|はじめる|始める|わたる|渡る)
    after: [_(upos=ADP), に(upos=AUX)]
    not_after: [て|で(upos=SCONJ) + は|も, のみ]
    attach: none
    example: 一緒になる => 一緒/obl

  - id: second-verb
    why: In a compound verb, GSD hangs the second verb from the first.
    from: _(upos=VERB place!=first)
    after: $verbal
    not_after: $adverbial-adjective
    attach: advcl
    example: 読み始める => 始める/advcl

  - id: adjective-of-result
    why: In 遅くなる, the adjective is a clause that depends on the verb.
    from: $adverbial-adjective(place=first)
    before: _(upos=VERB place!=first)
    attach: head
    example: 遅くなる => 遅く/advcl

  - id: clause-before-noun
    why: A predicate before a formal noun is a clause too, unless they make an auxiliary phrase.
    from: _(upos=VERB|ADJ place=first form=連体形*|終止形*|基本形)
    before: こと|事|もの|わけ|はず(place!=first upos=NOUN)
    not_before: こと|事 + が|に|と|も|は + $fact-ending
    attach: head
    example: 泳ぐことが可能だ => 泳ぐ/acl

  - id: determiner-in-compound
    why: A determiner is no part of the compound after it.
    from: _(upos=DET)
    before: $nominal(place!=first)
    attach: head
    example: この本 => この/det

  - id: conjunction-particle
    why: The particles after a conjunction are a part of it.
    from: $marker(place!=first)
    after: [_(upos=CCONJ), _(upos=CCONJ) + $marker(place!=first)]
    attach: fixed
    example: しかしね、 行く => ね/fixed
