format: 4
source: unidic
target: tagset.yaml
about: Compound nouns and numbers.
rules:
  - id: compound
    why: >
      Nouns and affixes in a row in one bunsetsu are one noun. A number starts a new one, as each
      figure of a date does, unless it follows a prefix or a letter.
    from:
      - $opener + $inner(times=0-) + $closer
      - $before-number(times=0-) + $numeral + $figure(times=0-) + $inner(times=0-) + $closer
      - $opener + $inner(times=0-) + $before-number(place!=first) + $numeral + $figure(times=0-) + $inner(times=0-) + $closer
      - _/記号-文字(times=1-) + $figure(times=0-) + $numeral(place!=first)
    offer: _/名詞-普通名詞-一般
    cost: 700
    example:
      - 市/名詞-普通名詞-一般 + 議会/名詞-普通名詞-一般 + 議員/名詞-普通名詞-一般 => 市議会議員/名詞-普通名詞-一般
      - 5/名詞-数詞 + 月/名詞-普通名詞-助数詞可能 + 3/名詞-数詞 + 日/接尾辞-名詞的-助数詞 => 5月 + 3日

  - id: amount
    why: A number with its counter is a numeral.
    from:
      - $before-amount(times=0-1) + $numeral + $figure(times=0-) + $counter(times=0-1) + 目|ぶり/接尾辞(times=0-1)
      - $numeral(times=1-) + 分 + の + $numeral(times=1-)
    offer: _/名詞-数詞
    cost: 400
    example: 三/名詞-数詞 + 百/名詞-数詞 + 円/名詞-普通名詞-助数詞可能 => 三百円/名詞-数詞

  - id: noun-from-predicate
    why: A suffix such as さ or 方 makes a noun of a predicate.
    from:
      - _/接頭辞(times=0-1) + $stem + $inflected-suffix(times=0-1) + $noun-suffix(place!=first) + $closer(times=0-)
      - $opener + $inner(times=0-) + $inflected-suffix + $noun-suffix(place!=first)
    offer: _/名詞-普通名詞-一般
    cost: 700
    example: 高/形容詞-一般-形容詞 + さ/接尾辞-名詞的-一般 => 高さ/名詞-普通名詞-一般

  - id: stem-and-noun
    why: A verb's stem, which ends in i or e, makes a compound with a noun in its bunsetsu.
    from: _/動詞-一般(like=*[いきぎしじちにびみりえけげせてねべめれ]) + $inner(times=0-) + $closer
    offer: _/名詞-普通名詞-一般
    cost: 700
    example: 折り/動詞-一般-五段-ラ行 + 鶴/名詞-普通名詞-一般(dep=root) => 折り鶴/名詞-普通名詞-一般

  - id: plural-pronoun
    why: A pronoun with a plural suffix is still a pronoun.
    from: _/代名詞 + ら|等|たち|達|ども|共|方/接尾辞
    offer: _/代名詞
    cost: 400
    example: 僕/代名詞 + たち/接尾辞-名詞的-一般 => 僕たち/代名詞

  - id: adverbial-compound
    why: A compound that ends in a word such as 後 or 以上, and has no particle, is an adverb.
    from: $start + $figure(times=0-) + $inner(times=0-) + _/名詞-普通名詞-副詞可能|接尾辞-名詞的-副詞可能(place=last place!=first dep!=root)
    not_after: [の, $predicate, _/連体詞]
    offer: _/副詞
    cost: 500
    example: 試合/名詞-普通名詞-サ変可能 + 後/接尾辞-名詞的-副詞可能(dep=D) + 帰る/動詞-一般-五段-ラ行 => 試合後/副詞
