# What findings and pages say, in Japanese. The keys and the {values} are those of en.yaml.

# Joining messages
join.comma: '{first}、{second}'
join.semicolon: '{first}／{second}'
join.or: '{first}、または{second}'
join.and: '{first}、{second}'

# The checks: each one's name, and what it finds
check.unreadable: 読み込めない文
about.unreadable: ファイルの形式に合わず、読み込めない文です。
check.text-changed: 本文の不一致
about.text-changed: 変換後の文の本文が、変換元と異なります。
check.sentence-missing: 文の欠落
about.sentence-missing: 変換元の文に対応する変換結果がありません。
check.sentence-doubled: 文の重複
about.sentence-doubled: 同じ文が2回変換されています。
check.sentence-order: 文の順序
about.sentence-order: 変換後の文の順序が、変換元と異なります。
check.sentence-extra: 余分な文
about.sentence-extra: 変換元にない文があります。
check.unknown-tag: 未定義の品詞
about.unknown-tag: 品詞体系にない品詞が付いています。
check.unknown-inflection: 未定義の活用
about.unknown-inflection: 品詞体系にない活用型または活用形が付いています。
check.hard-rule: 必須規則への違反
about.hard-rule: 必ず従うべき規則に一致する箇所が、その規則どおりに変換されていません。
check.broken-tree: 係り受けの不整合
about.broken-tree: 係り受けが、後方に係り根を1つだけ持つ木になっていません。
check.bunsetsu-lost: 文節の消失
about.bunsetsu-lost: 境界をまたぐ語がないのに、文節が失われています。
check.dependency-lost: 係り受けの変化
about.dependency-lost: 係り先または係り受けの種類が、変換元と異なります。
check.entity-lost: 固有表現の消失
about.entity-lost: 固有表現が失われたか、種類や範囲が変わっています。
check.link-lost: 関係の消失
about.link-lost: 変換元の述語項・共参照関係が失われたか、句の主辞以外の語に付いています。
check.layer-dropped: 文節を持たない形式
about.layer-dropped: 変換後の形式は文節を保持できません。1回だけ報告します。
check.missing-target: 参照先なし
about.missing-target: 関係タグが、存在しない文や基本句を指しています。
check.forced-link: 係り先の候補なし
about.forced-link: hinshi が推定した文節のうち、ふさわしい係り先が見つからなかったものです。
check.close-link: 僅差の係り先
about.close-link: hinshi が推定した文節のうち、別の係り先と僅差だったものです。
check.reading-differs: 読みの相違
about.reading-differs: 読みが変換元と異なります。
check.lemma-differs: 原形の相違
about.lemma-differs: 動詞や形容詞の原形が変換元と異なります。
check.name-differs: 固有名詞の相違
about.name-differs: 変換前後の一方だけが固有名詞か、固有名詞の種類が異なります。
check.boundary-differs: 区切りの相違
about.boundary-differs: 変換元の語をまたいでいるか、活用しない語を分割しています。
check.inconsistent: 変換の揺れ
about.inconsistent: 同じ文脈の同じ語が、別の箇所では違う形に変換されています。
check.close-call: 僅差
about.close-call: 別の区切りや品詞とのコスト差が小さいか、そちらのほうが低コストです。
check.overruled: 解析器との不一致
about.overruled: 規則なしの解析と結果が異なるか、コスト付きの規則に反しています。
check.unlisted: 辞書にない語
about.unlisted: この品詞では辞書に載っていない語です。
check.pattern: 誤りやすい並び
about.pattern: 誤りの多い語の並び（suspect 規則）に一致します。
check.reading-unlisted: 辞書にない読み
about.reading-unlisted: 辞書には、この語の別の読みしか載っていません。
check.unlearnable: 学習できない品詞
about.unlearnable: このコーパスで学習した SVM でも、この語の品詞を再現できません。

# Severities and counts
severity.error: エラー
severity.warning: 警告
severity.suspect: 要確認
count.error: エラー{count:,}件
count.warning: 警告{count:,}件
count.suspect: 要確認{count:,}語
count.sentence: '{count:,}文'
count.word: '{count:,}語'
count.occurrence: '{count:,}箇所'
tally.all: '{sentences}・{words}を検査：{found}'
tally.left: '{found}が残っています（{words}は判定済み）'

# Errors and warnings
fault.unreadable: この文は読み込めません（詳細：{cause}）
fault.order: 文の順序が異なります。変換元の位置は {place} です
fault.doubled: この文はすでに変換されています
fault.extra: 変換元にこの文はありません
fault.missing: この文は変換結果にありません
fault.gap: この文は変換結果にありません。{first} から {last} までの{count:,}文が欠けています
fault.text: 変換元では、この位置は {text} です（{place}）
fault.untagged: 「{word}」に品詞がありません
fault.tag: 品詞体系 {tagset} に品詞「{tag}」はありません
fault.type: 品詞体系 {tagset} に活用型「{type}」はありません
fault.form: 品詞体系 {tagset} の「{type}」に活用形「{form}」はありません
fault.rule: 規則 {rule} は {words} を認めていません
fault.tree: 係り受けが木になっていません：{defect}
fault.tree-link: 係り受けが木になっていません：{defect}（{dependent} → {head}）
fault.self-head: 文節{number}が自分自身に係っています
fault.backward-head: 文節{number}が前方の文節{head}に係っています
fault.no-such-head: 文節{number}の係り先{head}は存在しません
fault.roots: 係り先のない文節が{count}個あります
fault.bunsetsu: 変換元のこの文節が失われています
fault.head: 変換元では「{head}」に係っています（{link}）
fault.root: 変換元では係り先がありません（{link}）
fault.entity: 変換元のこの固有表現（{entity}）が失われています
fault.layer: '{format} 形式は文節や係り受けを持たないため、それらは検査していません'
fault.dangling: 関係「{link}」の参照先が {sentence} にありません
fault.link: 変換元の「{target}」への関係「{link}」が{fault}
fault.link-gone: 失われています
fault.link-moved: 「{due}」ではなく「{found}」に付いています
fault.link-nowhere: 「{due}」に付いておらず、どの語も指していません
fault.forced-link: 「{head}」に係るとしましたが、ふさわしい係り先は見つかりませんでした
fault.close-link: 「{head}」に係るとしましたが、別の係り先と僅差でした

# Why a word is a suspect
doubt.reading: 変換元の読みは「{reading}」です
doubt.lemma: 変換元の原形は「{lemma}」です
doubt.name: 変換元の品詞は「{tag}」です
doubt.part: 変換元では「{word}」で1語です
doubt.across: 変換元の語の区切りをまたいでいます
doubt.inconsistent: 同じ文脈の別の箇所では {words} でした
doubt.close: 別の解析とのコスト差がわずかです
doubt.close-by: 次点の候補とのコスト差が {cost} しかありません
doubt.preferred: 規則に従うと別の解析になります
doubt.runner-up: 規則に従うと候補1になります
doubt.runner-up-by: 規則に従うと、候補1のほうがコストが {cost} 低くなります
doubt.plain: 規則なしで解析すると結果が異なります
doubt.charged: 規則に反するため、コスト {cost} が加算されています
doubt.unlisted: 辞書にない語です
doubt.listed-reading: 辞書の読みは「{listed}」で、「{reading}」はありません
doubt.unlearnable: SVM は {word} を再現できません。{place} の「{example}」では「{tag}」です
doubt.pattern: '{why}（{rule}）'
doubt.some-pattern: 誤りやすい並びに一致します

# The reasons of the rules in ipa-suspects. In English, they are in that pack.
pattern.kana-at-quote-start: 引用の冒頭で読点が続く短い仮名は、多くの場合感動詞です
pattern.kana-noun-after-de: 「で」の直後の短い仮名は、1語を誤って切った一部であることがよくあります
pattern.kana-in-compound: 複合語の中の仮名1字が名詞であることはまれです
pattern.one-kana-verb: 読点の前の仮名1字の動詞は、「する」以外はたいてい誤りです
pattern.loose-suffix: 接尾辞の前に、付くべき語がありません
pattern.loose-prefix: 接頭辞の後に、付くべき語がありません
pattern.loose-particle: 文が助詞か助動詞で始まっています
pattern.verb-as-noun: 名詞が来るはずの位置に、動詞の連用形があります
pattern.de-before-comma: 読点の前の「で」は、断定の助動詞であることがよくあります
pattern.case-to: 「と」の品詞は区別が難しいものです
pattern.foreign-noun: ラテン文字の語は、固有名詞であることがよくあります

# Both pages
page.other-language: English

# The review page
report.title: 検証結果：{name}
report.charts: チェック別・スコア別の件数
report.by-check: チェック別の件数
report.by-score: スコア別の要確認語
report.tags: 変換前後の品詞の対応
report.source-tag: 変換元の品詞
report.words: 語数
report.target-tags: 同じ位置で始まる変換後の語の品詞
report.next-open: 次の未判定へ
report.undo: 元に戻す
report.download: 修正をダウンロード
report.down-up: 下へ・上へ
report.unsaved: このブラウザには進捗を保存できません。閉じる前にダウンロードしてください。
report.progress: '{all:,}語中{done:,}語を判定済み、残り{left:,}グループ'
report.progress-skipped: '{progress}（保留{count:,}）'
report.range: '{all:,}件中{first}–{last}'
report.nothing: 該当なし
report.previous: 前へ
report.next: 次へ
filter.check: チェック
filter.every: '{severity}すべて'
filter.show: 表示
show.all: すべて
show.open: 未判定
show.skipped: 保留
show.decided: 判定済み
filter.lowest: スコアの下限
filter.find: 検索
filter.find-what: 語・品詞・ファイル・ID
filter.sort: 並び順
sort.worth: 優先度
sort.score: スコア
sort.place: 位置
sort.check: チェック
sort.word: 語
group.source: 変換元
group.target: 変換後
group.confirm: このまま
group.take: 採用
group.root: 文末
group.confirmed: 確認済み
group.only: この箇所だけ
group.more: 残り{count:,}箇所を表示
group.not-found: 検索に一致しない{occurrences}も表示
group.scope: 判定は、{all:,}箇所のうちチェックした{count:,}箇所に適用されます。
group.partly: '{all}箇所中{count}箇所を判定済み'
group.skip: 保留
notice.unfit: '{occurrences}は表記か読みが異なるため、判定していません。'
notice.conflict: '{occurrences}は、先の判定（{earlier}）と重なるため、判定していません。'
notice.replace: 先の判定を置き換える

# Typing other words
typing.title: 別の解析を入力
typing.words: 語（スペース区切り）
typing.hint: 原形と読みは、空欄にすると辞書か変換元から補われます。
typing.take: 採用
typing.cancel: キャンセル
typing.no-tag: 「{word}」の品詞を入力してください。
typing.unknown-tag: '{tagset} に品詞「{tag}」はありません。'
typing.near-tag: '{tagset} に品詞「{tag}」はありません。候補：{tags}'
typing.upper-tag: 「{tag}」には細分類が必要です。例：{tags}
typing.no-inflection: 「{word}」の活用型と活用形を選んでください。
typing.not-kana: 「{word}」の読みは仮名で入力してください。
typing.not-in-text: 「{word}」を含む範囲を、文中の表記どおりに入力してください。
typing.width: 全角と半角が異なります。文中は「{text}」ですが、入力は「{typed}」です。
field.tag: 品詞
field.lemma: 原形
field.reading: 読み
field.type: 活用型
field.form: 活用形

# Drafting a rule
draft.title: 規則の下書き
draft.gives: 変換結果
draft.text: 規則ファイル
draft.hint: 規則は、ほかの文にも適用されます。採用する前に hinshi rules diff で変化を確かめてください。
draft.download: '{file} をダウンロード'
draft.close: 閉じる
draft.covers: '{covered}に適用されます。'
draft.spares: '{covered}に適用されます。残りの{spared}には適用されません。'
draft.impossible: 前後の語では区別できないため、{covered}に適用して残りの{spared}を除く規則は作れません。修正として残してください。

# Explanations
explain.title: 文 {id}
explain.asked: 文 {id}（{place}）の、指定された語
explain.closest: 文 {id}（{place}）で、最も僅差だった語
explain.only-one: 文 {id}（{place}）の解析は1通りだけです。
explain.source: 変換元
explain.result: 変換結果
explain.others: ほかの解析
explain.rules: 関係する規則
explain.no-rules: 関係する規則はなく、辞書のコストで決まっています。
explain.lattice: 周辺の単語ラティス
explain.drawing: 候補語のラティス
explain.legend: 青が最適経路です。その下は僅差の候補で、数字はその語を通る経路と最適経路とのコスト差です。
explain.sentence: 文全体とそのラティス
explain.paths: 上位の経路
explain.path: 経路{number}（コスト {cost:,}）
explain.bunsetsu: 文節
explain.dependencies: 係り受け
explain.universal: UD の依存構造
explain.encoded: タグ付き表現を含む入力
explain.matched: 一致したすべての規則
explain.hard-rule: 必須規則 {rules} があるため、ほかの解析はありません。block 規則で取り消せます。
explain.no-rival: ほかの候補はありません。offer 規則で追加できます。
turn.less: '{rule} を {cost} 以下にする（現在 {now}）'
turn.more: '{rule} を {cost} 以上にする（現在 {now}）'
turn.new: 現在の結果にコスト {cost} を加える
gap.words: 単語コスト
gap.connections: 連接コスト
gap.rule: 規則 {rule}
gap.part: '{part} {gap}'
gap.tie: 同点のため、MeCab と同じ方法で選択
gap.verdict: '{ours} は {theirs} よりコストが {gap} 低くなっています：{reasons}'
gap.twin: 同じ内容の別の辞書項目より、コストが {gap} 低くなっています：{reasons}
match.unmet: 条件を満たす候補語がないため、コストを変えても効果はありません。offer 規則で語を追加できます
match.but: '{does}：{remark}'
match.gives-way: '{other} を優先'
match.blocked: '{rule} により取り消し'
cell.end: （文末）
cell.none: （なし）
cell.any: 制限なし
cell.starts: 開始
cell.goes-on: 継続
cell.taken: '{head}（採用）'
cell.taken-close: '{head}（採用・僅差）'
cell.taken-forced: '{head}（採用・ほかに候補なし）'
column.word: 語
column.tag: 品詞
column.lemma: 原形
column.reading: 読み
column.word-cost: 単語コスト
column.connection: 連接コスト
column.rule-cost: 規則コスト
column.rules: 規則
column.rule: 規則
column.bunsetsu: 文節
column.categories: 文節の種類
column.seeks: 係り先の種類
column.possible-head: 係り先の候補
column.cost: コスト
column.head: 係り先
column.relation: 関係
column.span: 範囲
column.text: 文字列
column.does: 動作
column.cost-set-at: コストの設定箇所
column.words: 語
column.behind-by: コスト差
column.because-of: 差の内訳
column.it-gets-ahead-with: 逆転する条件
column.upos: UD の品詞
column.feats: UD の素性
column.why: 規則の説明（原文）
