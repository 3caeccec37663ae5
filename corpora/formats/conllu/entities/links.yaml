# What the relations of the Kyoto corpora are in CorefUD.

# Both ends are mentions of one entity.
identity: ['=', =構, =役]
# In these modes the target is only one that may be meant. It is a mention, but of its own entity.
unsure: [OR, ？]
# The phrase is understood through its target, as 屋根 is through 家, or is nearly the same thing.
bridging: [ノ, ノ？, ノ≒, ノ？≒, =≒, =構≒, =役≒]
# Of the targets outside the text, these are one entity throughout a document.
definite: 著者|読者|不特定:.+[0-9０-９]
# The type of an entity, by the kind of a named entity that ends one of its mentions.
types: {PERSON: person, LOCATION: place, ORGANIZATION: organization, ARTIFACT: object, DATE: time,
  TIME: time, MONEY: number, PERCENT: number}
# With this memo, the targets of a link of this kind are together what the phrase stands for.
split: {kind: =≒, memo: <memo text="SE"}
# The arguments that become empty nodes where they are omitted, and their relations.
omitted: {ガ: nsubj, ヲ: obj, ニ: obl}
# Of the targets outside the text, only these do.
participants: [著者, 読者]
