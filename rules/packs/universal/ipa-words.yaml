format: 3
source: ipa
target: ipa
about: IPA's tags for the classes that words.yaml names, and the words that its tags do not tell.
classes:
  maybe-adjectival: [_/名詞-形容動詞語幹|名詞-ナイ形容詞語幹]
  adjectival-ending: [_/助動詞(lemma=だ|です|ない), に/助詞-副詞化, さ/名詞-接尾-特殊]
  maybe-verbal: [_/名詞-サ変接続|名詞-接尾-サ変接続]
  maybe-adverbial: [_/名詞-副詞可能]
  adnominal: [_/連体詞]
rules:
  - id: completing-verb
    why: IPADIC calls ある and ござる auxiliaries where they complete the copula. UD has them as verbs.
    from: _/助動詞(lemma=ある|ござる)
    upos: VERB
    example: 猫である => ある/VERB

  - id: contracted-verb
    why: The contractions of て and a verb are auxiliaries.
    from: _/動詞-非自立(lemma=てる|ちゃう|ちまう|とく|とる|てく|てらっしゃる|やがる)
    upos: AUX
    example: 食べちゃった => ちゃっ/AUX

  - id: nominalizer
    why: の makes a noun of a clause.
    from: の|ん/名詞-非自立-一般
    upos: SCONJ
    example: 泳ぐのは 楽だ => の/SCONJ

  - id: manner-noun
    why: 方 is a noun, though IPADIC files it with さ.
    from: _/名詞-接尾-特殊(lemma!=さ|そう)
    upos: NOUN
    example: 磨き方 => 方/NOUN

  - id: likeness-noun
    why: よう after の or この has no clause to be the auxiliary of.
    from: よう|様/名詞-非自立-助動詞語幹
    after: [の, _/連体詞]
    upos: NOUN
    example: 猫のような 目 => よう/NOUN

  - id: listing-particle
    why: たり lists clauses, and marks no case.
    from: たり|だり/助詞-並立助詞
    upos: PART
    example: 読んだり 書く => だり/PART

  - id: adverbial-copula
    why: The に that makes an adverb of an adjectival noun is a form of the copula.
    from: に/助詞-副詞化
    after: _/名詞-形容動詞語幹|名詞-接尾-形容動詞語幹|名詞-非自立-助動詞語幹|名詞-接尾-助動詞語幹
    upos: AUX
    example: 静かに 歩く => に/AUX

  - id: derived-adjective
    why: っぽい and its kin make adjectives, as 的 does.
    from: _/形容詞-接尾
    upos: PART
    example: 猫っぽい => っぽい/PART
