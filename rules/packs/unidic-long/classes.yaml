format: 4
source: unidic
target: tagset.yaml
about: The short units that compounds are made of.
classes:
  noun: [_/名詞-普通名詞|名詞-固有名詞|記号]
  numeral: [_/名詞-数詞]
  noun-suffix: [_/接尾辞-名詞的]
  name: [_/名詞-固有名詞]
  # Marks and spaces, which a compound may have inside it
  joiner: ['_/補助記号-一般(surface!=…|‥|―|→|♪|※)', _(script=space)]
  # What can open a compound, apart from a numeral
  opener: [$noun, $noun-suffix, _/接頭辞|形状詞-一般|形状詞-タリ|代名詞|副詞]
  start: [$opener, $numeral]
  before-number: [_/接頭辞|記号]
  before-amount: [約|第|計|全/接頭辞, '#|＃']
  # The rest all go on with a word that has begun, so none of them opens a bunsetsu.
  inner: [$opener(place!=first), $joiner(place!=first), _/接尾辞-形状詞的(place!=first)]
  figure: [$numeral(place!=first), '.|,|．|，|・|-|~|〜|～|:|：(place!=first)']
  piece: [$inner, $numeral(place!=first)]
  closer: [$noun(place!=first surface!=午前|午後), $noun-suffix(place!=first), '%|％(place!=first)']
  stem: [_/動詞|形容詞(form=連用形-一般|語幹*|none)]
  counter:
    - _/名詞-普通名詞-助数詞可能|接尾辞-名詞的-助数詞(place!=first)
    - '%|％(place!=first)'
  inflected-suffix: [_/接尾辞-形容詞的|接尾辞-動詞的]
  te: [て|で/助詞-接続助詞]
  predicate: [_/動詞|形容詞|助動詞]
  # Forms of address, and ranks that are used as such
  title:
    - さん|さま|様|氏|くん|君|ちゃん|殿|卿|王|公|先生|博士|教授|医師|選手|監督|被告|議員|首相|大統領|大臣|知事|市長|社長|会長|天皇(place!=first)
  kind-of-place: [都|道|府|県|市|区|町|村|郡|州|省|島|諸島|半島|山|岳|山脈|川|湖|湾|海|港|峠|岬|地方|駅(place!=first)]
  kind-of-institution: [銀行|大学|学院|学園|高校|協会|学会|党(place!=first)]
  kind-of-organization: [$kind-of-institution, 社|会社|学校|新聞|放送|鉄道|電鉄|工業(place!=first)]
  suru: [_/動詞-非自立可能(type=サ行変格|文語サ行変格 place!=first)]
  voice: [_/助動詞(lemma=れる|られる|せる|させる)]
  maybe-adjectival: [_/名詞-普通名詞-形状詞可能|名詞-普通名詞-サ変形状詞可能]
  aru: [_/動詞(lemma=有る|ある)]
  naru: [_/動詞(lemma=成る|なる place!=first)]
  nai: [_/形容詞(lemma=無い|ない place!=first)]
  good: [_/形容詞(lemma=良い|よい|いい place!=first)]
  not: [_/助動詞-助動詞-ナイ|助動詞-助動詞-ヌ]
  no: [の|ん/助詞-準体助詞]
  koto: [こと|事/名詞]
  # A case particle that the annotators did not mark as a verb's argument
  ni: [に/助詞-格助詞(case!=ニ)]
  wo: [を/助詞-格助詞(case!=ヲ)]
  to: [と/助詞-格助詞(case!=ト)]
