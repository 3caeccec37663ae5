format: 2
source: ipa
target: kyoto
about: Fitted on the references of docs/accuracy.md by benchmarks/ipa_kyoto.py --write. Do not edit.
include: rules.yaml
costs:
  no-straddling: {high: 3750, low: 1500}  # was 12000
  no-straddling-inflected: {low: 250}  # was 10000
  nouns-stay-apart: {high: 7000, low: 2300}  # was 10000
  kanji-stays-apart: {high: 2250, low: 200}  # was 1500
  noun-apart-from-particle: {high: 4300, low: 1950}  # was 4000
  long-compound: {high: 7550, low: 3950}  # was 5000
  kana-pieces: {high: 5000, low: 850}  # was 8000
  loan-pieces: {high: 250, low: 100}  # was 2500
  same-reading: {high: 400, low: 350}  # was 2000
  mixed-compound: {high: 6150, low: 4400}  # was 6000
  listed-whole: {high: -50, low: -50}  # was -3500
  drawn-out: {low: -1050}  # was -3000
  noun-stays-noun: {high: 9500, low: 0}  # was 12000
  noun-is-no-verb: {high: 8700, low: 5300}  # was 12000
  common-is-no-name: {high: 7700, low: 150}  # was 8000
  verbal-noun: {high: 2150, low: 650}  # was 2000
  not-verbal: {high: 3450, low: 2050}  # was 1500
  new-noun: {high: 1050, low: 1950}  # was 5000
  adverbial-noun: {high: 2150, low: 600}  # was 1500
  formal-noun: {high: 2650, low: 2300}  # was 5000
  dependent-adverbial-noun: {high: 3950, low: 1550}  # was 3000
  person-kata: {high: -7600, low: -2100}  # was -6000
  either-kata: {high: -6900, low: -7450}  # was -10000
  stem-in-compound: {high: 5450, low: 2200}  # was 3000
  new-deverbal-noun: {high: -2150, low: -900}  # was -1000
  stem-and-suffix: {low: -2800}  # was -3000
  whole-number: {high: -5900, low: -1450}  # was -8000
  ascii-number: {low: -10250}  # was -30000
  counted-noun: {high: -7100, low: -1900}  # was -9000
  digits-in-noun: {low: -2650}  # was -8000
  fraction: {low: -7000}  # was -20000
  counted-word: {low: -3150}  # was -9000
  person: {low: -400}  # was -3000
  person-is-nothing-else: {high: 2700, low: 500}  # was 5000
  place: {high: 4100, low: 2700}  # was 10000
  new-place: {high: 2100, low: 1550}  # was 2000
  place-holds-no-person: {high: 8800, low: 1250}  # was 9000
  organization: {high: 4100, low: 50}  # was 5000
  new-organization: {high: 2450, low: 5250}  # was 4000
  new-kanji-organization: {high: 3700, low: 5050}  # was 5000
  other-name: {high: 4250, low: 2400}  # was 5000
  new-other-name: {high: 1500, low: 3900}  # was 2000
  era: {high: -4850, low: -1750}  # was -5000
  guess-is-common: {low: -6400}  # was -6000
  guess-is-compound: {low: -3200}  # was -3000
  guessed-loan-is-common: {low: 1250}  # was 5000
  listed-common-is-no-guess: {high: 18800, low: 3350}  # was 20000
  guess-before-place-word: {high: -11800, low: -3700}  # was -12000
  name-before-place-word: {high: 7450, low: 800}  # was 9000
  name-holds-no-person: {high: 4150, low: 3100}  # was 3000
  short-name-whole: {high: 5150, low: 900}  # was 5000
  suffix-is-no-prefix: {low: 3000}  # was 8000
  adverbial-suffix: {high: 1300, low: 50}  # was 3000
  place-suffix: {high: -4100, low: -3800}  # was -5000
  new-counter: {high: 3200, low: 2450}  # was 500
  honorific-stem: {low: -4050}  # was -9000
  affixed-noun: {high: 8400, low: 6150}  # was 9000
  et-cetera: {high: -9750, low: -9000}  # was -8000
  suffix-is-no-adjective: {high: 4000, low: 50}  # was 3000
  verb-holds-no-noun: {high: 3700, low: 1600}  # was 4000
  verb-with-ending: {high: 4450, low: 100}  # was 4000
  main-verb: {high: 6150, low: 4150}  # was 6000
  compound-verb: {high: -900, low: -900}  # was -1500
  new-verb: {high: 9400, low: 11350}  # was 8000
  new-verb-irrealis: {high: 9400, low: 8400}  # was 8000
  new-verb-continuative: {high: 8150, low: 9350}  # was 8000
  new-verb-past: {high: 9300, low: 11600}  # was 8000
  new-verb-te: {high: 8850, low: 6650}  # was 8000
  copula: {high: 11050, low: 4600}  # was 11000
  auxiliary: {low: 300}  # was 4000
  verb-of-politeness: {high: 8350, low: 5950}  # was 7000
  split-copula: {low: 4450}  # was 7000
  same-verb: {high: 7800, low: 950}  # was 8000
  adjective: {high: 5000, low: 150}  # was 4000
  new-adjective: {high: 7050}  # was 8000
  adjectival-noun: {high: 1450, low: 1000}  # was 2500
  new-na-adjective: {high: 7350, low: 5750}  # was 3000
  new-na-adverb: {high: 3350, low: 6400}  # was 3000
  adverb: {high: 4200, low: 3550}  # was 4000
  new-adverb: {high: 8800, low: 9350}  # was 6000
  adnominal: {high: 6500, low: 2100}  # was 6000
  conjunction: {high: 2300, low: 2250}  # was 3000
  interjection: {high: -700, low: -50}  # was -500
  symbol: {low: 4200}  # was 12000
  new-symbol: {low: 3550}  # was 3000
  opening-bracket: {low: -1750}  # was -5000
  closing-bracket: {low: -1350}  # was -5000
  ascii-comma: {low: -1750}  # was -5000
  ascii-stop: {low: -1900}  # was -5000
  letter: {high: -3300, low: -2500}  # was -1000
  spelt-word: {low: -2800}  # was -8000
  case-particle: {high: 4150, low: 2150}  # was 4000
  adnominal-no: {high: 50, low: 50}  # was 2000
  final-particle: {low: 2400}  # was 4000
  compound-particle: {low: 2750}  # was 5000
  no-before-modifier: {high: 9000, low: 5450}  # was 8000
  question-ka: {high: 13700, low: 8100}  # was 12000
  de-before-comma: {low: -7150}  # was -9000
  de-aru: {low: -8650}  # was -8000
