format: 4
source: unidic
target: tagset.yaml
about: >
  Compound particles. GSD has each inside one bunsetsu, and the Kyoto corpora give its verb a bunsetsu of
  its own. So those that are seldom literal join across bunsetsu too.
rules:
  - id: case-particle
    why: These verbs after a case particle have lost their meaning, unless they go on to inflect.
    from:
      - $ni + つい|おい|於い|よっ|とっ|対し|たいし|関し|際し|わたっ|亘っ|あたっ + て
      - $ni + よる|より|対し|対する|たいする|関し|関する|際し|わたる|わたり|あたり/動詞
      - $ni + おけ|於け + る
      - $ni + よる + と/助詞-接続助詞
      - $ni + よれ + ば
      - $wo + めぐっ|通じ + て
      - $wo + めぐる/動詞
      - $to + し/動詞 + て
    not_before: [_/助動詞(lemma=た|ない|ます|れる|られる), _/動詞(place!=first), _/助詞-接続助詞]
    offer: _/助詞-格助詞
    cost: 100
    example: 猫/名詞-普通名詞-一般 + に/助詞-格助詞(dep=D) + つい/動詞-一般-五段-カ行 + て/助詞-接続助詞 => について/助詞-格助詞
    counter: 席/名詞-普通名詞-一般 + に/助詞-格助詞(dep=D) + つい/動詞-一般-五段-カ行 + て/助詞-接続助詞 + いる/動詞-非自立可能-上一段-ア行

  - id: linking-particle
    why: という and といった link a name or a clause to the noun after them.
    from: [と/助詞-格助詞 + いう/動詞, と/助詞-格助詞 + いっ/動詞 + た]
    before: [$start, _/連体詞|補助記号-括弧開|助詞-準体助詞|形容詞]
    offer: _/助詞-格助詞
    cost: 100
    example: タマ/名詞-固有名詞-一般 + と/助詞-格助詞(dep=D) + いう/動詞-一般-五段-ワア行(dep=D) + 猫/名詞-普通名詞-一般 => という/助詞-格助詞

  - id: particle-in-bunsetsu
    why: Other verbs and nouns make a case particle only where they open no bunsetsu.
    from:
      - に|を|と|って/助詞 + _/動詞-一般(place!=first) + て|た(times=0-1)
      - を + はじめ|始め(place!=first)
      - 際(place!=first) + に
      - ため|為(place!=first) + の
    not_before: _/助動詞(lemma=ない|ず|ます|れる|られる)
    offer: _/助詞-格助詞
    cost: 200
    example: 猫/名詞-普通名詞-一般 + を/助詞-格助詞 + はじめ/名詞-普通名詞-副詞可能(dep=D) + 飼う/動詞-一般-五段-ワア行 => をはじめ/助詞-格助詞

  - id: conjunctive-particle
    why: After a predicate, these join two clauses.
    from:
      - ため|為(place!=first) + に
      - もの(place!=first) + の
      - 上|うえ(place!=first) + で
      - に + 従い|したがい|つれ|連れ(place!=first) + て(times=0-1)
      - に + 従っ|したがっ(place!=first) + て
      - と + し(place!=first) + て + も
      - と + 同時|共|とも(place!=first) + に
      - と + は + いえ(place!=first)
    after: $predicate
    offer: _/助詞-接続助詞
    cost: 50
    example: 勝つ/動詞-一般-五段-タ行 + ため/名詞-普通名詞-副詞可能 + に/助詞-格助詞(dep=D) + 走る/動詞-一般-五段-ラ行 => ために/助詞-接続助詞

  - id: in-spite-of
    why: So does にもかかわらず, after any word.
    from: に + も + かかわら|関わら|拘わら|拘ら + ず
    offer: _/助詞-接続助詞
    cost: 50
    example: 雨/名詞-普通名詞-一般 + に/助詞-格助詞 + も/助詞-係助詞 + かかわら/動詞-一般-五段-ラ行 + ず/助動詞-助動詞-ヌ => にもかかわらず/助詞-接続助詞

  - id: not-only
    why: だけでなく and のみならず are adverbial particles.
    from: [だけ + で + なく, のみ + なら + ず]
    offer: _/助詞-副助詞
    cost: 50
    example: 猫/名詞-普通名詞-一般 + だけ/助詞-副助詞 + で/助動詞-助動詞-ダ + なく/形容詞-非自立可能-形容詞 => だけでなく/助詞-副助詞
