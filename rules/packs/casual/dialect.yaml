format: 2
source: any
target: any
about: Dialect forms that are known all over the country, and colloquial adverbs.
rules:
  - id: western-copula
    why: In the west, や is the copula.
    from: や
    before: ねん|けど|から|ったら|で|わ|な|なあ|なー|ろ|ろう|し|。|！
    not_after: [<start>, $pause]
    to: や/助動詞
    cost: -14000
    example: 雨 + や + ねん => や/助動詞

  - id: western-negative
    why: へん and ひん negate a verb.
    text: [へん, ひん]
    after: _(form=未然形*|連用形|連用形-一般|基本連用形)
    to: _/助動詞
    cost: -14000
    example: 行か(form=未然形) + へん => へん/助動詞

  - id: western-final
    why: ねん and its kin end a sentence, as のだ does.
    text: [ねん, っぺ, べ, ばい]
    after: [や|た|だ, _(form=基本形|タ形|ヤ列基本形|終止形*)]
    before: [$final, <end>, な|か|で|けど]
    to: _/助詞-終助詞
    cost: -12000
    example: 行く(form=基本形) + ねん + 。 => ねん/助詞-終助詞

  - id: dialect-interjection
    why: Thanks and refusal.
    text: [おおきに, あかん, アカン]
    to: $as-interjection
    cost: -10000
    example: おお + き + に + 。 => $as-interjection(surface=おおきに)

  - id: colloquial-adverb
    why: Adverbs of degree and of expectation, clipped or made emphatic.
    text: [めっちゃ, むっちゃ, めちゃめちゃ, ほんまに, あんま, やっぱ, すっごく, すごーく, とーっても, ずーっと, もーっと, ちょー, ぜーんぶ, ちょこっと, ぼちぼち]
    not_before: が|を|の|さん|師
    to: $as-adverb
    cost: -10000
    example: めっ + ちゃ + 寒い => $as-adverb(surface=めっちゃ)
