# Where UniDic 2.1.2 keeps its fields. No tags are listed, so none is refused.
# The inflection type is part of the tag, as in the XPOS of UD Japanese: 動詞-一般-五段-カ行.
levels: 5
columns: {form: 5, lemma: 7, reading: 17}
widths: [6, 13, 17, 26]
function: [助詞, 助動詞]
punctuation: [補助記号, 空白]
names:
  名詞-固有名詞: other
  名詞-固有名詞-人名: person
  名詞-固有名詞-地名: place
upos:
  名詞: NOUN
  名詞-固有名詞: PROPN
  名詞-数詞: NUM
  代名詞: PRON
  形状詞: ADJ
  形状詞-助動詞語幹: AUX
  連体詞: ADJ
  副詞: ADV
  接続詞: CCONJ
  感動詞: INTJ
  動詞: VERB
  形容詞: ADJ
  助動詞: AUX
  助詞: ADP
  助詞-接続助詞: SCONJ
  助詞-準体助詞: SCONJ
  助詞-終助詞: PART
  接頭辞: NOUN
  接尾辞: PART
  接尾辞-名詞的: NOUN
  記号: SYM
  記号-文字: NOUN
  補助記号-ＡＡ: SYM
  補助記号: PUNCT
  補助記号-一般: SYM
  空白: SYM
