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

  - id: trailing-symbol
    why: A symbol that ends a bunsetsu, and is no unit, heads nothing.
    from: _(upos=SYM place!=first)
    not_after: _(upos=NUM)
    before: [<end>, _(place=first), _(upos=PUNCT)]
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

  - id: second-verb
    why: In a compound verb, GSD hangs the second verb from the first.
    from: _(upos=VERB place!=first)
    after: $verbal
    attach: advcl
    example: 読み始める => 始める/advcl

  - id: conjunction-particle
    why: The particles after a conjunction are a part of it.
    from: $marker(place!=first)
    after: [_(upos=CCONJ), _(upos=CCONJ) + $marker(place!=first)]
    attach: fixed
    example: しかしね、 行く => ね/fixed
