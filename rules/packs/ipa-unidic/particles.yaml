format: 3
source: ipa
target: unidic
about: Particles. UniDic splits every compound particle. Where the source settles one, the rule is hard.
rules:
  - id: map-nominalizer
    why: The の that makes a noun of a clause is a particle of its own kind.
    trust: high
    from: の|ん/名詞-非自立-一般
    to: _/助詞-準体助詞
    give_way: true
    example: 赤/名詞-一般 + の/名詞-非自立-一般 + 好き/名詞-形容動詞語幹 => の/助詞-準体助詞

  - id: map-case
    why: These case particles, and と that quotes or joins nouns, are case particles.
    trust: high
    from: [が|を|へ|から|より|と/助詞-格助詞, と/助詞-並立助詞]
    to: _/助詞-格助詞
    give_way: true
    example: 降る/動詞-自立(form=基本形) + と/助詞-格助詞-引用 + 、/記号-読点 + 思う/動詞-自立 => と/助詞-格助詞

  - id: particle
    why: A simple particle is made of particles, or of a form of the copula.
    from: _/助詞(tag!=助詞-格助詞-連語)
    expect: _/助詞|助動詞
    cost: 10000
    example: 猫/名詞-一般 + や/助詞-並立助詞 + 犬/名詞-一般 => や/助詞-副助詞

  - id: particle-apart
    why: A content word that swallows a particle is usually an accident.
    from: _/助詞
    keep: apart
    only: [$as-nominal, _/動詞|形容詞|感動詞]
    cost: 6000
    example: なん/名詞-代名詞-一般 + に/助詞-格助詞-一般 + 使う/動詞-自立 => なん/代名詞 + に/助詞

  - id: case-particle
    why: A case particle is not the copula, or a conjunctive particle, of the same spelling.
    from: _/助詞-格助詞|助詞-連体化
    not_after: _/名詞-形容動詞語幹
    expect: _/助詞-格助詞
    where: first
    cost: 5000
    example: 駅/名詞-一般 + で/助詞-格助詞-一般 + 、/記号-読点 + 待つ/動詞-自立 => で/助詞-格助詞

  - id: compound-particle
    why: What follows the case particle in a compound one is a verb or a noun, and its endings.
    from: _/助詞-格助詞-連語
    expect: _/助詞-格助詞|助詞-接続助詞|助詞-副助詞|動詞|助動詞|名詞-普通名詞
    cost: 10000
    example: 猫/名詞-一般 + について/助詞-格助詞-連語 => に/助詞 + つい/動詞 + て/助詞

  - id: adverbial-ni
    why: The に that makes an adverb of an adjectival stem is a form of the copula.
    from: に/助詞-副詞化
    after: _/名詞-形容動詞語幹|名詞-接尾-形容動詞語幹|名詞-非自立-助動詞語幹|名詞-接尾-助動詞語幹
    expect: _/助動詞
    cost: 5000
    example: 自由/名詞-形容動詞語幹 + に/助詞-副詞化 + 書く/動詞-自立 => に/助動詞

  - id: conjunctive-particle
    why: A conjunctive particle stays one.
    from: _/助詞-接続助詞
    expect: _/助詞-接続助詞
    where: whole
    cost: 8000
    example: 押す/動詞-自立(form=基本形) + と/助詞-接続助詞 + 言う/動詞-自立 => と/助詞-接続助詞

  - id: adverbial-particle
    why: An adverbial or a listing particle is adverbial.
    from: _/助詞-副助詞|助詞-並立助詞(surface!=と|じゃ)
    expect: _/助詞-副助詞|助詞-係助詞
    where: whole
    cost: 5000
    example: 行く/動詞-自立(form=基本形) + なり/助詞-並立助詞 + 。/記号-句点 => なり/助詞

  - id: final-particle
    why: A final particle stays one.
    from: _/助詞-終助詞
    expect: _/助詞-終助詞
    where: whole
    cost: 6000
    example: 行く/動詞-自立 + の/助詞-終助詞 + 犬/名詞-一般 => の/助詞-終助詞

  - id: new-final-particle
    why: One that UniDic lacks is a drawn-out one.
    from: _/助詞-終助詞(length=2-)
    offer: _/助詞-終助詞
    cost: 2000
    example: 眠い/形容詞-自立 + なぁ～/助詞-終助詞 + 。/記号-句点 => なぁ～/助詞-終助詞

  - id: map-monono
    why: ものの is a noun and the case particle.
    from: ものの/助詞-接続助詞
    to: もの/名詞-普通名詞 + の/助詞-格助詞
    give_way: rules
    example: 減っ/動詞-自立 + た/助動詞 + ものの/助詞-接続助詞 => もの/名詞 + の/助詞-格助詞
