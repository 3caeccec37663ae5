format: 3
source: ipa
target: unidic
about: Adverbs, adnominals, conjunctions and interjections. UniDic splits those that are phrases.
rules:
  - id: adverb
    why: An adverb takes an adverbial entry if it has one.
    from: _/副詞
    expect: _/副詞|名詞-普通名詞-副詞可能|形状詞
    where: whole
    cost: 5000
    example: よく/副詞-一般 + 見る/動詞-自立 => よく/副詞

  - id: adverb-is-no-name
    why: Nor is any part of it a name or a letter.
    from: _/副詞|接続詞|連体詞
    avoid: _/名詞-固有名詞|記号
    cost: 10000
    example: いよいよ/副詞-一般 + 始まる/動詞-自立 => いよいよ/副詞

  - id: adnominal
    why: An adnominal takes its own entry if it has one.
    from: _/連体詞
    not_before: _/助動詞|助詞
    expect: _/連体詞
    where: whole
    cost: 8000
    example: 本/名詞-一般 + が/助詞-格助詞-一般 + ある/連体詞 + 店/名詞-一般 => ある/連体詞

  - id: conjunction
    why: So does a conjunction.
    from: _/接続詞
    expect: _/接続詞
    where: whole
    cost: 4000
    example: 米/名詞-一般 + および/接続詞 + 麦/名詞-一般 => および/接続詞

  - id: interjection
    why: And an interjection.
    from: _/感動詞|フィラー
    expect: _/感動詞
    where: whole
    cost: 6000
    example: あの/フィラー + 駅/名詞-一般 + は/助詞-係助詞 => あの/感動詞

  - id: new-adverb
    why: An adverb that UniDic lacks is most often mimetic.
    from: _/副詞
    offer: $as-adverb
    cost: 18000
    example: ぽよんぽよん/副詞-一般 + 跳ねる/動詞-自立 => ぽよんぽよん/副詞

  - id: new-interjection
    why: An interjection that it lacks.
    from: _/感動詞
    offer: $as-interjection
    cost: 14000
    example: ひょえー/感動詞 + 。/記号-句点 => ひょえー/感動詞
