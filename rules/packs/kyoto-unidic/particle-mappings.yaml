format: 2
source: kyoto
target: unidic
about: >
  Each common particle, with all that it can be in UniDic. These rules are hard, so their targets are
  the tagged edges of the lattice, and the soft rules choose among them. Each gives way where a
  longer word of the dictionary covers the particle.
rules:
  - id: map-wo
    why: を only marks an object or a path.
    from: を/助詞-格助詞
    to: を/助詞-格助詞
    give_way: true
    example: 本/名詞-普通名詞 + を/助詞-格助詞 + 読む/動詞 => を/助詞-格助詞

  - id: map-ga
    why: が marks a subject or means "but". Taggers confuse the two.
    from: が/助詞
    not_after: [<start>, _/特殊-句点|特殊-読点|特殊-括弧始]
    to: [が/助詞-格助詞, が/助詞-接続助詞]
    give_way: true
    example: 雨/名詞-普通名詞 + が/助詞-格助詞 + 降る/動詞 => が/助詞-格助詞

  - id: map-ni
    why: に marks a case, or is the copula after a word that UniDic takes for a 形状詞.
    from: に/助詞-格助詞
    to: [に/助詞-格助詞, に/助動詞]
    give_way: true
    example: 駅/名詞-普通名詞 + に/助詞-格助詞 + 着く/動詞 => に/助詞-格助詞

  - id: map-de
    why: で marks a case, or is the copula.
    from: で/助詞-格助詞|判定詞
    after: _/名詞|接尾辞|指示詞|特殊-括弧終(form=none)
    to: [で/助詞-格助詞, で/助動詞-助動詞-ダ]
    give_way: true
    example: 庭/名詞-普通名詞 + で/助詞-格助詞 + 遊ぶ/動詞 => で/助詞-格助詞

  - id: map-to
    why: と is a case particle, unless it means "when".
    from: と/助詞-格助詞
    not_after: <start>
    to: [と/助詞-格助詞, と/助詞-接続助詞]
    give_way: true
    example: 犬/名詞-普通名詞 + と/助詞-格助詞(dep=P) + 猿/名詞-普通名詞 => と/助詞-格助詞

  - id: map-no
    why: の between nouns is a case particle, whether or not it marks a subject.
    from: の/助詞-接続助詞|助詞-格助詞
    after: _/名詞|接尾辞|指示詞|特殊-括弧終(form=none)
    before: _(tag!=助詞|判定詞|特殊-句点|特殊-記号)
    to: の/助詞-格助詞
    give_way: true
    example: 海/名詞-普通名詞 + の/助詞-接続助詞 + 色/名詞-普通名詞 => の/助詞-格助詞

  - id: map-topic
    why: UniDic sets the topic and focus particles apart from the other adverbial ones.
    from: は|も|こそ/助詞-副助詞
    not_after: <start>
    to: _/助詞-係助詞
    give_way: true
    example: 象/名詞-普通名詞 + は/助詞-副助詞 + 大きい/形容詞 => は/助詞-係助詞

  - id: map-he
    why: へ only marks a direction.
    from: へ/助詞-格助詞
    not_after: <start>
    to: へ/助詞-格助詞
    give_way: true
    example: 北/名詞-普通名詞 + へ/助詞-格助詞 + 向かう/動詞 => へ/助詞-格助詞

  - id: map-kara
    why: から means "from" or "because".
    from: から/助詞
    not_after: <start>
    to: [から/助詞-格助詞, から/助詞-接続助詞]
    give_way: true
    example: 窓/名詞-普通名詞 + から/助詞-格助詞 + 見る/動詞 => から/助詞-格助詞

  - id: map-ya
    why: や between nouns lists them, and UniDic counts that as adverbial.
    from: や/助詞-接続助詞
    after: _/名詞|特殊-括弧終
    before: _/名詞|特殊-括弧始|特殊-読点
    to: や/助詞-副助詞
    give_way: true
    example: 米/名詞-普通名詞 + や/助詞-接続助詞 + 麦/名詞-普通名詞 => や/助詞-副助詞

  - id: map-limit
    why: These are adverbial particles, though Kyoto has まで as a case particle too.
    from: まで|など|だけ|のみ|ばかり|くらい|ぐらい|さえ|しか|すら/助詞
    not_after: <start>
    to: _/助詞-副助詞
    give_way: true
    example: 朝/名詞-時相名詞 + まで/助詞-格助詞 + 待つ/動詞 => まで/助詞-副助詞

  - id: map-second-numeral
    why: This is no particle, but only a hard rule stops the analyzer's run of digits at the gap.
    from: _/名詞-数詞(script=digit)
    after: _(has=digit has=upper|lower|symbol)
    to: _/名詞-数詞
    give_way: true
    example: mp3/名詞-普通名詞 + 128/名詞-数詞 => 3/名詞-数詞 + 128/名詞-数詞
