format: 2
source: ipa
target: ipa
about: Heads for the bunsetsu that end in a compound particle, which only IPADIC has as one word.

rules:
  - id: past-compound
    why: A compound particle closes the phrase before it.
    from: _(category=noun category!=pause)
    depend: _
    passing: _(category=compound)
    cost: 1800
    example: 町の 医者として 働く => 町の 医者として
  - id: compound-to-predicate
    why: A compound particle belongs to a predicate, unless it is adnominal.
    from: _(category=compound category!=adnominal)
    depend: _(category=predicate)
    cost: -6350
    example: 医者として 町で 働く => 医者として 働く
  - id: compound-to-plain-noun
    why: A compound particle such as における describes more than the next noun.
    from: _(category=adnominal category!=predicate category!=pause)
    depend: _(category=genitive)
    distance: 1
    cost: 2100
    example: 日本における 猫の 歴史だ => 日本における 歴史だ
