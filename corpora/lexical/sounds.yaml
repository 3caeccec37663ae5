# How readings, in katakana, change when words are joined, and how numerals are read.

# The first kana of a word may be voiced: 会社 in 株式会社, 本 in 三本 and 六本.
voiced: {カ: ガ, キ: ギ, ク: グ, ケ: ゲ, コ: ゴ, サ: ザ, シ: ジ, ス: ズ, セ: ゼ, ソ: ゾ, タ: ダ, チ: ヂジ, ツ: ヅズ,
  テ: デ, ト: ド, ハ: バパ, ヒ: ビピ, フ: ブプ, ヘ: ベペ, ホ: ボポ}
# Its last kana may give way to a doubling of the next consonant: 学 in 学校, 一 in 一本.
doubling: ッ
doubled: ツチクキ
# No word's reading starts with one of these.
never_first: ァィゥェォャュョヮッンー

# Two readings sound alike if these replacements, in order, make them the same: ギョウザ and ギョーザ.
alike:
  - [ヅ, ズ]
  - [ヂ, ジ]
  - ['([オコトホドゴボ])オ', '\1ー']
  - ['([オコソトノホモヨロゴゾドボポョウクスツヌフムユルグズブプュ])ウ', '\1ー']
  - ['([エケセテネヘメレゲゼデベペイキシチニヒミリギジビピ])イ', '\1ー']
  - ['([アカサタナハマヤラワガザダバパャ])ア', '\1ー']

# A digit takes the name of its place with it, so 250 is ニヒャク + ゴジュウ + a silent 0. After the bar
# come its native readings, as in 三日三晩, and its English one, as in MP3.
places: (?:ジュウ|ジュッ|ジッ|[ヒビピ]ャ[クッ]|[セゼ]ン)?(?:マン|オク|チョウ)?
numerals:
  '0０〇': (?:ゼロ|レイ|マル)?
  1１一: (?=.)(?:イチ|イッ|ヒト)?{places}|ワン
  2２二: (?:ニイ?|フタ){places}|フツ|ツー
  3３三: サン{places}|ミッ?|スリー
  4４四: (?:ヨン|ヨッ|ヨ|シ){places}|フォー
  5５五: ゴウ?{places}|イツ|ファイブ
  6６六: ロ[クッ]{places}|ム[イッ]?|シックス
  7７七: (?:ナナ|シチ){places}|ナノ|セブン
  8８八: ハ[チッ]{places}|ヤッ?|ヨウ|エイト
  9９九: (?:キュウ|ク){places}|ココノ|ナイン
  十: (?:ジュウ|ジュッ|ジッ)|トオ?
  .．・: (?:テン)?
  ',，': ''
