format: 4
source: ipa
target: kyoto
about: Adverbs, adnominals, conjunctions and interjections.
rules:
  - id: adverb
    why: An adverb is not a noun or a name of the same spelling.
    from: _/副詞
    expect: _/副詞|指示詞
    where: whole
    cost: 4000
    example: 猫/名詞-一般 + は/助詞-係助詞 + より/副詞-一般 + 速い/形容詞-自立 => より/副詞

  - id: new-adverb
    why: An adverb that the dictionary lacks.
    from: _/副詞
    offer: _/副詞
    cost: 6000
    example: ぷにゃぷにゃ/副詞-一般 + 歩く/動詞-自立 => ぷにゃぷにゃ/副詞

  - id: adnominal
    why: An adnominal is not the verb of the same spelling.
    from: _/連体詞
    expect: _/連体詞|指示詞|形容詞
    where: whole
    cost: 6000
    example: 町/名詞-一般 + に/助詞-格助詞-一般 + ある/連体詞 + 男/名詞-一般 => ある/連体詞

  - id: conjunction
    why: A conjunction that lists no noun is a conjunction or an adverb in Kyoto.
    from: _/接続詞
    not_after: [_/名詞, _/記号-括弧閉]
    expect: _/接続詞|副詞
    where: whole
    cost: 3000
    example: でも/接続詞 + 、/記号-読点 + 帰る/動詞-自立 => でも/接続詞

  - id: interjection
    why: An interjection or a filler is an interjection.
    from: _/感動詞|フィラー
    to: _/感動詞
    cost: -500
    example: うわーい/感動詞 + 、/記号-読点 => うわーい/感動詞
