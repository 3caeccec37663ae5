format: 1
source: ipa
target: ipa
about: >
  Patterns that usually mean a wrong analysis, for `hinshi validate`. The first four follow the
  error-spotting heuristics of the ibukiC analyzer. A score estimates how often a match is wrong.
rules:
  - id: kana-at-quote-start
    why: short kana and a comma that open a quotation are usually an interjection
    suspect: _(script=hiragana length=1-2 tag!=感動詞|フィラー|接続詞|副詞|名詞-代名詞)
    after: _/記号-括弧開
    before: _/記号-読点|記号-句点
    score: 0.3
    example: 「/記号-括弧開 + ね/名詞-一般 + 、/記号-読点 => _

  - id: kana-noun-after-de
    why: short kana right after で are often cut from one word
    suspect: _/名詞-一般(script=hiragana length=1-2)
    after: で/助詞
    score: 0.2
    example: そこ/名詞-代名詞-一般 + で/助詞-格助詞-一般 + すね/名詞-一般 => _

  - id: kana-in-compound
    why: one kana inside a compound is seldom a noun
    suspect: _/名詞-一般(script=hiragana length=1)
    after: _/名詞
    score: 0.3
    example: 品/名詞-一般 + ぞ/名詞-一般 => _

  - id: one-kana-verb
    why: a verb of one kana before a comma is seldom right, unless it is する
    suspect: _/動詞-自立(script=hiragana length=1 form=連用形 lemma!=する)
    before: _/記号-読点
    score: 0.3
    example: ね/動詞-自立(form=連用形) + 、/記号-読点 => _

  - id: loose-suffix
    why: a suffix has no word to attach to
    suspect: _/名詞-接尾
    after: [<start>, _/助詞|記号-読点|記号-括弧開]
    score: 0.3
    example: の/助詞-連体化 + 家/名詞-接尾-一般 => _

  - id: loose-prefix
    why: a prefix has no word to attach to
    suspect: _/接頭詞
    before: [<end>, _/助詞|助動詞|記号-読点|記号-句点]
    score: 0.3
    example: 本/接頭詞-名詞接続 + を/助詞-格助詞-一般 => _

  - id: loose-particle
    why: a sentence starts with a particle or an auxiliary
    suspect: _/助詞|助動詞
    after: <start>
    score: 0.3
    example: に/助詞-格助詞-一般 + ほん/名詞-一般 => _

  - id: verb-as-noun
    why: a verb stem stands where a noun should
    suspect: _/動詞-自立(form=連用形)
    before: [<end>, が|を|の/助詞, _/記号-句点]
    score: 0.3
    example: 癒し/動詞-自立(form=連用形) + を/助詞-格助詞-一般 => _

  - id: de-before-comma
    why: で before a comma is often the copula
    suspect: で/助詞-格助詞
    before: _/記号-読点
    score: 0.2
    example: 医者/名詞-一般 + で/助詞-格助詞-一般 + 、/記号-読点 => _

  - id: case-to
    why: the tags of と are hard to tell apart
    suspect: と/助詞-格助詞-一般|助詞-接続助詞
    score: 0.1
    example: 彼/名詞-代名詞-一般 + と/助詞-格助詞-一般 => _

  - id: foreign-noun
    why: a word in Latin letters is often a name
    suspect: _/名詞-一般(has=upper)
    score: 0.08
    example: Acme/名詞-一般 => _
