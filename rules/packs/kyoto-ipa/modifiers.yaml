format: 1
source: kyoto
target: ipa
about: Adverbs, adnominals, demonstratives, conjunctions and interjections.
rules:
  - id: adverb
    why: An adverb is not a name or an inflected word.
    from: _/副詞
    expect: [_/副詞|接続詞|助詞|接頭詞|連体詞|フィラー, $ipa-common]
    cost: 10000
    example: いち早く/副詞 + 知る/動詞 => いち早く/副詞

  - id: adverb-whole
    why: In a close choice, an adverb keeps its particle.
    from: _/副詞|接続詞
    keep: whole
    only: _/助詞
    cost: 1000
    example: 一般に/副詞 + 、/特殊-読点 + 高い/形容詞 => 一般に/副詞

  - id: adverb-is-no-plain-noun
    why: An adverb that ends its bunsetsu takes an adverbial entry if it has one.
    from: _/副詞(place=last)
    avoid: _/名詞-一般|名詞-サ変接続
    where: whole
    cost: 3000
    example: 是非/副詞(dep=D) + 来て/動詞(form=タ系連用テ形 lemma=来る) => 是非/副詞

  - id: new-adverb
    why: An adverb that the dictionary lacks.
    from: _/副詞
    offer: _/副詞-一般
    cost: 14000
    example: もふもふ/副詞 + 動く/動詞 => もふもふ/副詞-一般

  - id: adnominal
    why: An adnominal is not the verb of the same spelling.
    from: _/連体詞|指示詞-連体詞形態指示詞
    expect: _/連体詞
    where: whole
    cost: 8000
    example: それ/指示詞-名詞形態指示詞 + は/助詞-副助詞 + ある/連体詞 + 人/名詞-普通名詞 => ある/連体詞

  - id: new-adnominal
    why: An adnominal that the dictionary lacks.
    from: _/連体詞
    offer: _/連体詞
    cost: 12000
    example: そないな/連体詞 + 話/名詞-普通名詞 => そないな/連体詞

  - id: pronoun
    why: Nominal demonstratives are pronouns.
    from: _/指示詞-名詞形態指示詞
    expect: _/名詞-代名詞
    cost: 8000
    example: あれ/指示詞-名詞形態指示詞 + 、/特殊-読点 + 取る/動詞 => あれ/名詞-代名詞

  - id: conjunction
    why: A conjunction takes its conjunction entry if it has one.
    from: _/接続詞
    expect: _/接続詞
    cost: 4000
    example: 山/名詞-普通名詞 + 、/特殊-読点 + また/接続詞 + 川/名詞-普通名詞 => また/接続詞

  - id: interjection
    why: An interjection takes its own entry if it has one.
    from: _/感動詞
    expect: _/感動詞|接続詞|フィラー
    cost: 4000
    example: はい/感動詞 + 行く/動詞 => はい/感動詞

  - id: new-interjection
    why: An interjection that the dictionary lacks.
    from: _/感動詞
    offer: _/感動詞
    cost: 14000
    example: うひょー/感動詞 + ！/特殊-記号 => うひょー/感動詞
