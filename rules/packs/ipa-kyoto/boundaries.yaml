format: 4
source: ipa
target: kyoto
about: Where words may end, and which homograph is meant. Kyoto joins a stem to its endings, and splits compounds.
rules:
  - id: no-straddling
    why: A word that takes part of one source word and part of another is an accident.
    from: _(form=none tag!=助詞-格助詞-連語)
    keep: edges
    cost: 12000
    example: 東京/名詞-固有名詞-地域-一般 + 都/名詞-接尾-地域 + 庁/名詞-接尾-一般 => 東京/名詞-地名

  - id: no-straddling-inflected
    why: Only the second verb of a compound does so with its ending, as in 飛び + 込んだ.
    from: _(form!=none)
    keep: edges
    unless: _/動詞|形容詞|接尾辞-動詞性接尾辞|接尾辞-形容詞性述語接尾辞
    cost: 10000
    example: 飛び込ん/動詞-自立(form=連用タ接続) + だ/助動詞(form=基本形) => 込んだ/動詞

  - id: no-joining
    why: Two ASCII numerals or words side by side had a space between them, which the tagger dropped.
    from: &ascii '_(like=*[0-9A-Za-z]*)'
    after: *ascii
    keep: apart
    only: _(origin=guessed)
    cost: 200000
    example: red/名詞-一般 + wine/名詞-一般 => red + wine

  - id: nouns-stay-apart
    why: The dictionary has learnt many compounds from Wikipedia, which the corpora split.
    from: _/名詞|接頭詞(length=2- tag!=名詞-数)
    keep: apart
    only: _/名詞
    cost: 10000
    example: 携帯/名詞-サ変接続 + 電話/名詞-サ変接続 => 携帯 + 電話

  - id: kanji-stays-apart
    why: A single kanji that IPADIC has apart is more often half a word.
    from: _/名詞|接頭詞(length=1 tag!=名詞-数)
    keep: apart
    only: _/名詞
    cost: 1500
    example: 日本/名詞-固有名詞-地域-国 + 語/名詞-接尾-一般 => 日本 + 語

  - id: noun-apart-from-particle
    why: A noun is not the start of a verb or of a function word.
    from: [$common, $name]
    keep: apart
    only: _/動詞|助詞|接続詞|感動詞|連体詞|副詞|指示詞
    cost: 4000
    example: 一般/名詞-一般 + の/助詞-連体化 + 人/名詞-一般 => 一般/名詞

  - id: long-compound
    why: A noun of three kanji or more that the dictionary lacks is nearly always several words.
    from: [$common(script=kanji length=3-), _/名詞-固有名詞(script=kanji length=3- tag!=名詞-固有名詞-人名)]
    avoid: _(origin=supplied|guessed)
    where: whole
    cost: 5000
    example: 図書館/名詞-一般 + へ/助詞-格助詞-一般 => 図書/名詞 + 館/名詞

  - id: kana-pieces
    why: Short kana words are so many that a split of a kana word is nearly always an accident.
    from: _/名詞|感動詞|接頭詞|フィラー(script=hiragana tag!=名詞-代名詞|名詞-数)
    keep: whole
    cost: 8000
    example: まくらぎ/名詞-一般 + を/助詞-格助詞-一般 => まくらぎ/名詞

  - id: loan-pieces
    why: A loanword is cut only where its parts are clearly words.
    from: _/名詞(script=katakana|upper|lower)
    keep: whole
    cost: 2500
    example: パルクール/名詞-一般 + を/助詞-格助詞-一般 => パルクール/名詞

  - id: same-reading
    why: Of homographs, take the one that is read as the source says. Numerals and counters change their sounds.
    from: _(has=kanji form=none tag!=名詞-数|名詞-接尾-助数詞)
    keep: reading
    only: _(length=1-2 form=none)
    unless: _/名詞-数詞
    cost: 2000
    example: 魚/名詞-一般(reading=サカナ) + の/助詞-連体化 + 市場/名詞-一般(reading=イチバ) => 市場(reading=いちば)

  - id: mixed-compound
    why: A noun that mixes kanji with kana, and that the dictionary lacks, is often several words.
    from: [$common(has=kanji has=hiragana|katakana length=3-), _/名詞-固有名詞(has=kanji has=katakana)]
    avoid: _(origin=supplied|guessed)
    where: whole
    cost: 6000
    example: タンパク質/名詞-一般 + を/助詞-格助詞-一般 => タンパク + 質

  - id: listed-whole
    why: A word that both dictionaries list is not cut up.
    from: [_/名詞|副詞|形容詞(length=2- tag!=名詞-数)]
    to: _(origin=listed)
    cost: -3500
    example: 参議院/名詞-固有名詞-組織 + へ/助詞-格助詞-一般 => 参議院

  - id: drawn-out
    why: A particle or an ending that is drawn out stays one word.
    from: '_/助詞-終助詞|助詞-副助詞／並立助詞／終助詞(like=?*[ー〜～ぁぇぉっ])'
    to: _/助詞-終助詞
    cost: -3000
    example: 寒い/形容詞-自立(form=基本形) + なぁ/助詞-終助詞 => なぁ/助詞-終助詞

  - id: kana-run
    why: No word starts with a small kana or ん, though an analyzer's guess may.
    trust: low
    from: _(script=hiragana tag!=助詞|助動詞|動詞|形容詞)
    avoid: _(like=[ゃゅょっんぁぃぅぇぉ]?*|[ゃゅょ] origin=guessed|supplied)
    where: touching
    cost: 8000
    example: しゅぎ/名詞-一般 + 。/記号-句点(reading=。) => しゅぎ
