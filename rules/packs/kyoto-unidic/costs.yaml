format: 2
source: kyoto
target: unidic
about: Fitted on the references of docs/accuracy.md by benchmarks/unidic.py --write. Do not edit.
include: rules.yaml
costs:
  no-straddling: {low: 400}  # was 20000
  no-straddling-inflected: {high: 11150, low: 1100}  # was 12000
  no-guessing: {high: 29000, low: 0}  # was 30000
  guessed-loan: {high: -23350}  # was -24000
  digits-apart: {low: 5400}  # was 30000
  no-guessing-across: {low: 2550}  # was 20000
  kana-pieces: {high: 8250, low: 2200}  # was 10000
  kana-stem: {low: 1800}  # was 10000
  kana-apart: {high: 17600, low: 3600}  # was 20000
  short-katakana-pieces: {low: 2000}  # was 15000
  latin-pieces: {low: 3600}  # was 20000
  long-compound: {low: 2500}  # was 7000
  short-compound: {low: 50}  # was 1000
  okurigana: {high: 6050, low: 1100}  # was 6000
  same-reading: {high: 300, low: 150}  # was 5500
  kanji-reading: {high: 2200, low: 150}  # was 4000
  similar-reading: {high: 100, low: 100}  # was 2000
  adverbial-noun-reading: {low: 50}  # was 5000
  unreadable-cut: {high: 11500}  # was 12000
  same-lemma: {low: 350}  # was 5000
  noun-is-no-verb: {low: 2850}  # was 25000
  kana-noun-is-no-verb: {low: 2550}  # was 25000
  noun-is-seldom-adverb: {high: 6250, low: 800}  # was 4000
  common-is-no-name: {high: 24450, low: 0}  # was 25000
  no-names-inside: {low: 1800}  # was 25000
  no-names-in-loans: {low: 750}  # was 12000
  short-common-is-no-name: {low: 3050}  # was 25000
  new-noun: {high: 11400, low: 11750}  # was 14000
  verbal-noun: {low: -100}  # was -2000
  plain-noun: {high: 2450, low: 50}  # was 3000
  kana-verbal-noun: {high: -2850, low: -100}  # was -3000
  no-suffix-first: {low: 2800}  # was 10000
  no-prefix-last: {low: 1800}  # was 10000
  numeral: {low: 700}  # was 5000
  spelt-numeral: {low: 2500}  # was 15000
  last-noun-is-no-verb: {low: 3250}  # was 18000
  counted-apart: {low: 1100}  # was 6000
  time-noun: {low: 100}  # was 1000
  noun-is-no-prefix: {high: 1300, low: 50}  # was 1000
  loan-pieces: {high: 1800, low: 800}  # was 500
  person: {high: 19800, low: 650}  # was 20000
  whole-name: {low: 300}  # was 4000
  name-apart: {low: 3750}  # was 15000
  place: {low: 1650}  # was 25000
  place-is-no-other-name: {low: 3600}  # was 20000
  new-place: {high: 12950}  # was 12000
  kana-state: {low: -1450}  # was -8000
  organization: {high: 17300, low: 500}  # was 25000
  new-organization: {high: 15600}  # was 11000
  other-name: {low: 3600}  # was 20000
  people: {low: 3600}  # was 20000
  era-name: {low: 3600}  # was 20000
  foreign-place: {high: 11250}  # was 10000
  loan-name-whole: {high: 6850, low: 200}  # was 8000
  latin-in-title: {high: 13650}  # was 13000
  loan-is-no-new-name: {low: -200}  # was -18000
  listed-name-in-entity: {low: -3600}  # was -20000
  title-apart: {low: 1800}  # was 10000
  new-given-name-in-katakana: {low: 7800}  # was 8000
  checked-person: {low: 2150}  # was 12000
  kana-place: {low: 2900}  # was 16000
  foreign-place-whole: {high: 7250, low: 500}  # was 8000
  name-ends: {low: 1100}  # was 6000
  no-person-in-company: {low: 1800}  # was 10000
  prefix: {high: 4700, low: 250}  # was 6000
  kana-prefix: {low: 2500}  # was 14000
  affix-is-no-name: {low: 4500}  # was 25000
  kana-teki: {low: -1450}  # was -8000
  verb-is-seldom-noun: {high: 2000, low: 0}  # was 3000
  te-is-no-copula: {low: 1800}  # was 10000
  i-adjective-end: {low: 1800}  # was 10000
  na-adjective-stem: {low: 4500}  # was 25000
  copula-de: {low: 1000}  # was 10000
  sufficient-de: {low: -3600}  # was -20000
  de-aru: {low: -2900}  # was -16000
  particle: {low: 2350}  # was 20000
  case-de: {low: 600}  # was 10000
  conjunctive: {low: 1800}  # was 10000
  causal-kara: {low: 1800}  # was 10000
  adverb-whole: {low: 1150}  # was 1000
  new-adverb: {low: 13600}  # was 14000
  adnominal: {high: 7600, low: 1450}  # was 8000
  new-adnominal: {high: 12500}  # was 12000
  pronoun: {low: 1450}  # was 8000
  adverb-is-no-particle: {low: 1800}  # was 10000
  manner-demonstrative: {low: 1450}  # was 8000
  phrasal-adverb: {low: 1450}  # was 8000
  symbol: {low: 3600}  # was 20000
  new-symbol: {low: 13100}  # was 14000
  letter: {low: -3600}  # was -20000
  initial: {low: -5400}  # was -30000
  guess-is-common: {low: 5050}  # was 4000
  guess-is-no-new-name: {low: 25700}  # was 20000
  guess-is-listed: {low: -100}  # was -3000
  guess-is-compound: {low: -400}  # was -3000
  guess-is-half-known: {low: -3350}  # was -1000
  guess-is-verbal: {low: -1700}  # was -3000
  guess-is-adjectival: {low: -1200}  # was -3000
  de-before-comma: {low: -900}  # was -2000
  noun-stays-noun: {high: 24450, low: 3900}  # was 25000
  formal-noun: {low: 1800}  # was 10000
  adverbial-noun: {low: 3250}  # was 20000
  two-kanji-are-one-unit: {high: 2000, low: 250}  # was 3000
  noun-of-units: {low: 2300}  # was 6000
  listed-only-as-name: {high: -21250, low: -1800}  # was -21000
  loan-of-two-words: {high: 2250, low: 50}  # was 3000
  two-katakana-pieces: {high: 7850, low: 800}  # was 9000
  loan-has-no-letters: {low: 1250}  # was 10000
  kana-compound: {low: -1600}  # was -10000
  kana-noun-is-no-pronoun: {low: 2700}  # was 15000
  kana-suffix: {high: -1650, low: -100}  # was -2000
  noun-with-title: {low: -2000}  # was -11000
  noun-with-demonstrative: {low: -2000}  # was -11000
  letter-in-noun: {low: 5400}  # was 30000
  free-noun-is-no-counter: {high: 1100, low: 50}  # was 1500
  new-foreigner: {low: 10900}  # was 11000
  place-is-no-person: {low: 3600}  # was 20000
  named-after: {high: -21850, low: -1250}  # was -22000
  name-of-two-kanji: {low: 1150}  # was 6000
  name-of-elements: {high: 6350, low: 1100}  # was 6000
  name-with-symbol: {low: 7200}  # was 40000
  name-of-loans: {high: -10900, low: -1850}  # was -12000
  suffix: {high: 3500, low: 1050}  # was 2500
  suffix-of-predicate: {low: 1450}  # was 8000
  decade: {low: -2600}  # was -12000
  about-then: {low: 1800}  # was 10000
  numeral-is-no-name: {low: 3600}  # was 20000
  multiple-of-unit: {low: -3600}  # was -20000
  suffix-is-no-prefix: {low: 1800}  # was 10000
  counter: {low: 550}  # was 3000
  unit: {low: 3600}  # was 20000
  day-nichi: {low: 3050}  # was 8000
  suffix-needs-no-numeral: {low: 850}  # was 15000
  honorific-inside: {low: -1450}  # was -8000
  verb: {high: 19700, low: 2300}  # was 20000
  loan-verb: {low: 3600}  # was 20000
  verb-of-units: {low: 8100}  # was 45000
  ni-okeru: {low: -2700}  # was -15000
  wo-hajime: {low: -1600}  # was -10000
  verb-is-no-noun: {low: 50}  # was 20000
  verb-endings: {high: 9800, low: 1100}  # was 10000
  compound-verb: {low: 2400}  # was 8000
  deverbal-noun: {low: -1100}  # was -6000
  honorific-noun: {low: -2400}  # was -8000
  stem-as-suffix: {high: -25350, low: -3900}  # was -25000
  modern-verb: {low: 550}  # was 3000
  attributive: {low: 550}  # was 3000
  conclusive: {low: 550}  # was 3000
  i-adjective: {low: 1800}  # was 10000
  i-adjective-stem: {low: 1800}  # was 10000
  i-adjective-whole: {low: 3600}  # was 20000
  adjective-as-noun: {low: -2500}  # was -14000
  na-adjective: {low: 3250}  # was 20000
  adjectival-noun: {low: 350}  # was 2000
  adverbial-ni: {high: 8150, low: 100}  # was 6000
  copula: {low: 2450}  # was 20000
  copula-is-no-te: {low: 3600}  # was 20000
  negative: {low: 1800}  # was 10000
  adjectival-negative: {low: 1800}  # was 10000
  auxiliary: {low: 1800}  # was 10000
  explaining-no: {low: 1800}  # was 10000
  hearsay: {low: 1450}  # was 8000
  appearance: {low: 1450}  # was 8000
  particle-apart: {low: 650}  # was 6000
  case-particle: {low: 1650}  # was 10000
  adnominal-no: {low: 1800}  # was 10000
  quoting-to: {low: 1450}  # was 8000
  final-particle: {low: 900}  # was 5000
  coordinator: {low: 1800}  # was 10000
  adverb: {low: 1800}  # was 10000
  adverb-is-no-plain-noun: {low: 1100}  # was 6000
  adverb-of-words: {low: 550}  # was 4000
  suffix-of-words: {low: 10800}  # was 60000
  adnominal-in-kanji: {low: 1800}  # was 10000
  conjunction: {low: 700}  # was 4000
  interjection: {low: 700}  # was 4000
  no-filler-inside: {low: 2700}  # was 15000
  comma: {low: -1450}  # was -8000
  full-stop: {low: -1450}  # was -8000
  opening-bracket: {low: -1450}  # was -8000
  closing-bracket: {low: -1450}  # was -8000
  letter-among-letters: {low: -2700}  # was -15000
  guess-is-foreigner: {low: -23650}  # was -27000
  guess-is-titled: {low: -23900}  # was -27000
  guess-is-acronym: {low: -17850}  # was -20000
  greeting: {high: -27100, low: -27050}  # was -28000
  must-to: {low: 5400}  # was 30000
  western-copula: {low: -2500}  # was -14000
  face-part: {low: -3600}  # was -20000
  first-eye: {low: -3600}  # was -20000
  chau: {low: 1800}  # was 10000
  teru: {low: 900}  # was 5000
  teru-whole: {low: 2700}  # was 15000
  final-nee: {low: -4500}  # was -25000
  drawn-copula: {low: -1800}  # was -10000
  drawn-adjective: {low: -1800}  # was -10000
  drawn-wish: {low: -2150}  # was -12000
  drawn-negative: {low: -2150}  # was -12000
