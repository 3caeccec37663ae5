format: 3
source: kyoto
target: unidic
about: Particles that the source settles. These rules are hard, so their targets are tagged edges.
rules:
  - id: map-to-of-case
    why: と before a verb of saying does not mean "when".
    trust: high
    from: と/助詞-格助詞
    after: $predicate
    before: [$quoting, $reporting]
    to: と/助詞-格助詞
    give_way: rules
    example: 降る/動詞(form=基本形) + と/助詞-格助詞(dep=D) + 思う/動詞 => と/助詞-格助詞

  - id: map-to-mo
    why: と and も after a noun are two particles, and not とも.
    trust: high
    from: と/助詞-格助詞 + も/助詞-副助詞
    after: $nominal
    to: と/助詞-格助詞 + も/助詞-係助詞
    give_way: rules
    example: 猫/名詞-普通名詞 + と/助詞-格助詞 + も/助詞-副助詞 + 戦う/動詞 => と/助詞-格助詞 + も/助詞-係助詞
