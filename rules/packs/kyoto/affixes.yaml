format: 2
source: kyoto
target: any
about: Prefixes, suffixes and counters.
rules:
  - id: prefix
    why: A prefix takes its prefix entry if it has one.
    from: _/接頭辞
    expect: $as-prefix
    cost: 6000
    example: 生/接頭辞-名詞接頭辞 + 野菜/名詞-普通名詞 => $as-prefix(surface=生)

  - id: new-prefix
    why: A prefix that the dictionary lacks.
    from: _/接頭辞
    offer: $as-noun-prefix
    cost: 14000
    example: ぷち/接頭辞-名詞接頭辞 + 旅行/名詞-サ変名詞 => $as-noun-prefix(surface=ぷち)

  - id: kana-prefix
    why: A prefix in kana is not the noun that it happens to spell.
    from: _/接頭辞-名詞接頭辞(script=hiragana)
    expect: $as-prefix
    cost: 14000
    example: だい/接頭辞-名詞接頭辞 + じてん/名詞-普通名詞 => $as-prefix(surface=だい)

  - id: affix-is-no-name
    why: An affix is never a name.
    from: _/接尾辞|接頭辞
    avoid: _/名詞-固有名詞
    cost: 25000
    example: 本/名詞-普通名詞 + \　/特殊-空白 + 等/接尾辞-名詞性名詞接尾辞 => $as-suffix(surface=等)

  - id: new-suffix
    why: A suffix that the dictionary lacks.
    from: _/接尾辞-名詞性名詞接尾辞|接尾辞-名詞性述語接尾辞
    offer: $as-plain-suffix
    cost: 14000
    example: 猫/名詞-普通名詞 + ッチ/接尾辞-名詞性名詞接尾辞 => $as-plain-suffix(surface=ッチ)

  - id: new-counter
    why: Units and counters that the dictionary lacks.
    from: [_/接尾辞-名詞性名詞助数辞, _/接尾辞-名詞性特殊接尾辞(has=upper|lower)]
    offer: $as-counter
    cost: 14000
    example: 5/名詞-数詞 + km/接尾辞-名詞性名詞助数辞 => $as-counter(surface=km)

  - id: kana-teki
    why: てき spells 的.
    from: てき/接尾辞
    to: $as-adjectival-suffix
    cost: -8000
    example: ぶんか/名詞-普通名詞 + てき/接尾辞-名詞性名詞接尾辞 => $as-adjectival-suffix(surface=てき)
