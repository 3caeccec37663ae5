format: 3
source: kyoto
target: any
about: >
  Particles that the source settles, in a way that both tagsets share. These rules are hard, so their
  targets are the tagged edges of the lattice. A pack includes this file after its soft rules.
classes:
  will-do: [_/形容詞|動詞(lemma=いい|よい|良い|よろしい|大丈夫だ|結構だ|十分だ|平気だ|構う|かまう form!=*連用形|*連体形)]
  being: [_(lemma=ある|ない)]
rules:
  - id: map-de-of-case
    why: で after a noun marks a case where the annotators call it a case particle, and no copula fits.
    trust: high
    from: で/助詞-格助詞(dep!=P)
    after: [$nominal, _/特殊-括弧終]
    not_before: [$will-do, $being, は|も + $being]
    to: で/助詞-格助詞
    give_way: true
    example: 橋/名詞-普通名詞 + の/助詞-接続助詞 + 下/名詞-普通名詞 + で/助詞-格助詞 + 、/特殊-読点(dep=D) + 待つ/動詞 => で/助詞-格助詞

  - id: map-de-of-clause
    why: で that ends a clause coordinated with the next is the copula, unless the phrase fills a case.
    from: で/助詞-格助詞(dep=P place=last case!=デ)
    after: $nominal
    to: で/助動詞(form=連用形*)
    give_way: rules
    example: 兄/名詞-普通名詞 + は/助詞-副助詞(dep=D) + 医者/名詞-普通名詞 + で/助詞-格助詞 + 、/特殊-読点(dep=P) + 妹/名詞-普通名詞 => で/助動詞

  - id: map-to-of-condition
    why: After a predicate, と that gives its head no argument means "when".
    trust: high
    from: と/助詞-格助詞(dep=D place=last case!=ト)
    after: $predicate(form=基本形|デス列基本形)
    not_before: [$quoting, $reporting, $becoming, $compared]
    not_head: [$quoting, $reporting, $reporting + $light-verb, $becoming, $nominal]
    to: と/助詞-接続助詞
    give_way: rules
    example: 押す/動詞(form=基本形) + と/助詞-格助詞(dep=D) + 開く/動詞 => と/助詞-接続助詞

  - id: map-to-of-advice
    why: A predicate, と and いい give advice, on a condition.
    trust: high
    from: と/助詞-格助詞
    after: $predicate(form=基本形)
    before: _/形容詞(lemma=いい|よい|良い|便利だ)
    to: と/助詞-接続助詞
    give_way: rules
    example: 冷やす/動詞(form=基本形) + と/助詞-格助詞 + 良い/形容詞(form=基本形) => と/助詞-接続助詞

  - id: map-ga-after-space
    why: A case particle after a space, where a remark was cut out, does not open a sentence.
    trust: high
    from: が|で/助詞-格助詞
    after: _/特殊-空白
    to: _/助詞-格助詞
    give_way: rules
    example: cat/名詞-普通名詞 + \　/特殊-空白 + が/助詞-格助詞 + 語源/名詞-普通名詞 => が/助詞-格助詞

  - id: map-second-numeral
    why: This is no particle, but only a hard rule stops the analyzer's run of digits at the gap.
    from: _/名詞-数詞(script=digit)
    after: _(has=digit has=upper|lower|symbol)
    to: $as-numeral
    give_way: true
    example: mp3/名詞-普通名詞 + 128/名詞-数詞 => $as-numeral(surface=3) + $as-numeral(surface=128)

  - id: map-name-joiner
    why: This is no particle either. The ＝ inside a foreign name is a mark, and is not read "equals".
    from: [＝|=(reading=イコール), ＝|=/名詞]
    after: _(script=katakana)
    before: $name(script=katakana)
    to: $as-plain-symbol(reading=none)
    give_way: rules
    example: ジャン/名詞-人名 + ＝/名詞-普通名詞(reading=いこーる) + ポール/名詞-人名 => $as-plain-symbol(surface=＝ reading=none)
