format: 1
source: ipa
target: ipa
about: >
  Context rules for `hinshi analyze --rules`, after the bunsetsu bigram rules of the ibukiC analyzer.
  They settle homographs that one neighbour's tag cannot, by the phrase before them.
classes:
  place:
    - _/名詞-固有名詞-地域|名詞-固有名詞-組織|名詞-接尾-地域
    - ここ|そこ|あそこ|どこ|外|家|店|駅|町|街|村|海|山|川|国|外国|海外|現地|場所|公園|部屋|会場|館|屋|場
  institution: [学校|大学|高校|中学|小学校|幼稚園|保育園|校|塾|教室|病院|医院|歯医者|会社|職場|ジム|スクール|教会]
  outing: [旅行|買い物|散歩|遊び|見学|観光|食事|ランチ|仕事|出張|釣り|祭り|ライブ|コンサート|試合|見舞い]
  itta: [行っ/動詞]
  tootta: [通っ/動詞]
rules:
  - id: go-toward
    why: After へ or まで, 行っ is 行く.
    from: $itta
    after: [へ|まで/助詞, へ|まで/助詞 + は|も/助詞]
    expect: _(lemma=行く)
    cost: 8000
    example: 駅/名詞-一般 + まで/助詞-副助詞 + 行っ/動詞-自立 + た/助動詞 => 行っ(lemma=行く)

  - id: go-to-place
    why: So it is after に with a place, an outing or a verb of purpose.
    from: $itta
    after:
      - $place + に/助詞
      - $institution + に/助詞
      - $outing + に/助詞
      - _/動詞(form=連用形) + に/助詞
    expect: _(lemma=行く)
    cost: 8000
    example: 旅行/名詞-サ変接続 + に/助詞-格助詞-一般 + 行っ/動詞-自立 + た/助動詞 => 行っ(lemma=行く)

  - id: go-and-come
    why: With no object before it, 行ったこと and 行ってくる are about going.
    from: $itta
    before: [た + こと + が|は|も, て + _/動詞(lemma=くる|来る|みる)]
    not_after: を/助詞
    expect: _(lemma=行く)
    cost: 12000
    example: バス/名詞-一般 + で/助詞-格助詞-一般 + 行っ/動詞-自立 + て/助詞-接続助詞 + くる/動詞-非自立 => 行っ(lemma=行く)

  - id: carry-out
    why: After an object, a place of action or an adverb of manner, it is 行う.
    from: $itta
    after: [を|で/助詞-格助詞, _/名詞-サ変接続 + も|は/助詞, _/助詞-副詞化|助詞-格助詞-連語]
    not_after: 一緒 + に
    expect: _(lemma=行う)
    cost: 8000
    example: 調査/名詞-サ変接続 + も/助詞-係助詞 + 行っ/動詞-自立 + た/助動詞 => 行っ(lemma=行う)

  - id: commute
    why: 通っ is 通う after へ, after に with a place, and in 血の通った and 心の通った.
    from: $tootta
    after: [へ/助詞, $place + に/助詞, $institution + に/助詞, 血|心 + の|が/助詞]
    expect: _(lemma=通う)
    cost: 8000
    example: 学校/名詞-一般 + に/助詞-格助詞-一般 + 通っ/動詞-自立 + た/助動詞 => 通っ(lemma=通う)

  - id: pass-through
    why: After を it is 通る.
    from: $tootta
    after: を/助詞
    expect: _(lemma=通る)
    cost: 8000
    example: 橋/名詞-一般 + を/助詞-格助詞-一般 + 通っ/動詞-自立 + た/助動詞 => 通っ(lemma=通る)

  - id: exist
    why: ある is the verb after に, or right after a noun that has no particle.
    from: ある/連体詞
    after: [に/助詞-格助詞, _/名詞-一般|名詞-サ変接続|名詞-接尾-助数詞|名詞-数, つ]
    expect: _/動詞
    cost: 8000
    example: 丘/名詞-一般 + に/助詞-格助詞-一般 + ある/連体詞 + 家/名詞-一般 => ある/動詞

  - id: a-certain
    why: Before a noun, it is the adnominal where no subject or place comes before it.
    from: ある/動詞
    after: [<start>, _/記号-読点|記号-括弧開, を|へ/助詞, に|と|で/助詞 + は/助詞, の/助詞-連体化]
    before: _/名詞(tag!=名詞-非自立)
    not_after: _/名詞-一般|名詞-サ変接続|名詞-接尾 + の
    expect: _/連体詞
    cost: 8000
    example: 昔/名詞-副詞可能 + 、/記号-読点 + ある/動詞-自立 + 村/名詞-一般 => ある/連体詞
