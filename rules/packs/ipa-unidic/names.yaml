format: 3
source: ipa
target: unidic
about: UniDic tells surnames from given names only in Japanese. It has no tag for organizations.
rules:
  - id: person
    why: A person stays a person.
    from: _/名詞-固有名詞-人名
    expect: _/名詞-固有名詞-人名
    where: first
    cost: 15000
    example: 宮崎/名詞-固有名詞-人名-姓 + へ/助詞-格助詞-一般 => 宮崎/名詞-固有名詞-人名

  - id: surname
    why: A Japanese surname stays a surname.
    from: _/名詞-固有名詞-人名-姓(has=kanji|hiragana)
    expect: _/名詞-固有名詞-人名-姓
    where: whole
    cost: 8000
    example: 泉/名詞-固有名詞-人名-姓 + ちゃん/名詞-接尾-人名 => 泉/名詞-固有名詞-人名-姓

  - id: given-name
    why: And a given name a given name.
    from: _/名詞-固有名詞-人名-名(has=kanji|hiragana)
    expect: _/名詞-固有名詞-人名-名
    where: whole
    cost: 8000
    example: 泉/名詞-固有名詞-人名-名 + 氏/名詞-接尾-人名 => 泉/名詞-固有名詞-人名-名

  - id: name-whole
    why: A part of a person's name, or a foreign name, is not the words that it happens to spell.
    from: [_/名詞-固有名詞-人名-姓|名詞-固有名詞-人名-名, _/名詞-固有名詞-人名|名詞-固有名詞-地域(script=katakana)]
    keep: whole
    cost: 8000
    example: ローゼンバーク/名詞-固有名詞-地域-一般 + へ/助詞-格助詞-一般 => ローゼンバーク/名詞-固有名詞

  - id: new-surname
    why: A Japanese surname that UniDic lacks.
    from: _/名詞-固有名詞-人名-姓(has=kanji|hiragana)
    offer: _/名詞-固有名詞-人名-姓
    cost: 6000
    example: 猫又坂/名詞-固有名詞-人名-姓 + 家/名詞-接尾-一般 => 猫又坂/名詞-固有名詞-人名-姓

  - id: new-given-name
    why: A Japanese given name that it lacks.
    from: _/名詞-固有名詞-人名-名(has=kanji|hiragana)
    offer: _/名詞-固有名詞-人名-名
    cost: 6000
    example: 猫之助/名詞-固有名詞-人名-名 + が/助詞-格助詞-一般 => 猫之助/名詞-固有名詞-人名-名

  - id: new-person
    why: A nickname, or any part of a foreigner's name, is of no further kind.
    from: [_/名詞-固有名詞-人名(has=katakana|upper|lower), _/名詞-固有名詞-人名-一般]
    offer: _/名詞-固有名詞-人名-一般
    cost: 8000
    example: ヴァルゲン/名詞-固有名詞-人名-姓 + が/助詞-格助詞-一般 => ヴァルゲン/名詞-固有名詞-人名-一般

  - id: place
    why: A place is a place, or starts with one.
    from: _/名詞-固有名詞-地域
    expect: $as-place
    where: whole
    cost: 15000
    example: 宮崎/名詞-固有名詞-地域-一般 + さん/名詞-接尾-人名 => 宮崎/名詞-固有名詞-地名

  - id: place-holds-no-person
    why: Nor is a part of it a person.
    from: _/名詞-固有名詞-地域
    avoid: _/名詞-固有名詞-人名
    cost: 8000
    example: 山口市/名詞-固有名詞-地域-一般 + へ/助詞-格助詞-一般 => 山口/名詞-固有名詞-地名

  - id: state
    why: A state takes a state's entry if it has one.
    from: _/名詞-固有名詞-地域-国
    expect: $as-state
    where: whole
    cost: 3000
    example: チリ/名詞-固有名詞-地域-国 + へ/助詞-格助詞-一般 => チリ/名詞-固有名詞-地名-国

  - id: new-place
    why: A place that UniDic lacks.
    from: _/名詞-固有名詞-地域-一般
    offer: $as-locality
    cost: 8000
    example: ヴェルニカ/名詞-固有名詞-地域-一般 + へ/助詞-格助詞-一般 => ヴェルニカ/名詞-固有名詞-地名-一般

  - id: new-state
    why: A state that it lacks.
    from: _/名詞-固有名詞-地域-国
    offer: $as-state
    cost: 10000
    example: ヴェルニカ/名詞-固有名詞-地域-国 + へ/助詞-格助詞-一般 => ヴェルニカ/名詞-固有名詞-地名-国

  - id: other-name
    why: An organization or any other name stays a name, where it is one unit.
    from: _/名詞-固有名詞-組織|名詞-固有名詞-一般
    expect: _/名詞-固有名詞
    where: whole
    cost: 12000
    example: 巨人/名詞-固有名詞-組織 + が/助詞-格助詞-一般 + 勝つ/動詞-自立 => 巨人/名詞-固有名詞

  - id: new-other-name
    why: Such a name that UniDic lacks.
    from: _/名詞-固有名詞-組織|名詞-固有名詞-一般
    offer: $as-organization
    cost: 9000
    example: ゼノテクス/名詞-固有名詞-組織 + は/助詞-係助詞 => ゼノテクス/名詞-固有名詞-一般

  - id: name-with-symbol
    why: A symbol parts the elements of a name.
    from: $name(has=symbol length=3-)
    avoid: _/名詞(origin=supplied)
    where: whole
    cost: 40000
    example: ローヌ・アルプ/名詞-固有名詞-地域-一般 + へ/助詞-格助詞-一般 => ・/補助記号

  - id: guess-is-acronym
    why: Three or four capitals that stand alone most often name a body or a product.
    trust: low
    from: $unlisted(script=upper length=3-4)
    offer: $as-organization
    cost: -12000
    example: QXZ/名詞-一般 + が/助詞-格助詞-一般(reading=ガ) + 売る/動詞-自立(reading=ウル) => QXZ/名詞-固有名詞-一般
