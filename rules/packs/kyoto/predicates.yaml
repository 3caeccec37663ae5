format: 3
source: kyoto
target: any
about: Verbs, adjectives and the copula.
rules:
  - id: verb-is-seldom-noun
    why: Stems that have become suffixes or adverbial nouns may stay so.
    from: _/動詞
    avoid: $as-nominal
    cost: 3000
    example: 歌/名詞-普通名詞 + を/助詞-格助詞 + 作り/動詞(type=子音動詞ラ行 form=基本連用形 lemma=作る) + 始める/動詞 => 作り/動詞

  - id: te-is-no-copula
    why: The で of 読んである belongs to the verb.
    from: _/動詞(form=タ系連用テ形)
    avoid: で/助動詞
    cost: 10000
    example: 積んで/動詞(type=子音動詞マ行 form=タ系連用テ形 lemma=積む) + ある/接尾辞-動詞性接尾辞 => で/助詞-接続助詞

  - id: i-adjective-end
    why: It does not end in a noun or a verb.
    from: _/形容詞(type=イ* form!=語幹)
    avoid: [_/動詞, $as-nominal]
    where: last
    cost: 10000
    example: 理由/名詞-普通名詞 + に/助詞-格助詞 + 違いない/形容詞(type=イ形容詞アウオ段 form=基本形) => $as-nominal(surface=違い) + ない

  - id: na-adjective-stem
    why: Its stem is not a function word.
    from: $na-adjective
    avoid: _/助詞|助動詞
    where: first
    cost: 25000
    example: へたな/形容詞(type=ナ形容詞 form=ダ列基本連体形) + 字/名詞-普通名詞 => $as-nominal(surface=へた) + な/助動詞

  - id: new-na-adjective
    why: An adjectival noun that the dictionary lacks.
    from: $na-adjective(form=語幹)
    not_before: $nominal
    offer: $as-adjectival-noun
    cost: 14000
    example: ヴァイビー/形容詞(type=ナ形容詞 form=語幹) + 。/特殊-句点 => $as-adjectival-noun(surface=ヴァイビー)

  - id: copula-de
    why: The で of a ナ adjective is the copula too.
    from: _/形容詞|助動詞|接尾辞(form=ダ列タ系連用テ形|デアル列* surface!=ので)
    avoid: で/助詞
    cost: 10000
    example: 便利で/形容詞(type=ナ形容詞 form=ダ列タ系連用テ形) + 安い/形容詞 => で/助動詞

  - id: sufficient-de
    why: で before "will do" is the copula, though taggers take it for the particle.
    from: で/助詞-格助詞
    before: _/形容詞|動詞(lemma=いい|よい|良い|よろしい|大丈夫だ|結構だ|十分だ|平気だ|構う|かまう form!=*連用形|*連体形)
    to: で/助動詞
    cost: -20000
    example: 水/名詞-普通名詞 + で/助詞-格助詞 + いい/形容詞(type=イ形容詞イ段 form=基本形) => で/助動詞

  - id: de-aru
    why: So is で before ある or ない, with or without は between.
    from: で/助詞-格助詞
    before: [_(lemma=ある|ない), は + _(lemma=ある|ない)]
    to: で/助動詞
    cost: -16000
    example: 猫/名詞-普通名詞 + で/助詞-格助詞 + は/助詞-副助詞 + ない/形容詞(form=基本形) => で/助動詞

  - id: verb-half-is-no-noun
    why: Half of a compound verb is no noun, though same-lemma charges it for being a verb.
    from: _/動詞
    avoid: '_/名詞(like=*[いきぎしちびみりけげせてべめれえ])'
    where: parts
    cost: 8000
    example: 会/名詞-普通名詞 + を/助詞-格助詞 + 立ち上げたり/動詞(type=母音動詞 form=タ系連用タリ形 lemma=立ち上げる) => _/動詞(like=立ち*)
