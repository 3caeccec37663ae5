format: 2
source: kyoto
target: unidic
about: Particles. UniDic splits every compound particle, and has few tags for each simple one.
rules:
  - id: particle-apart
    why: A content word that swallows a particle is usually an accident.
    from: _/助詞
    keep: apart
    only: [$as-nominal, _/動詞|形容詞|感動詞]
    cost: 6000
    example: なん/名詞-普通名詞 + に/助詞-格助詞 + 使う/動詞 => なん/代名詞 + に/助詞

  - id: case-particle
    why: A case particle is not a conjunctive particle of the same spelling.
    from: が|を|へ|から|より/助詞-格助詞
    expect: _/助詞-格助詞
    cost: 10000
    example: 見る/動詞 + から/助詞-格助詞 + に/助詞-格助詞 + 重い/形容詞 => から/助詞-格助詞

  - id: adnominal-no
    why: Kyoto's の after a noun is a case particle.
    from: の/助詞-接続助詞|助詞-格助詞
    before: _(tag!=助詞|判定詞|特殊-句点|特殊-記号)
    expect: _/助詞-格助詞
    cost: 10000
    example: 「/特殊-括弧始 + 走る/動詞 + 」/特殊-括弧終 + の/助詞-接続助詞 + 意味/名詞-サ変名詞 => の/助詞-格助詞

  - id: quoting-to
    why: と with a verb of saying, naming or thinking is a case particle.
    from: と/助詞-格助詞
    head: [$quoting, $reporting, $reporting + $light-verb]
    expect: _/助詞-格助詞
    cost: 8000
    example: 降る/動詞(form=基本形) + と/助詞-格助詞 + 、/特殊-読点(dep=D) + 思う/動詞 => と/助詞-格助詞

  - id: final-particle
    why: Final particles stay final particles.
    from: _/助詞-終助詞(surface!=か|かも|とも|もの|の)
    expect: _/助詞-終助詞|助詞-副助詞
    cost: 5000
    example: 行く/動詞 + わ/助詞-終助詞 => わ/助詞-終助詞

  - id: coordinator
    why: Kyoto's long coordinating particles are conjunctions.
    from: および|及び|かつ|ないし|また|もしくは|あるいは/助詞-接続助詞
    expect: _/接続詞
    cost: 10000
    example: 米/名詞-普通名詞 + および/助詞-接続助詞 + 麦/名詞-普通名詞 => および/接続詞
