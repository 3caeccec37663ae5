format: 3
source: any
target: any
about: Classes of words for the rules on UD. Lemmas are those of IPADIC and of UniDic.
classes:
  nominal: [_(upos=NOUN|PROPN|PRON|NUM|SYM|X)]
  verbal: [_(upos=VERB|ADJ)]
  marker: [_(upos=ADP|SCONJ|PART|AUX)]
  copula: [_(lemma=だ|です|じゃ|や|なり|っす|に upos=AUX)]
  light-verb: [_(lemma=する|できる|出来る|いたす|致す|なさる|くださる|下さる|いただく|頂く|為る|為さる)]
  being: [_(lemma=ある|有る|ござる|御座る|ない|無い)]
  # Verbs and verbal nouns of saying and thinking, whose clause with と is a complement
  saying:
    - _(lemma=言う|いう|言える|いえる|申す|話す|語る|述べる|答える|聞く|書く|頼む|伝える|思う|おもう|考える|みる|見る|感じる|信じる)
    - _(lemma=主張|説明|発表|報告|判断|指摘|予想|推定|期待)
