format: 4
source: unidic
target: ipa
about: What particle-mappings.yaml leaves open of the particles. Compound particles are the dictionary's.
rules:
  - id: particle
    why: A particle stays a particle, even after a space or a symbol.
    from: _/助詞(tag!=助詞-準体助詞)
    expect: _/助詞
    cost: 12000
    example: ☆/補助記号-一般 + \　/空白 + で/助詞-格助詞 + 示す/動詞-一般-五段-サ行 => で/助詞

  - id: case-and-focus
    why: で or と and も that UniDic has apart are seldom the particle でも or とも.
    from: で|と/助詞-格助詞|助動詞 + も/助詞
    after: [$nominal(tag!=代名詞), $closer]
    avoid: でも|とも
    cost: 6000
    example: 東京/名詞-固有名詞-地名-一般 + で/助詞-格助詞 + も/助詞-係助詞 + 降る/動詞-一般-五段-ラ行 => で + も

  - id: case-particle
    why: A case particle is not the conjunctive particle of the same spelling.
    from: が|を|で|へ|から|より/助詞-格助詞
    expect: _/助詞-格助詞
    cost: 6000
    example: 橋/名詞-普通名詞-一般 + の/助詞-格助詞 + 下/名詞-普通名詞-一般 + で/助詞-格助詞 + 、/補助記号-読点 => で/助詞-格助詞

  - id: conjunctive
    why: が, から and と after a clause mean "but", "because" and "when".
    from: が|から|と/助詞-接続助詞
    expect: _/助詞-接続助詞
    cost: 10000
    example: 押す/動詞-一般-五段-サ行 + と/助詞-接続助詞 + 開く/動詞-一般-五段-カ行 => と/助詞-接続助詞

  - id: nominalizer
    why: The の that makes a noun of a clause is a dependent noun, or the start of ので and のに.
    from: _/助詞-準体助詞
    expect: _/名詞-非自立
    cost: 5000
    example: 赤い/形容詞-一般-形容詞 + の/助詞-準体助詞 + 。/補助記号-句点 => の/名詞-非自立

  - id: subject-no
    why: の that depends on the predicate after it marks the subject of a relative clause.
    from: の/助詞-格助詞
    after: $nominal
    before: [_/動詞|形容詞|連体詞, _/形状詞|名詞 + な/助動詞, $common + $light-verb]
    head: [_/動詞|形容詞|形状詞|連体詞, $common + $light-verb]
    to: の/助詞-格助詞-一般
    cost: -5000
    example: 髪/名詞-普通名詞-一般 + の/助詞-格助詞(dep=D) + 長い/形容詞-一般-形容詞(dep=D) + 人/名詞-普通名詞-一般 => の/助詞-格助詞-一般

  - id: case-to
    why: The と that UniDic calls a case particle is never the conditional.
    from: と/助詞-格助詞
    avoid: _/助詞-接続助詞
    cost: 8000
    example: 行く/動詞-非自立可能-五段-カ行 + と/助詞-格助詞 + 、/補助記号-読点 => と/助詞-格助詞

  - id: to-after-clause
    why: After a clause, it quotes.
    from: と/助詞-格助詞
    after: [$predicate + _/補助記号(times=0-2), _/助詞-終助詞 + _/補助記号(times=0-2)]
    not_before: $compared
    expect: _/助詞-格助詞-引用
    cost: 6000
    example: 帰ろう/動詞-一般-五段-ラ行 + と/助詞-格助詞 + 急ぐ/動詞-一般-五段-ガ行 => と/助詞-格助詞-引用

  - id: next-quoting-to
    why: So it does right before a verb of saying, and in と見られる and とのこと.
    from: と/助詞-格助詞
    before: [$quoting, $reporting + $light-verb, も|は + $quoting, も|は + $reporting, _/動詞(lemma=見る) + _(lemma=られる), の + こと]
    expect: _/助詞-格助詞-引用
    cost: 8000
    example: 猫/名詞-普通名詞-一般 + と/助詞-格助詞 + も/助詞-係助詞 + 呼ぶ/動詞-一般-五段-バ行 => と/助詞-格助詞-引用

  - id: defining-toha
    why: とは before a noun mostly opens a definition.
    from: と/助詞-格助詞
    before: [は/助詞 + _/補助記号-括弧開|空白, は/助詞 + $nominal]
    not_before: [は + $compared, は + 別|逆|反対|関係|無関係]
    expect: _/助詞-格助詞-引用
    cost: 10000
    example: 猫/名詞-普通名詞-一般 + と/助詞-格助詞 + は/助詞-係助詞 + 獣/名詞-普通名詞-一般 => と/助詞-格助詞-引用

  - id: partner-to
    why: After a noun, with a verb of any other kind as its head, it marks a partner or a result.
    from: と/助詞-格助詞
    after: [$nominal, $closer]
    head: [_/動詞|形容詞, $common + $light-verb]
    not_head: [$quoting, $reporting + $light-verb]
    not_before: [は/助詞, さ + _(lemma=れる)]
    expect: _/助詞-格助詞-一般
    cost: 4000
    example: 兄/名詞-普通名詞-一般 + と/助詞-格助詞(dep=D) + 毎日/名詞-普通名詞-副詞可能 + 遊ぶ/動詞-一般-五段-バ行 => と/助詞-格助詞-一般

  - id: between-nouns-to
    why: Between two nouns it is taken to join them, unless the second is done or compared.
    from: と/助詞-格助詞
    after: [$nominal, $closer]
    before: [$nominal, _/補助記号-括弧開]
    not_before: [$reporting, _/名詞 + $light-verb, $compared, 合同|共同]
    expect: _/助詞-並立助詞
    cost: 2000
    example: 塩/名詞-普通名詞-一般 + と/助詞-格助詞 + 砂糖/名詞-普通名詞-一般 => と/助詞-並立助詞

  - id: compared-to
    why: Before "the same", "together" or "differs" it marks what is compared, even after a clause.
    from: と/助詞-格助詞
    before: [$compared, は/助詞 + $compared]
    expect: _/助詞-格助詞-一般
    cost: 8000
    example: 兄/名詞-普通名詞-一般 + と/助詞-格助詞 + 同様/形状詞-一般 + だ/助動詞-助動詞-ダ => と/助詞-格助詞-一般

  - id: adverbial-to
    why: After an adverb it is part of that adverb.
    from: と/助詞-格助詞
    after: _/副詞|形状詞-タリ
    not_before: $quoting
    expect: _/助詞-副詞化
    cost: 5000
    example: ゆっくり/副詞 + と/助詞-格助詞 + 歩く/動詞-一般-五段-カ行 => と/助詞-副詞化

  - id: polite-compound-particle
    why: につきまして and its kin are the polite forms of compound particles.
    from: に/助詞-格助詞 + _/動詞 + まし + て
    to: _/助詞-格助詞-連語(origin=listed)
    cost: -10000
    example: 本/名詞-普通名詞-一般 + に/助詞-格助詞 + つき/動詞-一般-五段-カ行 + まし/助動詞-助動詞-マス + て/助詞-接続助詞 + は/助詞-係助詞 => につきまして/助詞

  - id: literal-verb
    why: Before いる or おる, the verb of として and its kin keeps its meaning.
    from: と|に/助詞-格助詞 + _/動詞 + て/助詞-接続助詞
    before: _/動詞-非自立可能(lemma=居る|いる|おる)
    avoid: _/助詞-格助詞-連語
    cost: 8000
    example: 駅/名詞-普通名詞-一般 + に/助詞-格助詞 + つい/動詞-一般-五段-カ行 + て/助詞-接続助詞 + いる/動詞-非自立可能-上一段-ア行 => つい/動詞
