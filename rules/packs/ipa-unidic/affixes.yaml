format: 3
source: ipa
target: unidic
about: Prefixes, suffixes and counters. UniDic has many of IPADIC's suffixes as nouns.
rules:
  - id: prefix
    why: A prefix takes its prefix entry if it has one.
    from: _/接頭詞
    expect: $as-prefix
    where: whole
    cost: 4000
    example: 大/接頭詞-名詞接続 + 聖堂/名詞-一般 => 大/接頭辞

  - id: suffix
    why: A suffix takes its suffix entry if it has one.
    from: _/名詞-接尾(tag!=名詞-接尾-助数詞|名詞-接尾-地域|名詞-接尾-助動詞語幹)
    expect: $as-suffix
    where: whole
    cost: 2500
    example: 音楽/名詞-一般 + 家/名詞-接尾-一般 => 家/接尾辞

  - id: suffix-is-nominal
    why: It is no name, prefix, verb or particle.
    from: _/名詞-接尾
    expect: _/接尾辞|名詞-普通名詞|形状詞|名詞-助動詞語幹
    cost: 10000
    example: けんきゅう/名詞-サ変接続 + しょ/名詞-接尾-一般 => しょ/接尾辞|名詞

  - id: suffix-of-predicate
    why: The 方 of 読み方 and the さ of 高さ are never free nouns.
    from: _/名詞-接尾-特殊|名詞-接尾-人名
    expect: $as-suffix
    where: whole
    cost: 8000
    example: 読み/動詞-自立(form=連用形) + 方/名詞-接尾-特殊 => 方/接尾辞

  - id: kind-of-place
    why: The word for a kind of place counts nothing.
    from: _/名詞-接尾-地域
    expect: [$as-noun, $as-plain-suffix]
    where: whole
    cost: 8000
    example: 青森/名詞-固有名詞-地域-一般 + 町/名詞-接尾-地域 => 町/名詞-普通名詞-一般

  - id: counter
    why: A counter takes a counting entry if it has one.
    from: _/名詞-接尾-助数詞
    expect: [$as-counter, _/接尾辞-名詞的]
    where: whole
    cost: 4000
    example: 三/名詞-数 + 本/名詞-接尾-助数詞 => 本/接尾辞

  - id: unit
    why: A unit in Latin letters, in kana or as a sign counts, whatever else UniDic has it for.
    from: _/名詞-接尾-助数詞(has!=kanji)
    expect: [$as-counter, _/接尾辞-名詞的]
    where: whole
    cost: 10000
    example: 5/名詞-数 + m/名詞-接尾-助数詞 => m/名詞-普通名詞-助数詞可能

  - id: day-nichi
    why: 日 is the noun ニチ after most numbers, and the suffix カ only after a native numeral.
    from: 日/名詞-接尾-助数詞
    not_after: [2|3|4|5|6|7|8|9|10|14|20|24|４|四|十, １|２ + ０, _(tag!=名詞-数) + ２|３|５|６|７|８|９|二|三|五|六|七|八|九, <start> + _(length=1 surface!=1|１|一)]
    expect: $as-counter
    cost: 8000
    example: １/名詞-数 + ５/名詞-数 + 日/名詞-接尾-助数詞 => 日/名詞-普通名詞-助数詞可能

  - id: new-counter
    why: A unit that UniDic lacks.
    from: _/名詞-接尾-助数詞
    offer: $as-counter
    cost: 10000
    example: 5/名詞-数 + km/名詞-接尾-助数詞 => km/名詞-普通名詞-助数詞可能

  - id: new-suffix
    why: A suffix that it lacks.
    from: _/名詞-接尾(tag!=名詞-接尾-助数詞)
    offer: $as-plain-suffix
    cost: 12000
    example: 猫/名詞-一般 + ぴょ/名詞-接尾-一般 => ぴょ/接尾辞-名詞的-一般

  - id: new-prefix
    why: A prefix that it lacks.
    from: _/接頭詞
    offer: $as-prefix
    cost: 14000
    example: ちょー/接頭詞-名詞接続 + 美人/名詞-一般 => ちょー

  - id: counter-apart
    why: A counter does not join the word after it.
    from: _/名詞-接尾-助数詞
    before: _/名詞-接尾-副詞可能
    keep: apart
    cost: 8000
    example: ５/名詞-数 + 年/名詞-接尾-助数詞 + 頃/名詞-接尾-副詞可能 => 年/名詞 + 頃/名詞

  - id: honorific-inside
    why: お or ご that opens an IPA noun is a prefix, if a listed noun follows.
    from: $common(length=3-)
    to: お|ご|オ|ゴ/接頭辞 + _/名詞-普通名詞(origin=listed)
    cost: -9000
    example: おすすめ/名詞-サ変接続 + です/助動詞 => お/接頭辞 + すすめ/名詞

  - id: humble-verb
    why: Before する or ください, what follows such an お is a verb.
    from: $common(like=お* length=3-)
    before: &serving [$light-verb, _/動詞(lemma=くださる|下さる|いただく|頂く|いただける|頂ける|申し上げる|申す)]
    to: お/接頭辞 + _/動詞(form=連用形-一般 origin=listed)
    cost: -20000
    example: お願い/名詞-サ変接続 + し/動詞-自立(lemma=する form=連用形) + ます/助動詞 => お/接頭辞 + 願い/動詞

  - id: humble-stem
    why: So it is where the source has the お apart.
    from: $common(has=hiragana)
    after: お/接頭詞
    before: *serving
    to: _/動詞(form=連用形-一般 origin=listed)
    cost: -20000
    example: お/接頭詞-名詞接続 + 届け/名詞-一般 + し/動詞-自立(lemma=する form=連用形) + ます/助動詞 => 届け/動詞
