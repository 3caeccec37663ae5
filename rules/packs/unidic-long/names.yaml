format: 4
source: unidic
target: tagset.yaml
about: Compounds that are names. A long unit holds a name together with its title or its kind.
rules:
  - id: full-name
    why: Several names of a person are one name, with any title after them.
    from: _/名詞-固有名詞-人名 + $inner(times=0-) + _/名詞-固有名詞-人名(place!=first) + $closer(times=0-)
    offer: _/名詞-固有名詞-人名-一般
    cost: 200
    example: 森/名詞-固有名詞-人名-姓 + 花子/名詞-固有名詞-人名-名 + さん/接尾辞-名詞的-一般 => 森花子さん/名詞-固有名詞-人名-一般

  - id: described-person
    why: So is a compound that ends in a person's name.
    from: $opener + $inner(times=0-) + _/名詞-固有名詞-人名-一般|名詞-固有名詞-人名-名(place!=first) + $title(times=0-1)
    offer: _/名詞-固有名詞-人名-一般
    cost: 250
    example: 女王/名詞-普通名詞-一般 + アン/名詞-固有名詞-人名-一般 => 女王アン/名詞-固有名詞-人名-一般

  - id: surname-with-title
    why: One name with a title keeps its kind.
    from: _/名詞-固有名詞-人名-姓 + $title
    offer: _/名詞-固有名詞-人名-姓
    cost: 300
    example: 森/名詞-固有名詞-人名-姓 + さん/接尾辞-名詞的-一般 => 森さん/名詞-固有名詞-人名-姓

  - id: given-name-with-title
    why: Likewise a given name.
    from: _/名詞-固有名詞-人名-名 + $title
    offer: _/名詞-固有名詞-人名-名
    cost: 300
    example: 花子/名詞-固有名詞-人名-名 + ちゃん/接尾辞-名詞的-一般 => 花子ちゃん/名詞-固有名詞-人名-名

  - id: name-with-title
    why: Likewise any other name.
    from: _/名詞-固有名詞-人名-一般 + $title
    offer: _/名詞-固有名詞-人名-一般
    cost: 300
    example: アン/名詞-固有名詞-人名-一般 + 氏/接尾辞-名詞的-一般 => アン氏/名詞-固有名詞-人名-一般

  - id: place
    why: A name with the word for a kind of place is a place.
    from: $name(times=1-) + $kind-of-place
    offer: _/名詞-固有名詞-地名-一般
    cost: 300
    example: 奈良/名詞-固有名詞-地名-一般 + 県/名詞-普通名詞-一般 => 奈良県/名詞-固有名詞-地名-一般

  - id: country
    why: One with the word for a kind of state is a country.
    from: $name + $inner(times=0-) + 国|王国|帝国|公国|連邦(place!=first)
    offer: _/名詞-固有名詞-地名-国
    cost: 280
    example: タイ/名詞-固有名詞-地名-国 + 王国/名詞-普通名詞-一般 => タイ王国/名詞-固有名詞-地名-国

  - id: organization
    why: A name with the word for a kind of organization is the name of one.
    from: $opener(times=0-) + $name + $inner(times=0-) + $kind-of-organization
    offer: _/名詞-固有名詞-一般
    cost: 350
    example: 奈良/名詞-固有名詞-地名-一般 + 女子/名詞-普通名詞-一般 + 大学/名詞-普通名詞-一般 => 奈良女子大学/名詞-固有名詞-一般

  - id: public-body
    why: Ministries, banks and universities are often named with common nouns alone.
    from: [$opener + $inner(times=0-) + 省|庁/接尾辞(place!=first), $opener + $inner(times=0-) + $kind-of-institution]
    offer: _/名詞-固有名詞-一般
    cost: 350
    example: 気象/名詞-普通名詞-一般 + 庁/接尾辞-名詞的-一般 => 気象庁/名詞-固有名詞-一般
