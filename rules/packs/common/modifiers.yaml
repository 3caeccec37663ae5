format: 3
source: any
target: any
about: >
  Adverbs, adnominals and interjections.
  The rules suit Kyoto and UniDic as the source. A pack defines the source's classes, such as $common.
rules:
  - id: adverb-whole
    why: In a close choice, an adverb keeps its particle.
    from: _/副詞|接続詞
    keep: whole
    only: _/助詞
    cost: 1000
    example: 特に/副詞 + 、/特殊-読点 + 高い/形容詞 => 特に/副詞

  - id: new-adverb
    why: An adverb that the dictionary lacks.
    from: _/副詞
    offer: $as-adverb
    cost: 14000
    example: もふもふ/副詞 + 動く/動詞 => $as-adverb(surface=もふもふ)

  - id: adverb-is-no-particle
    why: An adverb such as より is not the particle of the same spelling.
    from: _/副詞
    avoid: _/助詞
    where: whole
    cost: 10000
    example: より/副詞 + 景色/名詞-普通名詞 + が/助詞-格助詞 + 良い/形容詞 => より/副詞

  - id: new-adnominal
    why: An adnominal that the dictionary lacks.
    from: _/連体詞(length=2-)
    offer: _/連体詞
    cost: 12000
    example: ひょんげな/連体詞 + 話/名詞-普通名詞 => ひょんげな/連体詞

  - id: new-interjection
    why: An interjection that the dictionary lacks.
    from: _/感動詞
    offer: $as-interjection
    cost: 14000
    example: うひょー/感動詞 + ！/特殊-記号 => $as-interjection(surface=うひょー)
