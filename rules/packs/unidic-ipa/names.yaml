format: 4
source: unidic
target: ipa
about: >
  Names. UniDic tells surnames from given names only in Japanese, and has one tag for organizations,
  products and eras.
classes:
  person: [_/名詞-固有名詞-人名]
  foreigner: [_/名詞-固有名詞-人名-一般]
  other-name: [_/名詞-固有名詞-一般]
rules:
  - id: name-whole
    why: A name is one word, even if it could be cut into others.
    from: $name
    keep: whole
    unless: _/名詞-接尾-地域
    cost: 6000
    example: ローゼンバーク/名詞-固有名詞-地名-一般 => ローゼンバーク/名詞-固有名詞

  - id: name-stays-name
    why: A name is not the common word of the same spelling.
    from: $name
    expect: _/名詞-固有名詞
    where: whole
    cost: 10000
    example: 森/名詞-固有名詞-人名-姓 + の/助詞-格助詞 + 木/名詞-普通名詞-一般 => 森/名詞-固有名詞

  - id: person
    why: A person stays a person.
    from: $person
    expect: _/名詞-固有名詞-人名
    cost: 12000
    example: 宮崎/名詞-固有名詞-人名-姓 + へ/助詞-格助詞 => 宮崎/名詞-固有名詞-人名

  - id: surname
    why: A surname takes a surname's entry, or becomes one.
    from: _/名詞-固有名詞-人名-姓
    to: _/名詞-固有名詞-人名-姓
    cost: -2000
    example: 猫又坂/名詞-固有名詞-人名-姓 + 家/接尾辞-名詞的-一般 => 猫又坂/名詞-固有名詞-人名-姓

  - id: given-name
    why: Likewise a given name.
    from: _/名詞-固有名詞-人名-名
    to: _/名詞-固有名詞-人名-名
    cost: -2000
    example: 猫之助/名詞-固有名詞-人名-名 + が/助詞-格助詞 => 猫之助/名詞-固有名詞-人名-名

  - id: new-foreign-given-name
    why: In Western order, the given names come first. A monarch's number follows one too.
    from: $foreigner
    before: [$joiner + $person, $person, $joiner + _/記号-文字, _/名詞-数詞 + 世]
    offer: _/名詞-固有名詞-人名-名
    cost: 9000
    example: ヴェルナ/名詞-固有名詞-人名-一般 + ・/補助記号-一般 + ヴァルゲン/名詞-固有名詞-人名-一般 => ヴェルナ/名詞-固有名詞-人名-名

  - id: new-foreign-surname
    why: The last is the surname.
    from: $foreigner
    after: [$person + $joiner, $person, _/記号-文字 + $joiner]
    not_before: [$joiner + $person, $person]
    offer: _/名詞-固有名詞-人名-姓
    cost: 9000
    example: ヴェルナ/名詞-固有名詞-人名-一般 + ・/補助記号-一般 + ヴァルゲン/名詞-固有名詞-人名-一般 => ヴァルゲン/名詞-固有名詞-人名-姓

  - id: new-titled-foreigner
    why: A foreigner goes by the surname before a title, and things are named by it.
    from: $foreigner
    before: [$common, 氏|家/接尾辞]
    offer: _/名詞-固有名詞-人名-姓
    cost: 12000
    example: ヴァルゲン/名詞-固有名詞-人名-一般 + 氏/接尾辞-名詞的-一般 => ヴァルゲン/名詞-固有名詞-人名-姓

  - id: new-lone-foreigner
    why: A long foreign name by itself is more often a surname.
    from: $foreigner(has=katakana|upper|lower length=6-)
    offer: _/名詞-固有名詞-人名-姓
    cost: 13000
    example: ヴァルゲンベルク/名詞-固有名詞-人名-一般 + が/助詞-格助詞 => ヴァルゲンベルク/名詞-固有名詞-人名-姓

  - id: new-short-foreigner
    why: A short one is more often a given name.
    from: $foreigner(has=katakana|upper|lower length=1-5)
    offer: _/名詞-固有名詞-人名-名
    cost: 13000
    example: 王子/名詞-普通名詞-一般 + ヴェルナ/名詞-固有名詞-人名-一般 + が/助詞-格助詞 => ヴェルナ/名詞-固有名詞-人名

  - id: new-whole-name
    why: In kanji or hiragana, it is a whole name or a nickname.
    from: $foreigner(has=kanji|hiragana)
    offer: _/名詞-固有名詞-人名-一般
    cost: 13000
    example: 猫之山/名詞-固有名詞-人名-一般 + が/助詞-格助詞 => 猫之山/名詞-固有名詞-人名-一般

  - id: place
    why: A place stays a place. IPADIC lists some seas and rivers as other names.
    from: _/名詞-固有名詞-地名
    expect: [$as-place, _/名詞-固有名詞-一般(length=3-)]
    where: whole
    cost: 15000
    example: 宮崎/名詞-固有名詞-地名-一般 + さん/接尾辞-名詞的-一般 => 宮崎/名詞-固有名詞-地域

  - id: new-place
    why: A place that the dictionary lacks.
    from: _/名詞-固有名詞-地名-一般
    offer: $as-locality
    cost: 11000
    example: ヴェルニカ/名詞-固有名詞-地名-一般 + へ/助詞-格助詞 => ヴェルニカ/名詞-固有名詞-地域-一般

  - id: new-state
    why: A state that it lacks.
    from: _/名詞-固有名詞-地名-国
    offer: $as-state
    cost: 10000
    example: ヴェルニカ/名詞-固有名詞-地名-国 + へ/助詞-格助詞 => ヴェルニカ/名詞-固有名詞-地域-国

  - id: other-name
    why: Any other name is an organization's or a thing's.
    from: $other-name
    expect: [_/名詞-固有名詞-一般, $as-organization]
    where: whole
    cost: 8000
    example: 明治/名詞-固有名詞-一般 + の/助詞-格助詞 => 明治/名詞-固有名詞-一般

  - id: new-other-name
    why: One that the dictionary lacks is a work's, a product's or an era's if it is quoted, used or numbered.
    from: $other-name(entity!=ORGANIZATION)
    before: [』, を/助詞, _/名詞-数詞, 元年|年間|期|時代|語|族|教]
    offer: _/名詞-固有名詞-一般
    cost: 9000
    example: ゼノテクス/名詞-固有名詞-一般 + を/助詞-格助詞 => ゼノテクス/名詞-固有名詞-一般

  - id: new-marked-name
    why: So it is if the source marks it as a thing.
    from: $other-name(entity=ARTIFACT|DATE)
    offer: _/名詞-固有名詞-一般
    cost: 7000
    example: ゼノテクス/名詞-固有名詞-一般(entity=ARTIFACT) + は/助詞-係助詞 => ゼノテクス/名詞-固有名詞-一般

  - id: new-organization
    why: Any other is most often an organization's.
    from: $other-name
    offer: $as-organization
    cost: 12000
    example: QXZ/名詞-固有名詞-一般 + は/助詞-係助詞 => QXZ/名詞-固有名詞-組織

  - id: listed-organization
    why: UniDic calls many acronyms and borrowed names common nouns. IPADIC knows some as organizations.
    from: $common(script=upper|lower|katakana length=3-)
    to: $as-organization(origin=listed)
    cost: -20000
    example: ソニー/名詞-普通名詞-一般 + が/助詞-格助詞 => ソニー/名詞-固有名詞-組織

  - id: new-acronym
    why: An acronym in ASCII that acts or owns is an organization too. This undoes common-is-no-name.
    from: '$common(script=upper length=2-5 like=[A-Z]*)'
    not_after: [$nominal, _/連体詞|形容詞|動詞|助動詞]
    before: [が|は|の/助詞, に + よる|より|よっ, 社]
    offer: $as-organization
    cost: -15000
    example: QXZ/名詞-普通名詞-一般 + が/助詞-格助詞 + 売る/動詞-一般-五段-ラ行 => QXZ/名詞-固有名詞-組織

  - id: short-country
    why: One kanji that opens a compound can stand for a country; this undoes short-common-is-no-name.
    from: $common(length=1)
    not_after: $nominal
    before: $common
    to: $as-state(origin=listed)
    cost: -25000
    example: 英/名詞-普通名詞-一般 + 政府/名詞-普通名詞-一般 => 英/名詞-固有名詞-地域-国
