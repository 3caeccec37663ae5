# A line of each format that we do not read, and what to say of it.
'-\t\d+\t[\d;]+\t\d+\t\d+\t': Juman++'s lattice format; run jumanpp --juman, without -s
'[^\t]*[^\t-]-+D[ |]*$': CaboCha's tree output; run cabocha -f1
'<(sentence|chunk id=.*)>$': CaboCha's XML; run cabocha -f1
'[^\t]*[─═━][─═━]?[┐┤╗╣┓┫]': KNP's tree output; run knp -tab
'\d+ BOS BOS/EOS,': MeCab's dump format; run mecab without -Odump
'([^\s/]+/[^\s/]+/[^\s/]+( |$)){2,}$': &kytea words with their tags after slashes, as KyTea writes
'\S+/(名詞|代名詞|動詞|形容詞|形状詞|副詞|連体詞|接続詞|感動詞|接頭辞|補助記号|記号|UNK)(/\S*)?( +\S+/|$)': *kytea
'([^\s_]+_){6}[^\s_]+( |$)': Juman++'s training format, with _ between a word's fields
'[{\[]\s*(["{]|$)': JSON, but not hinshi's JSON Lines, which convert --to jsonl writes
'([^,\t]*[,\t])*"?(文境界|書字形[^,\t]*|語彙素)"?[,\t]([^,\t]*[,\t])*"?品詞|[^,]*,"?B"?,([^,]*,)+"?(名詞|代名詞|動詞|形容詞|形状詞|副詞|連体詞|接続詞|感動詞|接頭辞|補助記号)(-|"?,)':
  a table from Web茶まめ; run mecab with UniDic on the text instead
