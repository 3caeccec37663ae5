format: 3
source: any
target: ipa
about: Every key that rule format 3 adds.
include: rules-2.yaml
rules:
  - {id: k, from: は(case=ヲ), to: は/助詞-副助詞, give_way: rules, example: 魚 + は(dep=D case=ヲ) + 食べる => は/助詞-副助詞}
  - {id: l, from: _(like=ぞう*), to: _/名詞-一般(pronunciation=ゾウ), example: ぞうさ => ぞうさ(pronunciation=ゾウ)}
  - {id: m, from: _(has=kanji), keep: sounds, cost: 10}
