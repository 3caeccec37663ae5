format: 3
source: any
target: any
about: >
  The analyzer's guesses from characters, against the source's own boundaries.
  The rules suit Kyoto and UniDic as the source. A pack defines the source's classes, such as $common.
rules:
  - id: no-guessing
    why: The source says more about an unknown word than its characters do.
    from: _(tag!=名詞-数詞 has!=digit)
    avoid: _(origin=guessed)
    where: touching
    cost: 30000
    example: ゴールデン/名詞-普通名詞 + ズッキーニ/名詞-普通名詞 => $as-nominal(surface=ゴールデン) + $as-noun(surface=ズッキーニ)

  - id: guessed-loan
    why: A guess with the source's own span and class is no accident; this undoes the rule above.
    from: $common(script=katakana length=2- entity=none)
    not_before: $light-verb
    to: $as-noun(origin=guessed)
    cost: -24000
    example: ズッキーニ/名詞-普通名詞 + を/助詞-格助詞 => $as-noun(surface=ズッキーニ)

  - id: digits-apart
    why: A run of digits is a numeral of its own, even inside a source word.
    from: _(tag!=名詞-数詞 has=digit)
    expect: [$as-numeral, $as-noun, $as-counter, $as-symbol, _(origin=listed)]
    cost: 30000
    example: mp3/名詞-普通名詞 => $as-noun(surface=mp) + $as-numeral(surface=3)

  - id: no-joining
    why: Two numerals or Latin words side by side had a space between them, which the tagger dropped.
    from: &alphanumeric _(has=digit|upper|lower)
    after: *alphanumeric
    keep: apart
    only: _(origin=guessed)
    cost: 200000
    example: 12/名詞-数詞 + 34/名詞-数詞 + 番/接尾辞-名詞性名詞助数辞 => $as-numeral(surface=12) + $as-numeral(surface=34)

  - id: no-joining-in-part
    why: Nor does a run of digits or letters go on from the one word into a part of the other.
    from: *alphanumeric
    after: *alphanumeric
    keep: edges
    only: _(origin=guessed)
    cost: 200000
    example: 12/名詞-数詞 + 3.5/名詞-数詞 => $as-numeral(surface=12) + $as-numeral(surface=3)

  - id: parted-numeral
    why: The analyzer would guess the whole run of digits, so the first numeral needs a word.
    from: _(script=digit|symbol has=digit)
    before: _(has=digit)
    offer: $as-numeral
    cost: 8000
    example: 12/名詞-数詞 + 34/名詞-数詞 => $as-numeral(surface=12) + $as-numeral(surface=34)

  - id: parted-latin
    why: So does any word of letters before another, whatever the source calls it.
    from: _(has=upper|lower)
    before: *alphanumeric
    offer: $as-noun
    cost: 50000
    example: up/副詞 + to/助詞 + date/名詞-普通名詞 => up + to + date

  - id: no-guessing-across
    why: An unknown word of any other script seldom takes in its neighbour either.
    from: _(script=katakana|hiragana|kanji tag!=名詞-数詞)
    keep: apart
    only: _(origin=guessed)
    cost: 20000
    example: ズッキーニ/名詞-普通名詞 + キッシュ/名詞-普通名詞 => ズッキーニ + キッシュ
