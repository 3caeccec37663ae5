format: 4
source: tagset.yaml
target: tagset.yaml
about: UPOS and relations for long units, after UD Japanese GSDLUW. Most are those of the short units.
include: unidic-universal
rules:
  - id: compound-auxiliary
    why: UD has registered the compound auxiliaries too.
    from: _/助動詞(lemma=ている|ておる|てある|ておく|ていく|てくる|てしまう|てみる|てくれる|てくださる|てもらう|ていただく|てやる|てほしい|てもいい|てはいけない|てはならない|ばいい|なければならない|なくてはならない|ざるを得ない|つつある|である|でもある|ではない|ではありません|のだ|のです|のである|のではない|ことができる|ことがある|こともある|ことはない|ことになる|こととなる|ことにする|かもしれない|かもしれません|に違いない|に過ぎない|しかない|わけにはいかない)
    upos: AUX
