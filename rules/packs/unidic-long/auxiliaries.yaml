format: 4
source: unidic
target: tagset.yaml
about: >
  Compound auxiliaries. Each takes its inflection from its last word. The lemmas are those that UD has
  registered for Japanese. Most must lie in one bunsetsu, since the same words can be meant literally.
rules:
  - id: te-iru
    why: ている marks an action in progress, or its result.
    from: $te + _/動詞|形容詞(lemma=居る|いる type=上一段-* place!=first)
    offer: _/助動詞(lemma=ている)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + て/助詞-接続助詞 + いる/動詞-非自立可能-上一段-ア行(lemma=居る dep=root) => ている(lemma=ている)

  - id: te-oru
    why: ておる is its humble form.
    from: $te + _/動詞|形容詞(lemma=居る|おる type=五段-* place!=first)
    offer: _/助動詞(lemma=ておる)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + て/助詞-接続助詞 + おる/動詞-非自立可能-五段-ラ行(lemma=居る dep=root) => ておる(lemma=ておる)

  - id: te-aru
    why: てある marks a state that someone has brought about.
    from: $te + _/動詞|形容詞(lemma=有る|ある place!=first)
    offer: _/助動詞(lemma=てある)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + て/助詞-接続助詞 + ある/動詞-非自立可能-五段-ラ行(lemma=有る dep=root) => てある(lemma=てある)

  - id: te-oku
    why: ておく marks a preparation.
    from: $te + _/動詞|形容詞(lemma=置く|おく place!=first)
    offer: _/助動詞(lemma=ておく)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + て/助詞-接続助詞 + おく/動詞-非自立可能-五段-カ行(lemma=置く dep=root) => ておく(lemma=ておく)

  - id: te-iku
    why: ていく marks a change from now on.
    from: $te + _/動詞|形容詞(lemma=行く|いく place!=first)
    offer: _/助動詞(lemma=ていく)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + て/助詞-接続助詞 + いく/動詞-非自立可能-五段-カ行(lemma=行く dep=root) => ていく(lemma=ていく)

  - id: te-kuru
    why: てくる marks a change up to now.
    from: $te + _/動詞|形容詞(lemma=来る|くる place!=first)
    offer: _/助動詞(lemma=てくる)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + て/助詞-接続助詞 + くる/動詞-非自立可能-カ行変格(lemma=来る dep=root) => てくる(lemma=てくる)

  - id: te-shimau
    why: てしまう marks completion.
    from: $te + _/動詞|形容詞(lemma=仕舞う|しまう place!=first)
    offer: _/助動詞(lemma=てしまう)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + て/助詞-接続助詞 + しまう/動詞-非自立可能-五段-ワア行(lemma=仕舞う dep=root) => てしまう(lemma=てしまう)

  - id: te-miru
    why: てみる marks an attempt.
    from: $te + _/動詞|形容詞(lemma=見る|みる place!=first)
    offer: _/助動詞(lemma=てみる)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + て/助詞-接続助詞 + みる/動詞-非自立可能-上一段-マ行(lemma=見る dep=root) => てみる(lemma=てみる)

  - id: te-kureru
    why: てくれる marks a favour to the speaker.
    from: $te + _/動詞|形容詞(lemma=呉れる|くれる place!=first)
    offer: _/助動詞(lemma=てくれる)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + て/助詞-接続助詞 + くれる/動詞-非自立可能-下一段-ラ行(lemma=呉れる dep=root) => てくれる(lemma=てくれる)

  - id: te-kudasaru
    why: てくださる is its honorific form.
    from: $te + _/動詞|形容詞(lemma=下さる|くださる place!=first)
    offer: _/助動詞(lemma=てくださる)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + て/助詞-接続助詞 + くださる/動詞-非自立可能-五段-ラ行(lemma=下さる dep=root) => てくださる(lemma=てくださる)

  - id: te-morau
    why: てもらう marks a favour received.
    from: $te + _/動詞|形容詞(lemma=貰う|もらう|貰える|もらえる place!=first)
    offer: _/助動詞(lemma=てもらう)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + て/助詞-接続助詞 + もらう/動詞-非自立可能-五段-ワア行(lemma=貰う dep=root) => てもらう(lemma=てもらう)

  - id: te-itadaku
    why: ていただく is its humble form.
    from: $te + _/動詞|形容詞(lemma=頂く|いただく|頂ける|いただける place!=first)
    offer: _/助動詞(lemma=ていただく)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + て/助詞-接続助詞 + いただく/動詞-非自立可能-五段-カ行(lemma=頂く dep=root) => ていただく(lemma=ていただく)

  - id: te-yaru
    why: てやる marks a favour given.
    from: $te + _/動詞|形容詞(lemma=遣る|やる place!=first)
    offer: _/助動詞(lemma=てやる)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + て/助詞-接続助詞 + やる/動詞-非自立可能-五段-ラ行(lemma=遣る dep=root) => てやる(lemma=てやる)

  - id: te-hoshii
    why: てほしい marks a wish.
    from: $te + _/動詞|形容詞(lemma=欲しい|ほしい place!=first)
    offer: _/助動詞(lemma=てほしい)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + て/助詞-接続助詞 + ほしい/形容詞-非自立可能-形容詞(lemma=欲しい dep=root) => てほしい(lemma=てほしい)

  - id: te-mo-ii
    why: てもいい gives leave.
    from: $te + も + $good
    offer: _/助動詞(lemma=てもいい)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + て/助詞-接続助詞 + も/助詞-係助詞 + いい/形容詞-非自立可能-形容詞(dep=root) => てもいい(lemma=てもいい)

  - id: te-wa-ikenai
    why: てはいけない forbids.
    from: $te + は + いけ + $not
    offer: _/助動詞(lemma=てはいけない)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + て/助詞-接続助詞 + は/助詞-係助詞 + いけ/動詞-一般-下一段-カ行 + ない/助動詞-助動詞-ナイ(dep=root) => てはいけない(lemma=てはいけない)

  - id: te-wa-naranai
    why: So does てはならない.
    from: $te + は + なら + $not
    offer: _/助動詞(lemma=てはならない)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + て/助詞-接続助詞 + は/助詞-係助詞 + なら/動詞-非自立可能-五段-ラ行 + ない/助動詞-助動詞-ナイ(dep=root) => てはならない(lemma=てはならない)

  - id: ba-ii
    why: ばいい gives advice.
    from: ば + $good
    offer: _/助動詞(lemma=ばいい)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + ば/助詞-接続助詞 + いい/形容詞-非自立可能-形容詞(dep=root) => ばいい(lemma=ばいい)

  - id: nakereba-naranai
    why: なければならない marks a duty.
    from: なけれ/助動詞 + ば + なら + $not
    offer: _/助動詞(lemma=なければならない)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + なけれ/助動詞-助動詞-ナイ + ば/助詞-接続助詞 + なら/動詞-非自立可能-五段-ラ行 + ない/助動詞-助動詞-ナイ(dep=root) => なければならない(lemma=なければならない)

  - id: nakute-wa-naranai
    why: So does なくてはならない.
    from: なく/助動詞 + て + は + なら + $not
    offer: _/助動詞(lemma=なくてはならない)
    cost: 100
    example: 見る/動詞-一般-上一段-マ行 + なく/助動詞-助動詞-ナイ + て/助詞-接続助詞 + は/助詞-係助詞 + なら/動詞-非自立可能-五段-ラ行 + ない/助動詞-助動詞-ナイ(dep=root) => なくてはならない(lemma=なくてはならない)

  - id: zaru-wo-enai
    why: ざるを得ない marks a lack of choice.
    from: ざる + を + 得|え + $not
    offer: _/助動詞(lemma=ざるを得ない)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + ざる/助動詞-助動詞-ヌ + を/助詞-格助詞 + 得/動詞-非自立可能-下一段-ア行 + ない/助動詞-助動詞-ナイ(dep=root) => ざるを得ない(lemma=ざるを得ない)

  - id: tsutsu-aru
    why: つつある marks a change under way.
    from: つつ + $aru
    offer: _/助動詞(lemma=つつある)
    cost: 100
    example: 見/動詞-一般-上一段-マ行 + つつ/助詞-接続助詞 + ある/動詞-非自立可能-五段-ラ行(dep=root) => つつある(lemma=つつある)

  - id: de-aru
    why: である is the written copula.
    from: で/助動詞 + $aru(place!=first)
    offer: _/助動詞(lemma=である)
    cost: 100
    example: 猫/名詞-普通名詞-一般 + で/助動詞-助動詞-ダ + ある/動詞-非自立可能-五段-ラ行(dep=root) => である(lemma=である)

  - id: de-mo-aru
    why: It may have も inside it.
    from: で/助動詞 + も + $aru(place!=first)
    offer: _/助動詞(lemma=でもある)
    cost: 100
    example: 猫/名詞-普通名詞-一般 + で/助動詞-助動詞-ダ + も/助詞-係助詞 + ある/動詞-非自立可能-五段-ラ行(dep=root) => でもある(lemma=でもある)

  - id: de-wa-nai
    why: ではない is the negative copula.
    from: [で/助動詞 + は + $nai, じゃ/助動詞 + $nai]
    offer: _/助動詞(lemma=ではない)
    cost: 100
    example: 猫/名詞-普通名詞-一般 + で/助動詞-助動詞-ダ + は/助詞-係助詞 + ない/形容詞-非自立可能-形容詞(dep=root) => ではない(lemma=ではない)

  - id: de-wa-arimasen
    why: ではありません is its polite form.
    from: で/助動詞 + は + あり + ませ + ん
    offer: _/助動詞(lemma=ではありません)
    cost: 100
    example: 猫/名詞-普通名詞-一般 + で/助動詞-助動詞-ダ + は/助詞-係助詞 + あり/動詞-非自立可能-五段-ラ行 + ませ/助動詞-助動詞-マス + ん/助動詞-助動詞-ヌ(dep=root) => ではありません(lemma=ではありません)

  - id: no-da
    why: のだ explains. The ので of reason is a form of it.
    from: $no + _/助動詞-助動詞-ダ(surface!=なら)
    offer: _/助動詞(lemma=のだ)
    cost: 100
    example: 見る/動詞-一般-上一段-マ行 + の/助詞-準体助詞 + だ/助動詞-助動詞-ダ(dep=root) => のだ(lemma=のだ)

  - id: no-desu
    why: のです is its polite form.
    from: $no + _/助動詞-助動詞-デス
    offer: _/助動詞(lemma=のです)
    cost: 100
    example: 見る/動詞-一般-上一段-マ行 + の/助詞-準体助詞 + です/助動詞-助動詞-デス(dep=root) => のです(lemma=のです)

  - id: no-de-aru
    why: のである is its written form.
    from: $no + で/助動詞 + $aru(place!=first)
    offer: _/助動詞(lemma=のである)
    cost: 100
    example: 見る/動詞-一般-上一段-マ行 + の/助詞-準体助詞 + で/助動詞-助動詞-ダ + ある/動詞-非自立可能-五段-ラ行(dep=root) => のである(lemma=のである)

  - id: no-de-wa-nai
    why: のではない is its negative.
    from: [$no + で/助動詞 + は + $nai, $no + じゃ/助動詞 + $nai]
    offer: _/助動詞(lemma=のではない)
    cost: 100
    example: 見る/動詞-一般-上一段-マ行 + の/助詞-準体助詞 + で/助動詞-助動詞-ダ + は/助詞-係助詞 + ない/形容詞-非自立可能-形容詞(dep=root) => のではない(lemma=のではない)

  - id: koto-ga-dekiru
    why: ことができる marks ability, wherever the bunsetsu are cut.
    from: $koto + が + _/動詞(lemma=出来る|できる)
    after: $predicate
    offer: _/助動詞(lemma=ことができる)
    cost: 100
    example: 見る/動詞-一般-上一段-マ行 + こと/名詞-普通名詞-一般 + が/助詞-格助詞 + できる/動詞-非自立可能-上一段-カ行(dep=root) => ことができる(lemma=ことができる)

  - id: koto-ga-aru
    why: ことがある marks experience.
    from: $koto + が + $aru(place!=first)
    after: $predicate
    offer: _/助動詞(lemma=ことがある)
    cost: 100
    example: 見る/動詞-一般-上一段-マ行 + こと/名詞-普通名詞-一般 + が/助詞-格助詞 + ある/動詞-非自立可能-五段-ラ行(dep=root) => ことがある(lemma=ことがある)

  - id: koto-mo-aru
    why: こともある marks what happens at times.
    from: $koto + も + $aru(place!=first)
    after: $predicate
    offer: _/助動詞(lemma=こともある)
    cost: 100
    example: 見る/動詞-一般-上一段-マ行 + こと/名詞-普通名詞-一般 + も/助詞-係助詞 + ある/動詞-非自立可能-五段-ラ行(dep=root) => こともある(lemma=こともある)

  - id: koto-wa-nai
    why: ことはない denies it.
    from: $koto + は + $nai
    after: $predicate
    offer: _/助動詞(lemma=ことはない)
    cost: 100
    example: 見る/動詞-一般-上一段-マ行 + こと/名詞-普通名詞-一般 + は/助詞-係助詞 + ない/形容詞-非自立可能-形容詞(dep=root) => ことはない(lemma=ことはない)

  - id: koto-ni-naru
    why: ことになる marks an outcome.
    from: $koto + に + $naru
    after: $predicate
    offer: _/助動詞(lemma=ことになる)
    cost: 100
    example: 見る/動詞-一般-上一段-マ行 + こと/名詞-普通名詞-一般 + に/助詞-格助詞 + なる/動詞-非自立可能-五段-ラ行(dep=root) => ことになる(lemma=ことになる)

  - id: koto-to-naru
    why: So does こととなる.
    from: $koto + と + $naru
    after: $predicate
    offer: _/助動詞(lemma=こととなる)
    cost: 100
    example: 見る/動詞-一般-上一段-マ行 + こと/名詞-普通名詞-一般 + と/助詞-格助詞 + なる/動詞-非自立可能-五段-ラ行(dep=root) => こととなる(lemma=こととなる)

  - id: koto-ni-suru
    why: ことにする marks a decision.
    from: $koto + に + $suru
    after: $predicate
    offer: _/助動詞(lemma=ことにする)
    cost: 100
    example: 見る/動詞-一般-上一段-マ行 + こと/名詞-普通名詞-一般 + に/助詞-格助詞 + する/動詞-非自立可能-サ行変格(dep=root) => ことにする(lemma=ことにする)

  - id: kamo-shirenai
    why: かもしれない marks a possibility.
    from: か + も + しれ|知れ + $not
    offer: _/助動詞(lemma=かもしれない)
    cost: 100
    example: 見る/動詞-一般-上一段-マ行 + か/助詞-副助詞 + も/助詞-係助詞 + しれ/動詞-一般-下一段-ラ行 + ない/助動詞-助動詞-ナイ(dep=root) => かもしれない(lemma=かもしれない)

  - id: kamo-shiremasen
    why: かもしれません is its polite form.
    from: か + も + しれ|知れ + ませ + ん
    offer: _/助動詞(lemma=かもしれません)
    cost: 100
    example: 見る/動詞-一般-上一段-マ行 + か/助詞-副助詞 + も/助詞-係助詞 + しれ/動詞-一般-下一段-ラ行 + ませ/助動詞-助動詞-マス + ん/助動詞-助動詞-ヌ(dep=root) => かもしれません(lemma=かもしれません)

  - id: ni-chigainai
    why: に違いない marks certainty.
    from: に + 違い|ちがい + _/形容詞(lemma=無い|ない)
    offer: _/助動詞(lemma=に違いない)
    cost: 100
    example: 猫/名詞-普通名詞-一般 + に/助詞-格助詞 + 違い/名詞-普通名詞-一般 + ない/形容詞-非自立可能-形容詞(dep=root) => に違いない(lemma=に違いない)

  - id: ni-suginai
    why: に過ぎない means "no more than".
    from: に + 過ぎ|すぎ + $not
    offer: _/助動詞(lemma=に過ぎない)
    cost: 100
    example: 猫/名詞-普通名詞-一般 + に/助詞-格助詞 + 過ぎ/動詞-非自立可能-上一段-ガ行 + ない/助動詞-助動詞-ナイ(dep=root) => に過ぎない(lemma=に過ぎない)

  - id: shika-nai
    why: しかない after a verb marks a lack of choice.
    from: しか + $nai
    after: _/動詞
    offer: _/助動詞(lemma=しかない)
    cost: 100
    example: 見る/動詞-一般-上一段-マ行 + しか/助詞-副助詞 + ない/形容詞-非自立可能-形容詞(dep=root) => しかない(lemma=しかない)

  - id: wake-ni-wa-ikanai
    why: わけにはいかない marks what one cannot afford to do.
    from: わけ|訳 + に + は + いか|行か + $not
    offer: _/助動詞(lemma=わけにはいかない)
    cost: 100
    example: 見る/動詞-一般-上一段-マ行 + わけ/名詞-普通名詞-一般 + に/助詞-格助詞 + は/助詞-係助詞 + いか/動詞-非自立可能-五段-カ行 + ない/助動詞-助動詞-ナイ(dep=root) => わけにはいかない(lemma=わけにはいかない)
