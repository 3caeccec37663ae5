format: 3
source: kyoto
target: ipa
about: Particles other than と. Compound particles are the dictionary's, unless the verb is literal.
rules:
  - id: particle-apart
    why: A content word that swallows a particle is usually an accident, but for set phrases with の.
    from: _/助詞(surface!=の)
    keep: apart
    only: _/名詞|動詞|形容詞|フィラー|感動詞
    cost: 6000
    example: 何/名詞-数詞 + 人/接尾辞-名詞性名詞助数辞 + か/助詞-接続助詞 + いた/動詞(type=母音動詞 form=タ形 lemma=いる) => か/助詞 + い/動詞

  - id: case-particle
    why: A case particle is not a conjunction of the same spelling.
    from: が|を|に|へ|から|より/助詞-格助詞
    expect: [_/助詞-格助詞, に/助詞-副詞化]
    cost: 10000
    example: 雪/名詞-普通名詞 + から/助詞-格助詞 + 、/特殊-読点 + 掘る/動詞 => から/助詞-格助詞-一般

  - id: adnominal-no
    why: Kyoto files the adnominal の under conjunctive particles.
    from: の/助詞-接続助詞
    expect: _/助詞-連体化
    cost: 10000
    example: 猫/名詞-普通名詞 + の/助詞-接続助詞 + 耳/名詞-普通名詞 => の/助詞-連体化

  - id: subject-no
    why: The の that depends on a predicate marks the subject of a relative clause.
    from: の/助詞-格助詞(dep=D case!=ノ|修飾)
    head: _/動詞|形容詞
    expect: _/助詞-格助詞
    cost: 10000
    example: 母/名詞-普通名詞 + の/助詞-格助詞(dep=D) + 作る/動詞(dep=D) + 料理/名詞-サ変名詞 => の/助詞-格助詞-一般

  - id: final-particle
    why: Final particles stay final particles.
    from: _/助詞-終助詞
    expect: _/助詞-終助詞|助詞-副助詞／並立助詞／終助詞
    cost: 5000
    example: 行く/動詞 + わ/助詞-終助詞 => わ/助詞-終助詞

  - id: coordinator
    why: Kyoto's long coordinating particles are IPA's conjunctions.
    from: および|及び|または|又は|あるいは|もしくは|かつ|ないし|また|ならびに|並びに/助詞-接続助詞
    expect: _/接続詞
    cost: 10000
    example: 米/名詞-普通名詞 + および/助詞-接続助詞 + 麦/名詞-普通名詞 => および/接続詞

  - id: no-is-no-fraction
    why: 分の is one word only in a fraction.
    from: の/助詞
    not_before: _/名詞-数詞
    keep: apart
    only: _/名詞-接尾
    cost: 10000
    example: 十/名詞-数詞 + 分/接尾辞-名詞性名詞助数辞 + の/助詞-接続助詞 + 遅れ/名詞-普通名詞 => の/助詞-連体化

  - id: pronoun-and-case
    why: Where Kyoto has a pronoun with a case particle, それに and それで are no conjunctions.
    from: _/指示詞-名詞形態指示詞 + に|で/助詞-格助詞
    not_before: [_/特殊-読点, は|も]
    avoid: _/接続詞
    cost: 5000
    example: それ/指示詞-名詞形態指示詞 + に/助詞-格助詞 + 答える/動詞 => それ/名詞-代名詞 + に/助詞

  - id: subject-no-before-verb
    why: の between a noun and the plain form of a predicate that modifies a noun marks its subject.
    from: の/助詞-格助詞|助詞-接続助詞
    after: $common
    before: _/動詞|形容詞(form=基本形|タ形 type!=ナ*) + _/名詞
    to: の/助詞-格助詞-一般
    cost: -3000
    example: 背/名詞-普通名詞 + の/助詞-格助詞 + ある/動詞(form=基本形) + 椅子/名詞-普通名詞 => の/助詞

  - id: means-wo-motte
    why: をもって after a noun, with its verb in kana, is the compound particle of means.
    from: を/助詞-格助詞 + もって/動詞
    not_before: _/接尾辞
    to: _/助詞-格助詞-連語(origin=listed)
    cost: -4000
    example: 書面/名詞-普通名詞 + を/助詞-格助詞 + もって/動詞(form=タ系連用テ形 lemma=もつ) + 通知/名詞-サ変名詞 => をもって/助詞

  - id: opening-ga
    why: が that opens a sentence is the conjunction.
    from: が/助詞
    after: <start>
    before: _/特殊-読点
    to: が/接続詞
    cost: -35000
    example: が/助詞-接続助詞 + 、/特殊-読点 + 遅い/形容詞 => が/接続詞

  - id: polite-compound-particle
    why: につきまして and its kin are the polite forms of compound particles.
    trust: low
    from: に/助詞-格助詞 + _/動詞(form=基本連用形) + まして/接尾辞
    to: _/助詞-格助詞-連語(origin=listed)
    cost: -5000
    example: 件/名詞-普通名詞 + に/助詞-格助詞 + つき/動詞(form=基本連用形 lemma=つく) + まして/接尾辞-動詞性接尾辞 + は/助詞-副助詞 => につきまして/助詞

  - id: literal-kakete
    why: にかけて ends a stretch of time or land. After a plain noun, it is more often the verb.
    from: に/助詞-格助詞(case=ニ) + かけて/動詞
    after: _/名詞-普通名詞(entity=none)
    not_before: [の|は/助詞, _/特殊-読点]
    avoid: _/助詞-格助詞-連語
    cost: 6000
    example: 壁/名詞-普通名詞 + に/助詞-格助詞(dep=D case=ニ) + かけて/動詞(lemma=かける dep=D) + 飾る/動詞 => に/助詞 + かけ/動詞
