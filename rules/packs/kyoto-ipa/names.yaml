format: 1
source: kyoto
target: ipa
about: The kinds of name that IPA has its own way with, foreign names above all.
rules:
  - id: name-of-two-kanji
    why: Two kanji of a name do not keep their meanings, unless one names the kind of place.
    from: $name(length=2)
    keep: whole
    unless: _/名詞-接尾-地域|名詞-固有名詞-地域
    cost: 6000
    example: 令和/名詞-固有名詞 + の/助詞-接続助詞 + 春/名詞-時相名詞 => 令和/名詞-固有名詞-一般

  - id: new-foreign-given-name
    why: In Western order, the given names come first.
    from: _/名詞-人名(has=katakana|upper|lower)
    before: [$joiner + _/名詞-人名, _/名詞-人名]
    offer: _/名詞-固有名詞-人名-名
    cost: 12000
    example: ソフィーネ/名詞-人名 + ・/特殊-記号 + ブラウン/名詞-人名 => ソフィーネ/名詞-固有名詞-人名-名

  - id: new-foreign-surname
    why: The last is the surname.
    from: _/名詞-人名(has=katakana|upper|lower)
    after: [_/名詞-人名 + $joiner, _/名詞-人名]
    not_before: [$joiner + _/名詞-人名, _/名詞-人名]
    offer: _/名詞-固有名詞-人名-姓
    cost: 12000
    example: ジョン/名詞-人名 + ・/特殊-記号 + ヴァルゲン/名詞-人名 => ヴァルゲン/名詞-固有名詞-人名-姓

  - id: new-eponym
    why: Things and families are named by the surname.
    from: _/名詞-人名(has=kanji|katakana|upper|lower)
    before: [$common, $joiner + $common, 氏|家|し|け/接尾辞]
    not_after: _/名詞-人名
    offer: _/名詞-固有名詞-人名-姓
    cost: 13000
    example: ヴァルゲン/名詞-人名 + 効果/名詞-普通名詞 => ヴァルゲン/名詞-固有名詞-人名-姓

  - id: founder
    why: A foreign name inside a company's name stands for the company.
    from: _/名詞-人名(entity=ORGANIZATION has=katakana|upper|lower)
    offer: _/名詞-固有名詞-組織
    cost: 10000
    example: ヴァルゲン/名詞-人名(entity=ORGANIZATION) + 社/名詞-普通名詞(entity=ORGANIZATION) => ヴァルゲン/名詞-固有名詞-組織

  - id: foreign-person
    why: Likewise for a person.
    from: $foreign(entity=PERSON has=katakana|upper)
    offer: _/名詞-固有名詞-人名-名
    cost: 5000
    example: ソフィーネ/名詞-普通名詞(entity=PERSON) + が/助詞-格助詞 + 来る/動詞 => ソフィーネ/名詞-固有名詞-人名

  - id: new-lone-foreigner
    why: A foreigner who is named once, in a text about deeds and works, goes by the surname.
    from: _/名詞-人名(script=katakana length=4-)
    not_after: [_/名詞-人名, $joiner]
    not_before: [_/名詞-人名, $joiner]
    offer: _/名詞-固有名詞-人名-姓
    cost: 15000
    example: ヴァルゲンシュタイン/名詞-人名 + の/助詞-接続助詞 + 定理/名詞-普通名詞 => _/名詞-固有名詞-人名

  - id: new-short-foreigner
    why: A short foreign name by itself is more often a given name.
    from: _/名詞-人名(script=katakana length=2-3)
    not_after: [_/名詞-人名, $joiner]
    not_before: [_/名詞-人名, $joiner]
    offer: _/名詞-固有名詞-人名-名
    cost: 9000
    example: リゼ/名詞-人名 + が/助詞-格助詞 + 来る/動詞 => リゼ/名詞-固有名詞-人名-名

  - id: kana-place-suffix
    why: The kana for an island, a city or a river after a place's name spell that suffix.
    from: とう|じま|しま|し|けん|ぐん|ちょう|まち|むら|く|がわ|さん|わん|こ|しゅう/名詞(entity=LOCATION part=last)
    to: _/名詞-接尾-地域
    cost: -8000
    example: バリ/名詞-地名(entity=LOCATION) + とう/名詞-普通名詞(entity=LOCATION) => とう/名詞-接尾-地域

  - id: institution
    why: Kyoto calls public bodies common nouns. One that IPADIC lists at length is not cut up.
    from: [$common(script=kanji length=3-), $common(script=katakana length=6-)]
    to: _/名詞-固有名詞-組織(origin=listed)
    cost: -25000
    example: 宮内庁/名詞-普通名詞 + が/助詞-格助詞 + 決める/動詞 => 宮内庁/名詞-固有名詞-組織

  - id: new-monarch
    why: A monarch's number follows the given name.
    from: _/名詞-人名(script=katakana)
    before: _/名詞-数詞 + 世|せい
    offer: _/名詞-固有名詞-人名-名
    cost: 8000
    example: ヴァルゲン/名詞-人名 + 2/名詞-数詞 + 世/接尾辞-名詞性名詞助数辞 => ヴァルゲン/名詞-固有名詞-人名-名

  - id: loan-name-end
    why: The last few katakana of a name are seldom a word, as ポール is none in メトロポール.
    from: $name(script=katakana length=5-)
    avoid: _(length=1-4 tag!=名詞-固有名詞)
    where: last
    cost: 3000
    example: スカイライダー/名詞-固有名詞 + が/助詞-格助詞 => スカイライダー
