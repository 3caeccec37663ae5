format: 2
source: unidic
target: ipa
about: Fitted on the references of docs/accuracy.md by benchmarks/unidic_ipa.py --write. Do not edit.
include: rules.yaml
costs:
  no-straddling: {high: 16050, low: 2800}  # was 20000
  short-katakana-pieces: {high: 11850, low: 7450}  # was 12000
  latin-pieces: {low: 13350}  # was 20000
  no-guessing: {high: 18700, low: 4350}  # was 30000
  guessed-loan: {high: -17400, low: -150}  # was -24000
  digits-apart: {low: 21000}  # was 30000
  no-guessing-across: {low: 750}  # was 20000
  pieces: {high: 450, low: 150}  # was 1000
  okurigana: {high: 1650, low: 1200}  # was 6000
  noun-is-no-verb: {high: 21850, low: 14900}  # was 25000
  kana-noun-is-no-verb: {high: 22300, low: 17500}  # was 25000
  last-noun-is-no-verb: {high: 17900, low: 12150}  # was 18000
  common-is-no-name: {high: 20550, low: 1500}  # was 25000
  no-names-inside: {high: 24300, low: 16850}  # was 25000
  no-names-in-loans: {low: 8400}  # was 12000
  short-common-is-no-name: {low: 16400}  # was 25000
  new-verbal-noun: {high: 12150, low: 10250}  # was 14000
  no-prefix-last: {low: 7000}  # was 10000
  noun-is-no-prefix: {high: 50, low: 200}  # was 1000
  loan-pieces: {high: 1150, low: 50}  # was 500
  numeral: {high: 3850, low: 2550}  # was 5000
  spelt-numeral: {low: 10300}  # was 15000
  adverb-whole: {high: 500, low: 150}  # was 1000
  new-adverb: {high: 17500, low: 9000}  # was 14000
  adverb-is-no-particle: {low: 7000}  # was 10000
  unlisted-compound: {high: 750, low: 150}  # was 2000
  kana-pieces: {high: 7850, low: 2650}  # was 10000
  kana-apart: {high: 5150, low: 4100}  # was 10000
  same-reading: {high: 3100, low: 450}  # was 3000
  unreadable-cut: {low: 2350}  # was 8000
  same-lemma: {high: 1850, low: 1300}  # was 4000
  listed-adverb: {low: -14000}  # was -20000
  noun-stays-noun: {high: 13750, low: 7100}  # was 20000
  noun-is-seldom-adverb: {high: 350, low: 350}  # was 4000
  new-noun: {high: 8800, low: 10150}  # was 13000
  new-adjectival-noun: {high: 10200, low: 11250}  # was 13500
  pronoun: {low: 3850}  # was 5000
  new-pronoun: {low: 11800}  # was 12000
  auxiliary-stem: {low: 7000}  # was 10000
  kana-verbal-noun: {high: -500, low: -150}  # was -3000
  adverbial-noun: {high: 3750, low: 3200}  # was 4000
  name-whole: {high: 4400, low: 2250}  # was 6000
  name-stays-name: {high: 6250, low: 1200}  # was 10000
  person: {high: 8750, low: 1500}  # was 12000
  surname: {high: -250, low: -100}  # was -2000
  given-name: {low: -250}  # was -2000
  new-foreign-given-name: {low: 4450}  # was 9000
  new-foreign-surname: {high: 9300, low: 8250}  # was 9000
  new-titled-foreigner: {high: 13850, low: 10400}  # was 12000
  new-lone-foreigner: {high: 14450, low: 9700}  # was 13000
  new-short-foreigner: {high: 14000, low: 7600}  # was 13000
  new-whole-name: {high: 12200, low: 10050}  # was 13000
  place: {high: 10100, low: 7400}  # was 15000
  new-place: {high: 9050, low: 6200}  # was 11000
  new-state: {high: 11750, low: 11750}  # was 10000
  other-name: {high: 8400, low: 8300}  # was 8000
  new-other-name: {high: 8850, low: 6350}  # was 9000
  new-marked-name: {high: 9500}  # was 7000
  new-organization: {high: 12600, low: 9200}  # was 12000
  listed-organization: {high: -20400, low: -2700}  # was -20000
  new-acronym: {high: -13200, low: -13800}  # was -15000
  short-country: {low: -17500}  # was -25000
  prefix: {high: 5950, low: 900}  # was 5000
  new-prefix: {high: 12450, low: 13750}  # was 14000
  prefixed-noun: {high: -700, low: -600}  # was -3000
  affix-is-no-name: {low: 14000}  # was 20000
  new-suffix: {high: 13450, low: 10600}  # was 14000
  counter: {low: 1950}  # was 2000
  new-counter: {high: 6150}  # was 6000
  month: {low: -5600}  # was -8000
  kana-suffix: {high: 12700, low: 8800}  # was 12000
  verb: {high: 1800, low: 1450}  # was 10000
  stem-as-noun: {high: -7450, low: -3450}  # was -8000
  main-verb: {high: 2800, low: 1400}  # was 2000
  lone-verb: {low: 2800}  # was 4000
  new-verb: {low: 15000}  # was 14000
  new-verb-irrealis: {low: 12900}  # was 13000
  new-verb-continuative: {high: 12750, low: 11750}  # was 15000
  adjective: {high: 7950, low: 6250}  # was 8000
  lone-adjective: {low: 550}  # was 5000
  copula-nai: {low: 5600}  # was 8000
  auxiliary: {high: 9000, low: 1200}  # was 10000
  contracted-verb: {low: 10500}  # was 15000
  resultative-ni: {low: 3500}  # was 5000
  adnominal: {low: 4350}  # was 8000
  symbol: {low: 14000}  # was 20000
  new-symbol: {high: 11250, low: 12400}  # was 14000
  symbol-is-no-verbal-noun: {low: 14000}  # was 20000
  spelt-word: {low: -14000}  # was -20000
  letter: {high: -19700, low: -13800}  # was -20000
  particle: {high: 6950, low: 50}  # was 12000
  case-and-focus: {high: 2350, low: 2200}  # was 6000
  case-particle: {high: 4750, low: 0}  # was 6000
  conjunctive: {high: 9900, low: 6650}  # was 10000
  nominalizer: {high: 4100, low: 1650}  # was 5000
  subject-no: {high: -4350, low: -3500}  # was -5000
  case-to: {low: 5200}  # was 8000
  to-after-clause: {low: 3850}  # was 6000
  next-quoting-to: {high: 7700, low: 5450}  # was 8000
  defining-toha: {high: 9700, low: 6600}  # was 10000
  partner-to: {high: 2300, low: 2800}  # was 4000
  between-nouns-to: {high: 150, low: 200}  # was 2000
  compared-to: {low: 5600}  # was 8000
  adverbial-to: {high: 6350, low: 5800}  # was 5000
  polite-compound-particle: {low: -7000}  # was -10000
  literal-verb: {low: 5600}  # was 8000
  denial: {low: -2100}  # was -3000
  drawn-out-vowel: {high: -11900, low: -11950}  # was -12000
  long-final-particle: {low: -11800}  # was -12000
  must-to: {low: 21000}  # was 30000
  western-copula: {low: -9800}  # was -14000
  face-part: {low: -14000}  # was -20000
  first-eye: {low: -14000}  # was -20000
