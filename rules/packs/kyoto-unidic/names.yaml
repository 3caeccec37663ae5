format: 3
source: kyoto
target: unidic
about: UniDic tells surnames from given names only in Japanese. It has no tag for organizations.
rules:
  - id: new-foreigner
    why: Any part of a foreigner's name is a person's name of no further kind.
    from: _/名詞-人名(has=katakana|upper|lower)
    not_before: ちゃん|くん|君|チャン|クン/接尾辞
    offer: _/名詞-固有名詞-人名-一般
    cost: 11000
    example: ヴァルゲン/名詞-人名 + ・/特殊-記号 + ブラウン/名詞-人名 => ヴァルゲン/名詞-固有名詞-人名-一般

  - id: foreign-person
    why: Kyoto calls unknown loans common nouns; the named entity tells that one is a person.
    from: $foreign(entity=PERSON has=katakana|upper)
    offer: _/名詞-固有名詞-人名-一般
    cost: 5000
    example: ソフィーネ/名詞-普通名詞(entity=PERSON) + が/助詞-格助詞 + 来る/動詞 => ソフィーネ/名詞-固有名詞-人名-一般

  - id: new-family
    why: Families and things are named by the surname.
    from: _/名詞-人名(script=kanji)
    before: [$common, 氏|家|し|け/接尾辞]
    not_after: _/名詞-人名
    offer: _/名詞-固有名詞-人名-姓
    cost: 13000
    example: 猫又坂/名詞-人名 + 家/接尾辞-名詞性名詞接尾辞 => 猫又坂/名詞-固有名詞-人名-姓

  - id: place-is-no-person
    why: A loan that is a place, or opens the name of one, is not a person.
    from: $foreign(entity=LOCATION part=whole|first)
    avoid: _/名詞-固有名詞-人名
    where: whole
    cost: 20000
    example: ゴードン/名詞-普通名詞(entity=LOCATION) + 島/名詞-普通名詞(entity=LOCATION) => ゴードン/名詞-固有名詞-地名

  - id: named-after
    why: A company, an era or a work that is named after a person or a place keeps that entry.
    from: [_/名詞-組織名(has=kanji), _/名詞-組織名(has=katakana entity!=ORGANIZATION), _/名詞-固有名詞(has=kanji)]
    to: _/名詞-固有名詞-人名-姓|名詞-固有名詞-人名-一般|名詞-固有名詞-地名(origin=listed)
    cost: -22000
    example: カーネギー/名詞-組織名 + が/助詞-格助詞 + 建てる/動詞 => カーネギー/名詞-固有名詞-人名

  - id: name-of-two-kanji
    why: Two kanji of a name do not keep their meanings.
    from: $name(length=2)
    keep: whole
    unless: _/名詞-固有名詞-地名-国
    cost: 6000
    example: 令和/名詞-固有名詞 + の/助詞-接続助詞 + 春/名詞-時相名詞 => 令和/名詞-固有名詞-一般

  - id: name-of-elements
    why: Each element of a long name is a word, and a common word inside it stays common.
    from:
      - _/名詞-組織名|名詞-固有名詞|名詞-地名(has=kanji length=3-)
      - _/名詞-組織名|名詞-固有名詞(script=hiragana length=8-)
    avoid: _(origin=supplied)
    where: whole
    cost: 6000
    example: 東西銀行/名詞-組織名 + が/助詞-格助詞 => 東西/名詞 + 銀行/名詞-普通名詞

  - id: name-with-symbol
    why: A symbol parts the elements of a name.
    from: $name(has=symbol length=3-)
    avoid: _/名詞(origin=supplied)
    where: whole
    cost: 40000
    example: ローヌ・アルプ/名詞-地名 + へ/助詞-格助詞 => ・/補助記号

  - id: name-of-loans
    why: A product or a company may be named with ordinary loanwords, and each is a unit.
    from: [_/名詞-固有名詞(script=katakana length=6-), _/名詞-組織名(script=katakana length=8-)]
    avoid: _/名詞-普通名詞|形状詞-一般(origin=listed length=3-)
    where: parts
    cost: -12000
    example: ハッピーキッチン/名詞-固有名詞 + を/助詞-格助詞 => ハッピー + キッチン/名詞-普通名詞

  - id: loan-name-whole
    why: A foreign name is not the shorter words that its katakana happen to spell.
    from: $name(script=katakana length=4-)
    keep: whole
    cost: 8000
    example: ローゼンバーク/名詞-地名 + へ/助詞-格助詞 + 行く/動詞 => ローゼンバーク/名詞-固有名詞

  - id: latin-in-title
    why: An acronym inside the name of a work or a company is a name. A longer word stays common.
    from: $foreign(entity=ARTIFACT|ORGANIZATION part!=whole script=upper length=2-4)
    offer: _/名詞-固有名詞-一般
    cost: 13000
    example: QX/名詞-普通名詞(entity=ORGANIZATION) + \　/特殊-空白(entity=ORGANIZATION) + RECORDS/名詞-普通名詞(entity=ORGANIZATION) => RECORDS/名詞-普通名詞
