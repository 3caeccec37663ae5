// What the reviewer has decided. All of it follows from `steps`, which the browser keeps.
//
// A step is a group's number, the numbers of some of its cases, and a choice: "confirm", "skip", or
// some `words` with their `offset` from the suspect. A step that `replaces` may take the place of
// decisions for other words. A fix is what a step comes to in one sentence.
const STORAGE_KEY = `hinshi decisions ${data.digest}`;
const review = { steps: [], fixes: new Map(), skipped: new Set(), ticks: new Map(), isSaved: true };

const fixesIn = (sentence) => review.fixes.get(sentence) ?? [];
const isReplaced = (stored, sentence) => fixesIn(sentence).some((fix) => overlap(fix, stored));
// The fixes that the corrections file has, each with its line there.
const storedFixesIn = (sentence) => sentence.corrected.map(([start, end, line]) => (
  { start, end, line, words: sentence.wordsAt({ start, end }) }));

// The fix that settles a case, which may have been made for a neighbour.
function fixOf(found) {
  return fixesIn(found.sentence).find((fix) => fix.start <= found.start && found.end <= fix.end);
}

const isOpen = (found) => found.isReviewable && !fixOf(found);

// Tells analyses apart by all their fields, and by where they lie against a suspect.
const analysisKey = (analysis, found) => `${analysis.start - found.start} ${pattern(analysis.words)}`;
const decisionKey = (found) => (fixOf(found) ? analysisKey(fixOf(found), found) : "");

function sourceReadings(found, { offset, words }) {
  const span = { start: found.start + offset, end: found.start + offset + lengthOf(spelling(words)) };
  return found.sentence.source.filter((word) => overlap(word, span)).map(({ word }) => word.reading).join("");
}

// The words that `model` showed, in another case. Nothing, if its text is written or read otherwise.
function analysisFor(found, choice, model) {
  if (choice === "confirm") return found.present;
  const wanted = { start: found.start + choice.offset, words: choice.words };
  const isSameText = wanted.start >= 0 && found.sentence.text(wanted.start, endOf(wanted)) === spelling(wanted.words);
  return isSameText && sourceReadings(found, choice) === sourceReadings(model, choice) ? wanted : null;
}

// Whether an analysis has all the words of an earlier fix, as they are.
function agrees(analysis, fix) {
  const inside = placed(analysis.words, analysis.start).filter((word) => overlap(word, fix));
  const theirs = placed(fix.words, fix.start).filter((word) => inside.some((other) => overlap(word, other)));
  return inside[0].start === theirs[0].start && pattern(wordsIn(inside)) === pattern(wordsIn(theirs));
}

// The runs of an analysis's words that none of some fixes has.
function runsOutside(analysis, fixes) {
  const runs = [];
  for (const { word, start, end } of placed(analysis.words, analysis.start)) {
    if (fixes.some((fix) => overlap(fix, { start, end }))) continue;
    if (runs.at(-1)?.end !== start) runs.push({ start, words: [] });
    Object.assign(runs.at(-1), { end }).words.push(word);
  }
  return runs;
}

// Decide one case, unless that would undo decisions for other words. Returns those decisions.
function settle(found, analysis, { choice, replaces }) {
  const span = { start: analysis.start, end: endOf(analysis) };
  const standing = fixesIn(found.sentence).filter((fix) => fix.decidedAt !== found);
  const stored = storedFixesIn(found.sentence).filter((fix) => !standing.some((other) => overlap(fix, other)));
  const met = [...stored, ...standing].filter((fix) => overlap(fix, span));
  const conflicts = met.filter((fix) => !agrees(analysis, fix));
  if (conflicts.length && !replaces) return conflicts;
  const added = runsOutside(analysis, met.filter((fix) => !conflicts.includes(fix)))
    .map((run) => ({ ...run, decidedAt: found, confirms: choice === "confirm" }));
  review.fixes.set(found.sentence, [...standing.filter((fix) => !conflicts.includes(fix)), ...added]);
  return [];
}

// Returns the cases that the step could not decide: those that it does not fit, and those with conflicts.
function apply(step) {
  const [group, left] = [groups[step.group], { unfit: [], conflicts: new Map() }];
  review.skipped[step.choice === "skip" ? "add" : "delete"](group);
  const cases = step.cases.map((number) => group.cases[number]);
  for (const found of cases) {
    const analysis = analysisFor(found, step.choice, cases[0]);
    const conflicts = analysis ? settle(found, analysis, step) : [];
    if (!analysis) left.unfit.push(found);
    if (conflicts.length) left.conflicts.set(found, conflicts);
  }
  return left;
}

function replay(steps) {
  Object.assign(review, { steps, fixes: new Map(), skipped: new Set() });
  steps.forEach(apply);
}

function save() {
  const ticks = [...review.ticks].map(([found, isTicked]) => [found.group.number, found.number, isTicked]);
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ steps: review.steps, ticks }));
    review.isSaved = true;
  } catch {
    review.isSaved = false;
  }
}

function load() {
  try {
    const { steps = [], ticks = [] } = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "{}");
    review.ticks = new Map(ticks.map(([group, number, isTicked]) => [groups[group].cases[number], isTicked]));
    replay(steps);
  } catch {
    replay([]);
    review.isSaved = false;
  }
}

// A step that decides nothing is not kept, so that undo always takes something back.
function take(step) {
  const left = apply(step);
  if (step.choice === "skip" || left.unfit.length + left.conflicts.size < step.cases.length) review.steps.push(step);
  save();
  return left;
}

function takeBack() {
  const step = review.steps.at(-1);
  replay(review.steps.slice(0, -1));
  save();
  return step;
}

// A line that was replaced is left out, unless another sentence needs it. Then the later line wins.
function correctionsText() {
  const replaced = [...review.fixes.keys()].flatMap((sentence) => storedFixesIn(sentence).filter((fix) => isReplaced(fix, sentence)));
  const dropped = new Set(replaced.map((fix) => fix.line).filter((line) => !setup.shared_lines.includes(line)));
  const lines = setup.corrections.filter((line, index) => line.trim() && !dropped.has(index + 1));
  for (const [sentence, fixes] of review.fixes) {
    const address = { sentence: sentence.id, digest: sentence.digest, file: sentence.addressFile || undefined };
    for (const { start, end, words } of fixes) {
      lines.push(JSON.stringify({ format: 3, ...address, start, end, words: pattern(words) }));
    }
  }
  return lines.map((line) => `${line}\n`).join("");
}

function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
}
