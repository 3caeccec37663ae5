format: 1
source: ipa
target: kyoto
about: A draft, induced from 26,955 sentences and a parallel corpus. Check it.
rules:
  - id: boundary-1
    why: Source words were crossed in 255 of 392791 places.
    from: _
    keep: edges
    cost: 11000
  - id: tag-1
    why: Of 79896 words, 79379 took these tags.
    from: _/名詞-一般
    expect: [_/名詞-普通名詞, _/名詞-時相名詞, _/名詞-サ変名詞, _/形容詞, _/接尾辞-名詞性名詞助数辞, _/接尾辞-名詞性名詞接尾辞]
    where: last
    cost: 7600
  - id: tag-2
    why: Of 75434 words, 71295 took these tags.
    from: _/名詞-一般
    expect: _/名詞-普通名詞
    where: whole
    cost: 4400
  - id: tag-3
    why: Of 35495 words, 35385 took these tags.
    from: _/助詞-格助詞-一般
    expect: _/助詞-格助詞
    where: last
    cost: 8700
  - id: tag-4
    why: Of 29568 words, 29484 took these tags.
    from: _/名詞-サ変接続
    expect: [_/名詞-サ変名詞, _/名詞-普通名詞, _/動詞]
    where: last
    cost: 8800
  - id: tag-5
    why: Of 29170 words, 29062 took these tags.
    from: _/名詞-サ変接続
    expect: [_/名詞-サ変名詞, _/名詞-普通名詞]
    where: whole
    cost: 8400
  - id: tag-6
    why: Of 22280 words, 22262 took these tags.
    from: _/動詞-自立
    expect: [_/動詞, _/接尾辞-動詞性接尾辞, _/名詞-普通名詞]
    where: last
    cost: 10600
  - id: tag-7
    why: Of 22011 words, 21369 took these tags.
    from: _/動詞-自立
    expect: _/動詞
    where: whole
    cost: 5300
  - id: tag-8
    why: Of 20915 words, 20913 took these tags.
    from: _/記号-読点
    expect: _/特殊-読点
    where: last
    cost: 13500
  - id: tag-9
    why: Of 20414 words, 20413 took these tags.
    from: _/記号-句点
    expect: _/特殊-句点
    where: last
    cost: 14300
  - id: tag-10
    why: Of 19592 words, 19592 took these tags.
    from: _/助詞-連体化
    expect: [_/助詞-接続助詞, _/助詞-格助詞, _/判定詞]
    where: last
    cost: 15900
  - id: tag-11
    why: Of 19592 words, 19443 took these tags.
    from: _/助詞-連体化
    expect: [_/助詞-接続助詞, _/助詞-格助詞]
    where: whole
    cost: 7300
  - id: tag-12
    why: Of 16089 words, 16071 took these tags.
    from: _/助詞-係助詞
    expect: _/助詞-副助詞
    where: last
    cost: 10200
  - id: tag-13
    why: Of 11580 words, 11530 took these tags.
    from: _/名詞-接尾-一般
    expect: [_/名詞-普通名詞, _/接尾辞-名詞性名詞接尾辞, _/接尾辞-名詞性名詞助数辞, _/名詞-時相名詞, _/接尾辞-名詞性特殊接尾辞]
    where: last
    cost: 8200
  - id: tag-14
    why: Of 11579 words, 11354 took these tags.
    from: _/名詞-接尾-一般
    expect: [_/名詞-普通名詞, _/接尾辞-名詞性名詞接尾辞, _/接尾辞-名詞性名詞助数辞]
    where: whole
    cost: 5900
  - id: tag-15
    why: Of 9807 words, 9795 took these tags.
    from: _/助動詞
    expect: [_/接尾辞-動詞性接尾辞, _/判定詞, _/接尾辞-形容詞性述語接尾辞, _/助動詞, _/助詞-副助詞]
    where: last
    cost: 10000
  - id: tag-16
    why: Of 9807 words, 9753 took these tags.
    from: _/助動詞
    expect: [_/接尾辞-動詞性接尾辞, _/判定詞, _/接尾辞-形容詞性述語接尾辞, _/助動詞]
    where: whole
    cost: 7800
  - id: tag-17
    why: Of 6969 words, 6958 took these tags.
    from: _/名詞-固有名詞-地域-一般
    expect: [_/名詞-地名, _/名詞-普通名詞, _/名詞-固有名詞]
    where: last
    cost: 9600
  - id: tag-18
    why: Of 6682 words, 6654 took these tags.
    from: _/名詞-固有名詞-地域-一般
    expect: [_/名詞-地名, _/名詞-普通名詞]
    where: whole
    cost: 8200
  - id: tag-19
    why: Of 5731 words, 5699 took these tags.
    from: _/記号-一般
    expect: [_/特殊-記号, _/特殊-読点, _/特殊-句点]
    where: last
    cost: 7800
  - id: tag-20
    why: Of 5731 words, 5585 took these tags.
    from: _/記号-一般
    expect: [_/特殊-記号, _/特殊-読点]
    where: whole
    cost: 5500
  - id: tag-21
    why: Of 5708 words, 5679 took these tags.
    from: _/名詞-数
    expect: _/名詞-数詞
    where: last
    cost: 7900
  - id: tag-22
    why: Of 5361 words, 5360 took these tags.
    from: _/動詞-非自立
    expect: [_/接尾辞-動詞性接尾辞, _/動詞]
    where: last
    cost: 12300
  - id: tag-23
    why: Of 5343 words, 5332 took these tags.
    from: _/名詞-接尾-助数詞
    expect: [_/接尾辞-名詞性名詞助数辞, _/名詞-普通名詞, _/接尾辞-名詞性名詞接尾辞, _/接尾辞-名詞性特殊接尾辞]
    where: last
    cost: 9200
  - id: tag-24
    why: Of 5185 words, 5071 took these tags.
    from: _/名詞-接尾-助数詞
    expect: [_/接尾辞-名詞性名詞助数辞, _/名詞-普通名詞]
    where: whole
    cost: 5700
  - id: tag-25
    why: Of 4915 words, 4893 took these tags.
    from: _/名詞-副詞可能
    expect: [_/名詞-時相名詞, _/名詞-普通名詞, _/名詞-副詞的名詞, _/接尾辞-名詞性名詞助数辞, _/副詞, _/接尾辞-名詞性名詞接尾辞, _/接尾辞-名詞性特殊接尾辞, _/形容詞, _/動詞]
    where: last
    cost: 8100
  - id: tag-26
    why: Of 4258 words, 4095 took these tags.
    from: _/名詞-副詞可能
    expect: [_/名詞-時相名詞, _/名詞-普通名詞, _/名詞-副詞的名詞, _/副詞, _/接尾辞-名詞性名詞接尾辞]
    where: whole
    cost: 4900
  - id: tag-27
    why: Of 4201 words, 4201 took these tags.
    from: _/助詞-格助詞-連語
    expect: [_/動詞, _/副詞, _/助詞-副助詞, _/接尾辞-動詞性接尾辞]
    where: last
    cost: 13600
  - id: tag-28
    why: Of 3927 words, 3926 took these tags.
    from: _/名詞-固有名詞-地域-国
    expect: [_/名詞-地名, _/名詞-普通名詞]
    where: last
    cost: 11800
  - id: tag-29
    why: Of 3918 words, 3912 took these tags.
    from: _/名詞-非自立-一般
    expect: [_/名詞-形式名詞, _/名詞-普通名詞, _/助動詞, _/名詞-副詞的名詞]
    where: last
    cost: 9600
  - id: tag-30
    why: Of 3918 words, 3768 took these tags.
    from: _/名詞-非自立-一般
    expect: [_/名詞-形式名詞, _/名詞-普通名詞]
    where: whole
    cost: 4900
  - id: tag-31
    why: Of 3871 words, 3864 took these tags.
    from: _/名詞-固有名詞-地域-国
    expect: _/名詞-地名
    where: whole
    cost: 9400
  - id: tag-32
    why: Of 3743 words, 3727 took these tags.
    from: _/接頭詞-名詞接続
    expect: [_/接頭辞-名詞接頭辞, _/接頭辞-ナ形容詞接頭辞, _/名詞-普通名詞, _/連体詞, _/形容詞]
    where: last
    cost: 8100
  - id: tag-33
    why: Of 3743 words, 3712 took these tags.
    from: _/接頭詞-名詞接続
    expect: [_/接頭辞-名詞接頭辞, _/接頭辞-ナ形容詞接頭辞, _/名詞-普通名詞, _/連体詞]
    where: whole
    cost: 7200
  - id: tag-34
    why: Of 3370 words, 3369 took these tags.
    from: _/助詞-格助詞-引用
    expect: _/助詞-格助詞
    where: last
    cost: 11600
  - id: tag-35
    why: Of 3022 words, 3021 took these tags.
    from: _/助詞-並立助詞
    expect: [_/助詞-接続助詞, _/助詞-格助詞]
    where: last
    cost: 11400
  - id: tag-36
    why: Of 2888 words, 2881 took these tags.
    from: _/助詞-副助詞
    expect: [_/助詞-副助詞, _/助詞-格助詞, _/助詞-接続助詞, _/接尾辞-名詞性名詞接尾辞, _/名詞-副詞的名詞, _/判定詞]
    where: last
    cost: 8900
  - id: tag-37
    why: Of 2809 words, 2805 took these tags.
    from: _/形容詞-自立
    expect: [_/形容詞, _/接尾辞-形容詞性述語接尾辞]
    where: last
    cost: 9700
  - id: tag-38
    why: Of 2788 words, 2776 took these tags.
    from: _/形容詞-自立
    expect: _/形容詞
    where: whole
    cost: 8100
  - id: tag-39
    why: Of 2772 words, 2688 took these tags.
    from: _/助詞-副助詞
    expect: [_/助詞-副助詞, _/助詞-格助詞, _/助詞-接続助詞]
    where: whole
    cost: 5200
  - id: tag-40
    why: Of 2759 words, 2759 took these tags.
    from: _/記号-括弧閉
    expect: [_/特殊-括弧終, _/特殊-記号, _/特殊-括弧始]
    where: last
    cost: 12900
  - id: tag-41
    why: Of 2759 words, 2733 took these tags.
    from: _/記号-括弧閉
    expect: _/特殊-括弧終
    where: whole
    cost: 7000
  - id: tag-42
    why: Of 2697 words, 2697 took these tags.
    from: _/記号-空白
    expect: _/特殊-空白
    where: last
    cost: 12900
  - id: tag-43
    why: Of 2674 words, 2669 took these tags.
    from: _/記号-括弧開
    expect: _/特殊-括弧始
    where: last
    cost: 9300
  - id: tag-44
    why: Of 2503 words, 2503 took these tags.
    from: _/動詞-接尾
    expect: _/接尾辞-動詞性接尾辞
    where: last
    cost: 12800
  - id: tag-45
    why: Of 2423 words, 2414 took these tags.
    from: _/接続詞
    expect: [_/副詞, _/助詞-接続助詞, _/接続詞, _/助詞-格助詞, _/助詞-副助詞]
    where: last
    cost: 8300
  - id: tag-46
    why: Of 2376 words, 2367 took these tags.
    from: _/接続詞
    expect: [_/副詞, _/助詞-接続助詞, _/接続詞]
    where: whole
    cost: 8300
  - id: tag-47
    why: Of 2362 words, 2326 took these tags.
    from: _/副詞-一般
    expect: [_/副詞, _/形容詞, _/助詞-格助詞, _/名詞-普通名詞, _/助詞-副助詞, _/接尾辞-名詞性名詞助数辞]
    where: last
    cost: 6300
  - id: tag-48
    why: Of 2280 words, 2276 took these tags.
    from: _/名詞-固有名詞-組織
    expect: [_/名詞-組織名, _/名詞-普通名詞, _/名詞-固有名詞, _/名詞-人名, _/名詞-サ変名詞, _/名詞-地名, _/名詞-数詞]
    where: last
    cost: 9300
  - id: tag-49
    why: Of 2245 words, 2239 took these tags.
    from: _/名詞-非自立-副詞可能
    expect: [_/名詞-副詞的名詞, _/接尾辞-名詞性名詞接尾辞, _/副詞, _/名詞-時相名詞, _/名詞-普通名詞, _/接尾辞-名詞性特殊接尾辞]
    where: last
    cost: 8800
  - id: tag-50
    why: Of 2245 words, 2229 took these tags.
    from: _/名詞-非自立-副詞可能
    expect: [_/名詞-副詞的名詞, _/接尾辞-名詞性名詞接尾辞, _/副詞, _/名詞-時相名詞, _/名詞-普通名詞]
    where: whole
    cost: 7400
  - id: tag-51
    why: Of 2236 words, 2189 took these tags.
    from: _/副詞-一般
    expect: [_/副詞, _/形容詞]
    where: whole
    cost: 5800
  - id: tag-52
    why: Of 2163 words, 2142 took these tags.
    from: _/名詞-固有名詞-一般
    expect: [_/名詞-固有名詞, _/名詞-普通名詞, _/名詞-地名, _/名詞-人名, _/名詞-サ変名詞]
    where: last
    cost: 6900
  - id: tag-53
    why: Of 2133 words, 2129 took these tags.
    from: _/名詞-接尾-地域
    expect: [_/接尾辞-名詞性特殊接尾辞, _/名詞-普通名詞]
    where: last
    cost: 9200
  - id: tag-54
    why: Of 1856 words, 1815 took these tags.
    from: _/名詞-固有名詞-一般
    expect: [_/名詞-固有名詞, _/名詞-地名, _/名詞-普通名詞]
    where: whole
    cost: 5700
  - id: tag-55
    why: Of 1785 words, 1777 took these tags.
    from: _/助詞-接続助詞
    expect: [_/助詞-接続助詞, _/助動詞, _/助詞-格助詞]
    where: last
    cost: 8000
  - id: tag-56
    why: Of 1773 words, 1770 took these tags.
    from: _/連体詞
    expect: [_/指示詞-連体詞形態指示詞, _/連体詞, _/形容詞, _/助詞-接続助詞]
    where: last
    cost: 9300
  - id: tag-57
    why: Of 1744 words, 1742 took these tags.
    from: _/連体詞
    expect: [_/指示詞-連体詞形態指示詞, _/連体詞, _/形容詞]
    where: whole
    cost: 9800
  - id: tag-58
    why: Of 1701 words, 1664 took these tags.
    from: _/名詞-固有名詞-組織
    expect: [_/名詞-組織名, _/名詞-固有名詞, _/名詞-人名]
    where: whole
    cost: 5700
  - id: tag-59
    why: Of 1637 words, 1632 took these tags.
    from: _/名詞-形容動詞語幹
    expect: [_/形容詞, _/名詞-普通名詞, _/副詞, _/名詞-サ変名詞, _/接尾辞-形容詞性名詞接尾辞]
    where: last
    cost: 8500
  - id: tag-60
    why: Of 1582 words, 1580 took these tags.
    from: _/名詞-形容動詞語幹
    expect: [_/形容詞, _/名詞-普通名詞, _/副詞, _/名詞-サ変名詞]
    where: whole
    cost: 9700
  - id: tag-61
    why: Of 1470 words, 1467 took these tags.
    from: _/名詞-代名詞-一般
    expect: [_/指示詞-名詞形態指示詞, _/名詞-普通名詞, _/接尾辞-名詞性名詞接尾辞, _/副詞, _/接尾辞-名詞性名詞助数辞, _/接続詞, _/名詞-時相名詞]
    where: last
    cost: 9100
  - id: tag-62
    why: Of 1339 words, 1314 took these tags.
    from: _/名詞-代名詞-一般
    expect: [_/指示詞-名詞形態指示詞, _/名詞-普通名詞, _/副詞]
    where: whole
    cost: 5900
  - id: tag-63
    why: Of 1181 words, 1174 took these tags.
    from: _/名詞-固有名詞-人名-姓
    expect: [_/名詞-人名, _/名詞-普通名詞, _/接頭辞-名詞接頭辞]
    where: last
    cost: 7600
  - id: tag-64
    why: Of 1165 words, 1155 took these tags.
    from: _/名詞-固有名詞-人名-姓
    expect: _/名詞-人名
    where: whole
    cost: 7100
  - id: tag-65
    why: Of 1102 words, 1095 took these tags.
    from: _/副詞-助詞類接続
    expect: [_/副詞, _/指示詞-副詞形態指示詞, _/形容詞, _/助詞-格助詞, _/名詞-普通名詞, _/名詞-副詞的名詞]
    where: last
    cost: 7500
  - id: tag-66
    why: Of 1052 words, 1046 took these tags.
    from: _/副詞-助詞類接続
    expect: [_/副詞, _/指示詞-副詞形態指示詞, _/形容詞]
    where: whole
    cost: 7600
  - id: tag-67
    why: Of 992 words, 989 took these tags.
    from: _/名詞-固有名詞-人名-名
    expect: [_/名詞-人名, _/名詞-普通名詞]
    where: last
    cost: 8500
  - id: tag-68
    why: Of 667 words, 665 took these tags.
    from: _/名詞-接尾-副詞可能
    expect: [_/接尾辞-名詞性名詞接尾辞, _/接尾辞-名詞性名詞助数辞, _/接尾辞-名詞性特殊接尾辞, _/名詞-時相名詞, _/名詞-普通名詞]
    where: last
    cost: 8400
  - id: tag-69
    why: Of 666 words, 658 took these tags.
    from: _/名詞-接尾-副詞可能
    expect: [_/接尾辞-名詞性名詞接尾辞, _/接尾辞-名詞性名詞助数辞, _/接尾辞-名詞性特殊接尾辞, _/名詞-時相名詞]
    where: whole
    cost: 6500
  - id: tag-70
    why: Of 626 words, 625 took these tags.
    from: _/接頭詞-数接続
    expect: [_/接頭辞-名詞接頭辞, _/名詞-普通名詞]
    where: last
    cost: 9100
  - id: tag-71
    why: Of 491 words, 491 took these tags.
    from: _/助詞-副助詞／並立助詞／終助詞
    expect: [_/助詞-接続助詞, _/助詞-終助詞]
    where: last
    cost: 10300
  - id: tag-72
    why: Of 382 words, 381 took these tags.
    from: _/名詞-固有名詞-人名-一般
    expect: [_/名詞-人名, _/名詞-普通名詞]
    where: last
    cost: 8300
  - id: tag-73
    why: Of 352 words, 351 took these tags.
    from: _/名詞-接尾-人名
    expect: _/接尾辞-名詞性名詞接尾辞
    where: last
    cost: 8200
  - id: tag-74
    why: Of 347 words, 346 took these tags.
    from: _/助詞-終助詞
    expect: [_/助詞-終助詞, _/助動詞]
    where: last
    cost: 8200
  - id: tag-75
    why: Of 331 words, 331 took these tags.
    from: _/名詞-固有名詞-人名-一般
    expect: _/名詞-人名
    where: whole
    cost: 9700
  - id: tag-76
    why: Of 327 words, 327 took these tags.
    from: _/名詞-接尾-特殊
    expect: [_/接尾辞-名詞性述語接尾辞, _/接尾辞-名詞性名詞接尾辞]
    where: last
    cost: 9700
  - id: tag-77
    why: Of 327 words, 324 took these tags.
    from: _/名詞-接尾-特殊
    expect: _/接尾辞-名詞性述語接尾辞
    where: whole
    cost: 6800
  - id: tag-78
    why: Of 300 words, 300 took these tags.
    from: _/名詞-接尾-形容動詞語幹
    expect: [_/接尾辞-形容詞性名詞接尾辞, _/形容詞, _/接尾辞-形容詞性述語接尾辞, _/名詞-普通名詞]
    where: last
    cost: 8000
  - id: tag-79
    why: Of 300 words, 295 took these tags.
    from: _/名詞-接尾-形容動詞語幹
    expect: _/接尾辞-形容詞性名詞接尾辞
    where: whole
    cost: 6000
  - id: tag-80
    why: Of 208 words, 208 took these tags.
    from: _/名詞-接尾-サ変接続
    expect: [_/接尾辞-名詞性名詞接尾辞, _/名詞-サ変名詞, _/名詞-普通名詞]
    where: last
    cost: 9100
  - id: tag-81
    why: Of 208 words, 204 took these tags.
    from: _/名詞-接尾-サ変接続
    expect: [_/接尾辞-名詞性名詞接尾辞, _/名詞-サ変名詞]
    where: whole
    cost: 5800
  - id: tag-82
    why: Of 207 words, 207 took these tags.
    from: _/記号-アルファベット
    expect: [_/特殊-記号, _/名詞-普通名詞]
    where: last
    cost: 9000
  - id: tag-83
    why: Of 187 words, 187 took these tags.
    from: _/助詞-副詞化
    expect: _/助詞-格助詞
    where: last
    cost: 8900
  - id: tag-84
    why: Of 187 words, 187 took these tags.
    from: _/形容詞-非自立
    expect: [_/接尾辞-形容詞性述語接尾辞, _/形容詞]
    where: last
    cost: 8900
  - id: tag-85
    why: Of 143 words, 143 took these tags.
    from: _/名詞-ナイ形容詞語幹
    expect: [_/名詞-普通名詞, _/名詞-サ変名詞]
    where: last
    cost: 8500
  - id: tag-86
    why: Of 71 words, 71 took these tags.
    from: _/感動詞
    expect: [_/感動詞, _/副詞, _/接尾辞-動詞性接尾辞, _/接頭辞-動詞接頭辞, _/形容詞]
    where: last
    cost: 5000
  - id: tag-87
    why: Of 68 words, 68 took these tags.
    from: _/名詞-非自立-助動詞語幹
    expect: [_/名詞-副詞的名詞, _/助動詞, _/名詞-普通名詞]
    where: last
    cost: 5000
  - id: tag-88
    why: Of 68 words, 66 took these tags.
    from: _/名詞-非自立-助動詞語幹
    expect: _/名詞-副詞的名詞
    where: whole
    cost: 5000
  - id: tag-89
    why: Of 67 words, 67 took these tags.
    from: _/名詞-動詞非自立的
    expect: [_/名詞-普通名詞, _/接尾辞-動詞性接尾辞]
    where: last
    cost: 5700
  - id: tag-90
    why: Of 67 words, 66 took these tags.
    from: _/名詞-動詞非自立的
    expect: _/名詞-普通名詞
    where: whole
    cost: 5700
  - id: tag-91
    why: Of 67 words, 66 took these tags.
    from: _/感動詞
    expect: [_/感動詞, _/副詞]
    where: whole
    cost: 5700
  - id: tag-92
    why: Of 45 words, 45 took these tags.
    from: _/助詞-格助詞-連語
    expect: _/助詞-副助詞
    where: whole
    cost: 6800
  - id: tag-93
    why: Of 14 words, 14 took these tags.
    from: _/名詞-接尾-助動詞語幹
    expect: [_/接尾辞-形容詞性述語接尾辞, _/助動詞, _/名詞-普通名詞, _/指示詞-副詞形態指示詞]
    where: last
    cost: 2200
  - id: tag-94
    why: Of 13 words, 13 took these tags.
    from: _/名詞-接続詞的
    expect: _/名詞-普通名詞
    where: last
    cost: 5000
  - id: tag-95
    why: Of 11 words, 11 took these tags.
    from: _/形容詞-接尾
    expect: [_/接尾辞-形容詞性名詞接尾辞, _/形容詞]
    where: last
    cost: 4800
  - id: tag-96
    why: Of 7 words, 7 took these tags.
    from: _/フィラー
    expect: [_/副詞, _/助詞-副助詞, _/感動詞]
    where: last
    cost: 1700
  - id: tag-97
    why: Of 6 words, 6 took these tags.
    from: _/名詞-非自立-形容動詞語幹
    expect: [_/助動詞, _/名詞-普通名詞]
    where: last
    cost: 2300
  - id: tag-98
    why: Of 4 words, 4 took these tags.
    from: _/接頭詞-動詞接続
    expect: [_/接頭辞-名詞接頭辞, _/接頭辞-動詞接頭辞, _/名詞-普通名詞]
    where: last
    cost: 1000
  - id: tag-99
    why: Of 3 words, 3 took these tags.
    from: _/名詞-特殊-助動詞語幹
    expect: _/名詞-普通名詞
    where: last
    cost: 3100
  - id: unlisted-1
    why: Of 18759 guessed words, 11358 were wrong.
    from: _
    avoid: _(origin=guessed)
    cost: 1400
  - id: unlisted-2
    why: The dictionary lacked 3791 such words with this tag; 0 were split.
    from: _/名詞-数(script=digit)
    offer: _/名詞-数詞
    cost: 1600
  - id: unlisted-3
    why: The dictionary lacked 1947 such words with this tag; 2863 were split.
    from: _/名詞-一般(script=kanji)
    offer: _/名詞-普通名詞
    cost: 3000
  - id: unlisted-4
    why: The dictionary lacked 1034 such words with this tag; 358 were split.
    from: _/名詞-一般(script=katakana)
    offer: _/名詞-普通名詞
    cost: 2300
  - id: unlisted-5
    why: The dictionary lacked 834 such words with this tag; 0 were split.
    from: _/記号-一般(script=symbol)
    offer: _/特殊-記号
    cost: 2200
  - id: unlisted-6
    why: The dictionary lacked 1005 such words with this tag; 1014 were split.
    from: _/名詞-一般(script=hiragana|kanji)
    offer: _/名詞-普通名詞
    cost: 2700
  - id: unlisted-7
    why: The dictionary lacked 915 such words with this tag; 0 were split.
    from: _/名詞-一般(script=upper|lower)
    offer: _/名詞-普通名詞
    cost: 1700
  - id: unlisted-8
    why: The dictionary lacked 819 such words with this tag; 0 were split.
    from: _/名詞-一般(script=lower)
    offer: _/名詞-普通名詞
    cost: 1700
  - id: unlisted-9
    why: The dictionary lacked 734 such words with this tag; 12 were split.
    from: _/名詞-固有名詞-地域-一般(script=katakana)
    offer: _/名詞-地名
    cost: 1800
  - id: unlisted-10
    why: The dictionary lacked 765 such words with this tag; 200 were split.
    from: _/名詞-固有名詞-地域-一般(script=kanji)
    offer: _/名詞-地名
    cost: 2000
  - id: unlisted-11
    why: The dictionary lacked 581 such words with this tag; 5 were split.
    from: _/名詞-固有名詞-一般(script=katakana)
    offer: _/名詞-固有名詞
    cost: 1800
  - id: unlisted-12
    why: The dictionary lacked 540 such words with this tag; 28 were split.
    from: _/名詞-一般(script=hiragana)
    offer: _/名詞-普通名詞
    cost: 1700
  - id: unlisted-13
    why: The dictionary lacked 485 such words with this tag; 0 were split.
    from: _/名詞-固有名詞-組織(script=upper)
    offer: _/名詞-組織名
    cost: 1700
  - id: unlisted-14
    why: The dictionary lacked 402 such words with this tag; 0 were split.
    from: _/名詞-一般(script=upper)
    offer: _/名詞-普通名詞
    cost: 1800
  - id: unlisted-15
    why: The dictionary lacked 293 such words with this tag; 15 were split.
    from: _/名詞-固有名詞-組織(script=katakana)
    offer: _/名詞-組織名
    cost: 2200
  - id: unlisted-16
    why: The dictionary lacked 388 such words with this tag; 0 were split.
    from: _/名詞-固有名詞-地域-一般(script=hiragana)
    offer: _/名詞-地名
    cost: 1700
  - id: unlisted-17
    why: The dictionary lacked 344 such words with this tag; 0 were split.
    from: _/名詞-固有名詞-人名-姓(script=katakana)
    offer: _/名詞-人名
    cost: 1700
  - id: unlisted-18
    why: The dictionary lacked 329 such words with this tag; 9 were split.
    from: _/名詞-固有名詞-人名-名(script=kanji)
    offer: _/名詞-人名
    cost: 1700
  - id: unlisted-19
    why: The dictionary lacked 249 such words with this tag; 195 were split.
    from: _/名詞-固有名詞-一般(script=kanji)
    offer: _/名詞-固有名詞
    cost: 2600
  - id: unlisted-20
    why: The dictionary lacked 246 such words with this tag; 0 were split.
    from: _/名詞-固有名詞-人名-名(script=katakana)
    offer: _/名詞-人名
    cost: 1700
  - id: unlisted-21
    why: The dictionary lacked 132 such words with this tag; 36 were split.
    from: _/名詞-サ変接続(script=kanji)
    offer: _/名詞-サ変名詞
    cost: 2800
  - id: unlisted-22
    why: The dictionary lacked 246 such words with this tag; 15 were split.
    from: _/名詞-固有名詞-人名-姓(script=kanji)
    offer: _/名詞-人名
    cost: 1700
  - id: unlisted-23
    why: The dictionary lacked 173 such words with this tag; 253 were split.
    from: _/動詞-自立(script=hiragana|kanji)
    offer: _/名詞-普通名詞
    cost: 3100
  - id: unlisted-24
    why: The dictionary lacked 160 such words with this tag; 0 were split.
    from: _/名詞-固有名詞-地域-一般(script=upper|lower)
    offer: _/名詞-地名
    cost: 2100
  - id: unlisted-25
    why: The dictionary lacked 197 such words with this tag; 0 were split.
    from: _/名詞-固有名詞-人名-一般(script=katakana)
    offer: _/名詞-人名
    cost: 1700
  - id: unlisted-26
    why: The dictionary lacked 131 such words with this tag; 0 were split.
    from: _/記号-アルファベット(script=upper)
    offer: _/特殊-記号
    cost: 1900
  - id: unlisted-27
    why: The dictionary lacked 116 such words with this tag; 1 were split.
    from: _/名詞-接尾-一般(script=hiragana)
    offer: _/接尾辞-名詞性名詞接尾辞
    cost: 2000
  - id: unlisted-28
    why: The dictionary lacked 123 such words with this tag; 0 were split.
    from: _/助動詞(script=hiragana)
    offer: _/助動詞
    cost: 1700
  - id: unlisted-29
    why: The dictionary lacked 121 such words with this tag; 0 were split.
    from: _/名詞-接尾-地域(script=hiragana)
    offer: _/接尾辞-名詞性特殊接尾辞
    cost: 1700
  - id: unlisted-30
    why: The dictionary lacked 116 such words with this tag; 0 were split.
    from: _/名詞-接尾-一般(script=hiragana|kanji)
    offer: _/名詞-普通名詞
    cost: 1700
  - id: unlisted-31
    why: The dictionary lacked 102 such words with this tag; 0 were split.
    from: _/名詞-固有名詞-一般(script=upper)
    offer: _/名詞-固有名詞
    cost: 1700
  - id: unlisted-32
    why: The dictionary lacked 93 such words with this tag; 1 were split.
    from: _/名詞-固有名詞-一般(script=hiragana)
    offer: _/名詞-固有名詞
    cost: 1800
  - id: unlisted-33
    why: The dictionary lacked 94 such words with this tag; 0 were split.
    from: _/名詞-固有名詞-地域-国(script=hiragana)
    offer: _/名詞-地名
    cost: 1700
  - id: unlisted-34
    why: The dictionary lacked 84 such words with this tag; 1 were split.
    from: _/名詞-固有名詞-人名-姓(script=hiragana)
    offer: _/名詞-人名
    cost: 1700
  - id: unlisted-35
    why: The dictionary lacked 65 such words with this tag; 0 were split.
    from: _/名詞-固有名詞-組織(script=hiragana)
    offer: _/名詞-組織名
    cost: 2000
  - id: unlisted-36
    why: The dictionary lacked 39 such words with this tag; 7 were split.
    from: _/名詞-サ変接続(script=katakana)
    offer: _/名詞-普通名詞
    cost: 2800
  - id: unlisted-37
    why: The dictionary lacked 58 such words with this tag; 0 were split.
    from: _/名詞-固有名詞-組織(script=upper|lower)
    offer: _/名詞-組織名
    cost: 2100
  - id: unlisted-38
    why: The dictionary lacked 67 such words with this tag; 2 were split.
    from: _/名詞-固有名詞-人名-名(script=hiragana)
    offer: _/名詞-人名
    cost: 1700
  - id: unlisted-39
    why: The dictionary lacked 64 such words with this tag; 0 were split.
    from: _/名詞-固有名詞-一般(script=upper|lower)
    offer: _/名詞-固有名詞
    cost: 1700
  - id: unlisted-40
    why: The dictionary lacked 57 such words with this tag; 0 were split.
    from: _/接頭詞-名詞接続(script=hiragana)
    offer: _/接頭辞-名詞接頭辞
    cost: 1800
  - id: unlisted-41
    why: The dictionary lacked 60 such words with this tag; 0 were split.
    from: _/名詞-接尾-助数詞(script=lower)
    offer: _/接尾辞-名詞性名詞助数辞
    cost: 1700
  - id: unlisted-42
    why: The dictionary lacked 59 such words with this tag; 0 were split.
    from: _/名詞-固有名詞-人名-一般(script=hiragana)
    offer: _/名詞-人名
    cost: 1700
  - id: unlisted-43
    why: The dictionary lacked 53 such words with this tag; 0 were split.
    from: _/名詞-固有名詞-地域-国(script=katakana)
    offer: _/名詞-地名
    cost: 1700
  - id: unlisted-44
    why: The dictionary lacked 48 such words with this tag; 0 were split.
    from: _/名詞-非自立-一般(script=kanji)
    offer: _/名詞-形式名詞
    cost: 1800
  - id: unlisted-45
    why: The dictionary lacked 41 such words with this tag; 0 were split.
    from: _/名詞-接尾-一般(script=kanji)
    offer: _/名詞-普通名詞
    cost: 2000
  - id: unlisted-46
    why: The dictionary lacked 50 such words with this tag; 0 were split.
    from: _/名詞-数(script=hiragana)
    offer: _/名詞-数詞
    cost: 1700
  - id: unlisted-47
    why: The dictionary lacked 34 such words with this tag; 0 were split.
    from: _/名詞-固有名詞-地域-一般(script=upper)
    offer: _/名詞-地名
    cost: 2100
  - id: unlisted-48
    why: The dictionary lacked 30 such words with this tag; 42 were split.
    from: _/副詞-一般(script=hiragana)
    offer: _/副詞
    cost: 3200
  - id: unlisted-49
    why: The dictionary lacked 36 such words with this tag; 25 were split.
    from: _/名詞-固有名詞-地域-国(script=kanji)
    offer: _/名詞-地名
    cost: 2500
  - id: unlisted-50
    why: The dictionary lacked 29 such words with this tag; 0 were split.
    from: _/記号-アルファベット(script=lower)
    offer: _/特殊-記号
    cost: 2000
  - id: unlisted-51
    why: The dictionary lacked 34 such words with this tag; 0 were split.
    from: _/名詞-固有名詞-人名-名(script=upper|lower)
    offer: _/名詞-人名
    cost: 1700
  - id: unlisted-52
    why: The dictionary lacked 31 such words with this tag; 10 were split.
    from: _/名詞-副詞可能(script=hiragana|kanji)
    offer: _/名詞-普通名詞
    cost: 2200
  - id: unlisted-53
    why: The dictionary lacked 27 such words with this tag; 0 were split.
    from: _/名詞-一般(script=symbol)
    offer: _/名詞-普通名詞
    cost: 1700
  - id: unlisted-54
    why: The dictionary lacked 27 such words with this tag; 0 were split.
    from: _/名詞-接尾-助数詞(script=symbol)
    offer: _/接尾辞-名詞性名詞助数辞
    cost: 1700
  - id: sequence-1
    why: Seen in 18282 of 20191 places.
    from: の/助詞-連体化
    to: の/助詞-接続助詞
    cost: -3500
  - id: sequence-2
    why: Seen in 9079 of 9601 places.
    from: に/助詞-格助詞-一般
    to: に/助詞-格助詞
    cost: -4400
  - id: sequence-3
    why: Seen in 6293 of 6294 places.
    from: が/助詞-格助詞-一般
    to: が/助詞-格助詞
    cost: -12500
  - id: sequence-4
    why: Seen in 5152 of 5363 places.
    from: _/動詞-自立 + て/助詞-接続助詞
    to: _/動詞
    cost: -4900
  - id: sequence-5
    why: Seen in 4280 of 4440 places.
    from: で/助詞-格助詞-一般
    to: で/助詞-格助詞
    cost: -5000
  - id: sequence-6
    why: Seen in 3512 of 3537 places.
    from: "・/記号-一般"
    to: "・/特殊-記号"
    cost: -7400
  - id: sequence-7
    why: Seen in 2982 of 3051 places.
    from: する/動詞-自立
    to: する/動詞
    cost: -5700
  - id: sequence-8
    why: Seen in 2797 of 2928 places.
    from: _/動詞-自立 + た/助動詞
    to: _/動詞
    cost: -4700
  - id: sequence-9
    why: Seen in 2697 of 2699 places.
    from: "\\\U00003000/記号-空白"
    to: "\\\U00003000/特殊-空白"
    cost: -10500
  - id: sequence-10
    why: Seen in 2005 of 2055 places.
    from: し/動詞-自立 + て/助詞-接続助詞
    to: して/動詞
    cost: -5600
  - id: sequence-11
    why: Seen in 1187 of 1250 places.
    from: ある/動詞-自立
    to: ある/動詞
    cost: -4500
  - id: sequence-12
    why: Seen in 685 of 764 places.
    from: あり/動詞-自立
    to: あり/動詞
    cost: -3400
  - id: sequence-13
    why: Seen in 459 of 478 places.
    from: また/接続詞
    to: また/副詞
    cost: -4800
  - id: sequence-14
    why: Seen in 408 of 496 places.
    from: か/助詞-副助詞／並立助詞／終助詞
    to: か/助詞-接続助詞
    cost: -2600
  - id: sequence-15
    why: Seen in 343 of 343 places.
    from: "-/記号-一般"
    to: "-/特殊-記号"
    cost: -9800
  - id: sequence-16
    why: Seen in 310 of 316 places.
    from: 等/名詞-接尾-一般
    to: 等/接尾辞-名詞性名詞接尾辞
    cost: -5800
  - id: sequence-17
    why: Seen in 299 of 453 places.
    from: ください/動詞-非自立
    to: ください/動詞
    cost: -1600
  - id: sequence-18
    why: Seen in 257 of 257 places.
    from: ":/記号-一般"
    to: ":/特殊-記号"
    cost: -9400
  - id: sequence-19
    why: Seen in 256 of 261 places.
    from: 中/名詞-非自立-副詞可能
    to: 中/名詞-副詞的名詞
    cost: -5800
  - id: sequence-20
    why: Seen in 241 of 275 places.
    from: 方/名詞-非自立-一般
    to: 方/名詞-普通名詞
    cost: -3100
  - id: sequence-21
    why: Seen in 221 of 294 places.
    from: ",/記号-一般"
    to: ",/特殊-読点"
    cost: -2100
  - id: sequence-22
    why: Seen in 153 of 209 places.
    from: 区/名詞-接尾-地域
    to: 区/接尾辞-名詞性特殊接尾辞
    cost: -2000
  - id: sequence-23
    why: Seen in 136 of 189 places.
    from: 下さい/動詞-非自立
    to: 下さい/動詞
    cost: -1900
  - id: sequence-24
    why: Seen in 133 of 134 places.
    from: 市/名詞-一般
    to: 市/名詞-普通名詞
    cost: -6800
  - id: sequence-25
    why: Seen in 129 of 134 places.
    from: ない/形容詞-自立
    to: ない/形容詞
    cost: -4800
  - id: sequence-26
    why: Seen in 114 of 155 places.
    from: "./記号-一般"
    to: "./特殊-句点"
    cost: -2000
  - id: sequence-27
    why: Seen in 109 of 110 places.
    from: リーグ/名詞-一般
    to: リーグ/名詞-普通名詞
    cost: -6500
  - id: sequence-28
    why: Seen in 105 of 116 places.
    from: 一種/名詞-一般
    to: 一種/名詞-普通名詞
    cost: -3500
  - id: sequence-29
    why: Seen in 105 of 148 places.
    from: 自然/名詞-形容動詞語幹
    to: 自然/名詞-普通名詞
    cost: -1900
  - id: sequence-30
    why: Seen in 93 of 93 places.
    from: メール/名詞-一般
    to: メール/名詞-普通名詞
    cost: -7900
  - id: sequence-31
    why: Seen in 83 of 83 places.
    from: し/名詞-接尾-地域
    to: し/接尾辞-名詞性特殊接尾辞
    cost: -7700
  - id: sequence-32
    why: Seen in 79 of 79 places.
    from: 最大/名詞-一般 + の/助詞-連体化
    to: 最大の/形容詞
    cost: -7600
  - id: sequence-33
    why: Seen in 66 of 97 places.
    from: よく/副詞-一般
    to: よく/副詞
    cost: -1700
  - id: sequence-34
    why: Seen in 62 of 62 places.
    from: テレビジョン/名詞-一般
    to: テレビジョン/名詞-普通名詞
    cost: -7300
  - id: sequence-35
    why: Seen in 56 of 77 places.
    from: 他/名詞-一般
    to: 他/名詞-普通名詞
    cost: -2000
  - id: sequence-36
    why: Seen in 56 of 56 places.
    from: いい/形容詞-自立
    to: いい/形容詞
    cost: -7100
  - id: sequence-37
    why: Seen in 55 of 55 places.
    from: こく/名詞-接尾-一般
    to: こく/名詞-普通名詞
    cost: -7100
  - id: sequence-38
    why: Seen in 54 of 76 places.
    from: 日/名詞-接尾-一般
    to: 日/名詞-時相名詞
    cost: -1900
  - id: sequence-39
    why: Seen in 51 of 52 places.
    from: ご/名詞-接尾-一般
    to: ご/名詞-普通名詞
    cost: -5400
  - id: sequence-40
    why: Seen in 50 of 50 places.
    from: にほん/名詞-固有名詞-地域-国
    to: にほん/名詞-地名
    cost: -7000
  - id: sequence-41
    why: Seen in 50 of 51 places.
    from: 学者/名詞-一般
    to: 学者/名詞-普通名詞
    cost: -5300
  - id: sequence-42
    why: Seen in 48 of 48 places.
    from: of/名詞-一般
    to: of/名詞-普通名詞
    cost: -6900
  - id: sequence-43
    why: Seen in 48 of 153 places.
    from: _/名詞-一般 + 制/名詞-接尾-一般
    to: _/名詞-普通名詞
    cost: -600
  - id: sequence-44
    why: Seen in 46 of 46 places.
    from: 中華人民共和国/名詞-固有名詞-地域-国
    to: 中華人民共和国/名詞-地名
    cost: -6800
  - id: sequence-45
    why: Seen in 45 of 79 places.
    from: 問い合わせ/名詞-サ変接続
    to: 問い合わせ/名詞-普通名詞
    cost: -1300
  - id: sequence-46
    why: Seen in 44 of 44 places.
    from: 令/名詞-一般 + 制/名詞-接尾-一般
    to: 令制/名詞-普通名詞
    cost: -6800
  - id: sequence-47
    why: Seen in 44 of 48 places.
    from: がく/名詞-接尾-一般
    to: がく/接尾辞-名詞性名詞接尾辞
    cost: -3600
  - id: sequence-48
    why: Seen in 43 of 68 places.
    from: 江戸/名詞-固有名詞-地域-一般
    to: 江戸/名詞-地名
    cost: -1500
  - id: sequence-49
    why: Seen in 42 of 42 places.
    from: 語族/名詞-一般
    to: 語族/名詞-普通名詞
    cost: -6700
  - id: sequence-50
    why: Seen in 42 of 43 places.
    from: 相当/名詞-サ変接続
    to: 相当/名詞-サ変名詞
    cost: -5100
  - id: sequence-51
    why: Seen in 41 of 41 places.
    from: 鎌倉/名詞-固有名詞-地域-一般
    to: 鎌倉/名詞-地名
    cost: -6700
  - id: sequence-52
    why: Seen in 39 of 64 places.
    from: 何/名詞-代名詞-一般
    to: 何/名詞-普通名詞
    cost: -1400
  - id: sequence-53
    why: Seen in 38 of 73 places.
    from: 省/名詞-接尾-一般
    to: 省/接尾辞-名詞性特殊接尾辞
    cost: -1100
  - id: sequence-54
    why: Seen in 38 of 38 places.
    from: きょうわ/名詞-一般
    to: きょうわ/名詞-普通名詞
    cost: -6600
  - id: sequence-55
    why: Seen in 37 of 37 places.
    from: ダウンロード/名詞-サ変接続
    to: ダウンロード/名詞-サ変名詞
    cost: -6500
  - id: sequence-56
    why: Seen in 36 of 36 places.
    from: 流れ/名詞-一般
    to: 流れ/名詞-普通名詞
    cost: -6500
  - id: sequence-57
    why: Seen in 36 of 36 places.
    from: 感じ/名詞-一般
    to: 感じ/名詞-普通名詞
    cost: -6500
  - id: sequence-58
    why: Seen in 36 of 36 places.
    from: スラヴ/名詞-固有名詞-一般
    to: スラヴ/名詞-固有名詞
    cost: -6500
  - id: sequence-59
    why: Seen in 35 of 49 places.
    from: しゃ/名詞-接尾-一般
    to: しゃ/名詞-普通名詞
    cost: -1900
  - id: sequence-60
    why: Seen in 30 of 34 places.
    from: 一番/名詞-副詞可能
    to: 一番/副詞
    cost: -3100
