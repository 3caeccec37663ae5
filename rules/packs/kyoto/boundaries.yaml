format: 3
source: kyoto
target: any
about: Where words may end. The target may join source words or split one, but seldom cuts across them.
rules:
  - id: no-straddling-inflected
    why: Only a compound's stem may end inside an inflected word, as in 飛び込ん + だ.
    from: _(form!=none)
    keep: edges
    unless: [_/動詞|形容詞|連体詞, $as-stem]
    cost: 12000
    example: 飛び/動詞(type=子音動詞バ行 form=基本連用形 lemma=飛ぶ) + 込んだ/動詞(type=子音動詞マ行 form=タ形 lemma=込む) => 飛び込ん/動詞 + だ/助動詞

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

  - id: kana-pieces
    why: Short kana words are so many that a split of a kana word is nearly always an accident.
    from: _/名詞|感動詞|接尾辞|接頭辞|未定義語(script=hiragana form=none)
    keep: whole
    cost: 10000
    example: すいぞくかん/名詞-普通名詞 => $as-noun(surface=すいぞくかん)

  - id: kana-stem
    why: The same holds for the stem of a ナ adjective.
    from: $na-adjective(script=hiragana form=語幹)
    keep: whole
    cost: 10000
    example: かんい/形容詞(type=ナ形容詞 form=語幹) + ほけん/名詞-普通名詞 => $as-nominal(surface=かんい) + $as-nominal(surface=ほけん)

  - id: kana-apart
    why: Kana that spell a compound keep the source's boundaries.
    from: $nominal(script=hiragana tag!=名詞-形式名詞|名詞-副詞的名詞|接尾辞-名詞性名詞助数辞)
    after: $nominal(script=hiragana tag!=接頭辞)
    keep: apart
    cost: 20000
    example: やま/名詞-普通名詞 + がた/名詞-普通名詞 => やま + がた

  - id: pieces
    why: In a close choice, two kanji stay one word.
    from: $nominal(has=kanji length=2 tag!=名詞-数詞)
    keep: whole
    cost: 1000
    example: 子猫/名詞-普通名詞 + の/助詞-接続助詞 + 耳/名詞-普通名詞 => $as-noun(surface=子猫)

  - id: long-compound
    why: A long compound that the dictionary can spell with real words keeps the target's finer split.
    from: [$common(script=kanji length=3-), _/名詞-組織名|名詞-固有名詞(script=kanji length=5-)]
    avoid: _(origin=supplied)
    where: whole
    cost: 7000
    example: 利用者/名詞-普通名詞(reading=りようしゃ) => $as-verbal-noun(surface=利用) + $as-suffix(surface=者)

  - id: short-compound
    why: So, less surely, does a shorter one, or one with okurigana.
    from: [$common(script=kanji length=2), $common(has=kanji has=hiragana length=3-)]
    avoid: _(origin=supplied)
    where: whole
    cost: 1000
    example: 霧状/名詞-普通名詞(reading=きりじょう) + の/助詞-接続助詞 => $as-noun(surface=霧) + $as-suffix(surface=状)

  - id: okurigana
    why: A kanji is not cut off from its okurigana.
    from: $common(has=kanji has=hiragana)
    keep: whole
    only: [$as-nominal(length=1), $as-prefix(length=1)]
    cost: 6000
    example: 一年/名詞-時相名詞 + の/助詞-接続助詞 + 終わり/名詞-普通名詞(reading=おわり) + が/助詞-格助詞 => $as-noun(surface=終わり)
