format: 4
source: ipa
target: kyoto
about: Names. Kyoto has one tag for people and one for places, and splits a long name into its words.
rules:
  - id: person
    why: A person stays a person.
    from: _/名詞-固有名詞-人名
    to: _/名詞-人名
    cost: -3000
    example: 宮崎/名詞-固有名詞-人名-姓 + へ/助詞-格助詞-一般 => 宮崎/名詞-人名

  - id: person-is-nothing-else
    why: And is no word that the name happens to spell.
    from: _/名詞-固有名詞-人名
    expect: _/名詞-人名
    cost: 5000
    example: 花子/名詞-固有名詞-人名-名 + へ/助詞-格助詞-一般 => 花子/名詞-人名

  - id: place
    why: A place stays a place, or starts with one.
    from: _/名詞-固有名詞-地域
    expect: _/名詞-地名
    where: whole
    cost: 10000
    example: 宮崎/名詞-固有名詞-地域-一般 + さん/名詞-接尾-人名 => 宮崎/名詞-地名

  - id: new-place
    why: A place that the dictionary lacks.
    from: _/名詞-固有名詞-地域
    offer: _/名詞-地名
    cost: 2000
    example: ヴェルニカ/名詞-固有名詞-地域-一般 + へ/助詞-格助詞-一般 => ヴェルニカ/名詞-地名

  - id: place-holds-no-person
    why: No part of a place is a person.
    from: _/名詞-固有名詞-地域
    avoid: _/名詞-人名|名詞-組織名
    cost: 9000
    example: 山口県/名詞-固有名詞-地域-一般 => 山口/名詞-地名

  - id: organization
    why: An organization stays one, where it is one word.
    from: _/名詞-固有名詞-組織
    expect: _/名詞-組織名
    where: whole
    cost: 5000
    example: 東急/名詞-固有名詞-組織 + が/助詞-格助詞-一般 => 東急/名詞-組織名

  - id: new-organization
    why: An organization that the dictionary lacks.
    from: _/名詞-固有名詞-組織(script=katakana|upper|lower|hiragana)
    offer: _/名詞-組織名
    cost: 4000
    example: ゼノテクス/名詞-固有名詞-組織 + は/助詞-係助詞 => ゼノテクス/名詞-組織名

  - id: new-kanji-organization
    why: One in kanji is more often common words.
    from: _/名詞-固有名詞-組織(has=kanji length=2)
    offer: _/名詞-組織名
    cost: 5000
    example: 麒堂/名詞-固有名詞-組織 + は/助詞-係助詞 => 麒堂/名詞-組織名

  - id: other-name
    why: Any other name is one of Kyoto's other names, or a place.
    from: _/名詞-固有名詞-一般
    expect: [_/名詞-固有名詞, _/名詞-地名(origin=listed)]
    where: whole
    cost: 5000
    example: 明治/名詞-固有名詞-一般 + の/助詞-連体化 => 明治/名詞-固有名詞

  - id: new-other-name
    why: Such a name that the dictionary lacks.
    from: _/名詞-固有名詞-一般
    offer: _/名詞-固有名詞
    cost: 2000
    example: ゼノテクス/名詞-固有名詞-一般 + を/助詞-格助詞-一般 => ゼノテクス/名詞-固有名詞

  - id: era
    why: An era is no place or company, though it shares their name.
    from: _/名詞-固有名詞-一般
    before: [$numeral, 元年|時代|期|年間]
    to: _/名詞-固有名詞
    cost: -5000
    example: 大正/名詞-固有名詞-一般 + 時代/名詞-一般 => 大正/名詞-固有名詞

  - id: guess-is-common
    why: A tagger takes most Latin words for organizations, but they are common nouns.
    trust: low
    from: $unlisted(script=upper|lower length=2-)
    to: _/名詞-普通名詞
    cost: -6000
    example: Tower/名詞-固有名詞-組織 + を/助詞-格助詞-一般(reading=ヲ) => Tower/名詞-普通名詞

  - id: guess-is-compound
    why: A long run of katakana is often several loanwords, which a tagger takes for one.
    trust: low
    from: $unlisted(script=katakana length=5-)
    avoid: _/名詞(origin=listed length=3-)
    where: parts
    cost: -3000
    example: バナナケーキ/名詞-固有名詞-一般 + を/助詞-格助詞-一般(reading=ヲ) => バナナ + ケーキ

  - id: guessed-loan-is-common
    why: Most unknown words in kana are common nouns, whatever a tagger took them for.
    trust: low
    from: $unlisted(script=katakana|hiragana)
    avoid: $as-name(origin=guessed|supplied)
    cost: 5000
    example: ズッキーナ/名詞-固有名詞-組織 + を/助詞-格助詞-一般(reading=ヲ) => ズッキーナ/名詞-普通名詞

  - id: listed-common-is-no-guess
    why: A noun that IPADIC lists as common is no unknown name.
    from: [$common(reading!=none), $stem]
    avoid: $as-name(origin=guessed)
    where: touching
    cost: 20000
    example: ヘチマ/名詞-一般(reading=ヘチマ) + 、/記号-読点 => ヘチマ/名詞-普通名詞

  - id: guess-before-place-word
    why: An unknown loan before a word for a kind of place names that place.
    from: $unlisted(script=katakana)
    before: 州|県|市|郡|島|諸島|半島|地方|王国|共和|山脈|川|湖|海|湾
    to: _/名詞-地名
    cost: -12000
    example: ヴェルニカ/名詞-一般 + 諸島/名詞-一般(reading=ショトウ) => ヴェルニカ/名詞-地名

  - id: name-before-place-word
    why: So does a name that IPADIC has only as a person's or a thing's.
    from: $name
    before: 州|県|市|郡|区|町|村|島|諸島|半島|地方|地区|藩|駅|線|川
    expect: _/名詞-地名
    where: whole
    cost: 9000
    example: 高岡/名詞-固有名詞-一般 + 市/名詞-接尾-地域 => 高岡/名詞-地名

  - id: name-holds-no-person
    why: A part of a thing's or a company's name is seldom a person.
    from: _/名詞-固有名詞-一般|名詞-固有名詞-組織
    avoid: _/名詞-人名
    where: parts
    cost: 3000
    example: 飯田線/名詞-固有名詞-一般 + で/助詞-格助詞-一般 => 飯田/名詞-地名

  - id: short-name-whole
    why: A name of two kanji is one word.
    from: $name(length=2)
    keep: whole
    cost: 5000
    example: 麒堂/名詞-固有名詞-地域-一般 + へ/助詞-格助詞-一般 => 麒堂/名詞-地名
