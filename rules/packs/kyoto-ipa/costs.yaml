format: 3
source: kyoto
target: ipa
about: Fitted on the references of docs/accuracy.md by benchmarks/domains.py --write. Do not edit.
include: rules.yaml
costs:
  no-straddling: {high: 18100, low: 350}  # was 20000
  no-straddling-inflected: {high: 9950, low: 450}  # was 12000
  no-guessing: {high: 20300, low: 100}  # was 30000
  guessed-loan: {high: -20350, low: -100}  # was -24000
  digits-apart: {low: 3600}  # was 30000
  no-guessing-across: {low: 4800}  # was 20000
  kana-pieces: {high: 5750, low: 850}  # was 10000
  kana-stem: {low: 3150}  # was 10000
  kana-apart: {high: 17650, low: 1250}  # was 20000
  short-katakana-pieces: {high: 11800, low: 800}  # was 12000
  latin-pieces: {low: 2850}  # was 20000
  pieces: {high: 500, low: 100}  # was 1000
  long-compound: {high: 7350, low: 4050}  # was 7000
  short-compound: {high: 150, low: 1200}  # was 1000
  okurigana: {high: 5450, low: 250}  # was 6000
  same-reading: {high: 6000, low: 700}  # was 5500
  kanji-reading: {high: 2600, low: 50}  # was 4000
  similar-reading: {high: 1100, low: 50}  # was 2000
  adverbial-noun-reading: {high: 4900, low: 100}  # was 5000
  same-lemma: {low: 100}  # was 5000
  noun-is-no-verb: {high: 23700, low: 1850}  # was 25000
  kana-noun-is-no-verb: {low: 500}  # was 25000
  noun-is-seldom-adverb: {high: 3500, low: 100}  # was 4000
  common-is-no-name: {high: 21050, low: 100}  # was 25000
  no-names-inside: {low: 2250}  # was 25000
  no-names-in-loans: {low: 1750}  # was 12000
  short-common-is-no-name: {low: 1100}  # was 25000
  new-noun: {high: 13000, low: 5300}  # was 14000
  new-verbal-noun: {low: 13650}  # was 14000
  verbal-noun: {low: -250}  # was -2000
  plain-noun: {high: 1000, low: 200}  # was 3000
  kana-verbal-noun: {high: -750, low: -50}  # was -3000
  no-suffix-first: {high: 7900, low: 1850}  # was 10000
  no-prefix-last: {high: 8950, low: 1200}  # was 10000
  numeral: {high: 2600, low: 100}  # was 5000
  spelt-numeral: {low: 1150}  # was 15000
  new-numeral: {high: 6600, low: 8900}  # was 8000
  last-noun-is-no-verb: {high: 9900, low: 1200}  # was 10000
  counted-apart: {low: 1600}  # was 6000
  time-noun: {high: 350, low: 500}  # was 1000
  noun-is-no-prefix: {high: 100, low: 50}  # was 1000
  loan-pieces: {high: 1300, low: 100}  # was 500
  new-noun-with-na: {high: 6950}  # was 9000
  kana-time-noun: {high: 11450, low: 6200}  # was 10000
  person: {high: 16100, low: 250}  # was 20000
  whole-name: {high: 5300, low: 400}  # was 4000
  name-apart: {low: 1800}  # was 15000
  new-given-name: {high: 11250}  # was 12000
  new-lone-name: {high: 14250, low: 16250}  # was 17000
  place: {high: 23750, low: 1500}  # was 25000
  place-is-no-other-name: {high: 19350, low: 2400}  # was 20000
  new-place: {high: 10200, low: 10250}  # was 12000
  kana-state: {low: -950}  # was -8000
  organization: {high: 24900, low: 50}  # was 25000
  new-organization: {high: 11500}  # was 11000
  other-name: {high: 19900, low: 2100}  # was 20000
  people: {low: 2400}  # was 20000
  era-name: {high: 17850, low: 2400}  # was 20000
  new-other-name: {high: 14000}  # was 12000
  foreign-place: {high: 10550}  # was 10000
  foreign-product: {high: 8650}  # was 10000
  loan-name-whole: {high: 2100, low: 500}  # was 3000
  latin-in-title: {high: 12150}  # was 13000
  new-called-name: {high: 11650}  # was 13000
  loan-is-no-new-name: {low: -1000}  # was -18000
  listed-name-in-entity: {low: -2400}  # was -20000
  title-apart: {low: 2250}  # was 10000
  prefix: {high: 5750, low: 250}  # was 6000
  new-prefix: {high: 13600}  # was 14000
  kana-prefix: {high: 13750, low: 1700}  # was 14000
  affix-is-no-name: {low: 3000}  # was 25000
  new-counter: {high: 13900, low: 10400}  # was 14000
  kana-teki: {low: -950}  # was -8000
  verb-is-seldom-noun: {high: 1050, low: 150}  # was 3000
  te-is-no-copula: {low: 1200}  # was 10000
  i-adjective-end: {low: 550}  # was 10000
  na-adjective-stem: {low: 3000}  # was 25000
  new-na-adjective: {high: 14450, low: 13150}  # was 14000
  copula-de: {low: 700}  # was 10000
  sufficient-de: {low: -2400}  # was -20000
  parallel-de: {low: -1900}  # was -16000
  de-aru: {low: -2100}  # was -16000
  particle: {high: 19550, low: 1950}  # was 20000
  case-de: {high: 8250, low: 100}  # was 10000
  conjunctive: {low: 350}  # was 10000
  causal-kara: {low: 1200}  # was 10000
  conditional-to: {low: 950}  # was 8000
  advice-to: {low: 3000}  # was 25000
  adverb-whole: {low: 150}  # was 1000
  new-adverb: {high: 16450, low: 13350}  # was 14000
  adnominal: {low: 850}  # was 8000
  pronoun: {low: 950}  # was 8000
  new-interjection: {high: 18000}  # was 14000
  adverb-is-no-particle: {low: 1200}  # was 10000
  manner-demonstrative: {low: 950}  # was 8000
  phrasal-adverb: {high: 8950, low: 950}  # was 8000
  symbol: {low: 2400}  # was 20000
  letter: {low: -2400}  # was -20000
  guess-is-common: {low: 6600}  # was 4000
  guess-is-no-new-name: {low: 14200}  # was 20000
  guess-is-listed: {low: -1700}  # was -3000
  guess-is-compound: {low: -2400}  # was -3000
  guess-is-half-known: {low: -1700}  # was -1000
  guess-is-verbal: {low: -1850}  # was -3000
  guess-is-adjectival: {low: -1600}  # was -3000
  guess-is-letter: {low: -11900}  # was -12000
  de-before-comma: {low: -950}  # was -2000
  noun-stays-noun: {high: 17700, low: 50}  # was 25000
  kana-plain-noun: {high: 19700, low: 3750}  # was 20000
  kana-suffix: {high: -4850, low: -100}  # was -6000
  formal-noun: {low: 100}  # was 5000
  adverbial-noun: {low: 2400}  # was 20000
  no-dependent-noun-first: {high: 6600, low: 1900}  # was 8000
  prefixed-noun: {high: -7950, low: -250}  # was -8000
  new-bound-kanji: {low: 6350}  # was 11000
  bound-kanji: {high: 300, low: 50}  # was 500
  counter-needs-numeral: {low: 1300}  # was 3000
  short-country: {low: -3250}  # was -27000
  name-of-two-kanji: {low: 600}  # was 6000
  new-foreign-given-name: {high: 12500, low: 10400}  # was 12000
  new-foreign-surname: {high: 14100, low: 11500}  # was 12000
  new-eponym: {high: 13100, low: 10700}  # was 13000
  founder: {high: 11700}  # was 10000
  new-lone-foreigner: {high: 14150}  # was 15000
  new-short-foreigner: {high: 9600}  # was 9000
  kana-place-suffix: {low: -950}  # was -8000
  institution: {low: -3000}  # was -25000
  new-monarch: {high: 8650, low: 7700}  # was 8000
  suffix: {high: 3150, low: 300}  # was 3000
  kana-noun-suffix: {low: 1900}  # was 16000
  manner-suffix: {low: 600}  # was 5000
  counter: {high: 2750, low: 1700}  # was 3000
  month: {low: -4050}  # was -8000
  adjective-prefix: {low: -600}  # was -5000
  honorific-whole: {high: -2800, low: -500}  # was -4000
  listed-month: {low: -950}  # was -8000
  numeral-prefix: {high: -9400, low: -950}  # was -8000
  verb: {high: 18850, low: 1000}  # was 20000
  verb-is-no-noun: {low: 350}  # was 20000
  verb-endings: {high: 9250, low: 150}  # was 10000
  main-verb: {high: 2800, low: 350}  # was 3000
  subsidiary-verb: {low: 350}  # was 3000
  new-verb-irrealis: {high: 12100, low: 13350}  # was 14000
  new-verb-continuative: {high: 13900, low: 12700}  # was 14000
  deverbal-noun: {low: -550}  # was -24000
  lone-verb: {low: 1150}  # was 2000
  second-verb: {low: 100}  # was 1000
  verb-whole: {low: 800}  # was 1000
  i-adjective: {low: 850}  # was 10000
  i-adjective-stem: {low: 250}  # was 10000
  new-i-adjective: {low: 10850}  # was 14000
  na-adjective: {high: 23950, low: 100}  # was 25000
  adjectival-noun: {high: 1950, low: 1450}  # was 3000
  new-compound-modifier: {low: 12900}  # was 14000
  new-inflected-na-adjective: {low: 12100}  # was 14000
  adverbial-ni: {low: 800}  # was 3500
  resultative-ni: {low: 600}  # was 5000
  degree-suffix: {low: 1200}  # was 10000
  nominal-ni: {high: 150, low: 150}  # was 500
  permissive-ii: {low: 500}  # was 4000
  lone-adjective: {low: 1250}  # was 3000
  copula: {low: 2250}  # was 20000
  negative: {low: 250}  # was 5000
  auxiliary: {low: 1450}  # was 10000
  node-noni: {low: 500}  # was 5000
  copula-nai: {low: -2900}  # was -22000
  particle-apart: {high: 5550, low: 50}  # was 6000
  case-particle: {low: 450}  # was 10000
  adnominal-no: {high: 9450, low: 100}  # was 10000
  subject-no: {high: 5700, low: 1200}  # was 10000
  final-particle: {low: 600}  # was 5000
  coordinator: {high: 9900, low: 1200}  # was 10000
  no-is-no-fraction: {low: 1450}  # was 10000
  pronoun-and-case: {low: 1950}  # was 5000
  subject-no-before-verb: {high: -150, low: -100}  # was -3000
  means-wo-motte: {low: -2300}  # was -4000
  opening-ga: {low: -4200}  # was -35000
  polite-compound-particle: {low: -2450}  # was -5000
  coordinating-to: {low: 2400}  # was 20000
  closing-to: {low: 3000}  # was 25000
  non-coordinating-to: {high: 3800, low: 600}  # was 5000
  quoting-to: {low: 2400}  # was 20000
  defining-toha: {low: 1900}  # was 20000
  defined-as-noun: {low: 2400}  # was 20000
  partner-to: {high: 7050, low: 1200}  # was 10000
  adverbial-to: {high: 4150, low: 600}  # was 5000
  intention-to: {low: 950}  # was 8000
  next-quoting-to: {low: 7700}  # was 8000
  between-nouns-to: {low: 150}  # was 3000
  differing-toha: {low: 1200}  # was 10000
  to-mo-apart: {high: 2750, low: 1800}  # was 4000
  partner-toha: {low: 950}  # was 8000
  compared-to: {low: 1600}  # was 8000
  adverb: {high: 9400, low: 600}  # was 10000
  adverb-is-no-plain-noun: {high: 1700, low: 350}  # was 3000
  conjunction: {low: 500}  # was 4000
  interjection: {high: 1050, low: 500}  # was 4000
  adverb-is-no-conjunction: {high: 5600, low: 2000}  # was 6000
  frozen-adverb: {high: -26000, low: -3000}  # was -25000
  kana-adverb: {high: 7950, low: 1000}  # was 10000
  symbol-after-numeral: {low: 2400}  # was 20000
  cry: {high: -34000}  # was -35000
  cry-before-pause: {high: -25400}  # was -25000
  exclamation: {low: -24250}  # was -28000
  denial: {low: -2050}  # was -3000
  drawn-out-vowel: {high: -11450, low: -11750}  # was -12000
  greeting-alone: {high: -9350}  # was -8000
  long-final-particle: {low: -11650}  # was -12000
  must-to: {low: 3600}  # was 30000
  western-copula: {low: -1700}  # was -14000
  face-part: {low: -2400}  # was -20000
  first-eye: {low: -2400}  # was -20000
  agreeing: {high: -6500}  # was -6000
  opening-conjunction: {high: -5350, low: -4800}  # was -6000
  teru: {low: 5000}  # was 12000
  chau: {low: 1150}  # was 8000
  ja: {low: 1250}  # was 5000
  de-gozaru: {low: 1450}  # was 12000
  wave-inside: {low: 1800}  # was 15000
  drawn-copula: {low: -1200}  # was -10000
  teru-before-ending: {low: 600}  # was 5000
  emphatic-te: {low: -1450}  # was -12000
  final-nee: {low: -3000}  # was -25000
  familiar-title: {low: -700}  # was -6000
  mimetic: {low: -1200}  # was -10000
  chau-whole: {low: 2150}  # was 10000
