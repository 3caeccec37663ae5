format: 4
source: ipa
target: kyoto
about: Prefixes and suffixes. Most of IPA's suffixes are common nouns in Kyoto, and its dictionary knows which.
rules:
  - id: suffix-is-no-prefix
    why: A suffix does not belong to the word after it.
    from: _/名詞-接尾
    avoid: _/接頭辞|副詞|連体詞
    cost: 8000
    example: 漫画/名詞-一般 + 本/名詞-接尾-一般 + 売り場/名詞-一般 => 本/名詞

  - id: adverbial-suffix
    why: 中, 後 and their kin are suffixes right after a noun.
    from: [_/名詞-接尾-副詞可能, 以上|以下|以外|以内|以降|前|前後/名詞]
    after: _/名詞
    expect: $as-noun-suffix
    where: whole
    cost: 3000
    example: 食事/名詞-サ変接続 + 中/名詞-接尾-副詞可能 + に/助詞-格助詞-一般 => 中/接尾辞

  - id: place-suffix
    why: The units of government are Kyoto's special suffixes after a place's name.
    from: 都|道|府|県|市|区|町|村|郡|州|省/名詞-接尾|名詞-一般
    after: _/名詞-固有名詞-地域
    to: _/接尾辞-名詞性特殊接尾辞
    cost: -5000
    example: ヴェルニカ/名詞-固有名詞-地域-一般 + 州/名詞-接尾-地域 => 州/接尾辞-名詞性特殊接尾辞

  - id: new-counter
    why: A unit that the dictionary lacks.
    from: _/名詞-接尾-助数詞(has!=kanji)
    offer: _/接尾辞-名詞性名詞助数辞
    cost: 500
    example: 5/名詞-数 + km/名詞-接尾-助数詞 => km/接尾辞-名詞性名詞助数辞

  - id: honorific-stem
    why: お願い and its kin are a prefix and a verb.
    from: '$common(like=お*[いきしちびみりけせめえ])'
    before: [$light-verb, ください|下さい|申し上げ|いただき|いただけ]
    to: お/接頭辞 + _/動詞(form=基本連用形 origin=listed)
    cost: -9000
    example: お知らせ/名詞-サ変接続 + し/動詞-自立(lemma=する) + ます/助動詞 => お/接頭辞 + 知らせ/動詞

  - id: affixed-noun
    why: A noun that the dictionary lacks, and that has a common affix, is cut there.
    from:
      - '$common(like=[おご御]??*|[おご御][!ぁ-ん]|[同各他全両本旧第]?*)'
      - '_/名詞(like=?*[内外中側方手様ら]|?*さん|?*さま|?*ちゃん tag!=名詞-固有名詞-人名)'
    avoid: _(origin=supplied|guessed)
    where: whole
    cost: 9000
    example: お客様/名詞-一般 + の/助詞-連体化 => お/接頭辞 + 客/名詞 + 様/接尾辞

  - id: et-cetera
    why: 等 after a noun is a suffix, read など or とう.
    from: 等/名詞
    after: [_/名詞(tag!=名詞-数), _/記号-括弧閉]
    to: 等/接尾辞-名詞性名詞接尾辞
    cost: -8000
    example: 野菜/名詞-一般 + 等/名詞-接尾-一般 + を/助詞-格助詞-一般 => 等/接尾辞

  - id: suffix-is-no-adjective
    why: A suffix in kana is not the adjective or the verb that it happens to spell.
    from: _/名詞-接尾-一般|名詞-接尾-地域
    avoid: _/形容詞|動詞|名詞-時相名詞
    where: whole
    cost: 3000
    example: としょ/名詞-一般 + かん/名詞-接尾-一般 => かん/名詞
