format: 3
source: ipa
target: unidic
about: Where words may end. UniDic often splits an IPA word, and seldom joins two.
rules:
  - id: no-straddling-inflected
    why: Only a volitional or a contraction takes a part of an inflected word.
    from: _(form!=none)
    keep: edges
    cost: 12000
    example: 読ん/動詞-自立(form=連用タ接続) + だ/助動詞(form=基本形) => 読ん/動詞 + だ/助動詞

  - id: no-guessing
    why: The source says more about an unknown word than its characters do.
    from: _(tag!=名詞-数 has!=digit)
    avoid: _(origin=guessed)
    where: touching
    cost: 15000
    example: ヴァルゲン/名詞-固有名詞-人名-姓 + が/助詞-格助詞-一般 => ヴァルゲン/名詞-固有名詞-人名

  - id: no-guessing-across
    why: An unknown word seldom takes in its neighbour.
    from: _(tag!=名詞-数|記号-アルファベット has!=digit)
    keep: apart
    only: _(origin=guessed)
    cost: 20000
    example: ズッキーニ/名詞-一般 + キッシュ/名詞-一般 => ズッキーニ + キッシュ

  - id: no-joining
    why: Two ASCII numerals or words side by side had a space between them, which the tagger dropped.
    from: &ascii '_(like=*[0-9A-Za-z]*)'
    after: *ascii
    keep: apart
    only: _(origin=guessed)
    cost: 200000
    example: 12/名詞-数 + 34/名詞-数 => 12/名詞-数詞 + 34/名詞-数詞

  - id: kana-pieces
    why: Short kana words are so many that a split of a kana noun is nearly always an accident.
    from: [$common(script=hiragana), $name(script=hiragana), _/名詞-接尾|接頭詞(script=hiragana)]
    keep: whole
    cost: 10000
    example: まくらぎ/名詞-一般 + を/助詞-格助詞-一般 => まくらぎ/名詞

  - id: kana-apart
    why: Kana that spell a compound keep the source's boundaries.
    from: _/名詞(script=hiragana tag!=名詞-非自立)
    after: _/名詞|接頭詞(script=hiragana)
    keep: apart
    cost: 10000
    example: やま/名詞-一般 + がた/名詞-接尾-一般 => やま + がた

  - id: two-kanji-are-one-unit
    why: Two kanji that IPADIC has as one noun are one short unit.
    from: [$common(script=kanji length=2), $name(script=kanji length=2)]
    keep: whole
    unless: _/名詞-数詞|名詞-普通名詞-助数詞可能
    cost: 4000
    example: 冷帯/名詞-一般 + の/助詞-連体化 => 冷帯/名詞

  - id: long-word-of-units
    why: A short unit has at most two elements, so a longer word that UniDic lacks is several.
    from: _/名詞|副詞|接続詞|連体詞(has=kanji length=3- tag!=名詞-固有名詞-人名|名詞-数)
    avoid: _(origin=supplied)
    where: whole
    cost: 12000
    example: 図書館/名詞-一般 + へ/助詞-格助詞-一般 => 図書/名詞 + 館/接尾辞

  - id: loan-of-two-words
    why: A long loanword that UniDic lacks is the listed words that it is made of.
    from: $common(script=katakana length=6-)
    avoid: _(origin=supplied)
    where: whole
    cost: 2000
    example: バナナケーキ/名詞-一般 + を/助詞-格助詞-一般 => バナナ/名詞 + ケーキ/名詞

  - id: words-stay-apart
    why: Two nouns that IPADIC has apart are seldom one short unit.
    from: [$common(length=2-), $name(length=2-)]
    keep: apart
    cost: 4000
    example: 東/名詞-一般 + 日本/名詞-固有名詞-地域-国 => 日本/名詞-固有名詞

  - id: word-has-no-symbols
    why: UniDic lists every kana as a symbol, but a word is not spelt out in them.
    from: _(tag!=記号 length=2-)
    avoid: _/記号-一般|補助記号(length=1-2)
    unless: ・|･|＝|=|.|．|,|，|&|＆|-|－|／|\/|:|：|'|’
    cost: 10000
    example: エモジ/名詞-一般 + を/助詞-格助詞-一般 => エモジ/名詞

  - id: no-filler-inside
    why: UniDic lists every vowel as a filler, but an ordinary word holds none.
    from: _(tag!=感動詞|フィラー|記号|その他)
    avoid: _/感動詞
    cost: 10000
    example: え/名詞-一般 + を/助詞-格助詞-一般 + 描く/動詞-自立 => え/名詞

  - id: loan-whole
    why: But it holds no name, and no piece that UniDic lacks.
    from: $common(script=katakana)
    keep: whole
    unless: _/名詞-普通名詞|形状詞-一般(origin=listed length=3-)
    cost: 4000
    example: パルクール/名詞-一般 + を/助詞-格助詞-一般 => パルクール/名詞

  - id: letter-in-noun
    why: Latin letters and digits are units of their own beside kana or kanji.
    from: [_/名詞(has=upper|digit has=katakana|kanji), _/名詞(has=upper has=digit)]
    avoid: _(origin=supplied)
    where: whole
    cost: 30000
    example: Ｘ線/名詞-一般 + を/助詞-格助詞-一般 => 線

  - id: runaway-start
    why: A word that starts with a small kana has taken the end of the word before it.
    trust: low
    block: '_ + _(reading=none like=[ぁぃぅぇぉゃゅょっん]??*)'
    rules: [no-straddling, no-straddling-inflected, kana-pieces]
    example: 寝/動詞-自立(form=未然形 reading=ネ) + なき/助動詞(form=体言接続 reading=ナキ) + ゃだめですね/名詞-固有名詞-組織 => なきゃ/助動詞
