format: 4
source: unidic
target: tagset.yaml
about: Long units of one short unit.
rules:
  - id: same-tag
    why: A short unit that joins nothing keeps its tag.
    from: _
    offer: _
    cost: 900
    example: 猫/名詞-普通名詞-一般 + が/助詞-格助詞 => が/助詞-格助詞

  - id: common-noun
    why: Long units have one tag for all common nouns.
    from: _/名詞-普通名詞
    offer: _/名詞-普通名詞-一般
    cost: 800
    example: 散歩/名詞-普通名詞-サ変可能 => 散歩/名詞-普通名詞-一般

  - id: main-verb
    why: A verb that is no part of an auxiliary is a main verb.
    from: _/動詞
    offer: _/動詞-一般
    cost: 800
    example: ある/動詞-非自立可能-五段-ラ行 => ある/動詞-一般-五段-ラ行

  - id: main-adjective
    why: So it is with an adjective.
    from: _/形容詞
    offer: _/形容詞-一般
    cost: 800
    example: ない/形容詞-非自立可能-形容詞 => ない/形容詞-一般-形容詞

  - id: adverbial-noun
    why: A noun of time or amount that is a bunsetsu by itself, with no particle, is an adverb.
    from: _/名詞-普通名詞-副詞可能(place=first place=last dep!=root)
    not_after: [の, $predicate, _/連体詞]
    offer: _/副詞
    cost: 500
    example: 現在/名詞-普通名詞-副詞可能(dep=D) + 使う/動詞-一般-五段-ワア行 => 現在/副詞

  - id: final-ka
    why: か at the end of a sentence is a final particle.
    from: か/助詞-副助詞
    before: [<end>, _/補助記号-句点]
    offer: _/助詞-終助詞
    cost: 500
    example: 猫/名詞-普通名詞-一般 + か/助詞-副助詞 => か/助詞-終助詞
