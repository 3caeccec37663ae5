format: 4
source: ipa
target: kyoto
about: A whole number is one word in Kyoto, where IPADIC has its digits one by one.
rules:
  - id: whole-number
    why: A number's digits, its commas and its words for tens and thousands are one numeral.
    from: $numeral(times=1-)
    to: _/名詞-数詞
    cost: -8000
    example: １/名詞-数 + ，/名詞-数 + ２/名詞-数 + ０/名詞-数 + ０/名詞-数 + 万/名詞-数 + 円/名詞-接尾-助数詞 => １，２００万/名詞-数詞

  - id: ascii-number
    why: IPADIC has a comma or a point between ASCII digits as a word of its own.
    from:
      - '$numeral(script=digit) + ,|. + $numeral(script=digit times=1-)'
      - $numeral(script=digit) + , + $numeral(script=digit) + ,|. + $numeral(times=1-)
    to: _/名詞-数詞
    cost: -30000
    example: 1/名詞-数 + ./記号-一般 + 5/名詞-数 + 倍/名詞-接尾-助数詞 => 1.5/名詞-数詞

  - id: counted-noun
    why: ひとつ, ４月 and their kin, which IPADIC lists whole, are a numeral and a counter.
    from: [$common(like=*つ length=2-), $common(like=*月), '$common(like=[一二三１-９][人度])']
    to: _/名詞-数詞(origin=listed) + つ|月|人|度/接尾辞-名詞性名詞助数辞
    cost: -9000
    example: ひとつ/名詞-副詞可能 + に/助詞-格助詞-一般 => ひと/名詞-数詞 + つ/接尾辞

  - id: digits-in-noun
    why: So is any word that starts with digits.
    from: '$common(like=[０-９]*[月つ人日])'
    to: _/名詞-数詞 + つ|月|人|日/接尾辞-名詞性名詞助数辞
    cost: -8000
    example: １０月/名詞-副詞可能 + に/助詞-格助詞-一般 => １０/名詞-数詞 + 月/接尾辞

  - id: fraction
    why: A fraction is one numeral too.
    from: $numeral(times=1-) + 分の/名詞 + $numeral
    to: _/名詞-数詞
    cost: -20000
    example: ３/名詞-数 + 分の/名詞-接尾-助数詞 + １/名詞-数 => ３分の１/名詞-数詞

  - id: counted-word
    why: 一種 is a noun where the copula or a case follows, though the dictionary has it as an adverb.
    from: 一/名詞-数 + 種/名詞
    before: [$copula, の|を|が|と/助詞, _/記号]
    to: _/名詞-普通名詞
    cost: -9000
    example: 犬/名詞-一般 + の/助詞-連体化 + 一/名詞-数 + 種/名詞-接尾-助数詞 + だ/助動詞(type=特殊・ダ) => 一種/名詞
