format: 4
source: ipa
target: kyoto
about: Adjectives. An adjectival noun and its copula are one ナ adjective in Kyoto.
rules:
  - id: adjective
    why: An adjective stays one.
    from: _/形容詞-自立
    expect: _/形容詞
    where: whole
    cost: 4000
    example: 数/名詞-一般 + が/助詞-格助詞-一般 + 多く/形容詞-自立(form=連用テ接続) + 、/記号-読点 => 多く/形容詞

  - id: new-adjective
    why: An adjective that the dictionary lacks.
    from: _/形容詞-自立(form=基本形)
    offer: _/形容詞(form=基本形)
    cost: 8000
    example: チルい/形容詞-自立(type=形容詞・アウオ段 form=基本形) + 。/記号-句点 => チルい/形容詞(type=イ形容詞アウオ段)

  - id: adjectival-noun
    why: An adjectival noun is the stem of an adjective.
    from: $stem
    avoid: _/名詞|副詞
    where: whole
    cost: 2500
    example: 自由/名詞-形容動詞語幹 + に/助詞-副詞化 + 使う/動詞-自立 => 自由に/形容詞

  - id: new-na-adjective
    why: One that the dictionary lacks takes in its ending too.
    from: $stem + な/助動詞
    not_before: の|ん|ので|のに|んで
    offer: _/形容詞(type=ナ形容詞 form=ダ列基本連体形 lemma=_だ)
    cost: 3000
    example: ヴァイビー/名詞-形容動詞語幹 + な/助動詞 + 店/名詞-一般 => ヴァイビーな/形容詞(lemma=ヴァイビーだ)

  - id: new-na-adverb
    why: Likewise with に.
    from: $stem + に/助詞
    offer: _/形容詞(type=ナ形容詞 form=ダ列基本連用形 lemma=_だ)
    cost: 3000
    example: ヴァイビー/名詞-形容動詞語幹 + に/助詞-副詞化 + 歌う/動詞-自立 => ヴァイビーに/形容詞(lemma=ヴァイビーだ)
