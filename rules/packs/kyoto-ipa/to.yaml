format: 1
source: kyoto
target: ipa
about: Kyoto has one case particle と where IPA has five tags. The dependencies tell them apart.
classes:
    # Verbs of saying, naming and thinking
    quoting:
      - _(lemma=言う|いう|云う|言える|いえる|申す|申し上げる|話す|語る|述べる|答える|伝える|聞く|書く|記す|読む|説く|唱える)
      - _(lemma=呼ぶ|よぶ|称する|称す|名付ける|名づける|名乗る|題する|訳す|訳する|略す|略する|表す|定める)
      - _(lemma=思う|おもう|思える|考える|感じる|信じる|願う|祈る|存じる|分かる|わかる|知る|見なす|みなす)
    reporting: [_(lemma=表記|呼称|総称|略称|通称|改称|命名|定義|表現|表示|主張|説明|発表|報告|判断|推定|予想|期待|認識|解釈|規定)]
rules:
  - id: coordinating-to
    why: と that ends a coordinated bunsetsu joins nouns.
    from: と/助詞(dep=P place=last)
    after: [$nominal, _/特殊-括弧終|指示詞]
    expect: _/助詞-並立助詞
    cost: 20000
    example: 彼/名詞-普通名詞 + と/助詞-格助詞(dep=P) + 話/名詞-普通名詞 => と/助詞-並立助詞

  - id: closing-to
    why: 'と before a case particle closes a list: AとBとを.'
    from: と/助詞-格助詞
    after: $nominal
    before: が|を/助詞-格助詞
    expect: _/助詞-並立助詞
    cost: 25000
    example: 塩/名詞-普通名詞 + と/助詞-格助詞 + 水/名詞-普通名詞 + と/助詞-格助詞 + を/助詞-格助詞 + 混ぜる/動詞 => と/助詞-並立助詞 + を

  - id: non-coordinating-to
    why: With an ordinary dependency it does not join nouns.
    from: と/助詞-格助詞(dep=D)
    avoid: _/助詞-並立助詞
    cost: 5000
    example: 犬/名詞-普通名詞 + と/助詞-格助詞(dep=D) + 散歩/名詞-サ変名詞 => と/助詞-格助詞

  - id: quoting-to
    why: With a verb of saying, naming or thinking it quotes.
    from: と/助詞-格助詞(dep!=P)
    head: [$quoting, $reporting, $reporting + $light-verb]
    expect: _/助詞-格助詞-引用
    cost: 20000
    example: 猫/名詞-普通名詞 + を/助詞-格助詞(dep=D) + タマ/名詞-人名 + と/助詞-格助詞(dep=D) + 呼ぶ/動詞 => と/助詞-格助詞-引用

  - id: defining-toha
    why: とは before a comma opens a definition.
    from: と/助詞-格助詞
    before: は/助詞 + _/特殊-読点
    expect: _/助詞-格助詞-引用
    cost: 20000
    example: 品詞/名詞-普通名詞 + と/助詞-格助詞 + は/助詞-副助詞 + 、/特殊-読点 + 分類/名詞-サ変名詞 => と/助詞-格助詞-引用

  - id: defined-as-noun
    why: So does とは that depends on a noun, unless that noun compares.
    from: と/助詞-格助詞
    before: は/助詞
    head: [$nominal(surface!=別|逆|反対|同義|関係|無関係|対照|対), _(lemma=指す|さす|いう|言う)]
    expect: _/助詞-格助詞-引用
    cost: 20000
    example: 品詞/名詞-普通名詞 + と/助詞-格助詞 + は/助詞-副助詞(dep=D) + 分類/名詞-サ変名詞 + だ/判定詞 => と/助詞-格助詞-引用

  - id: partner-to
    why: After a noun, with any other head, it marks a partner, a comparison or a result.
    from: と/助詞-格助詞(dep=D)
    after: $nominal
    not_head: [$quoting, $reporting, $reporting + $light-verb]
    not_before: は/助詞
    avoid: _/助詞-格助詞-引用
    cost: 10000
    example: 彼/名詞-普通名詞 + ら/接尾辞-名詞性名詞接尾辞 + と/助詞-格助詞 + も/助詞-副助詞(dep=D) + 戦う/動詞 => と/助詞-格助詞-一般

  - id: conditional-to
    why: After a verb, with any other head, it means "when".
    from: と/助詞-格助詞(dep=D place=last)
    after: _/動詞|接尾辞-動詞性接尾辞(form=基本形)
    not_head: [$quoting, $reporting, $reporting + $light-verb, $becoming, $nominal]
    expect: _/助詞-接続助詞
    cost: 8000
    example: 押す/動詞(form=基本形) + と/助詞-格助詞(dep=D) + 開く/動詞 => と/助詞-接続助詞

  - id: adverbial-to
    why: After an adverb it is part of that adverb.
    from: と/助詞-格助詞
    after: _/副詞
    not_head: $quoting
    expect: _/助詞-副詞化
    cost: 5000
    example: はっきり/副詞 + と/助詞-格助詞(dep=D) + 見える/動詞 => と/助詞-副詞化
