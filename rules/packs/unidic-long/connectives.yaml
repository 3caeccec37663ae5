format: 4
source: unidic
target: tagset.yaml
about: Conjunctions and adverbs that UniDic cuts into several short units.
rules:
  - id: conjunction
    why: These words, where they open a sentence and fill a bunsetsu, are conjunctions.
    from:
      - で + も|は(place=last)
      - だ|です + から|が|けど|けれど(place=last)
      - する + と(place=last)
      - ところ + が|で(place=last)
      - それ + で + も|は(place=last)
      - それ + とも(place=last)
      - な + の + で(place=last)
      - ちなみ|因み + に(place=last)
      - しかし + ながら(place=last)
      - したがっ|従っ|よっ + て(place=last)
    after: <start> + _/補助記号-括弧開(times=0-)
    offer: _/接続詞
    cost: 50
    example: だ/助動詞-助動詞-ダ + から/助詞-接続助詞(dep=D) + 帰る/動詞-一般-五段-ラ行 => だから/接続詞

  - id: adverb-with-suffix
    why: とも after an adverb is a part of it.
    from: _/副詞|名詞-普通名詞-副詞可能 + とも/接尾辞(place=last)
    offer: _/副詞
    cost: 400
    example: ぜひ/副詞 + とも/接尾辞-名詞的-副詞可能(dep=D) + 行く/動詞-非自立可能-五段-カ行 => ぜひとも/副詞
