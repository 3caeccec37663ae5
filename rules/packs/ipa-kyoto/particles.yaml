format: 4
source: ipa
target: kyoto
about: What particle-mappings.yaml leaves open of the particles.
rules:
  - id: case-particle
    why: A case particle is one, and no copula.
    from: _/助詞-格助詞-一般|助詞-格助詞-引用
    expect: _/助詞-格助詞
    cost: 4000
    example: 橋/名詞-一般 + の/助詞-連体化 + 下/名詞-一般 + で/助詞-格助詞-一般 + 、/記号-読点 => で/助詞-格助詞

  - id: adnominal-no
    why: The corpora file the の before a noun under conjunctive particles.
    from: の/助詞-連体化
    before: _/名詞(tag!=名詞-形容動詞語幹|名詞-副詞可能|名詞-非自立-助動詞語幹 like!=*つ)
    expect: _/助詞-接続助詞
    cost: 2000
    example: 京都/名詞-固有名詞-地域-一般 + へ/助詞-格助詞-一般 + の/助詞-連体化 + 道/名詞-一般 => の/助詞-接続助詞

  - id: final-particle
    why: Final particles stay final particles.
    from: _/助詞-終助詞
    expect: _/助詞-終助詞
    cost: 4000
    example: 行く/動詞-自立(form=基本形) + な/助詞-終助詞 + と/助詞-格助詞-引用 => な/助詞-終助詞

  - id: compound-particle
    why: A compound particle is a case particle and a verb.
    from: _/助詞-格助詞-連語(surface!=って)
    expect: _/助詞-格助詞|動詞|接尾辞-動詞性接尾辞|副詞
    cost: 5000
    example: 本/名詞-一般 + にとって/助詞-格助詞-連語 => に/助詞-格助詞 + とって/動詞

  - id: no-before-modifier
    why: Before an adjective, a verb or an adverb, they have it as a case particle.
    from: の/助詞-連体化
    before: [_/形容詞|動詞|副詞|連体詞, $stem + な|に]
    expect: _/助詞-格助詞
    cost: 8000
    example: 味/名詞-一般 + の/助詞-連体化 + 良/形容詞-自立(form=ガル接続) + さ/名詞-接尾-特殊 => の/助詞-格助詞

  - id: question-ka
    why: か is conjunctive there, even at the end of a sentence, except after でしょう.
    from: か/助詞
    not_after: [う/助動詞, です]
    expect: _/助詞-接続助詞
    cost: 12000
    example: だ/助動詞(type=特殊・ダ form=基本形) + から/助詞-接続助詞 + か/助詞-副助詞／並立助詞／終助詞 + 。/記号-句点 => か/助詞-接続助詞

  - id: de-before-comma
    why: A tagger takes the で that ends a clause, "is a …, and", for the case particle.
    trust: low
    from: で/助詞-格助詞
    after: [$common, _/名詞-接尾-一般]
    before: _/記号-読点
    to: で/判定詞
    cost: -9000
    example: 兄/名詞-一般 + は/助詞-係助詞 + 医者/名詞-一般 + で/助詞-格助詞-一般 + 、/記号-読点 => で/判定詞

  - id: de-aru
    why: So it does with the で of ではない and でもある.
    trust: low
    from: で/助詞-格助詞
    before: は|も + _(lemma=ある|ない)
    to: で/判定詞
    cost: -8000
    example: 猫/名詞-一般 + で/助詞-格助詞-一般 + も/助詞-係助詞 + ある/動詞-自立 => で/判定詞
