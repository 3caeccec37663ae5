format: 4
source: any
target: any
about: The words whose UPOS or features UD settles for Japanese, in any tagset. It allows AUX only for the lemmas that it has registered.
classes:
  # Those of its list that are single words, and the spellings that a tagset's file maps to them
  unregistered:
    - _(lemma!=う|がましい|き|けり|ごとし|さす|させる|しめる|じ|じゃ|す|ず|せる|そう|そう-様態|そう-伝聞|た|たい|たがる|たり|たり-断定|たり-完了|たる|だ|ちまう|ちゃう|ちゃる|つう|てく|てらっしゃる|てる|できる|です|とく|とる|ない|なり|なり-断定|なり-伝聞|ぬ|はる|へん|べし|まい|まじ|ます|みたい|む|や|やがる|やす|よう|らし|らしい|らる|られる|り|れる|下さる|出来る|易い|様|欲しい|為さる|為る|無い|臭い|致す|良い|辛い|難い|頂く|ん|っす)
rules:
  - id: unregistered-auxiliary
    why: An auxiliary that is not on the list is a particle.
    from: $unregistered(upos=AUX lemma!=ある|ござる)
    upos: PART
    example: 猫どす => どす/PART

  - id: determiner
    why: The adnominal demonstratives are determiners.
    from: _(upos=ADJ lemma=この|その|あの|どの|此の|其の|彼の|何の)
    upos: DET
    example: この 本 => この/DET

  - id: a-certain
    why: So is ある, "a certain".
    from: _(upos=ADJ lemma=ある|或る tag=連体詞)
    upos: DET
    example: ある日 => ある/DET

  - id: bullet
    why: A mark that is a bunsetsu by itself is a bullet, which UD takes for punctuation.
    from: $mark(place=first)
    before: [_(place=first), _(upos=SYM|PUNCT) + _(place=first)]
    upos: PUNCT
    example: ● 本を 読む => ●/PUNCT

  - id: negation
    why: GSD marks the negative auxiliaries, but not the adjective ない.
    from: _(upos=AUX|SCONJ lemma=ない|ず|ぬ|ん tag=助動詞)
    feats: Polarity=Neg
    example: 読まない => ない/Polarity=Neg

  - id: negative-prefix
    why: It marks the negative prefixes too.
    from: 不|未|無|非|反(upos=NOUN tag=接頭辞|接頭詞)
    feats: Polarity=Neg
    example: 未確認 => 未/Polarity=Neg
