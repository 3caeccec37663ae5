format: 1
source: kyoto
target: unidic
about: A draft, induced from 26,955 sentences and their plain re-analysis. Check it.
rules:
  - id: boundary-1
    why: Source words were crossed in 970 of 400900 places.
    from: _
    keep: edges
    cost: 9000
  - id: boundary-2
    why: Source words were joined in 3424 of 400900 places.
    from: _
    keep: apart
    cost: 7100
  - id: tag-1
    why: Of 88591 words, 86253 took these tags.
    from: _/名詞-普通名詞
    expect: [_/名詞-普通名詞-一般, _/接尾辞-名詞的-一般, _/名詞-普通名詞-助数詞可能, _/名詞-普通名詞-サ変可能, _/名詞-普通名詞-副詞可能, _/代名詞, _/名詞-普通名詞-形状詞可能, _/記号-一般, _/副詞, _/接頭辞]
    where: last
    cost: 5500
  - id: tag-2
    why: Of 83792 words, 79714 took these tags.
    from: _/名詞-普通名詞
    expect: [_/名詞-普通名詞-一般, _/接尾辞-名詞的-一般, _/名詞-普通名詞-助数詞可能, _/名詞-普通名詞-サ変可能]
    where: whole
    cost: 4500
  - id: tag-3
    why: Of 46424 words, 46409 took these tags.
    from: _/助詞-格助詞
    expect: [_/助詞-格助詞, _/助詞-副助詞, _/助詞-接続助詞, _/助動詞-助動詞-ダ]
    where: last
    cost: 12000
  - id: tag-4
    why: Of 46424 words, 45437 took these tags.
    from: _/助詞-格助詞
    expect: _/助詞-格助詞
    where: whole
    cost: 5800
  - id: tag-5
    why: Of 35814 words, 34858 took these tags.
    from: _/動詞
    expect: [_/助詞-接続助詞, _/動詞-非自立可能-サ行変格, _/動詞-非自立可能-五段-ラ行, _/助動詞-助動詞-タ, _/動詞-一般-五段-ワア行, _/動詞-一般-五段-ラ行, _/動詞-一般-五段-サ行, _/動詞-一般-五段-バ行, _/動詞-非自立可能-上一段-カ行, _/動詞-一般-サ行変格, _/動詞-一般-下一段-ア行, _/動詞-一般-五段-マ行, _/動詞-一般-五段-カ行, _/動詞-非自立可能-五段-カ行, _/動詞-一般-下一段-マ行, _/動詞-一般-五段-タ行, _/動詞-非自立可能-五段-サ行, _/動詞-非自立可能-下一段-カ行, _/動詞-一般-下一段-カ行, _/動詞-一般-下一段-ラ行, _/助動詞-文語助動詞-リ, _/動詞-一般-上一段-ア行, _/動詞-一般-下一段-サ行, _/助詞-副助詞, _/動詞-非自立可能-上一段-マ行, _/動詞-非自立可能-五段-ワア行, _/動詞-一般-下一段-ガ行, _/動詞-一般-下一段-バ行, _/名詞-普通名詞-一般]
    where: last
    cost: 5400
  - id: tag-6
    why: Of 29960 words, 29551 took these tags.
    from: _/名詞-サ変名詞
    expect: [_/名詞-普通名詞-サ変可能, _/名詞-普通名詞-一般, _/名詞-普通名詞-サ変形状詞可能]
    where: last
    cost: 6400
  - id: tag-7
    why: Of 29534 words, 29056 took these tags.
    from: _/名詞-サ変名詞
    expect: [_/名詞-普通名詞-サ変可能, _/名詞-普通名詞-一般]
    where: whole
    cost: 6200
  - id: tag-8
    why: Of 24064 words, 20251 took these tags.
    from: _/動詞
    expect: [_/動詞-非自立可能-サ行変格, _/動詞-非自立可能-五段-ラ行, _/動詞-一般-五段-ワア行, _/動詞-一般-五段-ラ行, _/動詞-一般-五段-サ行, _/動詞-一般-五段-バ行, _/動詞-非自立可能-上一段-カ行, _/動詞-一般-サ行変格, _/動詞-一般-下一段-ア行, _/動詞-一般-五段-マ行, _/動詞-一般-五段-カ行, _/動詞-非自立可能-五段-カ行]
    where: whole
    cost: 2800
  - id: tag-9
    why: Of 22696 words, 22658 took these tags.
    from: _/助詞-接続助詞
    expect: [_/助詞-格助詞, _/助詞-副助詞, _/助詞-接続助詞, _/接続詞, _/助詞-係助詞, _/助詞-終助詞]
    where: last
    cost: 9600
  - id: tag-10
    why: Of 22352 words, 22143 took these tags.
    from: _/助詞-接続助詞
    expect: [_/助詞-格助詞, _/助詞-副助詞, _/助詞-接続助詞, _/接続詞]
    where: whole
    cost: 7000
  - id: tag-11
    why: Of 20949 words, 20898 took these tags.
    from: _/特殊-読点
    expect: _/補助記号-読点
    where: last
    cost: 9000
  - id: tag-12
    why: Of 20510 words, 20510 took these tags.
    from: _/特殊-句点
    expect: _/補助記号-句点
    where: last
    cost: 15900
  - id: tag-13
    why: Of 18534 words, 18486 took these tags.
    from: _/助詞-副助詞
    expect: [_/助詞-係助詞, _/助詞-副助詞]
    where: last
    cost: 8900
  - id: tag-14
    why: Of 16288 words, 16217 took these tags.
    from: _/接尾辞-動詞性接尾辞
    expect: [_/助動詞-助動詞-マス, _/動詞-非自立可能-上一段-ア行, _/助動詞-助動詞-タ, _/助動詞-助動詞-レル, _/助詞-接続助詞, _/動詞-非自立可能-五段-ラ行, _/動詞-非自立可能-五段-カ行, _/助動詞-下一段-サ行, _/動詞-非自立可能-カ行変格, _/動詞-非自立可能-五段-ワア行, _/動詞-非自立可能-サ行変格, _/動詞-非自立可能-上一段-マ行, _/動詞-非自立可能-下一段-ラ行]
    where: last
    cost: 8100
  - id: tag-15
    why: Of 12197 words, 11273 took these tags.
    from: _/接尾辞-動詞性接尾辞
    expect: [_/助動詞-助動詞-マス, _/動詞-非自立可能-上一段-ア行, _/助動詞-助動詞-レル, _/動詞-非自立可能-五段-ラ行]
    where: whole
    cost: 3900
  - id: tag-16
    why: Of 11223 words, 10953 took these tags.
    from: _/名詞-地名
    expect: [_/名詞-固有名詞-地名-一般, _/名詞-固有名詞-地名-国, _/名詞-普通名詞-一般, _/接尾辞-名詞的-一般, _/名詞-固有名詞-人名-姓, _/名詞-固有名詞-人名-一般, _/名詞-固有名詞-一般, _/名詞-固有名詞-人名-名]
    where: last
    cost: 5600
  - id: tag-17
    why: Of 10279 words, 9890 took these tags.
    from: _/名詞-地名
    expect: [_/名詞-固有名詞-地名-一般, _/名詞-固有名詞-地名-国, _/名詞-普通名詞-一般]
    where: whole
    cost: 4900
  - id: tag-18
    why: Of 8953 words, 8836 took these tags.
    from: _/形容詞
    expect: [_/助動詞-助動詞-ダ, _/形容詞-一般-形容詞, _/名詞-普通名詞-形状詞可能, _/助詞-格助詞, _/形状詞-一般, _/形容詞-非自立可能-形容詞, _/副詞, _/助動詞-助動詞-デス, _/名詞-普通名詞-一般, _/連体詞, _/助動詞-助動詞-タ, _/動詞-非自立可能-五段-ラ行, _/助詞-接続助詞, _/名詞-普通名詞-サ変形状詞可能, _/名詞-普通名詞-副詞可能]
    where: last
    cost: 6500
  - id: tag-19
    why: Of 8520 words, 8448 took these tags.
    from: _/名詞-数詞
    expect: [_/名詞-数詞, _/名詞-普通名詞-一般]
    where: last
    cost: 7200
  - id: tag-20
    why: Of 6684 words, 6635 took these tags.
    from: _/接尾辞-名詞性名詞助数辞
    expect: [_/名詞-普通名詞-助数詞可能, _/接尾辞-名詞的-助数詞, _/接尾辞-名詞的-一般, _/名詞-普通名詞-一般, _/名詞-普通名詞-副詞可能, _/補助記号-一般]
    where: last
    cost: 7400
  - id: tag-21
    why: Of 6623 words, 6521 took these tags.
    from: _/接尾辞-名詞性名詞助数辞
    expect: [_/名詞-普通名詞-助数詞可能, _/接尾辞-名詞的-助数詞, _/接尾辞-名詞的-一般, _/名詞-普通名詞-一般]
    where: whole
    cost: 6300
  - id: tag-22
    why: Of 6616 words, 6607 took these tags.
    from: _/判定詞
    expect: [_/動詞-非自立可能-五段-ラ行, _/助動詞-助動詞-デス, _/助詞-格助詞, _/助動詞-助動詞-ダ, _/助動詞-助動詞-タ, _/助詞-接続助詞]
    where: last
    cost: 9800
  - id: tag-23
    why: Of 5359 words, 5337 took these tags.
    from: _/特殊-記号
    expect: [_/補助記号-一般, _/補助記号-句点, _/名詞-普通名詞-一般, _/記号-一般, _/補助記号-括弧閉]
    where: last
    cost: 8200
  - id: tag-24
    why: Of 5317 words, 5282 took these tags.
    from: _/特殊-記号
    expect: [_/補助記号-一般, _/補助記号-句点, _/名詞-普通名詞-一般, _/記号-一般]
    where: whole
    cost: 7500
  - id: tag-25
    why: Of 5278 words, 5050 took these tags.
    from: _/形容詞
    expect: [_/形容詞-一般-形容詞, _/名詞-普通名詞-形状詞可能, _/形状詞-一般, _/形容詞-非自立可能-形容詞, _/副詞, _/名詞-普通名詞-一般]
    where: whole
    cost: 4700
  - id: tag-26
    why: Of 5147 words, 5093 took these tags.
    from: _/接尾辞-名詞性名詞接尾辞
    expect: [_/接尾辞-名詞的-一般, _/接尾辞-名詞的-副詞可能, _/名詞-普通名詞-副詞可能, _/名詞-普通名詞-一般, _/接尾辞-名詞的-サ変可能, _/名詞-普通名詞-助数詞可能, _/助詞-副助詞, _/名詞-普通名詞-形状詞可能, _/名詞-普通名詞-サ変可能, _/助詞-係助詞]
    where: last
    cost: 6800
  - id: tag-27
    why: Of 5101 words, 4972 took these tags.
    from: _/接尾辞-名詞性名詞接尾辞
    expect: [_/接尾辞-名詞的-一般, _/接尾辞-名詞的-副詞可能, _/名詞-普通名詞-副詞可能, _/名詞-普通名詞-一般, _/接尾辞-名詞的-サ変可能, _/名詞-普通名詞-助数詞可能]
    where: whole
    cost: 5500
  - id: tag-28
    why: Of 5067 words, 5000 took these tags.
    from: _/副詞
    expect: [_/副詞, _/接続詞, _/名詞-普通名詞-副詞可能, _/助詞-格助詞, _/助詞-係助詞, _/名詞-普通名詞-一般, _/助詞-副助詞, _/助詞-接続助詞, _/形状詞-一般, _/接尾辞-形状詞的, _/代名詞, _/名詞-普通名詞-形状詞可能, _/助動詞-助動詞-ヌ]
    where: last
    cost: 6500
  - id: tag-29
    why: Of 4498 words, 4476 took these tags.
    from: _/接頭辞-名詞接頭辞
    expect: [_/接頭辞, _/名詞-普通名詞-一般, _/名詞-普通名詞-副詞可能, _/感動詞-フィラー, _/接尾辞-名詞的-一般]
    where: last
    cost: 7900
  - id: tag-30
    why: Of 4496 words, 4391 took these tags.
    from: _/接頭辞-名詞接頭辞
    expect: [_/接頭辞, _/名詞-普通名詞-一般]
    where: whole
    cost: 5600
  - id: tag-31
    why: Of 4216 words, 4081 took these tags.
    from: _/副詞
    expect: [_/副詞, _/接続詞, _/名詞-普通名詞-副詞可能, _/名詞-普通名詞-一般]
    where: whole
    cost: 5200
  - id: tag-32
    why: Of 3898 words, 3832 took these tags.
    from: _/名詞-時相名詞
    expect: [_/名詞-普通名詞-副詞可能, _/名詞-普通名詞-一般, _/名詞-普通名詞-助数詞可能, _/接尾辞-名詞的-副詞可能, _/名詞-数詞]
    where: last
    cost: 6100
  - id: tag-33
    why: Of 3735 words, 3683 took these tags.
    from: _/名詞-時相名詞
    expect: [_/名詞-普通名詞-副詞可能, _/名詞-普通名詞-一般, _/名詞-普通名詞-助数詞可能]
    where: whole
    cost: 6400
  - id: tag-34
    why: Of 3326 words, 3319 took these tags.
    from: _/判定詞
    expect: [_/助動詞-助動詞-デス, _/助詞-格助詞, _/助動詞-助動詞-ダ]
    where: whole
    cost: 9100
  - id: tag-35
    why: Of 3190 words, 3183 took these tags.
    from: _/名詞-形式名詞
    expect: [_/名詞-普通名詞-一般, _/名詞-普通名詞-サ変可能, _/助詞-準体助詞]
    where: last
    cost: 9100
  - id: tag-36
    why: Of 2705 words, 2698 took these tags.
    from: _/特殊-括弧終
    expect: _/補助記号-括弧閉
    where: last
    cost: 8800
  - id: tag-37
    why: Of 2679 words, 2679 took these tags.
    from: _/特殊-括弧始
    expect: [_/補助記号-括弧開, _/記号-一般, _/補助記号-括弧閉]
    where: last
    cost: 12900
  - id: tag-38
    why: Of 2679 words, 2658 took these tags.
    from: _/特殊-括弧始
    expect: _/補助記号-括弧開
    where: whole
    cost: 7200
  - id: tag-39
    why: Of 2605 words, 2602 took these tags.
    from: _/名詞-副詞的名詞
    expect: [_/名詞-普通名詞-副詞可能, _/名詞-普通名詞-一般, _/形状詞-助動詞語幹, _/名詞-普通名詞-助数詞可能, _/助詞-副助詞]
    where: last
    cost: 9900
  - id: tag-40
    why: Of 2605 words, 2564 took these tags.
    from: _/名詞-副詞的名詞
    expect: [_/名詞-普通名詞-副詞可能, _/名詞-普通名詞-一般, _/形状詞-助動詞語幹, _/名詞-普通名詞-助数詞可能]
    where: whole
    cost: 6200
  - id: tag-41
    why: Of 2506 words, 2426 took these tags.
    from: _/名詞-人名
    expect: [_/名詞-固有名詞-人名-一般, _/名詞-固有名詞-人名-姓, _/名詞-固有名詞-人名-名, _/名詞-普通名詞-一般, _/名詞-固有名詞-地名-一般, _/名詞-固有名詞-一般, _/接尾辞-名詞的-一般, _/記号-一般, _/副詞, _/助詞-格助詞, _/助動詞-助動詞-ダ, _/名詞-普通名詞-助数詞可能]
    where: last
    cost: 5200
  - id: tag-42
    why: Of 2330 words, 2326 took these tags.
    from: _/特殊-空白
    expect: _/空白
    where: last
    cost: 9400
  - id: tag-43
    why: Of 2248 words, 2226 took these tags.
    from: _/助動詞
    expect: [_/助動詞-助動詞-ダ, _/助動詞-助動詞-ヌ, _/助動詞-助動詞-デス, _/助詞-準体助詞, _/助詞-格助詞, _/助動詞-文語助動詞-ベシ, _/助動詞-助動詞-ラシイ, _/助詞-接続助詞, _/動詞-非自立可能-五段-ラ行, _/接尾辞-形容詞的-形容詞, _/助動詞-助動詞-タ, _/助詞-終助詞]
    where: last
    cost: 6900
  - id: tag-44
    why: Of 2240 words, 2190 took these tags.
    from: _/名詞-人名
    expect: [_/名詞-固有名詞-人名-一般, _/名詞-固有名詞-人名-姓, _/名詞-固有名詞-人名-名, _/名詞-普通名詞-一般, _/名詞-固有名詞-地名-一般, _/名詞-固有名詞-一般]
    where: whole
    cost: 5700
  - id: tag-45
    why: Of 1910 words, 1833 took these tags.
    from: _/名詞-固有名詞
    expect: [_/名詞-固有名詞-一般, _/名詞-普通名詞-一般, _/名詞-固有名詞-人名-一般, _/名詞-固有名詞-地名-一般, _/接尾辞-名詞的-一般, _/名詞-普通名詞-サ変可能, _/名詞-固有名詞-人名-名, _/名詞-普通名詞-形状詞可能, _/記号-一般, _/名詞-普通名詞-助数詞可能, _/名詞-数詞]
    where: last
    cost: 4800
  - id: tag-46
    why: Of 1858 words, 1845 took these tags.
    from: _/接尾辞-名詞性特殊接尾辞
    expect: [_/名詞-普通名詞-一般, _/名詞-普通名詞-副詞可能, _/名詞-普通名詞-助数詞可能, _/接尾辞-名詞的-副詞可能, _/動詞-非自立可能-サ行変格, _/助詞-接続助詞, _/接尾辞-名詞的-一般, _/助詞-副助詞]
    where: last
    cost: 7400
  - id: tag-47
    why: Of 1856 words, 1718 took these tags.
    from: _/接尾辞-名詞性特殊接尾辞
    expect: [_/名詞-普通名詞-一般, _/名詞-普通名詞-副詞可能]
    where: whole
    cost: 3900
  - id: tag-48
    why: Of 1617 words, 1560 took these tags.
    from: _/名詞-固有名詞
    expect: [_/名詞-固有名詞-一般, _/名詞-普通名詞-一般, _/名詞-固有名詞-地名-一般, _/名詞-固有名詞-人名-一般]
    where: whole
    cost: 5000
  - id: tag-49
    why: Of 1509 words, 1487 took these tags.
    from: _/名詞-組織名
    expect: [_/名詞-普通名詞-一般, _/名詞-固有名詞-一般, _/接尾辞-名詞的-一般, _/名詞-固有名詞-地名-一般, _/名詞-固有名詞-人名-一般, _/名詞-普通名詞-助数詞可能, _/名詞-普通名詞-サ変可能, _/名詞-普通名詞-形状詞可能, _/記号-一般, _/助動詞-助動詞-レル, _/名詞-固有名詞-人名-名, _/形状詞-一般]
    where: last
    cost: 6300
  - id: tag-50
    why: Of 1455 words, 1443 took these tags.
    from: _/接尾辞-形容詞性述語接尾辞
    expect: [_/助動詞-助動詞-ナイ, _/形容詞-非自立可能-形容詞, _/助動詞-助動詞-タイ, _/接尾辞-形容詞的-形容詞, _/助詞-接続助詞, _/助動詞-助動詞-タ, _/助動詞-助動詞-ダ, _/助動詞-助動詞-デス, _/形状詞-助動詞語幹]
    where: last
    cost: 7100
  - id: tag-51
    why: Of 1344 words, 1343 took these tags.
    from: _/指示詞-連体詞形態指示詞
    expect: [_/連体詞, _/動詞-一般-五段-ワア行, _/助動詞-助動詞-ダ, _/助動詞-助動詞-タ, _/感動詞-フィラー]
    where: last
    cost: 10200
  - id: tag-52
    why: Of 1277 words, 1269 took these tags.
    from: _/指示詞-連体詞形態指示詞
    expect: _/連体詞
    where: whole
    cost: 7500
  - id: tag-53
    why: Of 1261 words, 1243 took these tags.
    from: _/接尾辞-形容詞性述語接尾辞
    expect: [_/助動詞-助動詞-ナイ, _/形容詞-非自立可能-形容詞, _/助動詞-助動詞-タイ, _/接尾辞-形容詞的-形容詞]
    where: whole
    cost: 6300
  - id: tag-54
    why: Of 1186 words, 1159 took these tags.
    from: _/名詞-組織名
    expect: [_/名詞-普通名詞-一般, _/名詞-固有名詞-一般, _/名詞-固有名詞-地名-一般, _/名詞-固有名詞-人名-一般]
    where: whole
    cost: 5600
  - id: tag-55
    why: Of 1163 words, 1160 took these tags.
    from: _/接尾辞-形容詞性名詞接尾辞
    expect: [_/助動詞-助動詞-ダ, _/接尾辞-形状詞的, _/動詞-非自立可能-五段-ラ行, _/助動詞-助動詞-デス, _/接尾辞-形容詞的-形容詞, _/助動詞-助動詞-タ]
    where: last
    cost: 8700
  - id: tag-56
    why: Of 924 words, 867 took these tags.
    from: _/助動詞
    expect: [_/助動詞-助動詞-ヌ, _/助動詞-助動詞-デス, _/助詞-準体助詞, _/助動詞-文語助動詞-ベシ, _/助動詞-助動詞-ラシイ]
    where: whole
    cost: 4200
  - id: tag-57
    why: Of 863 words, 861 took these tags.
    from: _/指示詞-名詞形態指示詞
    expect: [_/代名詞, _/感動詞-一般]
    where: last
    cost: 8800
  - id: tag-58
    why: Of 863 words, 857 took these tags.
    from: _/指示詞-名詞形態指示詞
    expect: _/代名詞
    where: whole
    cost: 7300
  - id: tag-59
    why: Of 669 words, 666 took these tags.
    from: _/接続詞
    expect: [_/接続詞, _/助詞-係助詞, _/助詞-接続助詞, _/助詞-格助詞, _/名詞-普通名詞-副詞可能, _/助動詞-助動詞-ダ, _/動詞-一般-文語四段-ハ行]
    where: last
    cost: 7900
  - id: tag-60
    why: Of 510 words, 505 took these tags.
    from: _/連体詞
    expect: [_/連体詞, _/助詞-格助詞, _/接頭辞, _/名詞-普通名詞-一般, _/動詞-非自立可能-五段-ラ行, _/助動詞-文語助動詞-タリ-断定, _/助動詞-助動詞-タ, _/助動詞-助動詞-ヌ, _/形容詞-非自立可能-形容詞, _/助動詞-文語助動詞-ベシ]
    where: last
    cost: 6800
  - id: tag-61
    why: Of 427 words, 426 took these tags.
    from: _/助詞-終助詞
    expect: [_/助詞-終助詞, _/補助記号-一般]
    where: last
    cost: 8500
  - id: tag-62
    why: Of 425 words, 424 took these tags.
    from: _/助詞-終助詞
    expect: _/助詞-終助詞
    where: whole
    cost: 8500
  - id: tag-63
    why: Of 412 words, 409 took these tags.
    from: _/連体詞
    expect: [_/連体詞, _/接頭辞, _/名詞-普通名詞-一般, _/動詞-非自立可能-五段-ラ行]
    where: whole
    cost: 7200
  - id: tag-64
    why: Of 382 words, 380 took these tags.
    from: _/接続詞
    expect: _/接続詞
    where: whole
    cost: 7500
  - id: tag-65
    why: Of 381 words, 379 took these tags.
    from: _/接尾辞-名詞性述語接尾辞
    expect: [_/接尾辞-名詞的-一般, _/名詞-普通名詞-一般]
    where: last
    cost: 7500
  - id: tag-66
    why: Of 380 words, 375 took these tags.
    from: _/接尾辞-名詞性述語接尾辞
    expect: _/接尾辞-名詞的-一般
    where: whole
    cost: 6400
  - id: tag-67
    why: Of 312 words, 311 took these tags.
    from: _/接尾辞-形容詞性名詞接尾辞
    expect: [_/接尾辞-形状詞的, _/接尾辞-形容詞的-形容詞]
    where: whole
    cost: 8000
  - id: tag-68
    why: Of 229 words, 229 took these tags.
    from: _/接頭辞-ナ形容詞接頭辞
    expect: [_/接頭辞, _/名詞-普通名詞-一般, _/感動詞-フィラー, _/記号-一般]
    where: last
    cost: 6300
  - id: tag-69
    why: Of 229 words, 226 took these tags.
    from: _/接頭辞-ナ形容詞接頭辞
    expect: _/接頭辞
    where: whole
    cost: 6300
  - id: tag-70
    why: Of 109 words, 109 took these tags.
    from: _/指示詞-副詞形態指示詞
    expect: [_/副詞, _/助動詞-助動詞-ダ, _/助詞-接続助詞]
    where: last
    cost: 8100
  - id: tag-71
    why: Of 79 words, 79 took these tags.
    from: _/指示詞-副詞形態指示詞
    expect: _/副詞
    where: whole
    cost: 7600
  - id: tag-72
    why: Of 76 words, 76 took these tags.
    from: _/感動詞
    expect: [_/感動詞-一般, _/名詞-普通名詞-一般, _/副詞, _/助動詞-助動詞-ヌ, _/補助記号-一般, _/感動詞-フィラー, _/動詞-非自立可能-五段-ラ行, _/形容詞-一般-形容詞, _/名詞-固有名詞-一般]
    where: last
    cost: 5900
  - id: tag-73
    why: Of 65 words, 64 took these tags.
    from: _/感動詞
    expect: [_/感動詞-一般, _/名詞-普通名詞-一般, _/副詞, _/感動詞-フィラー]
    where: whole
    cost: 5700
  - id: tag-74
    why: Of 7 words, 7 took these tags.
    from: _/接頭辞-イ形容詞接頭辞
    expect: [_/接頭辞, _/感動詞-フィラー]
    where: last
    cost: 2500
  - id: sequence-1
    why: Seen in 2983 of 2986 places.
    from: する/動詞
    to: する/動詞-非自立可能-サ行変格
    cost: -10100
  - id: sequence-2
    why: Seen in 2899 of 2938 places.
    from: して/動詞
    to: し/動詞-非自立可能-サ行変格 + て/助詞-接続助詞
    cost: -3200
  - id: sequence-3
    why: Seen in 2539 of 2540 places.
    from: である/判定詞
    to: で/助動詞-助動詞-ダ + ある/動詞-非自立可能-五段-ラ行
    cost: -5600
  - id: sequence-4
    why: Seen in 2539 of 6619 places.
    from: _/判定詞
    to: _/助動詞-助動詞-ダ + ある/動詞-非自立可能-五段-ラ行
    cost: -400
  - id: sequence-5
    why: Seen in 2152 of 2160 places.
    from: さ/動詞
    to: さ/動詞-非自立可能-サ行変格
    cost: -8300
  - id: sequence-6
    why: Seen in 1813 of 1814 places.
    from: や/助詞-接続助詞
    to: や/助詞-副助詞
    cost: -10600
  - id: sequence-7
    why: Seen in 1740 of 1740 places.
    from: いる/接尾辞-動詞性接尾辞
    to: いる/動詞-非自立可能-上一段-ア行
    cost: -12200
  - id: sequence-8
    why: Seen in 1714 of 1714 places.
    from: です/判定詞
    to: です/助動詞-助動詞-デス
    cost: -12200
  - id: sequence-9
    why: Seen in 1628 of 1640 places.
    from: し/動詞
    to: し/動詞-非自立可能-サ行変格
    cost: -7300
  - id: sequence-10
    why: Seen in 1579 of 1579 places.
    from: など/助詞-副助詞
    to: など/助詞-副助詞
    cost: -12100
  - id: sequence-11
    why: Seen in 1470 of 1473 places.
    from: れる/接尾辞-動詞性接尾辞
    to: れる/助動詞-助動詞-レル
    cost: -9100
  - id: sequence-12
    why: Seen in 1308 of 1308 places.
    from: 日本/名詞-地名
    to: 日本/名詞-固有名詞-地名-国
    cost: -11800
  - id: sequence-13
    why: Seen in 1243 of 1253 places.
    from: い/接尾辞-動詞性接尾辞
    to: い/動詞-非自立可能-上一段-ア行
    cost: -7200
  - id: sequence-14
    why: Seen in 1239 of 1239 places.
    from: した/動詞
    to: し/動詞-非自立可能-サ行変格 + た/助動詞-助動詞-タ
    cost: -5900
  - id: sequence-15
    why: Seen in 1183 of 1188 places.
    from: ある/動詞
    to: ある/動詞-非自立可能-五段-ラ行
    cost: -8100
  - id: sequence-16
    why: Seen in 1037 of 1037 places.
    from: ました/接尾辞-動詞性接尾辞
    to: まし/助動詞-助動詞-マス + た/助動詞-助動詞-タ
    cost: -5700
  - id: sequence-17
    why: Seen in 899 of 905 places.
    from: れて/接尾辞-動詞性接尾辞
    to: れ/助動詞-助動詞-レル + て/助詞-接続助詞
    cost: -3700
  - id: sequence-18
    why: Seen in 869 of 869 places.
    from: いう/動詞
    to: いう/動詞-一般-五段-ワア行
    cost: -11200
  - id: sequence-19
    why: Seen in 846 of 846 places.
    from: つ/接尾辞-名詞性名詞助数辞
    to: つ/接尾辞-名詞的-助数詞
    cost: -11200
  - id: sequence-20
    why: Seen in 730 of 737 places.
    from: れた/接尾辞-動詞性接尾辞
    to: れ/助動詞-助動詞-レル + た/助動詞-助動詞-タ
    cost: -3400
  - id: sequence-21
    why: Seen in 725 of 732 places.
    from: が/助詞-接続助詞
    to: が/助詞-接続助詞
    cost: -6900
  - id: sequence-22
    why: Seen in 717 of 1021 places.
    from: で/判定詞
    to: で/助詞-格助詞
    cost: -1800
  - id: sequence-23
    why: Seen in 686 of 688 places.
    from: もの/名詞-形式名詞
    to: もの/名詞-普通名詞-サ変可能
    cost: -8400
  - id: sequence-24
    why: Seen in 682 of 686 places.
    from: あり/動詞
    to: あり/動詞-非自立可能-五段-ラ行
    cost: -7500
  - id: sequence-25
    why: Seen in 669 of 745 places.
    from: 日/接尾辞-名詞性名詞助数辞
    to: 日/接尾辞-名詞的-助数詞
    cost: -3400
  - id: sequence-26
    why: Seen in 492 of 500 places.
    from: れ/接尾辞-動詞性接尾辞
    to: れ/助動詞-助動詞-レル
    cost: -6100
  - id: sequence-27
    why: Seen in 486 of 486 places.
    from: おり/接尾辞-動詞性接尾辞
    to: おり/動詞-非自立可能-五段-ラ行
    cost: -10300
  - id: sequence-28
    why: Seen in 485 of 485 places.
    from: まで/助詞-格助詞
    to: まで/助詞-副助詞
    cost: -10300
  - id: sequence-29
    why: Seen in 458 of 458 places.
    from: よって/動詞
    to: よっ/動詞-一般-五段-ラ行 + て/助詞-接続助詞
    cost: -5100
  - id: sequence-30
    why: Seen in 449 of 703 places.
    from: 国/名詞-普通名詞
    to: 国/接尾辞-名詞的-一般
    cost: -1500
  - id: sequence-31
    why: Seen in 447 of 447 places.
    from: 呼ば/動詞
    to: 呼ば/動詞-一般-五段-バ行
    cost: -10200
  - id: sequence-32
    why: Seen in 443 of 464 places.
    from: また/副詞
    to: また/接続詞
    cost: -4600
  - id: sequence-33
    why: Seen in 423 of 423 places.
    from: 的な/接尾辞-形容詞性名詞接尾辞
    to: 的/接尾辞-形状詞的 + な/助動詞-助動詞-ダ
    cost: -5100
  - id: sequence-34
    why: Seen in 423 of 1176 places.
    from: _/接尾辞-形容詞性名詞接尾辞
    to: _/接尾辞-形状詞的 + な/助動詞-助動詞-ダ
    cost: -300
  - id: sequence-35
    why: Seen in 420 of 420 places.
    from: ので/助動詞
    to: の/助詞-準体助詞 + で/助動詞-助動詞-ダ
    cost: -5100
  - id: sequence-36
    why: Seen in 413 of 413 places.
    from: であり/判定詞
    to: で/助動詞-助動詞-ダ + あり/動詞-非自立可能-五段-ラ行
    cost: -5000
  - id: sequence-37
    why: Seen in 378 of 379 places.
    from: 的に/接尾辞-形容詞性名詞接尾辞
    to: 的/接尾辞-形状詞的 + に/助動詞-助動詞-ダ
    cost: -4200
  - id: sequence-38
    why: Seen in 378 of 380 places.
    from: おいて/動詞
    to: おい/動詞-一般-五段-カ行 + て/助詞-接続助詞
    cost: -3800
  - id: sequence-39
    why: Seen in 378 of 1176 places.
    from: _/接尾辞-形容詞性名詞接尾辞
    to: _/接尾辞-形状詞的 + に/助動詞-助動詞-ダ
    cost: -300
  - id: sequence-40
    why: Seen in 376 of 376 places.
    from: 指す/動詞
    to: 指す/動詞-一般-五段-サ行
    cost: -9900
  - id: sequence-41
    why: Seen in 376 of 376 places.
    from: ん/助動詞
    to: ん/助動詞-助動詞-ヌ
    cost: -9900
  - id: sequence-42
    why: Seen in 376 of 398 places.
    from: ついて/動詞
    to: つい/動詞-一般-五段-カ行 + て/助詞-接続助詞
    cost: -2200
  - id: sequence-43
    why: Seen in 370 of 370 places.
    from: ください/動詞
    to: ください/動詞-非自立可能-五段-ラ行
    cost: -9900
  - id: sequence-44
    why: Seen in 350 of 352 places.
    from: でき/動詞
    to: でき/動詞-非自立可能-上一段-カ行
    cost: -7400
  - id: sequence-45
    why: Seen in 333 of 336 places.
    from: の/名詞-形式名詞
    to: の/助詞-準体助詞
    cost: -6900
  - id: sequence-46
    why: Seen in 327 of 327 places.
    from: 時代/名詞-時相名詞
    to: 時代/名詞-普通名詞-一般
    cost: -9700
  - id: sequence-47
    why: Seen in 302 of 302 places.
    from: なる/動詞
    to: なる/動詞-非自立可能-五段-ラ行
    cost: -9600
  - id: sequence-48
    why: Seen in 301 of 314 places.
    from: でも/助詞-副助詞
    to: で/助詞-格助詞 + も/助詞-係助詞
    cost: -2400
  - id: sequence-49
    why: Seen in 299 of 309 places.
    from: 的/接尾辞-形容詞性名詞接尾辞
    to: 的/接尾辞-形状詞的
    cost: -5100
  - id: sequence-50
    why: Seen in 298 of 298 places.
    from: いた/接尾辞-動詞性接尾辞
    to: い/動詞-非自立可能-上一段-ア行 + た/助動詞-助動詞-タ
    cost: -4800
  - id: sequence-51
    why: Seen in 284 of 284 places.
    from: られる/接尾辞-動詞性接尾辞
    to: られる/助動詞-助動詞-レル
    cost: -9500
  - id: sequence-52
    why: Seen in 284 of 439 places.
    from: か/助詞-接続助詞
    to: か/助詞-副助詞
    cost: -1600
  - id: sequence-53
    why: Seen in 282 of 282 places.
    from: なり/動詞
    to: なり/動詞-非自立可能-五段-ラ行
    cost: -9500
  - id: sequence-54
    why: Seen in 272 of 281 places.
    from: 部/名詞-普通名詞
    to: 部/名詞-普通名詞-助数詞可能
    cost: -5100
  - id: sequence-55
    why: Seen in 270 of 270 places.
    from: ように/助動詞
    to: よう/形状詞-助動詞語幹 + に/助動詞-助動詞-ダ
    cost: -4700
  - id: sequence-56
    why: Seen in 269 of 269 places.
    from: できる/動詞
    to: できる/動詞-非自立可能-上一段-カ行
    cost: -9400
  - id: sequence-57
    why: Seen in 256 of 256 places.
    from: より/動詞
    to: より/動詞-一般-五段-ラ行
    cost: -9400
  - id: sequence-58
    why: Seen in 255 of 256 places.
    from: おける/動詞
    to: おけ/動詞-一般-文語四段-カ行 + る/助動詞-文語助動詞-リ
    cost: -3900
  - id: sequence-59
    why: Seen in 247 of 247 places.
    from: 多い/形容詞
    to: 多い/形容詞-一般-形容詞
    cost: -9300
  - id: sequence-60
    why: Seen in 247 of 251 places.
    from: または/助詞-接続助詞
    to: また/接続詞 + は/助詞-係助詞
    cost: -3000
