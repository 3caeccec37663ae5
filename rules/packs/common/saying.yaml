format: 2
source: any
target: any
about: >
  Verbs of saying, naming and thinking, and the verbal nouns that mean the same. と before one of them
  quotes, and in UD its clause is a complement.
classes:
  quoting:
    - _(lemma=言う|いう|云う|言える|いえる|申す|申し上げる|話す|語る|述べる|答える|伝える|聞く|書く|記す|読む|説く|唱える)
    - _(lemma=呼ぶ|よぶ|称する|称す|名付ける|名づける|名乗る|題する|訳す|訳する|略す|略する|表す|定める)
    - _(lemma=思う|おもう|思える|考える|感じる|信じる|願う|祈る|存じる|分かる|わかる|知る|見なす|みなす)
    - _(lemma=捉える|とらえる|位置づける|位置付ける|認める|疑う|悟る|気づく|気付く|尋ねる|問う|叫ぶ|報じる|論じる|評する|呼びかける|頼む|みる)
  reporting:
    - _(lemma=表記|呼称|総称|略称|通称|別称|俗称|自称|改称|改名|改題|命名|定義|表現|表示|記載|記述|記録|明記|翻訳|発音|形容)
    - _(lemma=主張|説明|発表|報告|報道|発言|回答|指摘|紹介|宣言|証言|規定|評価|批判)
    - _(lemma=判断|判定|診断|認定|断定|推定|推測|想定|仮定|想像|予想|予測|期待|認識|理解|解釈|確信|実感)
  saying: [$quoting, $reporting, _(lemma=見る)]
