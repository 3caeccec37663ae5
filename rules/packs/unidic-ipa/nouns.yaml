format: 4
source: unidic
target: ipa
about: Common nouns, adjectival nouns and pronouns. The class of a listed noun is the dictionary's.
rules:
  - id: noun-stays-noun
    why: A noun is not a row of particles and auxiliaries.
    from: _/名詞|形状詞|代名詞|接尾辞-名詞的
    expect: [_/名詞|接頭詞|記号|副詞|連体詞|助詞-副助詞, _/動詞-自立(form=連用形)]
    cost: 20000
    example: 緑/名詞-普通名詞-一般 + の/助詞-格助詞 + あみ/名詞-普通名詞-一般 + です/助動詞-助動詞-デス => あみ/名詞

  - id: noun-is-seldom-adverb
    why: Only a noun that can serve as an adverb is often listed as one.
    from: _/名詞|形状詞(tag!=名詞-普通名詞-副詞可能)
    avoid: _/副詞|連体詞|動詞
    cost: 4000
    example: 大変/形状詞-一般 + 。/補助記号-句点 => 大変/名詞

  - id: new-noun
    why: A common noun that the dictionary lacks is a plain one.
    from: [$common(has!=digit), _/形状詞-一般, _/記号-一般(has=kanji|hiragana|katakana|upper|lower length=2-)]
    not_before: [$light-verb, に/助動詞, な + _(tag!=助詞-準体助詞)]
    offer: $as-noun
    cost: 13000
    example: すいぞくかん/名詞-普通名詞-一般 => すいぞくかん/名詞-一般

  - id: new-adjectival-noun
    why: It is an adjectival noun if it is inflected as one.
    from: [_/形状詞-一般|形状詞-タリ, $common]
    before: な|に|だ|で|です/助動詞
    not_before: な + _/助詞-準体助詞
    offer: $as-adjectival-noun
    cost: 13500
    example: ヴァイビー/形状詞-一般 + な/助動詞-助動詞-ダ + 店/名詞-普通名詞-一般 => ヴァイビー/名詞-形容動詞語幹

  - id: pronoun
    why: A pronoun takes a pronoun's entry if it has one.
    from: _/代名詞
    expect: $as-pronoun
    where: whole
    cost: 5000
    example: 猫/名詞-普通名詞-一般 + 君/代名詞 + が/助詞-格助詞 => 君/名詞-代名詞

  - id: new-pronoun
    why: A pronoun in an unusual spelling.
    from: _/代名詞
    offer: $as-plain-pronoun
    cost: 12000
    example: アタイ/代名詞 + が/助詞-格助詞 => アタイ/名詞-代名詞-一般

  - id: auxiliary-stem
    why: The よう of ようだ and the そう of appearance are stems of auxiliaries.
    from: _/形状詞-助動詞語幹|名詞-助動詞語幹
    expect: _/名詞-非自立|名詞-接尾-助動詞語幹|名詞-特殊-助動詞語幹
    cost: 10000
    example: 降り/動詞-一般-五段-ラ行 + そう/形状詞-助動詞語幹 + 。/補助記号-句点 => そう/名詞-接尾-助動詞語幹

  - id: kana-verbal-noun
    why: Kana that spell a verbal noun take the tag of that noun.
    from: _/名詞-普通名詞-サ変可能(script=hiragana length=3-)
    not_before: _/助詞|助動詞
    to: $as-verbal-noun
    cost: -3000
    example: さつえい/名詞-普通名詞-サ変可能 => さつえい/名詞-サ変接続

  - id: adverbial-noun
    why: 間, 他 and their kin after の take their adverbial entries.
    from: _/名詞-普通名詞-副詞可能(length=1)
    after: の/助詞
    avoid: $as-noun
    where: whole
    cost: 4000
    example: 駅/名詞-普通名詞-一般 + の/助詞-格助詞 + 間/名詞-普通名詞-副詞可能 + に/助詞-格助詞 => 間(tag!=名詞-一般)
