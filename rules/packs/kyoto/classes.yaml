format: 3
source: kyoto
target: any
about: Classes of source words that several files use.
include: ../common/saying.yaml
classes:
  common: [_/名詞-普通名詞|名詞-サ変名詞|名詞-時相名詞]
  name: [_/名詞-人名|名詞-地名|名詞-組織名|名詞-固有名詞]
  noun-suffix: [_/接尾辞-名詞性名詞接尾辞|接尾辞-名詞性名詞助数辞|接尾辞-名詞性特殊接尾辞|接尾辞-名詞性述語接尾辞]
  nominal: [_/名詞|接頭辞-名詞接頭辞|未定義語, $noun-suffix]
  foreign: [_/名詞-普通名詞|未定義語(script=katakana|upper|lower|digit|symbol has=katakana|upper|lower)]
  na-adjective: [_/形容詞(type=ナ*|タル形容詞)]
  predicate: [_/動詞|形容詞|判定詞|助動詞|接尾辞-動詞性接尾辞|接尾辞-形容詞性述語接尾辞]
  light-verb: [_/動詞|接尾辞-動詞性接尾辞(lemma=する|できる|出来る|いたす|致す)]
  becoming: [_/動詞|接尾辞-動詞性接尾辞(lemma=なる|成る|する|いたす|致す)]
  honorific: [お|ご|御/接頭辞]
  joiner: [・|＝|=|･|./特殊, _/特殊-空白]
  # What follows a noun, but not a verb
  nominalizing: [が|を|へ/助詞-格助詞, の/助詞-接続助詞, _/判定詞]
  # Nouns that end the bunsetsu of a verb, and so are its head word
  dependent: [_/名詞-形式名詞|名詞-副詞的名詞]
  # A word that is drawn out, as すげぇ or ひろーい
  drawn-out: ['_(has=hiragana like=*[ー〜～ぁぃぅぇぉ]*)']
  # Words that say what is compared
  compared: [_(lemma=同時|同時に|同時だ|同じだ|同様だ|同義|同一だ|同等だ|一緒だ|一緒|いっしょだ)]
  differing: [_(lemma=違う|異なる|別|別だ|逆|逆だ|反対|区別|無関係だ|無縁だ|対照)]
  # Kana that spell the Sino-Japanese reading of one kanji
  one-kanji:
    - _(script=hiragana length=1-2)
    - きょう|ぎょう|しょう|じょう|ちょう|ひょう|びょう|みょう|りょう|きゅう|しゅう|じゅう|ちゅう|りゅう
    - きょく|しょく|りょく|しゅく|じゅく|きゃく|しゃく|りゃく|しゅつ|じゅつ|じゅん
