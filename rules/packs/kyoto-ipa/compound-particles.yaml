format: 3
source: kyoto
target: ipa
about: >
  A particle and a verb that IPA has as one compound particle, unless the verb keeps its meaning.
  These rules are hard. Where the source does not settle which it is, a rule gives both.
rules:
  - id: map-to-iu
    why: という links a name or a clause to a noun, or is "says that".
    from: と/助詞-格助詞 + いう/動詞
    not_before: [&sometimes こと|場合 + も|が + _(lemma=ある), _/特殊-句点]
    to: [という/助詞-格助詞-連語, と/助詞-格助詞-引用 + いう/動詞-自立]
    give_way: true
    example: タマ/名詞-人名 + と/助詞-格助詞 + いう/動詞 + 猫/名詞-普通名詞 => という/助詞-格助詞-連語

  - id: map-to-iu-literal
    why: At the end of a sentence, and in "is sometimes called", いう is the verb.
    trust: high
    from: と/助詞-格助詞 + いう/動詞
    before: [*sometimes, _/特殊-句点]
    to: と/助詞-格助詞-引用 + いう/動詞-自立
    give_way: rules
    example: 猫/名詞-普通名詞 + と/助詞-格助詞 + いう/動詞 + こと/名詞-形式名詞 + も/助詞-副助詞 + ある/動詞 => と/助詞-格助詞-引用 + いう/動詞

  - id: map-to-shite
    why: として means "as", or is "makes it so, and".
    from: と/助詞-格助詞 + して/動詞
    not_before: &aspect _/接尾辞-動詞性接尾辞
    to: [として/助詞-格助詞-連語, と/助詞-格助詞-一般|助詞-格助詞-引用|助詞-副詞化 + し/動詞-自立 + て/助詞-接続助詞]
    give_way: true
    example: 客/名詞-普通名詞 + と/助詞-格助詞 + して/動詞(lemma=する) + 来る/動詞 => として/助詞-格助詞-連語

  - id: map-to-shite-literal
    why: Before いる or おる, it is the verb する.
    trust: high
    from: と/助詞-格助詞 + して/動詞
    after: $nominal
    before: _/接尾辞-動詞性接尾辞(lemma=いる|おる)
    to: と/助詞-格助詞-一般 + し/動詞-自立 + て/助詞-接続助詞
    give_way: rules
    example: 目的/名詞-普通名詞 + と/助詞-格助詞 + して/動詞(lemma=する) + おら/接尾辞-動詞性接尾辞(lemma=おる) + ず/助動詞 => と/助詞 + し/動詞 + て/助詞

  - id: map-ni-tsuite
    why: について means "about", or is "arrives at, and". So for "in" and "puts", "for" and "takes".
    from: に/助詞-格助詞(case!=ニ) + ついて|おいて|とって/動詞
    not_before: *aspect
    to: [について|において|にとって/助詞-格助詞-連語, &literal に/助詞-格助詞-一般 + つい|おい|とっ/動詞-自立 + て/助詞-接続助詞]
    give_way: true
    example: 猫/名詞-普通名詞 + に/助詞-格助詞 + ついて/動詞(lemma=つく) + 話す/動詞 => について/助詞-格助詞-連語

  - id: map-ni-tsuite-literal
    why: A verb that the annotators gave an argument keeps its meaning.
    from: に/助詞-格助詞(case=ニ) + ついて|おいて|とって|つき/動詞
    not_before: [の|は|も/助詞, _(lemma=ます)]
    to: [*literal, に/助詞-格助詞-一般 + つき/動詞-自立]
    give_way: rules
    example: 席/名詞-普通名詞 + に/助詞-格助詞(dep=D case=ニ) + ついて/動詞(lemma=つく dep=D) + 待つ/動詞 => に/助詞 + つい/動詞 + て/助詞

  - id: map-polite-compound
    why: につきまして and its kin are the polite forms of compound particles.
    trust: high
    from: に/助詞-格助詞 + つき|おき|関し|対し|あたり|当たり/動詞 + まして/接尾辞
    to: につきまして|におきまして|に関しまして|に対しまして|にあたりまして|に当たりまして/助詞-格助詞-連語
    give_way: rules
    example: 件/名詞-普通名詞 + に/助詞-格助詞 + つき/動詞(form=基本連用形 lemma=つく) + まして/接尾辞-動詞性接尾辞 + は/助詞-副助詞 => につきまして/助詞
