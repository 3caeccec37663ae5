format: 3
source: any
target: any
about: Classes of words for the rules on UD. Lemmas are those of IPADIC and of UniDic.
include: ../common/saying.yaml
classes:
  nominal: [_(upos=NOUN|PROPN|PRON|NUM|SYM|X)]
  verbal: [_(upos=VERB|ADJ)]
  marker: [_(upos=ADP|SCONJ|PART|AUX)]
  copula: [_(lemma=だ|です|じゃ|や|なり|っす|に upos=AUX)]
  light-verb: [_(lemma=する|できる|出来る|いたす|致す|なさる|くださる|下さる|いただく|頂く|為る|為さる)]
  being: [_(lemma=ある|有る|ござる|御座る|ない|無い)]
  respectful-verb: [_(lemma=なさる|くださる|下さる|いただく|頂く|いただける|頂ける|為さる|いたす|致す)]
  adverbial-adjective: [_(upos=ADJ like=*く)]
  # A symbol that is no unit, and so stands for no word
  mark: ['_(upos=SYM surface!=%|％|‰|℃|°|＄|￥|€|♂|♀)']
  fact-ending: [_(lemma=できる|出来る|ある|有る|なる|成る|する|為る|ない|無い place!=first)]
