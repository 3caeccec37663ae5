# The words whose UPOS or relation their tag does not tell. Lemmas are IPADIC's and UniDic's.

# Only a lemma that the UD project has registered for Japanese may be AUX.
auxiliaries: [う, がましい, き, けり, ごとし, さす, させる, しめる, じ, じゃ, す, ず, せる, そう, た, たい, たがる,
  たり, たる, だ, ちまう, ちゃう, ちゃる, つう, てく, てらっしゃる, てる, できる, です, とく, とる, ない, なり, なんだ,
  ぬ, はる, へん, べし, まい, まじ, ます, みたい, む, や, やがる, やす, よう, らし, らしい, らる, られる, り, れる,
  下さる, 出来る, 易い, 様, 欲しい, 為さる, 為る, 無い, 臭い, 致す, 良い, 辛い, 難い, 頂く]
copulas: [だ, です, じゃ, や, なり]
# IPADIC calls these auxiliaries where they complete a copula.
verbs: [ある, ござる]

# A light verb makes a verb of the noun before it.
light_verbs: [する, できる, いたす, なさる, くださる, いただく, 為る, 出来る, 致す, 為さる, 下さる, 頂く]
# A copula in one of these spellings makes an adjective of one of these nouns.
adjectival_endings: [な, に, だ, です, で, だっ, でし, だろ, だろう, でしょ, でしょう, なら]
adjectival_nouns: [名詞-形容動詞語幹, 名詞-普通名詞-形状詞可能, 名詞-普通名詞-サ変形状詞可能]
# After a predicate, these start an auxiliary phrase such as ことができる.
formal_nouns: [こと, 事, もの, 物, もん, わけ, 訳, はず, 筈]

# By tag and lemma.
upos:
  連体詞: {この: DET, その: DET, あの: DET, どの: DET, 此の: DET, 其の: DET, 彼の: DET, 何の: DET}
  名詞-非自立-一般: {の: SCONJ, ん: SCONJ}
  名詞-接尾-形容動詞語幹: {的: PART}
  助詞-並立助詞: {たり: PART, だり: PART}
  助詞-副助詞: {か: PART, たり: PART}
  接尾辞-名詞的-一般: {さ: PART}
  接尾辞-形容詞的: {易い: AUX, 難い: AUX, 辛い: AUX, 臭い: AUX}
