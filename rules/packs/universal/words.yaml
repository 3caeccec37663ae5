format: 3
source: any
target: any
about: Words whose UPOS depends on their neighbours. The tagset's own file defines the classes.
rules:
  - id: adjectival-noun
    why: A noun that can be adjectival is an adjective where the copula inflects it.
    from: $maybe-adjectival
    before: $adjectival-ending
    upos: ADJ
    example: 必要な 本 => 必要/ADJ

  - id: verbal-noun
    why: A noun with a light verb is the verb of its clause.
    from: $maybe-verbal
    before: $light-verb(place!=first)
    upos: VERB
    example: 勉強する => 勉強/VERB

  - id: honorific-noun
    why: So is any noun before a verb that only makes a request or shows respect.
    from: _(upos=NOUN)
    before: $respectful-verb(place!=first)
    upos: VERB
    example: 本を ご覧ください => 本/obj

  - id: light-verb
    why: The light verb is then its auxiliary.
    from: $light-verb(place!=first)
    after: [$maybe-verbal, _(upos=NOUN|PROPN|ADJ|ADV)]
    not_after: $adverbial-adjective
    upos: AUX
    example: 参加できる => できる/AUX

  - id: honorific-verb
    why: So it is in an honorific, after the stem of a verb.
    from: $light-verb(place!=first)
    after: _(upos=VERB)
    upos: AUX
    example: お読みいただく => いただく/AUX

  - id: auxiliary-adjective
    why: After a particle or an auxiliary in its own bunsetsu, one of these is an auxiliary.
    from: _(upos=ADJ lemma=ない|無い|ほしい|欲しい|よい|いい|良い place!=first)
    after: [$marker, _(upos=ADJ)]
    upos: AUX
    example: 読んでほしい => ほしい/AUX

  - id: adjectival-suffix
    why: So are the suffixes that say how easy something is to do.
    from: _(lemma=やすい|にくい|がたい|づらい|易い|難い|辛い|臭い place!=first)
    after: _(upos=VERB|AUX)
    upos: AUX
    example: 読みやすい => やすい/AUX

  - id: demonstrative-of-kind
    why: GSD has those that mean "such" as pronouns.
    from: $adnominal(lemma=こんな|そんな|あんな|どんな)
    upos: PRON
    example: そんな 本 => そんな/PRON

  - id: adverbial-noun
    why: A noun of time or amount that is a bunsetsu by itself, with no particle, modifies a predicate.
    from: $maybe-adverbial(place=first place=last dep=D)
    head: [$verbal, $light-verb]
    not_after: [の, _(upos=VERB|AUX|ADJ)]
    upos: ADV
    example: 現在 使う => 現在/ADV

  - id: ascii-punctuation
    why: Punctuation is punctuation in any width, though a dictionary may call it a symbol.
    from: ',|.|!|?|\(|\)|[|]|{|}|"|;|，|．|！|？|｡|､|｢|｣(upos=SYM|NOUN)'
    upos: PUNCT
    example: 猫, 犬 => ,/PUNCT

  - id: ellipsis
    why: So is a row of dots.
    from: ['…|‥|……|・・|・・・|．．．(upos=SYM|NOUN)']
    upos: PUNCT
    example: 降ったが… => …/PUNCT

  - id: leading-dots
    why: Its dots may be words of their own.
    from: ・|･(upos=SYM)
    before: ・|･|。
    upos: PUNCT
    example: 降ったが・。 => ・/PUNCT

  - id: last-dot
    why: The last one too.
    from: ・|･(upos=SYM)
    after: ・|･
    upos: PUNCT
    example: 降ったが・ ・ => ・/PUNCT

  - id: ability
    why: できる is an auxiliary in ことができる too.
    from: _(lemma=できる|出来る place!=first)
    after: こと|事 + が|も|は
    upos: AUX
    example: 泳ぐことができる => できる/AUX
