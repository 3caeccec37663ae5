format: 3
source: any
target: any
about: >
  A tagger that meets a word it lacks may run on to the end of the script. Such a word says nothing of
  the text, which is analysed afresh.
classes:
  runaway:
    - '_(reading=none like=[ぁぃぅぇぉゃゅょっん]??*)'
    - _(reading=none script=hiragana length=12-)
    - '_/名詞-数|名詞-数詞(reading=none script=kanji length=4- like=*[!〇一二三四五六七八九十百千万億兆数何幾]*)'
rules:
  - id: runaway-word
    why: No word starts with a small kana, and no numeral holds other words.
    trust: low
    from: $runaway
    avoid: _(origin=supplied|guessed)
    where: whole
    cost: 100000
    example: 四半期営業利益/名詞-数詞 + を/助詞(reading=を) => 営業 + 利益
