format: 3
source: any
target: any
about: >
  Function words that are one expression in GSD. The first has the relation, and the others are
  `fixed` to it.
classes:
  te: [て|で(upos=SCONJ)]
  fact: [こと|事(place!=first)]
rules:
  - id: auxiliary-after-te
    why: てほしい and ばいい are one expression, as ている is.
    from: _(upos=AUX lemma=ほしい|欲しい|よい|いい|良い|くださる|下さる|いただく|頂く)
    after: [$te, ば|も]
    attach: fixed
    example: 読んでほしい => ほしい/fixed

  - id: inside-copula
    why: は or も inside the copula, as in ではない, is a part of it.
    from: は|も
    after: で|じゃ(upos=AUX)
    before: $being(place!=first)
    attach: fixed
    example: 静かではない => は/fixed

  - id: negative-copula
    why: So is the ない.
    from: _(lemma=ない|無い place!=first)
    after: [で|じゃ(upos=AUX), で(upos=AUX) + は|も]
    attach: fixed
    example: 静かではない => ない/fixed

  - id: explaining-copula
    why: The copula after の makes のだ.
    from: $copula
    after: の|ん(upos=SCONJ)
    attach: fixed
    example: 行くのだ => だ/fixed

  - id: inside-obligation
    why: は or も between て and a predicate, as in てもいい, is a part of the expression.
    from: は|も
    after: $te
    before: _(upos=VERB|ADJ|AUX place!=first)
    attach: fixed
    example: 読んではいけない => は/fixed

  - id: fact
    why: ことができる and its kin are auxiliary phrases, which GSD hangs from the predicate.
    from: $fact
    after: _(upos=VERB|ADJ|AUX)
    before: が|に|と|も|は + $fact-ending
    attach: compound
    example: 泳ぐことができる => こと/compound

  - id: fact-particle
    why: Their particle is a part of them.
    from: が|に|と|も|は
    after: _(upos=VERB|ADJ|AUX) + $fact
    before: $fact-ending
    attach: fixed
    example: 泳ぐことができる => が/fixed

  - id: fact-ending
    why: So is their last word.
    from: $fact-ending
    after: _(upos=VERB|ADJ|AUX) + $fact + が|に|と|も|は
    attach: fixed
    example: 泳ぐことはない => ない/fixed
