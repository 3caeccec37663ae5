format: 3
source: ipa
target: ipa
about: >
  The rules for bunsetsu that only IPA needs.

rules:
  - id: joining-conjunction
    why: A conjunction inside a sentence goes with what it follows.
    join: [_/接続詞(surface!=すなわち|即ち|つまり|例えば|たとえば|しかし|ただし|但し|なお), また|かつ]
    not_after: [_/記号-句点, は|も|を|に|が + 、, _/助詞-係助詞|助詞-格助詞]
    cost: 13150
    example: 犬および 猫を 飼う
  - id: pronoun
    why: A pronoun is no part of a compound.
    split: [$noun, _/接頭詞]
    after: _/名詞-代名詞
    cost: 8150
    example: それ 本当ですか
  - id: possible
    why: So does an adjectival noun that is said of the noun before it.
    split: _/名詞-形容動詞語幹
    after: _/名詞-一般|名詞-形容動詞語幹
    before: _/助動詞|助詞-副詞化
    cost: 5450
    example: 風味 豊かな 茶
  - id: manner
    why: どう and そう stay apart from する.
    split: _/動詞(lemma=する)
    after: どう|そう|こう
    cost: 5200
    example: どう しますか
  - id: short-stem
    why: A verb's stem after a noun, or at the start, is the first half of a noun.
    join: _/名詞-一般|名詞-サ変接続|動詞-自立
    after: _/動詞-自立(form=連用形)
    not_after: _/助詞|副詞|名詞-サ変接続 + _/動詞
    cost: 5800
    example: 焦がし醤油を 使う
  - id: month
    why: IPADIC has each month as one word.
    split: _/名詞-副詞可能(has=digit)
    after: _/名詞
    cost: 8150
    example: 去年 ５月に 会った
  - id: wish
    why: ますよう, and よう with a comma, open the request that follows.
    split: [よう + 、, よう + お願い]
    cost: 9650
    example: 遅れない よう、 願います
  - id: after-te-in-kanji
    why: After て or ては, so is a verb of giving or being.
    join: _/動詞(lemma=頂ける|いただける|頂く|下さる|いる|おる)
    after: [て|で/助詞-接続助詞, て|で/助詞-接続助詞 + は|も]
    cost: 10650
    example: 楽しんで頂ける 店
  - id: not-only
    why: のみならず is a particle.
    join: なら
    after: のみ
    cost: 8200
    example: 犬のみならず 猫も 飼う
  - id: after-stem
    why: An adjective after a continuative form is a predicate of its own.
    split: _/形容詞-自立(has=kanji)
    after: _/動詞(form=連用形)
    cost: 2950
    example: 雷を 伴い 激しく 降る
  - id: auxiliary-verb
    why: A verb that serves as an auxiliary starts none.
    join: _/動詞-非自立|形容詞-非自立|名詞-動詞非自立的
    cost: 6550
    example: 本を 読んでいる
  - id: becoming
    why: なる goes with the quality that comes about.
    join: _/動詞(lemma=なる)
    after: [_/形容詞|助動詞(form=連用*), _/名詞-形容動詞語幹|名詞-非自立-助動詞語幹|名詞-接尾-形容動詞語幹|名詞-接尾-助動詞語幹 + に]
    cost: 11700
    example: 空が 赤くなる
  - id: making
    why: So does する.
    join: _/動詞(lemma=する)
    after: _/名詞-形容動詞語幹|名詞-非自立-助動詞語幹|名詞-接尾-形容動詞語幹 + に
    cost: 10850
    example: 部屋を 静かにする
  - id: stem-as-noun
    why: A verb's stem before a case is a noun, and ends a compound.
    join: _/動詞-自立(form=連用形)
    after: _/名詞-一般|名詞-サ変接続
    before: [を|が|の|や|は/助詞, _/名詞]
    cost: 5500
    example: 乳搾りを 見る
  - id: humble-verb
    why: A verb of politeness goes with the noun or the stem before it.
    join: _/動詞(lemma=いただける|頂ける|申し上げる|申しあげる|申す|しれる|させる|致す|いたす)
    after: _/名詞|動詞
    cost: 7800
    example: 無料で ご利用いただける
  - id: bound-verbal-noun
    why: ご覧 and its kind are verbs of their own, except after て.
    split: [_/名詞-動詞非自立的, ござい]
    after: _/助詞|副詞(surface!=て|で)
    not_after: で + は|も
    cost: 10950
    example: こちらを ご覧ください
  - id: without
    why: ことなく is an ending too.
    join: こと|事 + なく
    after: $inflected
    cost: 200
    example: 休むことなく 働く
  - id: without-ending
    why: To its last word.
    join: なく
    after: $inflected + こと|事
    cost: 50
    example: 休むことなく 働く
  - id: formal-noun
    why: こと, もの and their kind are nouns, and start a bunsetsu.
    split: $formal
    cost: 5300
    example: 泳ぐ ことが 好きだ
  - id: nominalizer
    why: の and よう only inflect the predicate.
    join: [の|ん/名詞, _/名詞-非自立-助動詞語幹|名詞-非自立-形容動詞語幹]
    cost: 7650
    example: 泳ぐのが 好きだ
  - id: compound-case
    why: It ends in a compound particle such as として.
    from: _/助詞-格助詞-連語(place=last)
    category: compound
    example: 医者として 働く
  - id: formal-particle
    why: The Kyoto corpora take ものの and ほど after a predicate for nouns.
    split: ものの|ほど/助詞
    after: $inflected
    cost: 12800
    example: 驚く ほど 安い
