format: 2
source: ipa
target: ipa
about: >
  Casual and spoken language, for `hinshi analyze --rules`, after the work on everyday text in the
  ibukiC analyzer. The included files are shared with kyoto-ipa. The rules here mend what IPADIC's
  unknown-word processing makes of long vowels and symbols.
include:
  - targets/ipa.yaml
  - casual/rules.yaml
  - casual/ipa.yaml
rules:
  - id: symbols-are-no-noun
    why: Most builds of IPADIC guess that a run of symbols is a verbal noun.
    from: _/名詞-サ変接続(script=symbol has!=digit)
    not_after: _/名詞-数
    to: [_/記号-一般, _/記号-一般 + 。/記号-句点, _/記号-一般 + 、/記号-読点, _/記号-一般 + 」|）/記号-括弧閉]
    cost: -15000
    example: 晴れ/名詞-一般 + ^^/名詞-サ変接続 => ^^/記号-一般

  - id: wave-before-stop
    why: The run that it guesses can hold both the end of a final particle and the full stop.
    from: ね|な|よ|わ|さ|ぞ|の|か/助詞|助動詞 + ～。|〜。|～、|〜、|～！|〜！|～？|〜？
    to: _/助詞-終助詞 + 。|、|！|？/記号
    cost: -25000
    example: 眠い/形容詞-自立 + な/助詞-終助詞 + ～。/名詞-サ変接続 => な～/助詞-終助詞 + 。/記号-句点

  - id: long-adjective
    why: A long-vowel mark after an adjective belongs to it.
    from: _/形容詞(form=基本形) + ー/名詞
    to: _/形容詞-自立(form=基本形)
    cost: -12000
    example: 寒い/形容詞-自立(form=基本形) + ー/名詞-一般 => 寒いー/形容詞-自立

  - id: long-auxiliary
    why: So it does after an auxiliary.
    from: _/助動詞(form=基本形) + ー|ぁ|ぃ|ぅ/名詞
    to: _/助動詞(form=基本形)
    cost: -12000
    example: 寝/動詞-自立 + たい/助動詞(form=基本形) + ー/名詞-一般 => たいー/助動詞

  - id: long-te
    why: And after the て of a request.
    from: て|で/助詞-接続助詞 + ー|ぇ/名詞
    to: _/助詞-接続助詞
    cost: -12000
    example: 待っ/動詞-自立 + て/助詞-接続助詞 + ー/名詞-一般 => てー/助詞-接続助詞
