format: 2
source: ipa
target: unidic
about: Fitted on the references of docs/accuracy.md by benchmarks/ipa_unidic.py --write. Do not edit.
include: rules.yaml
costs:
  no-straddling: {high: 19300, low: 350}  # was 20000
  short-katakana-pieces: {low: 4400}  # was 15000
  latin-pieces: {low: 7000}  # was 20000
  no-straddling-inflected: {high: 10250, low: 250}  # was 12000
  no-guessing: {high: 14350, low: 0}  # was 15000
  no-guessing-across: {low: 150}  # was 20000
  kana-pieces: {high: 7350, low: 1350}  # was 10000
  kana-apart: {high: 11550, low: 2500}  # was 10000
  two-kanji-are-one-unit: {high: 1400, low: 600}  # was 4000
  long-word-of-units: {low: 11200}  # was 12000
  loan-of-two-words: {low: 700}  # was 2000
  words-stay-apart: {high: 850, low: 50}  # was 4000
  word-has-no-symbols: {low: 4200}  # was 10000
  no-filler-inside: {low: 4750}  # was 10000
  loan-whole: {high: 3600, low: 850}  # was 4000
  letter-in-noun: {low: 10500}  # was 30000
  same-reading: {high: 700, low: 200}  # was 3000
  unreadable-cut: {high: 4900, low: 1050}  # was 6000
  same-lemma: {low: 500}  # was 8000
  noun-stays-noun: {high: 13300, low: 1600}  # was 15000
  common-is-no-name: {high: 9750, low: 0}  # was 8000
  free-noun-is-no-affix: {high: 4900, low: 150}  # was 4000
  plain-noun: {low: 500}  # was 6000
  verbal-noun: {high: 1500, low: 350}  # was 2000
  adverbial-noun: {high: 1950, low: 50}  # was 3000
  adjectival-noun: {low: 350}  # was 3000
  dependent-noun: {low: 1700}  # was 8000
  auxiliary-stem: {low: 3500}  # was 10000
  hearsay: {low: 3500}  # was 10000
  pronoun: {low: 1900}  # was 5000
  numeral: {high: 12600, low: 3050}  # was 12000
  numeral-apart: {high: 4750, low: 200}  # was 6000
  new-numeral: {high: 7500, low: 9250}  # was 8000
  new-noun: {high: 9350, low: 10950}  # was 10000
  new-verbal-noun: {high: 6650, low: 7750}  # was 6000
  guess-is-common: {low: 5600}  # was 4000
  guess-is-listed: {low: -150}  # was -6000
  guess-is-no-new-name: {low: 11600}  # was 10000
  guess-is-compound: {low: -400}  # was -3000
  digits-are-a-numeral: {low: 3500}  # was 10000
  native-numeral: {low: -3050}  # was -8000
  noun-with-title: {low: -1950}  # was -6000
  noun-with-demonstrative: {low: -2000}  # was -12000
  way-of-doing: {low: -7000}  # was -20000
  digits-in-noun: {low: 3500}  # was 10000
  person: {high: 14350, low: 50}  # was 15000
  surname: {low: 50}  # was 8000
  given-name: {low: 50}  # was 8000
  name-whole: {low: 1750}  # was 8000
  new-given-name: {low: 5600}  # was 6000
  new-person: {high: 8800, low: 10650}  # was 8000
  place: {high: 14350, low: 1800}  # was 15000
  place-holds-no-person: {low: 100}  # was 8000
  state: {high: 2650, low: 1950}  # was 3000
  new-place: {low: 5000}  # was 8000
  new-state: {high: 10500, low: 10800}  # was 10000
  other-name: {high: 9200, low: 350}  # was 12000
  new-other-name: {high: 9200, low: 5300}  # was 9000
  name-with-symbol: {low: 14000}  # was 40000
  guess-is-acronym: {low: -5600}  # was -12000
  prefix: {high: 3250, low: 250}  # was 4000
  suffix: {high: 150, low: 50}  # was 2500
  suffix-is-nominal: {low: 2900}  # was 10000
  suffix-of-predicate: {low: 1750}  # was 8000
  kind-of-place: {low: 1000}  # was 8000
  counter: {high: 1600, low: 1500}  # was 4000
  unit: {low: 3500}  # was 10000
  day-nichi: {high: 9250, low: 9600}  # was 8000
  new-counter: {high: 10150, low: 11800}  # was 10000
  new-suffix: {low: 12200}  # was 12000
  counter-apart: {low: 2800}  # was 8000
  honorific-inside: {high: -8800, low: -2950}  # was -9000
  humble-verb: {high: -20350, low: -5450}  # was -20000
  humble-stem: {low: -7000}  # was -20000
  verb: {low: 700}  # was 15000
  verb-is-no-noun: {high: 11400, low: 50}  # was 12000
  verb-of-units: {low: 10500}  # was 30000
  helping-verb: {low: 3300}  # was 6000
  voice: {low: 3200}  # was 10000
  auxiliary: {low: 350}  # was 12000
  negative: {low: 3500}  # was 10000
  adjectival-negative: {low: 3500}  # was 10000
  adjective: {low: 1200}  # was 8000
  modern-form: {low: 1350}  # was 4000
  attributive: {low: 1500}  # was 3000
  new-verb-volitional: {low: 13750}  # was 14000
  new-adjective-continuative: {high: 15900, low: 13700}  # was 14000
  loan-verb: {low: 7000}  # was 20000
  particle: {low: 250}  # was 10000
  particle-apart: {low: 550}  # was 6000
  case-particle: {high: 4500, low: 0}  # was 5000
  compound-particle: {low: 3500}  # was 10000
  adverbial-ni: {low: 200}  # was 5000
  conjunctive-particle: {low: 400}  # was 8000
  adverbial-particle: {low: 1850}  # was 5000
  final-particle: {low: 50}  # was 6000
  new-final-particle: {low: 1650}  # was 2000
  adverb: {low: 50}  # was 5000
  adverb-is-no-name: {low: 3350}  # was 10000
  adnominal: {low: 2800}  # was 8000
  conjunction: {low: 400}  # was 4000
  interjection: {low: 250}  # was 6000
  new-adverb: {low: 17700}  # was 18000
  symbol: {low: 5250}  # was 15000
  comma: {low: -2300}  # was -8000
  full-stop: {low: -2800}  # was -8000
  opening-bracket: {low: -2800}  # was -8000
  closing-bracket: {low: -2800}  # was -8000
  new-symbol: {low: 8150}  # was 8000
  letter: {low: -2500}  # was -8000
  greeting: {high: -27800, low: -27400}  # was -28000
  must-to: {low: 10500}  # was 30000
  western-copula: {low: -4900}  # was -14000
  face-part: {low: -7000}  # was -20000
  first-eye: {low: -7000}  # was -20000
  emoticon: {low: 5450}  # was 2000
  two-katakana-pieces: {high: 7200, low: 2000}  # was 9000
