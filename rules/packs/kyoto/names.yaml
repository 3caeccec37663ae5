format: 3
source: kyoto
target: any
about: People, places, organizations and other names.
classes:
  people: [人|語|族|民族|教|系|文字]
rules:
  - id: person
    why: A person stays a person.
    from: _/名詞-人名
    expect: _/名詞-固有名詞-人名
    unless: [$as-organization(origin=supplied), _/名詞-固有名詞-一般(length=3-)]
    cost: 20000
    example: 森/名詞-人名 + が/助詞-格助詞 + 来る/動詞 => 森/名詞-固有名詞-人名

  - id: whole-name
    why: A name is one word, even if it could be cut into others.
    from: _/名詞-人名|名詞-固有名詞
    keep: whole
    cost: 4000
    example: 遼太郎/名詞-人名 => 遼太郎/名詞-固有名詞-人名

  - id: name-apart
    why: A name is not part of a verb or a function word.
    from: $name
    keep: apart
    unless: $as-nominal
    cost: 15000
    example: なら/名詞-地名 + し/接尾辞-名詞性特殊接尾辞 + へ/助詞-格助詞 => なら/名詞-固有名詞 + し

  - id: new-surname
    why: In Japanese order, the first of two names is the surname.
    from: _/名詞-人名(has=kanji|hiragana)
    before: [_/名詞-人名, $joiner + _/名詞-人名, $joiner + の + $joiner + _/名詞-人名, の + _/名詞-人名]
    not_after: [_/名詞-人名, _/名詞-人名 + _/特殊-空白]
    offer: _/名詞-固有名詞-人名-姓
    cost: 11000
    example: 猫又坂/名詞-人名 + 花子/名詞-人名 => 猫又坂/名詞-固有名詞-人名-姓

  - id: new-given-name
    why: The second is the given name.
    from: _/名詞-人名(has=kanji|hiragana)
    after: [_/名詞-人名, _/名詞-人名 + $joiner, の + $joiner, _/名詞-人名 + の]
    offer: _/名詞-固有名詞-人名-名
    cost: 12000
    example: 山田/名詞-人名 + 陽葵/名詞-人名 => 陽葵/名詞-固有名詞-人名-名

  - id: new-person
    why: The dictionary has most surnames, so a lone name in kanji that it lacks is a given name.
    from: _/名詞-人名(has=kanji)
    offer: _/名詞-固有名詞-人名-名
    cost: 16000
    example: 陽葵/名詞-人名 + が/助詞-格助詞 + 来る/動詞 => 陽葵/名詞-固有名詞-人名-名

  - id: new-lone-name
    why: Of any other lone name, nothing tells which kind it is.
    from: _/名詞-人名(has!=kanji)
    offer: _/名詞-固有名詞-人名-一般
    cost: 17000
    example: ぽんた/名詞-人名 + が/助詞-格助詞 + 来る/動詞 => ぽんた/名詞-固有名詞-人名-一般

  - id: place
    why: A place stays a place. A dictionary may list seas and rivers as other names.
    from: _/名詞-地名
    expect: [_/名詞-固有名詞-一般, $as-place]
    where: whole
    cost: 25000
    example: 宮崎/名詞-地名 + さん/接尾辞-名詞性名詞接尾辞 => $as-place(surface=宮崎)

  - id: place-is-no-other-name
    why: A short place name listed as another name is a homograph, unless it names an era.
    from: _/名詞-地名(length=1-2 entity!=DATE)
    avoid: _/名詞-固有名詞-一般
    where: whole
    cost: 20000
    example: 江戸/名詞-地名 + へ/助詞-格助詞 + 行く/動詞 => $as-place(surface=江戸)

  - id: new-place
    why: A place that the dictionary lacks.
    from: _/名詞-地名
    offer: $as-locality
    cost: 12000
    example: ヴェルニカ/名詞-地名 + へ/助詞-格助詞 + 行く/動詞 => $as-locality(surface=ヴェルニカ)

  - id: new-state
    why: One that is called a kingdom or a republic is a state.
    from: _/名詞-地名
    before: [共和|きょうわ + 国|こく, 共和国|王国|おうこく|帝国|ていこく|公国|連邦|合衆国|首長国]
    offer: $as-state
    cost: 8000
    example: ヴェルニカ/名詞-地名 + 王国/名詞-普通名詞 => $as-state(surface=ヴェルニカ)

  - id: kana-state
    why: The states whose own names are in kanji are not listed in kana.
    from: にほん|にっぽん|ちゅうごく|かんこく|ちょうせん/名詞-地名
    to: $as-state
    cost: -8000
    example: かんこく/名詞-地名 + へ/助詞-格助詞 + 行く/動詞 => $as-state(surface=かんこく)

  - id: organization
    why: An organization stays an organization.
    from: _/名詞-組織名
    expect: $as-organization
    where: whole
    cost: 25000
    example: 巨人/名詞-組織名 + が/助詞-格助詞 + 勝つ/動詞 => $as-organization(surface=巨人)

  - id: new-organization
    why: An organization that the dictionary lacks.
    from: [_/名詞-組織名, _/名詞-固有名詞(entity=ORGANIZATION)]
    offer: $as-organization
    cost: 11000
    example: ゼノテクス/名詞-組織名 + が/助詞-格助詞 + 売る/動詞 => $as-organization(surface=ゼノテクス)

  - id: other-name
    why: Kyoto's other names are products, works, events and eras.
    from: _/名詞-固有名詞
    not_before: $people
    expect: [_/名詞-固有名詞-一般, $as-organization]
    where: whole
    unless: $as-place(origin=listed)
    cost: 20000
    example: ひかり/名詞-固有名詞 + に/助詞-格助詞 + 乗る/動詞 => ひかり/名詞-固有名詞-一般

  - id: people
    why: A dictionary has some names of peoples and their tongues as common nouns.
    from: _/名詞-固有名詞
    before: $people
    expect: [_/名詞-固有名詞-一般, $as-place, $as-noun]
    where: whole
    cost: 20000
    example: ラテン/名詞-固有名詞 + 系/接尾辞-名詞性名詞接尾辞 => $as-noun(surface=ラテン)

  - id: era-name
    why: An era is not the place of that name, though a period may be named after a place.
    from: _/名詞-固有名詞
    not_before: 時代
    avoid: $as-place
    where: whole
    cost: 20000
    example: 元禄/名詞-固有名詞 + 二/名詞-数詞 + 年/接尾辞-名詞性名詞助数辞 => 元禄/名詞-固有名詞-一般

  - id: new-other-name
    why: Another name that the dictionary lacks.
    from: _/名詞-固有名詞(entity!=ORGANIZATION)
    offer: _/名詞-固有名詞-一般
    cost: 12000
    example: ピカモン/名詞-固有名詞 + で/助詞-格助詞 + 遊ぶ/動詞 => ピカモン/名詞-固有名詞-一般

  - id: foreign-place
    why: Kyoto calls unknown loans common nouns; the named entity tells what they name.
    from: $foreign(entity=LOCATION has=katakana|upper)
    offer: $as-locality
    cost: 10000
    example: ヴェルニカ/名詞-普通名詞(entity=LOCATION) + 島/名詞-普通名詞(entity=LOCATION) => $as-place(surface=ヴェルニカ)

  - id: foreign-organization
    why: Likewise for an organization, if the loan is its whole name.
    from: $foreign(entity=ORGANIZATION part=whole)
    offer: $as-organization
    cost: 10000
    example: ゼノテクス/名詞-普通名詞(entity=ORGANIZATION) + が/助詞-格助詞 + 売る/動詞 => $as-organization(surface=ゼノテクス)

  - id: foreign-product
    why: Likewise for a product or a work.
    from: $foreign(entity=ARTIFACT part=whole)
    offer: _/名詞-固有名詞-一般
    cost: 10000
    example: ピカモン/名詞-普通名詞(entity=ARTIFACT) + で/助詞-格助詞 + 遊ぶ/動詞 => ピカモン/名詞-固有名詞-一般

  - id: loan-name-whole
    why: A foreign name is not the shorter words that its katakana happen to spell.
    from: $name(script=katakana length=4-)
    keep: whole
    cost: 3000
    example: ローゼンバーク/名詞-地名 + へ/助詞-格助詞 + 行く/動詞 => ローゼンバーク/名詞-固有名詞

  - id: latin-in-title
    why: An acronym inside the name of a work or a company is a name itself.
    from: $foreign(entity=ARTIFACT|ORGANIZATION part!=whole has=upper script=upper length=2-)
    offer: _/名詞-固有名詞-一般
    cost: 13000
    example: ＺＸ/名詞-普通名詞(entity=ARTIFACT) + 号/名詞-普通名詞(entity=ARTIFACT) => $as-nominal(surface=ＺＸ)

  - id: new-called-name
    why: A name with ちゃん or くん is a given name.
    from: _/名詞-人名
    before: ちゃん|くん|君|チャン|クン/接尾辞
    offer: _/名詞-固有名詞-人名-名
    cost: 13000
    example: ぴょんた/名詞-人名 + ちゃん/接尾辞-名詞性名詞接尾辞 => ぴょんた/名詞-固有名詞-人名-名

  - id: loan-is-no-new-name
    why: A loanword that the dictionary has only as a common noun, and that no entity holds, is one.
    from: _/名詞-地名|名詞-組織名|名詞-人名(script=katakana entity=none)
    not_after: $joiner
    not_before: [$joiner, _/接尾辞, の + $common(lemma=法則|定理|原理|式|公式|方程式|定数|理論)]
    to: [$as-noun(origin=listed), $as-verbal-noun(origin=listed)]
    cost: -18000
    example: タンブラー/名詞-地名 + を/助詞-格助詞 + 洗う/動詞 => $as-noun(surface=タンブラー)

  - id: listed-name-in-entity
    why: A common noun that is a whole named entity is the name that the dictionary lists.
    from: $common(entity=LOCATION|ORGANIZATION|PERSON part=whole length=2-)
    to: _/名詞-固有名詞(origin=listed)
    cost: -20000
    example: 本州/名詞-普通名詞(entity=LOCATION) + へ/助詞-格助詞 + 渡る/動詞 => $as-place(surface=本州)

  - id: title-apart
    why: A suffix in kana, such as ちゃん, does not start an adverb.
    from: $noun-suffix(script=hiragana)
    keep: apart
    only: _/副詞|接続詞
    cost: 10000
    example: 犬/名詞-普通名詞 + ちゃん/接尾辞-名詞性名詞接尾辞 + と/助詞-格助詞 + 歩く/動詞 => $as-suffix(surface=ちゃん) + と/助詞

  - id: new-given-name-in-katakana
    why: After a surname in kanji, katakana spell a given name.
    from: _/名詞-人名(script=katakana)
    after: _/名詞-人名(script=kanji)
    offer: _/名詞-固有名詞-人名-名
    cost: 8000
    example: 山田/名詞-人名 + リゼット/名詞-人名 => リゼット/名詞-固有名詞-人名-名

  - id: checked-person
    why: One that the annotators also marked as a person's name is no common word, nor another name.
    from: _/名詞-人名(entity=PERSON length=2-)
    expect: _/名詞-固有名詞-人名
    cost: 12000
    example: ラッセル/名詞-人名(entity=PERSON) + が/助詞-格助詞 + 来る/動詞 => ラッセル/名詞-固有名詞-人名

  - id: kana-place
    why: A place in kana that the dictionary lists as another name is a train or a product there.
    from: _/名詞-地名(script=hiragana|katakana entity!=ARTIFACT|ORGANIZATION|DATE)
    avoid: _/名詞-固有名詞-一般
    where: whole
    cost: 16000
    example: チベット/名詞-地名(entity=LOCATION) + へ/助詞-格助詞 + 行く/動詞 => $as-place(surface=チベット)

  - id: foreign-place-whole
    why: A foreign place is not the loanwords that its katakana happen to spell.
    from: _/名詞-地名(script=katakana)
    avoid: $as-noun
    where: parts
    cost: 8000
    example: ウィンドワード/名詞-地名 + へ/助詞-格助詞 + 行く/動詞 => $as-place(surface=ウィンドワード)

  - id: name-ends
    why: A name does not run on into the next word, where the named entity ends with it.
    from: $name(part=whole)
    before: $common(entity=none length=1)
    keep: apart
    only: _/名詞-固有名詞
    cost: 6000
    example: 日本/名詞-地名(entity=LOCATION) + 国/名詞-普通名詞 + 内/接尾辞-名詞性名詞接尾辞 => $as-state(surface=日本)

  - id: new-short-state
    why: A place of one character that the dictionary lacks is a dynasty, or short for a state.
    from: _/名詞-地名(length=1)
    offer: $as-state
    cost: 9000
    example: 隋/名詞-地名 + を/助詞-格助詞 + 倒す/動詞 => $as-state(surface=隋)

  - id: no-person-in-company
    why: A part of a company's or a place's name in katakana is not the given name that it spells.
    from: _/名詞-組織名|名詞-地名|名詞-固有名詞(script=katakana)
    avoid: _/名詞-固有名詞-人名
    where: parts
    cost: 10000
    example: ジェイリーグ/名詞-組織名 + を/助詞-格助詞 => ジェイリーグ/名詞-固有名詞
