format: 3
source: ipa
target: ipa
about: IPA has most compound particles as single words, so few are left to mark.
rules:
  - id: perhaps
    why: かもしれない is one expression.
    from: _/助動詞
    after: [かも + しれ|知れ, かも + しれ|知れ + ませ]
    attach: fixed
    example: 降るかもしれない => ない/fixed
