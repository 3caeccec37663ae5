format: 2
source: kyoto
target: ipa
about: Fitted on the references of docs/accuracy.md by benchmarks/domains.py --write. Do not edit.
include: rules.yaml
costs:
  no-straddling: {high: 9650, low: 450}  # was 20000
  no-straddling-inflected: {high: 9950, low: 350}  # was 12000
  no-guessing: {high: 19450, low: 100}  # was 30000
  guessed-loan: {high: -19900, low: -50}  # was -24000
  digits-apart: {low: 2400}  # was 30000
  no-guessing-across: {low: 5000}  # was 20000
  kana-pieces: {high: 5950, low: 950}  # was 10000
  kana-stem: {low: 3000}  # was 10000
  kana-apart: {low: 800}  # was 20000
  short-katakana-pieces: {high: 12300, low: 1550}  # was 12000
  latin-pieces: {low: 2500}  # was 20000
  pieces: {high: 350, low: 100}  # was 1000
  long-compound: {high: 9100, low: 4700}  # was 7000
  short-compound: {high: 600}  # was 1000
  okurigana: {high: 5750, low: 250}  # was 6000
  same-reading: {high: 6300, low: 800}  # was 5500
  kanji-reading: {high: 2650, low: 0}  # was 4000
  similar-reading: {high: 1000, low: 50}  # was 2000
  adverbial-noun-reading: {high: 4800, low: 50}  # was 5000
  unreadable-cut: {high: 3700}  # was 12000
  same-lemma: {low: 250}  # was 5000
  noun-is-no-verb: {high: 24300, low: 1750}  # was 25000
  kana-noun-is-no-verb: {high: 24850, low: 350}  # was 25000
  noun-is-seldom-adverb: {high: 3100, low: 250}  # was 4000
  common-is-no-name: {high: 14300, low: 100}  # was 25000
  no-names-inside: {low: 2150}  # was 25000
  no-names-in-loans: {low: 650}  # was 12000
  short-common-is-no-name: {low: 1250}  # was 25000
  new-noun: {high: 12800, low: 5700}  # was 14000
  new-verbal-noun: {low: 10450}  # was 14000
  verbal-noun: {high: -2650, low: -1050}  # was -2000
  plain-noun: {high: 200, low: 100}  # was 3000
  kana-verbal-noun: {high: -750, low: -50}  # was -3000
  no-suffix-first: {high: 7650, low: 1500}  # was 10000
  no-prefix-last: {high: 9850, low: 800}  # was 10000
  numeral: {high: 2650, low: 50}  # was 5000
  spelt-numeral: {low: 850}  # was 15000
  new-numeral: {high: 6650, low: 8500}  # was 8000
  last-noun-is-no-verb: {high: 16900, low: 1450}  # was 18000
  counted-apart: {low: 1400}  # was 6000
  time-noun: {high: 300, low: 400}  # was 1000
  noun-is-no-prefix: {high: 100, low: 50}  # was 1000
  loan-pieces: {high: 1000, low: 100}  # was 500
  new-noun-with-na: {high: 6900}  # was 9000
  kana-time-noun: {high: 12150, low: 6450}  # was 10000
  person: {high: 18800, low: 150}  # was 20000
  whole-name: {high: 3900, low: 150}  # was 4000
  name-apart: {low: 1200}  # was 15000
  new-given-name: {high: 11250}  # was 12000
  new-person: {high: 13050}  # was 16000
  new-lone-name: {high: 14450, low: 16300}  # was 17000
  place: {high: 23350, low: 2550}  # was 25000
  place-is-no-other-name: {high: 19750, low: 1600}  # was 20000
  new-place: {high: 10600, low: 7800}  # was 12000
  kana-state: {low: -650}  # was -8000
  organization: {high: 17850, low: 50}  # was 25000
  new-organization: {high: 14400}  # was 11000
  other-name: {high: 19900, low: 1600}  # was 20000
  people: {low: 1600}  # was 20000
  era-name: {high: 17450, low: 1600}  # was 20000
  new-other-name: {high: 14450}  # was 12000
  foreign-place: {high: 10950}  # was 10000
  foreign-product: {high: 8600}  # was 10000
  loan-name-whole: {high: 2600, low: 300}  # was 3000
  latin-in-title: {high: 11900}  # was 13000
  new-called-name: {high: 11800}  # was 13000
  loan-is-no-new-name: {low: -700}  # was -18000
  listed-name-in-entity: {low: -1600}  # was -20000
  title-apart: {low: 2100}  # was 10000
  new-given-name-in-katakana: {low: 7850}  # was 8000
  checked-person: {high: 10600, low: 950}  # was 12000
  kana-place: {low: 2100}  # was 16000
  foreign-place-whole: {low: 650}  # was 8000
  name-ends: {low: 500}  # was 6000
  new-short-state: {low: 7900}  # was 9000
  no-person-in-company: {high: 10200, low: 150}  # was 10000
  prefix: {high: 6500, low: 200}  # was 6000
  new-prefix: {high: 12450, low: 13600}  # was 14000
  kana-prefix: {low: 1100}  # was 14000
  affix-is-no-name: {low: 1400}  # was 25000
  new-counter: {high: 13950, low: 9950}  # was 14000
  kana-teki: {low: -650}  # was -8000
  verb-is-seldom-noun: {high: 1050, low: 250}  # was 3000
  te-is-no-copula: {low: 800}  # was 10000
  i-adjective-end: {low: 250}  # was 10000
  na-adjective-stem: {low: 2000}  # was 25000
  new-na-adjective: {high: 14650, low: 12700}  # was 14000
  copula-de: {low: 700}  # was 10000
  sufficient-de: {low: -1600}  # was -20000
  de-aru: {low: -1900}  # was -16000
  particle: {low: 1850}  # was 20000
  case-de: {high: 9600, low: 50}  # was 10000
  conjunctive: {low: 500}  # was 10000
  causal-kara: {low: 800}  # was 10000
  adverb-whole: {high: 750, low: 100}  # was 1000
  new-adverb: {high: 16900, low: 13050}  # was 14000
  adnominal: {low: 550}  # was 8000
  pronoun: {low: 650}  # was 8000
  new-interjection: {high: 17300}  # was 14000
  adverb-is-no-particle: {low: 800}  # was 10000
  manner-demonstrative: {low: 700}  # was 8000
  phrasal-adverb: {high: 8700, low: 650}  # was 8000
  symbol: {low: 1600}  # was 20000
  new-symbol: {high: 12650}  # was 14000
  letter: {low: -1600}  # was -20000
  initial: {low: -2400}  # was -30000
  guess-is-common: {low: 6650}  # was 4000
  guess-is-no-new-name: {low: 14900}  # was 20000
  guess-is-listed: {low: -1900}  # was -3000
  guess-is-compound: {low: -2500}  # was -3000
  guess-is-half-known: {low: -1600}  # was -1000
  guess-is-verbal: {low: -1950}  # was -3000
  guess-is-adjectival: {low: -1650}  # was -3000
  guess-is-letter: {low: -11750}  # was -12000
  de-before-comma: {low: -950}  # was -2000
  noun-stays-noun: {high: 15250, low: 100}  # was 25000
  kana-plain-noun: {high: 19850, low: 3950}  # was 20000
  kana-suffix: {high: -4700, low: -100}  # was -6000
  formal-noun: {low: 50}  # was 5000
  adverbial-noun: {low: 750}  # was 20000
  no-dependent-noun-first: {high: 5150, low: 1250}  # was 8000
  prefixed-noun: {low: -150}  # was -8000
  new-bound-kanji: {high: 11850, low: 7000}  # was 11000
  bound-kanji: {high: 150, low: 0}  # was 500
  counter-needs-numeral: {high: 3350, low: 1100}  # was 3000
  short-country: {low: -2150}  # was -27000
  two-kanji-verbal-noun: {low: 1250}  # was 8000
  other-as-adverbial: {low: 4500}  # was 10000
  name-of-two-kanji: {high: 7100, low: 700}  # was 6000
  new-foreign-given-name: {high: 12800, low: 10650}  # was 12000
  new-foreign-surname: {high: 14000, low: 11450}  # was 12000
  new-eponym: {high: 13250, low: 11800}  # was 13000
  founder: {high: 11900}  # was 10000
  new-lone-foreigner: {high: 14100}  # was 15000
  new-short-foreigner: {high: 10500}  # was 9000
  kana-place-suffix: {low: -650}  # was -8000
  institution: {high: -24800, low: -2000}  # was -25000
  new-monarch: {high: 8750, low: 7900}  # was 8000
  suffix: {high: 3050, low: 200}  # was 3000
  kana-noun-suffix: {low: 1300}  # was 16000
  manner-suffix: {low: 750}  # was 5000
  counter: {high: 2750, low: 1700}  # was 3000
  month: {low: -4150}  # was -8000
  adjective-prefix: {low: -400}  # was -5000
  honorific-whole: {high: -2900, low: -300}  # was -4000
  listed-month: {low: -650}  # was -8000
  numeral-prefix: {high: -9350, low: -650}  # was -8000
  request: {low: -1200}  # was -15000
  verb: {high: 18850, low: 1050}  # was 20000
  verb-is-no-noun: {high: 19100, low: 150}  # was 20000
  verb-endings: {high: 9250, low: 100}  # was 10000
  main-verb: {high: 2950, low: 250}  # was 3000
  subsidiary-verb: {low: 1100}  # was 3000
  new-verb-irrealis: {high: 13650, low: 13750}  # was 14000
  new-verb-continuative: {high: 12000, low: 9350}  # was 14000
  deverbal-noun: {low: -250}  # was -24000
  lone-verb: {low: 1050}  # was 2000
  second-verb: {high: 1250, low: 100}  # was 1000
  verb-whole: {high: 100, low: 1300}  # was 1000
  no-causative-inside: {low: 3600}  # was 14000
  polite-existence: {low: -650}  # was -8000
  compound-deverbal-noun: {low: -2900}  # was -24000
  i-adjective: {high: 8450, low: 850}  # was 10000
  i-adjective-stem: {low: 100}  # was 10000
  new-i-adjective: {low: 10550}  # was 14000
  na-adjective: {high: 21950, low: 150}  # was 25000
  adjectival-noun: {high: 1550, low: 850}  # was 3000
  new-compound-modifier: {low: 12900}  # was 14000
  new-inflected-na-adjective: {low: 10350}  # was 14000
  adverbial-ni: {low: 850}  # was 3500
  resultative-ni: {low: 550}  # was 5000
  degree-suffix: {low: 800}  # was 10000
  nominal-ni: {high: 100, low: 100}  # was 500
  permissive-ii: {high: 2950, low: 300}  # was 4000
  lone-adjective: {low: 1150}  # was 3000
  copula: {high: 19450, low: 1600}  # was 20000
  negative: {low: 350}  # was 5000
  auxiliary: {low: 1550}  # was 10000
  node-noni: {low: 450}  # was 5000
  copula-nai: {low: -2650}  # was -22000
  particle-apart: {high: 5700, low: 200}  # was 6000
  case-particle: {low: 450}  # was 10000
  adnominal-no: {low: 250}  # was 10000
  subject-no: {high: 6600, low: 800}  # was 10000
  final-particle: {low: 400}  # was 5000
  coordinator: {high: 9800, low: 950}  # was 10000
  no-is-no-fraction: {low: 1400}  # was 10000
  pronoun-and-case: {high: 3800, low: 1650}  # was 5000
  subject-no-before-verb: {high: -850, low: -100}  # was -3000
  means-wo-motte: {low: -2100}  # was -4000
  opening-ga: {low: -2800}  # was -35000
  literal-kakete: {low: 500}  # was 6000
  non-coordinating-to: {high: 3750, low: 400}  # was 5000
  defining-toha: {low: 19650}  # was 20000
  partner-to: {high: 9600, low: 800}  # was 10000
  adverbial-to: {high: 6050, low: 400}  # was 5000
  intention-to: {low: 1050}  # was 8000
  next-quoting-to: {low: 7450}  # was 8000
  between-nouns-to: {low: 100}  # was 3000
  to-mo-apart: {high: 2400, low: 1750}  # was 4000
  partner-toha: {low: 650}  # was 8000
  passive-to: {low: 950}  # was 12000
  adverb: {high: 9600, low: 300}  # was 10000
  adverb-is-no-plain-noun: {high: 1400, low: 250}  # was 3000
  conjunction: {low: 1350}  # was 4000
  interjection: {high: 1400, low: 350}  # was 4000
  adverb-is-no-conjunction: {high: 4750, low: 1800}  # was 6000
  frozen-adverb: {high: -26100, low: -2000}  # was -25000
  kana-adverb: {high: 8000, low: 900}  # was 10000
  adverb-is-no-suffix: {low: 1700}  # was 10000
  adverb-is-no-stem: {low: 400}  # was 5000
  symbol-after-numeral: {low: 1600}  # was 20000
  cry: {high: -34400, low: -34200}  # was -35000
  exclamation: {low: -24000}  # was -28000
  denial: {low: -2100}  # was -3000
  drawn-out-vowel: {high: -11700, low: -11400}  # was -12000
  greeting-alone: {high: -9400}  # was -8000
  must-to: {low: 2400}  # was 30000
  western-copula: {low: -1100}  # was -14000
  face-part: {low: -1600}  # was -20000
  first-eye: {low: -1600}  # was -20000
  agreeing: {high: -6500}  # was -6000
  opening-conjunction: {high: -4750, low: -5800}  # was -6000
  teru: {low: 4950}  # was 12000
  chau: {low: 1100}  # was 8000
  ja: {low: 1300}  # was 5000
  de-gozaru: {low: 950}  # was 12000
  wave-inside: {low: 1200}  # was 15000
  drawn-copula: {low: -800}  # was -10000
  teru-before-ending: {low: 400}  # was 5000
  emphatic-te: {low: -950}  # was -12000
  final-nee: {low: -2000}  # was -25000
  familiar-title: {low: -500}  # was -6000
  mimetic: {low: -800}  # was -10000
  chau-whole: {low: 1900}  # was 10000
  drawn-adjective: {low: -950}  # was -12000
  drawn-wish: {low: -950}  # was -12000
  drawn-negative: {low: -950}  # was -12000
