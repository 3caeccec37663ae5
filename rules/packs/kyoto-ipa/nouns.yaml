format: 3
source: kyoto
target: ipa
about: Dependent nouns, and the nouns that IPA takes for suffixes.
rules:
  - id: noun-stays-noun
    why: What Kyoto calls a noun is not a row of particles and auxiliaries.
    from: $nominal(tag!=名詞-副詞的名詞)
    expect: [_/名詞|接頭詞|記号-アルファベット|副詞|助詞-副助詞, _/動詞-自立(form=連用形)]
    cost: 25000
    example: はも/名詞-普通名詞 + を/助詞-格助詞 + 焼く/動詞 => はも/名詞-一般

  - id: kana-plain-noun
    why: Kana that spell a plain noun are not a homophone of another class.
    from: _/名詞-普通名詞(script=hiragana)
    not_before: [$light-verb, _/助詞|判定詞]
    avoid: _/名詞-サ変接続|名詞-非自立|名詞-形容動詞語幹
    cost: 20000
    example: ねったい/名詞-普通名詞 + きこう/名詞-普通名詞 => きこう/名詞-一般

  - id: kana-suffix
    why: One kanji's worth of kana at the end of a compound spells a suffix.
    from: $one-kanji(tag=名詞-普通名詞)
    after: [_/名詞(tag!=名詞-数詞), $noun-suffix]
    before: [<end>, _/特殊]
    to: _/名詞-接尾-一般
    cost: -6000
    example: びじゅつ/名詞-普通名詞 + かん/名詞-普通名詞 => かん/名詞-接尾-一般

  - id: formal-noun
    why: Formal nouns are IPA's dependent nouns.
    from: _/名詞-形式名詞
    expect: _/名詞-非自立
    cost: 5000
    example: 歩く/動詞 + の/名詞-形式名詞 + が/助詞-格助詞 + 好きだ/形容詞 => の/名詞-非自立

  - id: adverbial-noun
    why: Adverbial nouns stay nouns, but for a few that are IPA's particles.
    from: _/名詞-副詞的名詞
    expect: [$ipa-common, _/助詞-副助詞|助詞-接続助詞]
    cost: 20000
    example: 泣く/動詞 + ほど/名詞-副詞的名詞 + 痛い/形容詞 => ほど/助詞-副助詞

  - id: no-dependent-noun-first
    why: A dependent noun needs a word before it.
    from: $common
    after: [<start>, _/特殊-読点]
    avoid: _/名詞-非自立
    cost: 8000
    example: 点/名詞-普通名詞 + を/助詞-格助詞 + 打つ/動詞 => 点/名詞-一般

  - id: prefixed-noun
    why: A noun that the dictionary lists with its prefix is one word, however its stem is read.
    from: _/接頭辞-名詞接頭辞 + $common
    not_before: $noun-suffix
    to: _/名詞(origin=listed tag!=名詞-固有名詞)
    cost: -8000
    example: お/接頭辞-名詞接頭辞(reading=お) + 腹/名詞-普通名詞(reading=はら) + が/助詞-格助詞 => お腹/名詞-一般

  - id: new-bound-kanji
    why: One kanji that the dictionary lacks, at the end of a compound, is a suffix.
    from: $common(script=kanji length=1)
    after: [_/名詞(tag!=名詞-数詞), $noun-suffix]
    not_before: _/名詞
    offer: _/名詞-接尾-一般
    cost: 11000
    example: デボン/名詞-固有名詞 + 紀/名詞-普通名詞(reading=き) + の/助詞-接続助詞 + 魚/名詞-普通名詞 => 紀/名詞-接尾-一般

  - id: bound-kanji
    why: One that it has both as a noun and as a suffix is the suffix there.
    from: $common(script=kanji length=1)
    after: $common(length=2-)
    not_before: _/名詞
    avoid: _/名詞-一般|名詞-接尾-助数詞
    where: whole
    cost: 500
    example: 水道/名詞-普通名詞 + 管/名詞-普通名詞(reading=かん) + が/助詞-格助詞 => 管/名詞-接尾-一般

  - id: counter-needs-numeral
    why: A noun with no numeral before it counts nothing.
    from: $common
    not_after: [_/名詞-数詞, _(has=digit), _/名詞-数詞 + _/特殊]
    avoid: _/名詞-接尾-助数詞
    where: first
    cost: 3000
    example: 道具/名詞-普通名詞 + 箱/名詞-普通名詞(reading=ばこ) + 持つ/動詞 => 箱/名詞-接尾-一般

  - id: short-country
    why: One kanji before another can stand for a country; this undoes short-common-is-no-name.
    from: $common(length=1 place=first)
    before: $common(length=1)
    to: $as-state(origin=listed)
    cost: -27000
    example: 米/名詞-普通名詞(reading=べい) + 軍/名詞-普通名詞(dep=root) => $as-state(surface=米)

  - id: two-kanji-verbal-noun
    why: A verbal noun of two kanji is one word, as its する shows.
    from: _/名詞-サ変名詞(script=kanji length=2)
    keep: whole
    cost: 8000
    example: 除菌/名詞-サ変名詞 + の/助詞-接続助詞 + 薬/名詞-普通名詞 => 除菌/名詞

  - id: other-as-adverbial
    why: 他 by itself, before に, means "besides".
    from: 他/名詞
    not_after: [$nominal, その]
    before: に/助詞
    expect: _/名詞-副詞可能|名詞-非自立-副詞可能
    cost: 10000
    example: 他/名詞-普通名詞(reading=た) + に/助詞-格助詞 + も/助詞-副助詞 + ある/動詞 => 他/名詞-副詞可能
