format: 4
source: ipa
target: kyoto
about: Common nouns and formal nouns. The class of a listed noun is mostly the dictionary's.
rules:
  - id: noun-stays-noun
    why: A noun is not a row of particles and auxiliaries.
    from: [$common, $name, $stem, _/名詞-接尾(tag!=名詞-接尾-助動詞語幹)]
    avoid: _/助詞|助動詞|判定詞|指示詞|感動詞|接続詞|特殊|接尾辞-動詞性接尾辞|接尾辞-形容詞性述語接尾辞
    cost: 12000
    example: 緑/名詞-一般 + の/助詞-連体化 + でし/名詞-一般 + 。/記号-句点 => でし/名詞

  - id: noun-is-no-verb
    why: A verb stem that IPADIC lists as a noun is a noun, except in an honorific such as お届けする.
    from: [$common, _/名詞-接尾]
    not_before: [$light-verb, ください|下さい|申し上げ|いただき|いただけ]
    avoid: _/動詞
    cost: 12000
    example: 深い/形容詞-自立 + 感じ/名詞-一般 + の/助詞-連体化 + 色/名詞-一般 => 感じ/名詞

  - id: common-is-no-name
    why: A common noun is not the name that it happens to spell.
    from: [$common, $stem, _/名詞-接尾|名詞-代名詞|接頭詞]
    avoid: $as-name
    cost: 8000
    example: 森/名詞-一般 + が/助詞-格助詞-一般 + 言う/動詞-自立 => 森/名詞-普通名詞

  - id: verbal-noun
    why: A verbal noun takes its verbal entry if it has one.
    from: _/名詞-サ変接続
    expect: _/名詞-サ変名詞
    where: whole
    cost: 2000
    example: ロック/名詞-サ変接続 + を/助詞-格助詞-一般 => ロック/名詞-サ変名詞

  - id: not-verbal
    why: A plain one takes its plain entry.
    from: _/名詞-一般
    not_before: $light-verb
    avoid: _/名詞-サ変名詞
    where: whole
    cost: 1500
    example: タイプ/名詞-一般 + の/助詞-連体化 => タイプ

  - id: new-noun
    why: A common noun that the dictionary lacks is a plain one.
    from: [$common, $stem, _/名詞-代名詞|名詞-接尾-一般|名詞-非自立]
    not_before: $light-verb
    offer: _/名詞-普通名詞
    cost: 5000
    example: すいぞくかん/名詞-一般 + へ/助詞-格助詞-一般 => すいぞくかん/名詞-普通名詞

  - id: adverbial-noun
    why: An adverbial noun takes an entry for time or manner if it has one.
    from: _/名詞-副詞可能
    avoid: _/名詞-普通名詞|名詞-サ変名詞
    where: whole
    cost: 1500
    example: 今日/名詞-副詞可能 + の/助詞-連体化 => 今日/名詞-時相名詞

  - id: formal-noun
    why: こと, もの and の are Kyoto's formal nouns in kana. In kanji they are common nouns.
    from: こと|もの|の|ん|もん/名詞-非自立
    expect: _/名詞-形式名詞|助動詞
    cost: 5000
    example: 見る/動詞-自立 + もの/名詞-非自立-一般 + が/助詞-格助詞-一般 => もの/名詞-形式名詞

  - id: dependent-adverbial-noun
    why: ため, とき and their kin after a modifier are its adverbial nouns.
    from: _/名詞-非自立-副詞可能(surface!=以上|以下|以外|以内|日)
    expect: _/名詞-副詞的名詞
    where: whole
    cost: 3000
    example: 帰る/動詞-自立 + 時/名詞-非自立-副詞可能 + の/助詞-連体化 => 時/名詞-副詞的名詞

  - id: person-kata
    why: 方 for a person is a common noun.
    from: 方/名詞-非自立(reading=カタ)
    to: 方/名詞-普通名詞
    cost: -6000
    example: 来る/動詞-自立 + 方/名詞-非自立-一般(reading=カタ) + は/助詞-係助詞 => 方/名詞-普通名詞

  - id: either-kata
    why: A tagger reads it ホウ even then. Before the が of a comparison, that is right.
    from: 方/名詞-非自立(reading!=カタ)
    not_before: が/助詞
    to: 方/名詞-普通名詞
    cost: -10000
    example: 来る/動詞-自立 + 方/名詞-非自立-一般(reading=ホウ) + に/助詞-格助詞-一般 => 方/名詞-普通名詞

  - id: stem-in-compound
    why: A verb's stem before a suffix or a noun's particle is a noun.
    from: _/動詞-自立(form=連用形 length=2-)
    before: [_/名詞-接尾-一般, の|が|を/助詞]
    expect: _/名詞
    where: whole
    cost: 3000
    example: 山/名詞-一般 + の/助詞-連体化 + 登り/動詞-自立(form=連用形) + 口/名詞-接尾-一般 => 登り

  - id: new-deverbal-noun
    why: The dictionary lists few of the nouns that are spelt as a verb's stem.
    from: ['$common(has=kanji like=*[いきぎしちびみりけげせてべめれえ])', _/動詞-自立(form=連用形 length=2-)]
    before: [_/名詞, の|が|を|は|に|で/助詞, _/助動詞(type=特殊・ダ|特殊・デス)]
    offer: _/名詞-普通名詞
    cost: -1000
    example: お/接頭詞-名詞接続 + 泊り/名詞-一般 + が/助詞-格助詞-一般 => 泊り/名詞

  - id: stem-and-suffix
    why: In 使い方 and 聞き手, the stem is a noun before its suffix.
    from: '$common(has=kanji like=*[いきぎしちびみりけげせてべめれえ][方手])'
    to: _/名詞-普通名詞 + 方|手(origin=listed)
    cost: -3000
    example: 使い方/名詞-一般 + を/助詞-格助詞-一般 => 使い/名詞-普通名詞 + 方/接尾辞
