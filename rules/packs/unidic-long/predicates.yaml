format: 4
source: unidic
target: tagset.yaml
about: Compound verbs and adjectives, and the stems of adjectival nouns.
rules:
  - id: suru-verb
    why: A noun with する in its bunsetsu is one verb.
    from: [$start + $piece(times=0-) + $suru, _/接頭辞 + _/動詞 + $suru]
    offer: _/動詞-一般(lemma=_する)
    cost: 300
    example: 再/接頭辞 + 利用/名詞-普通名詞-サ変可能 + し/動詞-非自立可能-サ行変格(lemma=為る) => 再利用し/動詞-一般-サ行変格(lemma=再利用する)

  - id: compound-verb
    why: So is one with another light verb, and so are verbs in a row.
    from:
      - $start + $piece(times=0-) + _/動詞-非自立可能(place!=first times=1-)
      - _/接頭辞(times=0-1) + _/動詞 + _/動詞-非自立可能(place!=first times=1-)
      - _/動詞(form=連用形-一般|none) + _/動詞(place!=first times=1-)
      - _/形容詞 + _/動詞(lemma=過ぎる|すぎる place!=first)
    offer: _/動詞-一般
    cost: 400
    example: 読み/動詞-一般-五段-マ行 + 始める/動詞-非自立可能-下一段-マ行(dep=root) => 読み始める/動詞-一般-下一段-マ行

  - id: derived-verb
    why: A suffix such as がる makes a verb.
    from: [$stem + _/接尾辞-動詞的, $opener + $inner(times=0-) + _/接尾辞-動詞的]
    offer: _/動詞-一般
    cost: 400
    example: 寒/形容詞-一般-形容詞 + がる/接尾辞-動詞的-五段-ラ行 => 寒がる/動詞-一般-五段-ラ行

  - id: derived-adjective
    why: One such as やすい or らしい makes an adjective of all that it follows.
    from:
      - $start + $piece(times=0-) + _/動詞-非自立可能(place!=first times=0-1) + $voice(times=0-2) + _/接尾辞-形容詞的
      - _/動詞 + _/動詞(place!=first times=0-) + $voice(times=0-2) + _/接尾辞-形容詞的
      - _/接頭辞 + _/形容詞(place!=first)
    offer: _/形容詞-一般
    cost: 400
    example: 読み/動詞-一般-五段-マ行 + やすい/接尾辞-形容詞的-形容詞 => 読みやすい/形容詞-一般-形容詞

  - id: adjectival-compound
    why: A compound that ends in 的 or in an adjectival noun is adjectival.
    from:
      - $start + $piece(times=0-) + _/形状詞-一般|接尾辞-形状詞的(place!=first)
      - $stem + _/接尾辞-形状詞的(place!=first)
    offer: _/形状詞-一般
    cost: 600
    example: 科学/名詞-普通名詞-一般 + 的/接尾辞-形状詞的 + な/助動詞-助動詞-ダ => 科学的/形状詞-一般

  - id: adjectival-noun
    why: A noun that can be adjectival is so where the copula inflects it.
    from: [$maybe-adjectival, $start + $piece(times=0-) + $maybe-adjectival(place!=first)]
    before: [_/助動詞-助動詞-ダ|助動詞-助動詞-デス|形状詞-助動詞語幹]
    offer: _/形状詞-一般
    cost: 600
    example: 安全/名詞-普通名詞-形状詞可能 + な/助動詞-助動詞-ダ => 安全/形状詞-一般

  - id: prefixed-adjectival
    why: A prefix such as 不 or 大 makes a noun adjectival, as the な after it shows.
    from: _/接頭辞 + $noun(place!=first)
    before: な/助動詞-助動詞-ダ
    not_before: な + の|ん
    offer: _/形状詞-一般
    cost: 600
    example: 不/接頭辞 + 規則/名詞-普通名詞-一般 + な/助動詞-助動詞-ダ => 不規則/形状詞-一般
