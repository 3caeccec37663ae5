// The dialog that drafts a rule from a group.
//
// A draft covers the sentences that were given an analysis, and spares the group's others. It takes
// as little context as tells the two apart.
const functionTags = new Set(setup.function_tags);
const EXAMPLES = setup.examples.map((words) => words.map(wordFrom));
// How many source words before and after the match a rule may look at, in the order that they are tried.
const CONTEXTS = [[0, 0], [1, 0], [0, 1], [1, 1], [2, 0], [0, 2], [2, 2], [3, 3]];

// JSON's strings are YAML's too, but for a few characters that YAML wants escaped.
function quoted(value) {
  const hex = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, hex);
}

const briefly = (words) => pattern(words.map(({ surface, tag }) => ({ surface, tag })));
// A rule matches any one of a word's readings, which are between slashes. With none, it matches whatever is there.
const matchedReading = ({ reading }) => (reading.includes("/") ? reading.split("/").find((one) => /^[ぁ-ヺー]+$/.test(one)) : reading);
const sourcePattern = (words) => pattern(words.map((word) => ({ ...word, reading: matchedReading(word) || undefined })));

// A name, with a number after it if that is needed to make it new.
function unused(stem, taken, suffix = "") {
  for (let number = 1; ; number += 1) {
    const name = `${stem}${number > 1 ? `-${number}` : ""}${suffix}`;
    if (!taken.includes(name)) return name;
  }
}

const DRAFT_FILE = unused("rule", setup.rule_files, ".yaml");

// A rule matches whole source words, so it takes in the converted words as far as those reach.
function ruleSides(found, analysis) {
  const { start, source, target } = found.sentence.stretch(analysis.start, endOf(analysis));
  const text = (from, to) => found.sentence.text(from, to);
  const rest = (from, to) => target.filter((one) => from < to && overlap(one, { start: from, end: to })).map((one) => (
    one.start >= from && one.end <= to ? one.word : { surface: text(Math.max(one.start, from), Math.min(one.end, to)) }));
  const words = [...rest(start, analysis.start), ...analysis.words, ...rest(endOf(analysis), Infinity)];
  const first = found.sentence.source.indexOf(source[0]);
  return { words: wordsIn(found.sentence.source), first, stop: first + source.length, to: pattern(words) };
}

// A place is some source `words`, of which those from `first` to `stop` are matched.
const matchedAt = ({ words, first, stop }) => sourcePattern(words.slice(first, stop));

function contextAt({ words, first, stop }, [left, right]) {
  const after = [first < left && "<start>", briefly(words.slice(Math.max(first - left, 0), first))];
  const before = [briefly(words.slice(stop, stop + right)), stop + right > words.length && "<end>"];
  return [after, before].map((parts) => parts.filter(Boolean).join(" + "));
}

const excerpt = ({ words, first, stop }, [left, right]) => words.slice(Math.max(first - left, 0), stop + right);

// One rule for some places with the same words on both sides. Nothing, if no context spares the others.
function ruleFor(places, spared) {
  const [model] = places;
  const matched = model.words.slice(model.first, model.stop);
  // A function word is everywhere, so a rule on one keeps to the contexts that were seen.
  for (const context of CONTEXTS.slice(matched.every((word) => functionTags.has(word.tag)) ? 1 : 0)) {
    const [after, before] = [0, 1].map((side) => distinct(places.map((place) => contextAt(place, context)[side])));
    const matches = (place) => matchedAt(place) === matchedAt(model)
      && after.includes(contextAt(place, context)[0]) && before.includes(contextAt(place, context)[1]);
    const isMatchIn = (words) => words.some((_, first) => matches({ words, first, stop: first + matched.length }));
    const counters = spared.map((place) => excerpt(place, context));
    if (spared.some(matches) || counters.some(isMatchIn)) continue;
    return {
      id: `reviewed-${spelling(matched).replace(/[\s\x1c-\x1f\x85]/g, "_")}`,
      why: "A reviewer chose this.",
      from: matchedAt(model),
      after: after.filter(Boolean),
      before: before.filter(Boolean),
      to: model.to,
      example: `${sourcePattern(excerpt(model, context))} => ${model.to}`,
      counter: distinct(counters.map(sourcePattern)),
    };
  }
  return null;
}

function ruleFile(rules) {
  const field = ([name, value]) => (Array.isArray(value)
    ? [`${name}:`, ...value.map((item) => `      - ${quoted(item)}`)].join("\n") : `${name}: ${quoted(value)}`);
  const ids = [...setup.rule_ids];
  function entry(rule) {
    ids.push(unused(rule.id, ids));
    return Object.entries({ ...rule, id: ids.at(-1) }).filter(([, value]) => value.length).map(field).join("\n    ");
  }
  // Format 3 would change how an older pack that the draft includes treats readings, so it is for need only.
  const format = rules.some((rule) => rule.to.includes("reading=none")) ? 3 : 1;
  const top = [`format: ${format}`, `source: ${quoted(setup.source)}`, `target: ${quoted(setup.target)}`, `include: ${quoted(setup.rules)}`];
  return [...top, "rules:", ...rules.map((rule) => `  - ${entry(rule)}`), ""].join("\n");
}

// The cases that have been given an analysis or, if none has, the ticked ones that it could be given.
function coveredCases(group, { choice, model }) {
  const wantedIn = (found) => analysisFor(found, choice, model);
  const fitting = group.cases.filter(wantedIn);
  const decided = fitting.filter((found) => decisionKey(found) === analysisKey(wantedIn(found), found));
  const ticked = new Set(tickedCases(group));
  return decided.length ? decided : fitting.filter((found) => ticked.has(found));
}

// The places of the same words in other groups, where the reviewer has decided otherwise.
function decidedOtherwise(group, places) {
  const fixes = [...review.fixes.values()].flat().filter((fix) => fix.decidedAt.group !== group);
  const wanted = new Map(places.map((place) => [matchedAt(place), place.to]));
  return fixes.map((fix) => ruleSides(fix.decidedAt, fix)).filter((place) => (wanted.get(matchedAt(place)) ?? place.to) !== place.to);
}

// The places of the same words in the examples of the rules in use, which `rules test` runs too.
function inExamples(places) {
  const models = [...new Map(places.map((place) => [matchedAt(place), place])).values()];
  return models.flatMap((model) => EXAMPLES.flatMap((words) => words
    .map((_, first) => ({ words, first, stop: first + model.stop - model.first }))
    .filter((place) => words[place.first].surface === model.words[model.first].surface && matchedAt(place) === matchedAt(model))));
}

// The text of a draft, which is empty if there can be none, and how many occurrences it covers and spares.
function draft(group, option) {
  const placeOf = (found) => ruleSides(found, analysisFor(found, option.choice, option.model) ?? found.present);
  const covered = new Set(coveredCases(group, option));
  const places = [...covered].map(placeOf);
  const spared = [...group.cases.filter((found) => !covered.has(found)).map(placeOf), ...decidedOtherwise(group, places)];
  const sidesOf = (place) => `${matchedAt(place)} => ${place.to}`;
  const rules = distinct(places.map(sidesOf)).map((sides) => ruleFor(
    places.filter((place) => sidesOf(place) === sides), [...spared, ...inExamples(places)]));
  return { text: rules.length && rules.every(Boolean) ? ruleFile(rules) : "", covered: covered.size, spared: spared.length };
}

// What the menu offers: the group's decisions, the commonest first, then the candidates, then what is there.
function draftOptions(group) {
  const [shown] = tickedCases(group);
  const decided = group.cases.filter(fixOf).map((found) => [fixOf(found), found]);
  const keys = decided.map(([fix, found]) => analysisKey(fix, found));
  const frequency = (pair) => keys.filter((key) => key === analysisKey(...pair)).length;
  const options = new Map();
  for (const [analysis, model] of [...decided, ...[...shown.candidates, shown.present].map((one) => [one, shown])]) {
    const option = () => ({ choice: { offset: analysis.start - model.start, words: analysis.words }, model, count: frequency([analysis, model]) });
    if (!options.has(analysisKey(analysis, model))) options.set(analysisKey(analysis, model), option());
  }
  return [...options.values()].sort((a, b) => b.count - a.count);
}

function scopeOfDraft({ text, covered, spared }) {
  const kind = !text ? "draft.impossible" : spared ? "draft.spares" : "draft.covers";
  return say(kind, { covered: occurrences(covered), spared: occurrences(spared) });
}

function showDraft(group) {
  const [options, menu] = [draftOptions(group), byId("draft-analysis")];
  menu.replaceChildren(...options.map(({ choice }) => make("option", {}, described(choice.words))));
  menu.oninput = () => {
    const made = draft(group, options[menu.selectedIndex]);
    byId("draft-text").value = made.text;
    byId("draft-scope").textContent = scopeOfDraft(made);
    byId("draft-text").hidden = byId("draft-download").disabled = !made.text;
  };
  menu.oninput();
  byId("draft-download").textContent = say("draft.download", { file: DRAFT_FILE });
  byId("drafting").showModal();
}

byId("draft-download").addEventListener("click", () => download(DRAFT_FILE, byId("draft-text").value));
