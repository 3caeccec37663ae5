format: 3
source: unidic
target: unidic
about: UniDic's tags for the classes that words.yaml names, and the words that its tags do not tell.
classes:
  maybe-adjectival: [_/名詞-普通名詞-形状詞可能|名詞-普通名詞-サ変形状詞可能]
  adjectival-ending: [_/助動詞(lemma=だ|です), さ/接尾辞]
  maybe-verbal: [_/名詞-普通名詞-サ変可能|名詞-普通名詞-サ変形状詞可能]
  maybe-adverbial: [_/名詞-普通名詞-副詞可能]
  adnominal: [_/連体詞]
rules:
  - id: hearsay
    why: The そう of hearsay is an auxiliary.
    from: _/名詞-助動詞語幹
    upos: AUX
    example: 降るそうだ => そう/AUX

  - id: likeness-noun
    why: よう after の or この has no clause to be the auxiliary of.
    from: _/形状詞-助動詞語幹(lemma=様)
    after: [の, _/連体詞]
    upos: NOUN
    example: 猫のような 目 => よう/NOUN

  - id: clausal-particle
    why: An adverbial particle after a predicate marks no case.
    from: _/助詞-副助詞
    after: _/動詞|助動詞|形容詞
    upos: PART
    example: 読んだり 書く => だり/PART

  - id: nominalizing-suffix
    why: さ makes a noun of an adjective, which stays the head.
    from: さ/接尾辞
    upos: PART
    example: 高さを 測る => さ/PART

  - id: role-verb
    why: GSD has the し of として as an auxiliary.
    from: し/動詞
    after: と/助詞-格助詞(case!=ト)
    before: て
    not_before: て + _/動詞(place!=first)
    upos: AUX
    example: 教師と して 働く => し/AUX

  - id: purpose
    why: ために and 上で inside a predicate's bunsetsu are conjunctive particles.
    from: ため|為|上|うえ(place!=first)
    after: _/動詞|助動詞
    before: に|で
    upos: SCONJ
    example: 勝つために 走る => ため/SCONJ

  - id: purpose-ending
    why: So is their particle.
    from: に|で
    after: _/動詞|助動詞 + ため|為|上|うえ(place!=first)
    upos: SCONJ
    example: 勝つために 走る => に/SCONJ

  - id: opening-conjunction
    why: A particle or an auxiliary that opens a sentence makes a conjunction with what follows.
    from: で|だ|です|と|が|なら/助詞|助動詞
    after: <start>
    upos: CCONJ
    example: だから 行く => だ/CCONJ
