format: 1
source: kyoto
target: ipa
about: Word classes that several files use.
classes:
    # Kyoto
    common: [_/名詞-普通名詞|名詞-サ変名詞|名詞-時相名詞]
    name: [_/名詞-人名|名詞-地名|名詞-組織名|名詞-固有名詞]
    noun-suffix: [_/接尾辞-名詞性名詞接尾辞|接尾辞-名詞性名詞助数辞|接尾辞-名詞性特殊接尾辞|接尾辞-名詞性述語接尾辞]
    nominal: [_/名詞|接頭辞-名詞接頭辞|未定義語, $noun-suffix]
    foreign: [_/名詞-普通名詞|未定義語(script=katakana|upper|lower|digit|symbol has=katakana|upper|lower)]
    na-adjective: [_/形容詞(type=ナ*|タル形容詞)]
    predicate: [_/動詞|形容詞|判定詞|助動詞|接尾辞-動詞性接尾辞|接尾辞-形容詞性述語接尾辞]
    light-verb: [_/動詞|接尾辞-動詞性接尾辞(lemma=する|できる|出来る|いたす|致す)]
    becoming: [_/動詞|接尾辞-動詞性接尾辞(lemma=なる|成る|する|いたす|致す)]
    honorific: [お|ご|御/接頭辞]
    joiner: [・|＝|=|･|./特殊, _/特殊-空白]
    # IPA
    ipa-common: [_/名詞(tag!=名詞-固有名詞)]
    ipa-ending: [_/助動詞|助詞-接続助詞|助詞-並立助詞]
