format: 2
source: any
target: any
about: >
  Cries, answers, hesitations and greetings. Taggers cut and tag them in every way, so these rules
  look only at the text, and at whether it opens an utterance.
classes:
  pause: [_(script=symbol|space)]
  stop: ['。|、|，|．|！|？|!|?|「|『|…', _(script=space)]
  opener: [あ|あっ|あー|ああ|え|えっ|えー|ええ|お|おっ|おお|はい|はーい|うん|うーん|いや|ねえ|さあ|まあ|じゃあ|ほら|えっと|えーと|あの|あのー]
  # The next piece of a compound that is spelt in kana
  spelling: [_/名詞(script=hiragana tag!=名詞-代名詞|名詞-時相名詞|名詞-副詞可能 surface!=ありがとう|ありがと|ごめん|おはよう|あー|えー|はい|うん)]
  # What follows a noun, but not an interjection
  binding: [が|を|に|の|へ|は|も|な|だ|です|さん|ちゃん|くん|する|し|した|して, $spelling]
rules:
  - id: cry
    why: A lone あ or え that opens an utterance is a cry of surprise or of noticing.
    text: [あ, あっ, あッ, え, えっ, えッ, おっ, わっ, うわ, うわっ, げっ]
    after: &opening [<start>, $stop, $opener]
    not_before: [$binding, と|っと|ー|〜|～]
    to: $as-interjection
    cost: -35000
    example: あ + 落ち + た => $as-interjection(surface=あ)

  - id: cry-before-pause
    why: These are also prefixes, particles and nouns, but not before a pause or a greeting.
    text: [お, わ, ま, や, ね, ん, おう, おお, おい, おや, こら, はあ, ふう, ほう]
    after: [<start>, '。|！|？|!|?|「', $opener]
    before: ['、|，|！|？|!|?|…|。', ありがとう|ありがと|おはよう|ごめん]
    to: $as-interjection
    cost: -25000
    example: おや + ？ + 鍵 + が + ない => $as-interjection(surface=おや)

  - id: surprised-are
    why: あれ that opens an utterance, with no particle or verb to make it an argument, shows surprise.
    text: あれ
    after: *opening
    not_before: [_/助詞|動詞|判定詞|助動詞|接尾辞|名詞-接尾, これ]
    to: $as-interjection
    cost: -12000
    example: あれ + ？ + 鍵 + が + ない => $as-interjection(surface=あれ)

  - id: exclamation
    why: Cries and calls that open an utterance.
    text:
      [ああ, あぁ, あーあ, あら, あらー, あらら, あらあら, あれっ, あれー, あれれ, ありゃ, いやー, いやあ, いやぁ, いやいや,
       うわー, うわあ, うわぁ, うおー, うおっ, うふふ, えへへ, あはは, ええっ, えーっ, おー, おぉ, おおー, おーい,
       おいおい, おっと, おっとっと, おやおや, きゃー, ぎゃー, さあ, さぁ, さー, ねえ, ねぇ, ねー, ねえねえ,
       はぁ, はー, ひえー, ふぅ, ふー, ふーん, ふうん, ふむ, ふむふむ, へえ, へぇ, へー, ほー, ほら,
       ほらほら, もしもし, やあ, やったー, やれやれ, よいしょ, どっこいしょ, よし, よしっ, よーし, よっしゃ, わあ, わぁ,
       わー, わーい]
    after: *opening
    not_before: $binding
    to: $as-interjection
    cost: -28000
    example: ほら + 見て => $as-interjection(surface=ほら)

  - id: answer
    why: Yes and no, and their drawn-out forms.
    text: [はい, はーい, はいー, はいっ, はいはい, うん, うんうん, ううん, うーん, うむ, うむっ, ええ, いいえ, いえいえ, なるほど]
    after: *opening
    not_before: [が|を|に|の|へ|な|する|し|て|た, $spelling]
    to: $as-interjection
    cost: -30000
    example: はい + 分かり + ました => $as-interjection(surface=はい)

  - id: denial
    why: Before a pause, いや and いえ say no.
    text: [いや, いえ]
    after: *opening
    before: $pause
    to: $as-interjection
    cost: -3000
    example: いや + 、 + 違う => $as-interjection(surface=いや)

  - id: hesitation
    why: These only fill a pause, wherever they stand.
    text: [えっと, えっとー, えーと, えーとー, えーっと, ええと, ええっと, うーんと, んーと, んーっと, あのー, あのう, そのー]
    to: $as-filler
    cost: -30000
    example: えっ + と + 、 + 塩 => $as-filler(surface=えっと)

  - id: drawn-out-vowel
    why: A long vowel that opens an utterance is a hesitation.
    text: [あー, えー, んー, まー, うー]
    after: *opening
    not_before: が|を|に|の|へ
    to: $as-filler
    cost: -12000
    example: あー + 眠い => $as-filler(surface=あー)

  - id: greeting
    why: Set greetings are interjections, though they were once verbs and adjectives.
    text:
      [ありがとう, ありがと, ありがとー, ありがとうー, あざす, サンキュー, おはよう, おはよ, おはよー, こんにちは, こんにちわ,
       こんばんは, こんばんわ, おやすみなさい, さようなら, バイバイ, ごめん, ごめーん, ごめんなさい, ごめんなさーい,
       すみません, すいません, すみませーん, すいませーん, すんません, スミマセン, おめでとう, おめでとー, どういたしまして,
       はじめまして, おかえりなさい, ごちそうさま, ごちそうさまー, ただいまー, おかえりー, おやすみー, いただきまーす]
    not_after: [で|に|が|も]
    not_before: が|を|の
    to: $as-interjection
    cost: -28000
    example: ありがと + ー + 。 => $as-interjection(surface=ありがとー)

  - id: greeting-alone
    why: These greet only when they are the whole utterance.
    text: [どうも, ただいま, おかえり, おやすみ, いただきます, さよなら]
    after: *opening
    before: [。|！|!, <end>]
    to: $as-interjection
    cost: -8000
    example: ただいま + 。 => $as-interjection(surface=ただいま)
