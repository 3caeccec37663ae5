format: 1
source: kyoto
target: ipa
about: >
  Figure 1 and Table 1 of Matsuda, Kiriyama, Yamada, Yoshino and Matsumoto (1999), on converting
  tagsets by partial morphological analysis. All its rules are hard. Slips in the scanned text are
  mended: ずっと is read as ずつ, 夕系 as タ系 and タ列 as ダ列, and a doubled なあ is given once.
rules:
  # Figure 1
  - id: toiu
    from: と/助詞-格助詞 + いう/動詞(type=子音動詞ワ行 form=基本形)
    to: という/助詞-格助詞-連語
    example: 猫/名詞-普通名詞 + と/助詞-格助詞 + いう/動詞(type=子音動詞ワ行 form=基本形) + 動物/名詞-普通名詞 => という/助詞-格助詞-連語
  - id: case-to
    from: と/助詞-格助詞
    to: [と/助詞-格助詞-引用, と/助詞-格助詞-一般, と/助詞-並立助詞, と/助詞-副詞化]
    example: 犬/名詞-普通名詞 + と/助詞-格助詞 + 猫/名詞-普通名詞 => と/助詞-並立助詞

  # Table 1a: idioms inside which no rule applies
  - {id: akumade, block: あく + まで}
  - {id: akumade-kanji, block: 飽く + まで}
  - {id: itsumade, block: いつ + まで}
  - {id: imamade, block: いま + まで}
  - {id: imamade-kanji, block: 今 + まで}
  - {id: koremade, block: これ + まで}
  - {id: samade, block: さ + まで}
  - {id: kiga, block: 気 + が}
  - {id: ganai, block: が + ない}
  - {id: tohaie, block: と + は + いえ}
  - {id: soreniha, block: それ + に + は}
  - {id: bunno, block: 分 + の}
  - {id: yamuwo, block: やむ + を}

  # Table 1b: rules with one target
  - {id: toka, from: と/助詞-格助詞 + か/助詞-接続助詞, to: とか/助詞-並立助詞}
  - {id: dokoroka, from: どころ/助詞-副助詞 + か/助詞-接続助詞, to: どころか/助詞-接続助詞}
  - {id: ka, from: か/助詞-終助詞, to: か/助詞-副助詞／並立助詞／終助詞}
  - {id: kai, from: かい/助詞-終助詞, to: かい/助詞-終助詞}
  - {id: kashira, from: かしら/助詞-終助詞, to: かしら/助詞-終助詞}
  - {id: kara, from: から/助詞-接続助詞, to: から/助詞-接続助詞}
  - {id: case-ga, from: が/助詞-格助詞, to: が/助詞-格助詞-一般}
  - {id: conjunctive-ga, from: が/助詞-接続助詞, to: が/助詞-接続助詞}
  - {id: kurai, from: くらい/助詞-副助詞, to: くらい/助詞-副助詞}
  - {id: gurai, from: ぐらい/助詞-副助詞, to: ぐらい/助詞-副助詞}
  - {id: kedo, from: けど/助詞-接続助詞, to: けど/助詞-接続助詞}
  - {id: keredo, from: けれど/助詞-接続助詞, to: けれど/助詞-接続助詞}
  - {id: keredomo, from: けれども/助詞-接続助詞, to: けれども/助詞-接続助詞}
  - {id: koso, from: こそ/助詞-副助詞, to: こそ/助詞-係助詞}
  - {id: sa, from: さ/助詞-終助詞, to: さ/助詞-終助詞}
  - {id: sae, from: さえ/助詞-副助詞, to: さえ/助詞-係助詞}
  - {id: shi, from: し/助詞-接続助詞, to: し/助詞-接続助詞}
  - {id: shika, from: しか/助詞-副助詞, to: しか/助詞-係助詞}
  - {id: sura, from: すら/助詞-副助詞, to: すら/助詞-係助詞}
  - {id: zutsu, from: ずつ/接尾辞-名詞性名詞接尾辞, to: ずつ/助詞-副助詞}
  - {id: zo, from: ぞ/助詞-終助詞, to: ぞ/助詞-終助詞}
  - {id: datte, from: だって/助詞-副助詞, to: だって/助詞-副助詞}
  - {id: dano, from: だの/助詞-接続助詞, to: だの/助詞-並立助詞}
  - {id: tte, from: って/助詞-副助詞, to: って/助詞-格助詞-連語}
  - {id: tsutsu, from: つつ/助詞-接続助詞, to: つつ/助詞-接続助詞}
  - {id: te, from: て/動詞(form=タ系連用テ形|基本連用形), to: て/助詞-接続助詞}
  - {id: conjunctive-to, from: と/助詞-接続助詞, to: と/助詞-接続助詞}
  - {id: domo, from: ども/助詞-接続助詞, to: ども/助詞-接続助詞}
  - {id: na, from: な/助詞-終助詞, to: な/助詞-終助詞}
  - {id: naa, from: なあ/助詞-終助詞, to: なあ/助詞-終助詞}
  - {id: nagara, from: ながら/助詞-接続助詞, to: ながら/助詞-接続助詞}
  - {id: nado, from: など/助詞-副助詞, to: など/助詞-副助詞}
  - {id: nanka, from: なんか/助詞-副助詞, to: なんか/助詞-副助詞}
  - {id: nante, from: なんて/助詞-副助詞, to: なんて/助詞-副助詞}
  - {id: ne, from: ね/助詞-終助詞, to: ね/助詞-終助詞}
  - {id: nee, from: ねえ/助詞-終助詞, to: ねえ/助詞-終助詞}
  - {id: nen, from: ねん/未定義語-その他, to: ねん/助詞-終助詞}
  - {id: noni, from: のに/助動詞(type=ナ形容詞 form=ダ列基本連用形), to: のに/助詞-接続助詞}
  - {id: nomi, from: のみ/助詞-副助詞, to: のみ/助詞-副助詞}
  - {id: ha, from: は/助詞-副助詞, to: は/助詞-係助詞}
  - {id: bakari, from: ばかり/助詞-副助詞, to: ばかり/助詞-副助詞}
  - {id: auxiliary-bakari, from: ばかり/助動詞(type=ナノ形容詞 form=語幹), to: ばかり/助詞-副助詞}
  - {id: bakkari, from: ばっかり/助詞-副助詞, to: ばっかり/助詞-副助詞}
  - {id: he, from: へ/助詞-格助詞, to: へ/助詞-格助詞-一般}
  - {id: case-made, from: まで/助詞-格助詞, to: まで/助詞-副助詞}
  - {id: conjunctive-made, from: まで/助詞-接続助詞, to: まで/助詞-副助詞}
  - {id: adverbial-made, from: まで/助詞-副助詞, to: まで/助詞-副助詞}
  - {id: ya, from: や/助詞-終助詞, to: や/助詞-終助詞}
  - {id: yainaya, from: やいなや/助詞-接続助詞, to: やいなや/助詞-接続助詞}
  - {id: yara, from: やら/助詞-接続助詞, to: やら/助詞-並立助詞}
  - {id: yo, from: よ/助詞-終助詞, to: よ/助詞-終助詞}
  - {id: yori, from: より/助詞-格助詞, to: より/助詞-格助詞-一般}
  - {id: wa, from: わ/助詞-終助詞, to: わ/助詞-終助詞}
