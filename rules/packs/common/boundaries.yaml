format: 3
source: any
target: any
about: Where words may end, whatever the two tagsets are. A file from targets/ must come before this.
rules:
  - id: no-straddling
    why: A word that takes part of one source word and part of another is an accident.
    from: _(form=none)
    keep: edges
    cost: 20000
    example: 東京/名詞-地名 + 都/接尾辞-名詞性特殊接尾辞 + 庁/名詞-普通名詞 => $as-place(surface=東京)

  - id: short-katakana-pieces
    why: One or two katakana are seldom a word inside a longer one.
    from: _(script=katakana)
    keep: whole
    only: _(length=1-2)
    cost: 12000
    example: パルクール/名詞-普通名詞 => $as-noun(surface=パルクール)

  - id: latin-pieces
    why: A Latin word or acronym is one noun, not a row of letters.
    from: _(script=upper|lower|symbol has=upper|lower)
    keep: whole
    cost: 20000
    example: ＱＸＺ/名詞-普通名詞 => $as-noun(surface=ＱＸＺ)
