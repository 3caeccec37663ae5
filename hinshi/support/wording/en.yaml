# What findings and pages say, in English. Each language has the same keys, with the same {values}.

# Joining messages
join.comma: '{first}, {second}'
join.semicolon: '{first}; {second}'
join.or: '{first}, or {second}'
join.and: '{first} and {second}'

# The checks: each one's name, and what it finds
check.unreadable: unreadable
about.unreadable: A sentence cannot be read in its file's format.
check.text-changed: text-changed
about.text-changed: A converted sentence does not have its source's text.
check.sentence-missing: sentence-missing
about.sentence-missing: A source sentence has no conversion.
check.sentence-doubled: sentence-doubled
about.sentence-doubled: A sentence is converted twice.
check.sentence-order: sentence-order
about.sentence-order: A converted sentence is out of order.
check.sentence-extra: sentence-extra
about.sentence-extra: A converted sentence has no source.
check.unknown-tag: unknown-tag
about.unknown-tag: A word has a tag that its tagset lacks.
check.unknown-inflection: unknown-inflection
about.unknown-inflection: A word has an inflection type or form that its tagset lacks.
check.hard-rule: hard-rule
about.hard-rule: A hard rule with no `give_way` matches, and the conversion has none of its targets.
check.broken-tree: broken-tree
about.broken-tree: The dependencies are not a head-final tree with one root.
check.bunsetsu-lost: bunsetsu-lost
about.bunsetsu-lost: A bunsetsu is gone, though no word straddles its boundary.
check.dependency-lost: dependency-lost
about.dependency-lost: A bunsetsu has another head or dependency type than in the source.
check.entity-lost: entity-lost
about.entity-lost: A named entity is gone, or has another kind or span than its words give it.
check.link-lost: link-lost
about.link-lost: A link of the source is gone, or one of its ends is not on the head word of its phrase.
check.layer-dropped: layer-dropped
about.layer-dropped: The conversion's format has no place for the source's bunsetsu. Reported once.
check.missing-target: missing-target
about.missing-target: A link names a sentence or a base phrase that is not there.
check.forced-link: forced-link
about.forced-link: hinshi found the bunsetsu, and no head of a kind that this one seeks was in reach.
check.close-link: close-link
about.close-link: 'With `--only close-link`: hinshi found the bunsetsu, and another head was nearly as good.'
check.reading-differs: reading-differs
about.reading-differs: The word is read otherwise than in the source.
check.lemma-differs: lemma-differs
about.lemma-differs: A verb or adjective has another lemma than in the source.
check.name-differs: name-differs
about.name-differs: The word is a name on one side only, or another kind of name.
check.boundary-differs: boundary-differs
about.boundary-differs: The word cuts across source words, or is a part of one that is not inflected.
check.inconsistent: inconsistent
about.inconsistent: The same source word, between the same neighbours, has been converted another way.
check.close-call: close-call
about.close-call: Another span or tag for the word costs little more, or even less.
check.overruled: overruled
about.overruled: Plain analysis gives another word, or the word stands against a soft rule.
check.unlisted: unlisted
about.unlisted: The dictionary has no such word with that tag.
check.pattern: pattern
about.pattern: The converted words match a `suspect` rule.
check.reading-unlisted: reading-unlisted
about.reading-unlisted: No entry for the word has its reading, and the dictionary has another.
check.unlearnable: unlearnable
about.unlearnable: 'With `--learn`: SVMs trained on the corpus itself cannot fit the word''s tag.'

# Severities and counts
severity.error: error
severity.warning: warning
severity.suspect: suspect
count.error:
  one: 1 error
  other: '{count:,} errors'
count.warning:
  one: 1 warning
  other: '{count:,} warnings'
count.suspect:
  one: 1 suspect
  other: '{count:,} suspects'
count.sentence:
  one: 1 sentence
  other: '{count:,} sentences'
count.word:
  one: 1 word
  other: '{count:,} words'
count.occurrence:
  one: 1 occurrence
  other: '{count:,} occurrences'
tally.all: '{sentences}, {words}: {found}.'
tally.left: '{found} left, {words} reviewed'

# Errors and warnings
fault.unreadable: '{cause}'
fault.order: it is out of order; its source is at {place}
fault.doubled: it has been converted already
fault.extra: the source has no such sentence
fault.missing: it is not in the conversion
fault.gap: it is not in the conversion, which has a gap of {count:,} sentences, {first} to {last}
fault.text: the source has {text} here ({place})
fault.untagged: '{word} has no tag'
fault.tag: the {tagset} tagset has no tag {tag}
fault.type: the {tagset} tagset has no inflection type {type}
fault.form: the {tagset} tagset has no form {form} of {type}
fault.rule: the rule {rule} does not allow {words}
fault.tree: 'the dependencies are not a tree: {defect}'
fault.tree-link: 'the dependencies are not a tree: {defect} ({dependent} → {head})'
fault.self-head: bunsetsu {number} heads itself
fault.backward-head: bunsetsu {number} has a backward head, {head}
fault.no-such-head: bunsetsu {number} has a head out of range, {head}
fault.roots: there are {count} roots
fault.bunsetsu: this bunsetsu of the source is gone
fault.head: in the source it depends on {head} ({link})
fault.root: in the source it depends on nothing ({link})
fault.entity: this {entity} of the source is gone
fault.layer: '{format} holds no structure, so none is checked'
fault.dangling: its {link} link leads to nothing in {sentence}
fault.link: the source's {link} link to {target} {fault}
fault.link-gone: is gone
fault.link-moved: is on {found}, and not on {due}
fault.link-nowhere: is on no word, and not on {due}
fault.forced-link: it depends on {head}, but no head of a kind that it seeks was in reach
fault.close-link: it depends on {head}, but another head was nearly as good

# Why a word is a suspect
doubt.reading: the source reads it {reading}
doubt.lemma: the source's lemma is {lemma}
doubt.name: the source has {tag}
doubt.part: the source has the one word {word}
doubt.across: it cuts across source words
doubt.inconsistent: in the same context it was {words}
doubt.close: another analysis costs little more
doubt.close-by: the runner-up costs only {cost} more
doubt.preferred: the rules prefer another analysis
doubt.runner-up: the rules prefer the runner-up
doubt.runner-up-by: the rules prefer the runner-up by {cost}
doubt.plain: plain analysis differs
doubt.charged: the rules charge it {cost}
doubt.unlisted: the dictionary lacks it
doubt.listed-reading: the dictionary reads it {listed}, and not {reading}
doubt.unlearnable: the SVMs cannot fit {word}; {place} has {tag} in {example}
doubt.pattern: '{why} ({rule})'
doubt.some-pattern: it matches a suspect pattern

# The reasons of the rules in ipa-suspects. In English, they are in that pack.
pattern.kana-at-quote-start: '{why}'
pattern.kana-noun-after-de: '{why}'
pattern.kana-in-compound: '{why}'
pattern.one-kana-verb: '{why}'
pattern.loose-suffix: '{why}'
pattern.loose-prefix: '{why}'
pattern.loose-particle: '{why}'
pattern.verb-as-noun: '{why}'
pattern.de-before-comma: '{why}'
pattern.case-to: '{why}'
pattern.foreign-noun: '{why}'

# Both pages
page.other-language: 日本語

# The review page
report.title: Validation of {name}
report.charts: Findings by check and by score
report.by-check: Findings by check
report.by-score: Suspects by score
report.tags: Source tags and the target tags that they became
report.source-tag: Source tag
report.words: Words
report.target-tags: Tag of the target word that starts there
report.next-open: Next to decide
report.undo: Undo
report.download: Download corrections
report.down-up: down, up
report.unsaved: This browser does not keep your progress. Download it before you leave.
report.progress: '{done:,} of {all:,} suspects decided; groups left: {left:,}'
report.progress-skipped: '{progress}, {count:,} skipped'
report.range: '{first}–{last} of {all:,}'
report.nothing: No findings
report.previous: Previous
report.next: Next
filter.check: Check
filter.every: every {severity}
filter.show: Show
show.all: all
show.open: open
show.skipped: skipped
show.decided: decided
filter.lowest: Score from
filter.find: Find
filter.find-what: word, tag, file or id
filter.sort: Sort by
sort.worth: worth
sort.score: score
sort.place: place
sort.check: check
sort.word: word
group.source: source
group.target: target
group.confirm: Confirm
group.take: Take
group.root: root
group.confirmed: confirmed
group.only: Only this one
group.more: Show more of the other {count:,}
group.not-found: Show the {occurrences} that Find leaves out
group.scope:
  one: A decision is for only this one of the {all:,} occurrences.
  other: A decision is for the {count:,} ticked occurrences of {all:,}.
group.partly: '{count} of {all} decided'
group.skip: Skip
notice.unfit: 'Not decided in {occurrences}: the text there is written or read otherwise.'
notice.conflict: 'Not decided in {occurrences}: it would undo your earlier decision for {earlier}.'
notice.replace: Replace the earlier decision

# Typing other words
typing.title: Type other words
typing.words: Words, with spaces between them
typing.hint: A lemma or a reading that you leave empty comes from the dictionary or the source.
typing.take: Take these
typing.cancel: Cancel
typing.no-tag: '{word} needs a tag.'
typing.unknown-tag: '{tagset} has no tag {tag}.'
typing.near-tag: '{tagset} has no tag {tag}. Did you mean {tags}?'
typing.upper-tag: '{tag} needs a lower level, such as {tags}.'
typing.no-inflection: '{word} needs its inflection type and form.'
typing.not-kana: The reading of {word} must be in kana.
typing.not-in-text: The words must spell a part of the sentence that holds {word}.
typing.width: 'Full-width and half-width characters differ: the sentence has {text}, and you typed {typed}.'
field.tag: tag
field.lemma: lemma
field.reading: reading
field.type: inflection type
field.form: inflection form

# Drafting a rule
draft.title: Draft a rule
draft.gives: That gives
draft.text: The rule file
draft.hint: A rule holds in other sentences too. See what it changes with `hinshi rules diff` before you keep it.
draft.download: Download {file}
draft.close: Close
draft.covers: It covers {covered}.
draft.spares: It covers {covered}, and spares {spared}.
draft.impossible: No rule can cover the {covered} and spare the other {spared}, since their neighbours do not tell them apart. Keep these as corrections.

# Explanations
explain.title: Sentence {id}
explain.asked: The word that you asked for in sentence {id}, at {place}
explain.closest: The closest call in sentence {id}, at {place}
explain.only-one: Sentence {id}, at {place}, has only one analysis.
explain.source: Source
explain.result: Result
explain.others: Other analyses
explain.rules: Rules that bear on it
explain.no-rules: None does. The dictionary's costs decide.
explain.lattice: The word lattice there
explain.drawing: The lattice of candidate words
explain.legend: The best path is in blue. Under it are the near candidates, with how much more the best path through each costs.
explain.sentence: The whole sentence and its lattice
explain.paths: The best paths
explain.path: Path {number}, cost {cost:,}
explain.bunsetsu: Bunsetsu
explain.dependencies: Dependencies
explain.universal: Universal Dependencies
explain.encoded: Encoded input
explain.matched: All the rules that matched
explain.hard-rule: The hard rule {rules} allows nothing else here. A `block` can cancel it.
explain.no-rival: There is no other candidate; `offer` can add one.
turn.less: '{rule} at {cost} or less (now {now})'
turn.more: '{rule} at {cost} or more (now {now})'
turn.new: a new cost of {cost} on the result
gap.words: word costs
gap.connections: connection costs
gap.rule: the rule {rule}
gap.part: '{part} {gap}'
gap.tie: a tie, broken as MeCab does
gap.verdict: '{ours} beats {theirs} by {gap}: {reasons}'
gap.twin: 'it beats a twin entry by {gap}: {reasons}'
match.unmet: no candidate word can meet it, so no cost would help; `offer` can add such a word
match.but: '{does}: {remark}'
match.gives-way: gives way to {other}
match.blocked: blocked by {rule}
cell.end: (end)
cell.none: (none)
cell.any: any
cell.starts: starts
cell.goes-on: goes on
cell.taken: '{head} (taken)'
cell.taken-close: '{head} (taken, close)'
cell.taken-forced: '{head} (taken, forced)'
column.word: word
column.tag: tag
column.lemma: lemma
column.reading: reading
column.word-cost: word cost
column.connection: connection
column.rule-cost: rule cost
column.rules: rules
column.rule: rule
column.bunsetsu: bunsetsu
column.categories: categories
column.seeks: seeks
column.possible-head: possible head
column.cost: cost
column.head: head
column.relation: relation
column.span: span
column.text: text
column.does: does
column.cost-set-at: cost set at
column.words: words
column.behind-by: behind by
column.because-of: because of
column.it-gets-ahead-with: it gets ahead with
column.upos: UPOS
column.feats: FEATS
column.why: why
