format: 4
source: kyoto
target: ipa
include: kyoto-ipa
whole_entries: false
