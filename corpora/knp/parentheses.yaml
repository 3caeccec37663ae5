# How KWDLC and WAC record, in a sentence's S-ID line, that it was cut out of the one before.
place: '括弧始:(?P<opening>\S+) 括弧終:(?P<closing>\S+) 括弧位置:(?P<position>[0-9]{1,9})'
# And how they mark the sentence that it was cut from.
remainder: ' 括弧削除'
# The fields of a bracket's line, after its surface, reading and lemma.
opening: 特殊 1 括弧始 3 * 0 * 0 NIL
closing: 特殊 1 括弧終 4 * 0 * 0 NIL
