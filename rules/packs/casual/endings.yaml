format: 2
source: any
target: any
about: >
  Contractions, final particles and polite endings. A lengthened or clipped word is one word, with
  the tag of its standard form.
classes:
  # A word of its own in the target, and the end of a verb in Kyoto
  te-form: [て|で, _(form=タ系連用テ形)]
  final: ['。|、|，|．|！|？|!|?|…|」|』|）|♪|☆|★|・', _(script=space)]
rules:
  - id: long-final-particle
    why: A tagger cuts the lengthening off a final particle, or runs it into the next symbol.
    trust: low
    text: &long-finals
      [ねー, ねぇ, ねぇー, ねえー, ねっ, ねッ, なー, なぁ, なぁー, なあー, なっ, よー, よぉ, よぉー, よっ, よッ, わー, わぁ, わぁー,
       さー, さぁ, ぞー, ぞっ, ぜー, ぜっ, のー, のっ, のッ, かー, かぁ, かぁー]
    after: _(has=hiragana|kanji|katakana)
    before: [$final, <end>, と|って]
    to: _/助詞-終助詞
    cost: -12000
    example: 寒い + わ + ー + 。 => わー/助詞-終助詞

  - id: long-final-particle-whole
    why: A source that has one as a word of its own has settled its boundaries.
    trust: high
    from:
      - ねー|ねぇ|ねぇー|ねえー|ねっ|ねッ|なー|なぁ|なぁー|なあー|なっ|よー|よぉ|よぉー|よっ|よッ|わー|わぁ|さー|さぁ|ぞー|ぞっ|ぜー|のー|のっ|のッ|かー|かぁ
      - ね|な|よ|わ|さ|ぞ|ぜ|の|か + ー|ぇ|ぁ|ぉ|っ|ッ
    after: _(has=hiragana|kanji|katakana)
    before: [$final, <end>, と|って]
    to: _/助詞-終助詞
    cost: -12000
    example: 寒い + ね + ー + 。 => ねー/助詞-終助詞

  - id: te-nai-shi
    why: ないし after a verb is ない and し, not the formal conjunction for "or".
    text: ないし
    after: [$te-form, _(form=未然形*), じゃ|く]
    avoid: _/接続詞
    cost: 15000
    example: 食べ + て + ないし + 、 => ない + し/助詞

  - id: nakya
    why: なきゃ and なくちゃ are the negative auxiliary, for "must".
    text: [なきゃ, なけりゃ, なくちゃ, なくっちゃ]
    after: _(form=未然形*)
    expect: _/助動詞|助詞-接続助詞
    cost: 8000
    example: 帰ら(form=未然形) + なきゃ => なきゃ/助動詞

  - id: must-to
    why: ないと before "will not do" is a condition, not a quotation.
    from: と
    after: [_(lemma=ない), ん]
    before:
      - _(lemma=いける|行ける|なる|だめ|だめだ|ダメ|ダメだ|駄目|駄目だ|困る|まずい|いけない|あかん)
      - 。|…|ね|な|なー|ねー
    expect: _/助詞-接続助詞
    cost: 30000
    example: 使わ + ない + と + 行け(lemma=行ける) + ない => と/助詞-接続助詞
