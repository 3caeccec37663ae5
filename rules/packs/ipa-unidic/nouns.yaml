format: 3
source: ipa
target: unidic
about: Common nouns, pronouns and numerals. The class of a noun that UniDic lists is UniDic's own.
rules:
  - id: noun-stays-noun
    why: A noun is not a row of particles, auxiliaries and verbs.
    from: [$common, $name]
    expect: [$as-nominal, _/接頭辞|記号-文字|副詞|連体詞|補助記号]
    cost: 15000
    example: 緑/名詞-一般 + の/助詞-連体化 + あみ/名詞-一般 + です/助動詞 => あみ/名詞

  - id: common-is-no-name
    why: A common noun is not the name of the same spelling.
    from: $common
    avoid: _/名詞-固有名詞
    cost: 8000
    example: 森/名詞-一般 + が/助詞-格助詞-一般 + 言う/動詞-自立 => 森/名詞-普通名詞

  - id: free-noun-is-no-affix
    why: A free noun takes a noun's entry if it has one.
    from: $common
    avoid: _/接尾辞|接頭辞
    where: whole
    cost: 4000
    example: 木造/名詞-一般 + 家/名詞-一般(reading=イエ) => 家/名詞

  - id: plain-noun
    why: A plain noun is seldom an adverb, a pronoun or a numeral.
    from: _/名詞-一般|名詞-サ変接続
    avoid: _/副詞|代名詞|名詞-数詞|連体詞
    where: whole
    cost: 6000
    example: せん/名詞-一般 + を/助詞-格助詞-一般 + 引く/動詞-自立 => せん/名詞-普通名詞

  - id: verbal-noun
    why: A verbal noun takes a verbal entry if it has one.
    from: _/名詞-サ変接続
    expect: _/名詞-普通名詞-サ変可能|名詞-普通名詞-サ変形状詞可能
    where: whole
    cost: 2000
    example: はなし/名詞-サ変接続 + を/助詞-格助詞-一般 => はなし/名詞-普通名詞-サ変可能

  - id: adverbial-noun
    why: An adverbial noun takes an adverbial entry if it has one.
    from: _/名詞-副詞可能|名詞-非自立-副詞可能
    expect: _/名詞-普通名詞-副詞可能|副詞
    where: whole
    cost: 3000
    example: 山/名詞-一般 + の/助詞-連体化 + 間/名詞-非自立-副詞可能 + に/助詞-格助詞-一般 => 間/名詞-普通名詞-副詞可能

  - id: adjectival-noun
    why: Before the copula or に, an adjectival stem takes an adjectival entry if it has one.
    from: _/名詞-形容動詞語幹
    before: [_/助動詞, に/助詞]
    expect: _/形状詞|名詞-普通名詞-形状詞可能|名詞-普通名詞-サ変形状詞可能
    where: whole
    cost: 3000
    example: 自然/名詞-形容動詞語幹 + な/助動詞 + 色/名詞-一般 => 自然/形状詞

  - id: dependent-noun
    why: A dependent noun is a common noun.
    from: _/名詞-非自立-一般|名詞-非自立-副詞可能(surface!=の|ん)
    expect: _/名詞-普通名詞|助詞-副助詞
    cost: 8000
    example: 見る/動詞-自立 + もの/名詞-非自立-一般 + 。/記号-句点 => もの/名詞

  - id: auxiliary-stem
    why: The よう of ようだ and the そう of appearance are stems of auxiliaries.
    from: _/名詞-非自立-助動詞語幹|名詞-接尾-助動詞語幹
    expect: _/形状詞-助動詞語幹
    cost: 10000
    example: 降り/動詞-自立(form=連用形) + そう/名詞-接尾-助動詞語幹 + だ/助動詞 => そう/形状詞-助動詞語幹

  - id: hearsay
    why: The そう of hearsay has a tag of its own in both.
    from: _/名詞-特殊-助動詞語幹
    expect: _/名詞-助動詞語幹
    cost: 10000
    example: 降る/動詞-自立(form=基本形) + そう/名詞-特殊-助動詞語幹 + だ/助動詞 => そう/名詞-助動詞語幹

  - id: pronoun
    why: A pronoun takes a pronoun's entry if it has one.
    from: _/名詞-代名詞
    expect: _/代名詞
    where: whole
    cost: 5000
    example: 猫/名詞-一般 + 君/名詞-代名詞-一般 + が/助詞-格助詞-一般 => 君/代名詞

  - id: numeral
    why: A numeral stays one.
    from: _/名詞-数(has=digit|kanji|hiragana)
    expect: $as-numeral
    cost: 12000
    example: 一/名詞-数 + さん/名詞-接尾-人名 => 一/名詞-数詞

  - id: numeral-apart
    why: A numeral and its counter are not the name or the noun that they happen to spell.
    from: _/名詞-数
    before: _/名詞-接尾-助数詞
    keep: apart
    unless: [$as-numeral, _/名詞-普通名詞-副詞可能]
    cost: 6000
    example: 三/名詞-数 + 条/名詞-接尾-助数詞 => 三/名詞-数詞 + 条

  - id: new-numeral
    why: A numeral that UniDic lacks.
    from: _/名詞-数
    offer: $as-numeral
    cost: 8000
    example: 12/名詞-数 + 34/名詞-数 => 12/名詞-数詞

  - id: new-noun
    why: A common noun that UniDic lacks is a plain one.
    from: $common
    offer: $as-noun
    cost: 10000
    example: すいぞくかん/名詞-一般 + へ/助詞-格助詞-一般 => すいぞくかん/名詞-普通名詞-一般

  - id: new-verbal-noun
    why: If it is verbal in the source, it is here too.
    from: _/名詞-サ変接続(has=kanji|hiragana|katakana)
    offer: $as-verbal-noun
    cost: 6000
    example: リポスト/名詞-サ変接続 + する/動詞-自立 => リポスト/名詞-普通名詞-サ変可能

  - id: new-adjectival-noun
    why: Likewise if it is adjectival.
    from: _/名詞-形容動詞語幹
    offer: $as-adjectival-noun
    cost: 8000
    example: ヴァイビー/名詞-形容動詞語幹 + な/助動詞 + 店/名詞-一般 => ヴァイビー/形状詞-一般

  - id: guess-is-common
    why: Most unknown words are common nouns, whatever name a tagger took them for.
    trust: low
    from: $unlisted(has=katakana|upper|lower)
    offer: $as-noun
    cost: 4000
    example: ズッキーナ/名詞-固有名詞-組織 + を/助詞-格助詞-一般(reading=ヲ) + 焼く/動詞-自立(reading=ヤク) => ズッキーナ/名詞-普通名詞-一般

  - id: guess-is-listed
    why: If UniDic knows the word, it knows better.
    trust: low
    from: $unlisted(length=2-)
    to: _(origin=listed)
    cost: -6000
    example: タンブラー/名詞-固有名詞-組織 + を/助詞-格助詞-一般(reading=ヲ) => タンブラー/名詞-普通名詞

  - id: guess-is-no-new-name
    why: So a name is seldom made from such a guess.
    trust: low
    from: $unlisted
    avoid: _/名詞-固有名詞(origin=supplied)
    cost: 10000
    example: ズッキーナ/名詞-固有名詞-一般 + を/助詞-格助詞-一般(reading=ヲ) => ズッキーナ/名詞-普通名詞

  - id: guess-is-compound
    why: A long run of katakana is often several loanwords, which a tagger takes for one.
    trust: low
    from: $unlisted(script=katakana length=5-)
    avoid: $as-nominal(origin=listed length=3-)
    where: parts
    cost: -3000
    example: バナナケーキ/名詞-固有名詞-一般 + を/助詞-格助詞-一般(reading=ヲ) => バナナ + ケーキ

  - id: digits-are-a-numeral
    why: IPADIC has each full-width digit as a word. A run of them is one numeral, whatever UniDic lists.
    from: _/名詞-数(script=digit)
    avoid: _(tag!=名詞-数詞)
    where: around
    cost: 10000
    example: １/名詞-数 + ０/名詞-数 + 種類/名詞-一般 => １０/名詞-数詞

  - id: native-numeral
    why: ひとつ and its kin are a numeral and a counter.
    from: $common(like=*つ length=2-)
    to: _/名詞-数詞(origin=listed) + つ/接尾辞
    cost: -8000
    example: 町/名詞-一般 + の/助詞-連体化 + ひとつ/名詞-副詞可能 + に/助詞-格助詞-一般 => ひと/名詞-数詞 + つ/接尾辞

  - id: noun-with-title
    why: みなさま and its kin are a noun and a title.
    from: [$common(length=2-), _/名詞-代名詞(length=2-)]
    to: _/名詞-普通名詞(origin=listed) + さん|さま|様/接尾辞
    cost: -6000
    example: 皆様/名詞-一般 + へ/助詞-格助詞-一般 => 皆/名詞 + 様/接尾辞

  - id: noun-with-demonstrative
    why: その後 and its kin are an adnominal and a noun.
    from: $common(length=3-)
    to: その|この|あの/連体詞 + _/名詞-普通名詞(origin=listed)
    cost: -12000
    example: そのもの/名詞-一般 + で/助動詞 => その/連体詞 + もの/名詞

  - id: way-of-doing
    why: 使い方 and its kin are a verb and a suffix.
    from: $common(has=hiragana like=*方)
    to: _/動詞(form=連用形-一般 origin=listed) + 方/接尾辞
    cost: -20000
    example: 使い方/名詞-一般 + も/助詞-係助詞 => 使い/動詞 + 方/接尾辞

  - id: digits-in-noun
    why: So are the digits that open a word such as １０月.
    from: $common(like=[０-９]*)
    expect: $as-numeral
    where: first
    cost: 10000
    example: 同年/名詞-副詞可能 + １０月/名詞-副詞可能 + より/助詞-格助詞-一般 => １０/名詞-数詞 + 月

  - id: unread-number
    why: The readings of such digits, ニ and ゴ, do not make the reading of ２５. So it gets none.
    from:
      - $bare-digit + $digit
      - $bare-digit + $digit + $digit
      - $bare-digit + $digit + $digit + $digit
      - $bare-digit + $digit + $digit + $digit + $digit
      - $bare-digit + $digit + $digit + $digit + $digit + $digit
      - $bare-digit + $digit + $digit + $digit + $digit + $digit + $digit
      - $bare-digit + $digit + $digit + $digit + $digit + $digit + $digit + $digit
    not_after: [$digit, $digit + ．|，]
    not_before: $digit
    to: _/名詞-数詞(reading=none)
    give_way: rules
    example: ２/名詞-数(reading=ニ) + ５/名詞-数(reading=ゴ) + 円/名詞-接尾-助数詞 => ２５/名詞-数詞(reading=none)
    counter: ２/名詞-数(reading=ニジュウ) + ５/名詞-数(reading=ゴ)
