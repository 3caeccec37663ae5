format: 3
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

  - id: adverb-is-no-plain-noun
    why: An adverb that ends its bunsetsu takes an adverbial entry if it has one.
    from: _/副詞(place=last)
    avoid: _/名詞-一般|名詞-サ変接続
    where: whole
    cost: 3000
    example: 是非/副詞(dep=D) + 来て/動詞(form=タ系連用テ形 lemma=来る) => 是非/副詞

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

  - id: adverb-is-no-conjunction
    why: Inside a sentence, and with no comma after it, また means "again" and ただ "merely".
    from: また|又|ただ/副詞
    not_after: [<start>, _(form=基本連用形|ダ列タ系連用テ形|デアル列基本連用形) + _/特殊-読点]
    not_before: _/特殊-読点
    expect: _/副詞
    where: whole
    cost: 6000
    example: じゃあ/接続詞 + 、/特殊-読点 + また/副詞 + 来る/動詞 => また/副詞

  - id: frozen-adverb
    why: A verb form that the dictionary lists as an adverb, and that governs nothing, is that adverb.
    from: _/動詞(form=タ系連用テ形|基本連用形 length=3- place=first)
    not_after: を|に|が/助詞
    not_before: _/接尾辞
    to: _/副詞(origin=listed)
    cost: -25000
    example: 改めて/動詞(type=母音動詞 form=タ系連用テ形 lemma=改める dep=D) + 思う/動詞 => 改めて/副詞

  - id: kana-adverb
    why: A split of an adverb in kana is an accident, unless it is a pronoun with particles.
    from: _/副詞(script=hiragana)
    keep: whole
    unless: [_/名詞-代名詞(length=2-), _/助詞-副助詞|助詞-係助詞]
    cost: 10000
    example: いつまでも/副詞 + 待つ/動詞 => いつ/名詞-代名詞 + まで/助詞 + も/助詞

  - id: adverb-is-no-suffix
    why: An adverb in kanji does not start with a suffix of the noun before it.
    from: _/副詞(has=kanji has=hiragana)
    avoid: $as-suffix
    where: first
    cost: 10000
    example: 夫婦/名詞-普通名詞 + 共に/副詞 + 働く/動詞 => 共に/副詞

  - id: adverb-is-no-stem
    why: Right before the predicate that it modifies, 大変 is the adverb and not the adjectival noun.
    from: _/副詞
    before: _/形容詞|動詞|名詞(place=first)
    avoid: $as-adjectival-noun
    where: whole
    cost: 5000
    example: 大変/副詞(dep=D) + 親切だ/形容詞(type=ナ形容詞 form=基本形 dep=root) => 大変/副詞
