format: 3
source: unidic
target: unidic
about: >
  Compound particles, which UniDic cuts into a particle and a verb. The Kyoto corpora give the verb a
  bunsetsu of its own, and an argument only where it keeps its meaning.
classes:
  ni: [に/助詞-格助詞(case!=ニ)]
  wo: [を/助詞-格助詞(case!=ヲ)]
  after-ni: [つい|おい|おけ|於い|於け|よっ|よる|より|よれ|とっ|対し|対する|たいし|関し|関する|わたっ|わたる|わたり|あたっ|あたり|当たっ|際し/動詞]
  after-wo: [めぐっ|めぐる|巡る|通じ|通し/動詞]
  after-to: [いう|いっ/動詞]
rules:
  - id: compound-particle
    why: The verb of について or による is fixed to the particle.
    from: $after-ni
    after: $ni
    not_before: &literal [た, _/助動詞(lemma=ない|ます), て + _/動詞(place!=first)]
    attach: fixed
    example: 猫に ついて 話す => つい/fixed
    counter: 席に(ニ) ついて 話す

  - id: compound-particle-with-wo
    why: So is that of をめぐって.
    from: $after-wo
    after: $wo
    not_before: *literal
    attach: fixed
    example: 猫を めぐって 争う => めぐっ/fixed

  - id: linking-iu
    why: So is いう where it links what is before と to a noun. With an object, it is a real verb.
    from: $after-to
    after: と/助詞-格助詞
    before: [_/名詞|代名詞|接頭辞|形状詞|形容詞|連体詞|補助記号-括弧開|助詞-準体助詞, た + _/名詞|代名詞|接頭辞|形状詞]
    not_after: [を + $nominal + と, を + $nominal + $nominal + と, を + 「 + $nominal + 」 + と]
    not_before: [こと|事|場合 + が|も + _(lemma=有る|多い)]
    attach: fixed
    example: タマと いう 猫 => いう/fixed
    counter: [タマと いう ことも ある, 猫を タマと いう 家]

  - id: role-shite
    why: And the し of として.
    from: し(upos=AUX)
    after: と/助詞-格助詞
    attach: fixed
    example: 教師と して 働く => し/fixed

  - id: compound-particle-ending
    why: Its ending is a part of it too.
    from: [て|ば|と/助詞-接続助詞, る/助動詞]
    after: [$ni + $after-ni, $wo + $after-wo]
    not_before: _/動詞(place!=first)
    attach: fixed
    example: 猫に ついて 話す => て/fixed

  - id: role-shite-ending
    why: Likewise in として.
    from: て/助詞-接続助詞
    after: と/助詞-格助詞 + し(upos=AUX)
    attach: fixed
    example: 教師と して 働く => て/fixed

  - id: linking-itta-ending
    why: And in といった.
    from: た/助動詞
    after: と/助詞-格助詞 + いっ/動詞
    before: _/名詞|代名詞|接頭辞|形状詞
    attach: fixed
    example: 猫と いった 動物 => た/fixed

  - id: perhaps
    why: かもしれない is one expression, which hangs from か.
    from: _/助動詞(lemma=ない|ます|ず)
    after: [か + も + しれ|知れ, か + も + しれ|知れ + ませ]
    attach: fixed
    example: 降るかもしれない => ない/fixed

  - id: purpose-particle
    why: The particle of ために or 上で is fixed to the noun.
    from: に|で(upos=SCONJ)
    after: ため|為|上|うえ(upos=SCONJ)
    attach: fixed
    example: 勝つために 走る => に/fixed

  - id: perhaps-particle
    why: The も of かもしれない is a part of it.
    from: も
    after: か
    before: しれ|知れ(place!=first)
    attach: fixed
    example: 降るかもしれない => も/fixed
