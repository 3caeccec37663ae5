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
    example: 実に/副詞 + 、/特殊-読点 + 高い/形容詞 => 実に/副詞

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
    from: _/連体詞(has=hiragana)
    offer: _/連体詞
    cost: 12000
    example: そないな/連体詞 + 話/名詞-普通名詞 => そないな/連体詞

  - id: pronoun
    why: Nominal demonstratives are pronouns.
    from: _/指示詞-名詞形態指示詞
    expect: _/名詞-代名詞
    cost: 8000
    example: ほら/感動詞 + あれ/指示詞-名詞形態指示詞 + 取る/動詞 => あれ/名詞-代名詞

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

  - id: adverb-is-no-conjunction
    why: Inside a sentence, and with no comma after it, また means "again" and ただ "merely".
    from: また|又|ただ/副詞
    not_after: [<start>, _(form=基本連用形|ダ列タ系連用テ形|デアル列基本連用形) + _/特殊-読点]
    not_before: _/特殊-読点
    expect: _/副詞
    where: whole
    cost: 6000
    example: じゃあ/接続詞 + 、/特殊-読点 + また/副詞 + 来る/動詞 => また/副詞

  - id: adverb-is-no-particle
    why: An adverb such as より is not the particle of the same spelling.
    from: _/副詞
    avoid: _/助詞
    where: whole
    cost: 10000
    example: より/副詞 + 景色/名詞-普通名詞 + が/助詞-格助詞 + 良い/形容詞 => より/副詞

  - id: manner-demonstrative
    why: そう and こう that point to a manner are adverbs, not the そう of hearsay.
    from: _/指示詞-副詞形態指示詞(length=2)
    avoid: _/名詞|動詞
    where: whole
    cost: 8000
    example: 猫/名詞-普通名詞 + だ/判定詞 + 、/特殊-読点 + そう/指示詞-副詞形態指示詞 + だ/判定詞 => そう/副詞

  - id: new-pronoun
    why: A pronoun in an unusual spelling.
    from: _/指示詞-名詞形態指示詞
    offer: _/名詞-代名詞-一般
    cost: 8000
    example: アッチ/指示詞-名詞形態指示詞 + へ/助詞-格助詞 + 行く/動詞 => アッチ/名詞-代名詞-一般

  - id: frozen-adverb
    why: A verb form that the dictionary lists as an adverb, and that governs nothing, is that adverb.
    from: _/動詞(form=タ系連用テ形|基本連用形 length=3- place=first)
    not_after: を|に|が/助詞
    not_before: _/接尾辞
    to: _/副詞(origin=listed)
    cost: -25000
    example: 改めて/動詞(type=母音動詞 form=タ系連用テ形 lemma=改める dep=D) + 思う/動詞 => 改めて/副詞

  - id: phrasal-adverb
    why: A long adverb with kanji is a phrase, which keeps IPA's finer split.
    from: _/副詞(has=kanji length=4-)
    avoid: _(origin=supplied)
    where: whole
    cost: 8000
    example: 声を大にして/副詞 + 言う/動詞 => 声/名詞 + を/助詞
