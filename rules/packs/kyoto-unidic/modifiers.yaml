format: 2
source: kyoto
target: unidic
about: Adverbs, adnominals, conjunctions and interjections. UniDic splits those that are phrases.
rules:
  - id: adverb
    why: An adverb is not a name, a cry or a row of letters.
    from: _/副詞
    avoid: _/名詞-固有名詞|感動詞|記号
    cost: 10000
    example: まあ/副詞 + 良い/形容詞 => まあ/副詞

  - id: adverb-is-no-plain-noun
    why: An adverb that ends its bunsetsu takes an adverbial entry if it has one.
    from: _/副詞(place=last)
    avoid: [_/名詞-普通名詞(tag!=名詞-普通名詞-副詞可能 origin=listed)]
    where: whole
    cost: 6000
    example: 一体/副詞(dep=D) + 誰/名詞-普通名詞 + だ/判定詞 => 一体/副詞

  - id: adverb-of-words
    why: An adverb or a conjunction that ends in a particle is a phrase of listed words.
    from: _/副詞|接続詞|連体詞|指示詞(length=3- has=hiragana)
    avoid: _(origin=supplied)
    where: whole
    cost: 4000
    example: いつまでも/副詞 + 待つ/動詞 => いつ/代名詞 + まで/助詞 + も/助詞

  - id: suffix-of-words
    why: So is a long suffix in kana, such as ならでは.
    from: $noun-suffix(script=hiragana length=4-)
    after: _(has=kanji|katakana)
    avoid: _(origin=supplied)
    where: whole
    cost: 60000
    example: 猫/名詞-普通名詞 + そのもの/接尾辞-名詞性名詞接尾辞 + だ/判定詞 => その/連体詞 + もの/名詞

  - id: adnominal-in-kanji
    why: An adnominal of two kanji is a noun, not two prefixes.
    from: _/連体詞(script=kanji length=2)
    keep: whole
    cost: 10000
    example: 当該/連体詞 + 県/名詞-普通名詞 => 当該

  - id: conjunction
    why: A conjunction takes its conjunction entry if it has one.
    from: _/接続詞
    expect: _/接続詞
    where: whole
    cost: 4000
    example: 山/名詞-普通名詞 + 、/特殊-読点 + また/接続詞 + 川/名詞-普通名詞 => また/接続詞

  - id: interjection
    why: An interjection takes its own entry if it has one.
    from: _/感動詞
    expect: _/感動詞
    where: whole
    cost: 4000
    example: はい/感動詞 + 行く/動詞 => はい/感動詞

  - id: no-filler-inside
    why: UniDic lists every vowel as a filler, but a word that Kyoto knows holds none.
    from: _(tag!=感動詞|特殊|未定義語|副詞|接続詞|指示詞)
    avoid: _/感動詞
    cost: 15000
    example: 木/名詞-普通名詞 + も/助詞-副助詞 + うえ/動詞(type=母音動詞 form=基本連用形 lemma=うえる) + 、/特殊-読点 => うえ/動詞
