format: 2
source: any
target: any
about: Emoticons, and runs of symbols. No part of either is a noun.
classes:
  face-part: [ω|Д|д|∀|∇|▽|ε|σ|o|O|ｏ|Ｏ|T|Ｔ|m|ｍ|v|ｖ|ﾉ|ノ|ヽ|ゞ|艸|皿|益|ー|ｰ|ﾟ|ゝ]
  face-stroke: [^|＾|´|｀|`|゜|°|ﾟ|≧|≦|\_|＿|;|；|＞|＜]
rules:
  - id: face-part
    why: A letter between the strokes of a face is a mouth, an eye or a hand.
    from: $face-part
    after: [$face-stroke, \(|（ + ・|･, $face-stroke + ・|･]
    before: _(script=symbol)
    to: $as-plain-symbol
    cost: -20000
    example: （ + ´ + ∀ + ｀ + ） => $as-plain-symbol(surface=∀)

  - id: first-eye
    why: So is one between the bracket of a face and such a stroke.
    from: $face-part
    after: \(|（
    before: $face-stroke
    to: $as-plain-symbol
    cost: -20000
    example: （ + Ｔ + ＿ + Ｔ + ） => （ + $as-plain-symbol(surface=Ｔ)

  - id: emoticon
    why: A source word that has strokes around its letters is an emoticon.
    from: _(has=symbol has!=hiragana|kanji|digit length=3-)
    after: [_(has=hiragana), '。|！|!|？|?|♪']
    before: [<end>, 。|！|!]
    offer: $as-plain-symbol
    cost: 2000
    example: 眠い + \(T\_T\) => $as-plain-symbol(surface=\(T\_T\))

  - id: laughter
    why: A run of w at the end of a sentence is laughter, and orz is a figure on its knees.
    text: [w, ww, www, wwww, wwwww, ｗ, ｗｗ, ｗｗｗ, ｗｗｗｗ, ｗｗｗｗｗ, orz, ｏｒｚ]
    after: [_(has=hiragana), '。|！|!|？|?|…|ー']
    before: [<end>, 。|！|!]
    to: $as-plain-symbol
    cost: -20000
    example: 転んだ + www => $as-plain-symbol(surface=www)
