// What the reviewer has decided. All of it follows from `steps`, which the browser keeps.
//
// A step is a group's number, the cases that it leaves out, and a choice: "confirm", "skip", or some
// `words` with their `offset` from the suspect.
const STORAGE_KEY = `hinshi review ${data.digest}`;
const review = { steps: [], fixes: new Map(), skipped: new Set(), isSaved: true };

const overlap = (a, b) => a.start < b.end && b.start < a.end;
const outline = (analysis) => JSON.stringify([analysis.start, analysis.words.map((w) => [w.surface, w.tag])]);
const fixesIn = (sentence) => review.fixes.get(sentence) ?? [];

// The fix that settles a case, which may have been made for a neighbour.
function fixOf(found) {
  return fixesIn(found.sentence).find((fix) => fix.start <= found.start && found.end <= fix.end);
}

const isOpen = (found) => found.isReviewable && !fixOf(found);

// What a choice comes to in one case. Nothing, if the text there is not the same.
function analysisFor(found, choice, model) {
  if (choice === "confirm") return found.present;
  const wanted = { start: found.start + choice.offset, words: choice.words };
  if (wanted.start < 0 || found.sentence.text(wanted.start, endOf(wanted)) !== spelling(wanted.words)) return null;
  if (choice.isTyped || found === model) return wanted;
  return found.candidates.find((own) => outline(own) === outline(wanted)) ?? wanted;
}

// A step is for the cases that are open. Where none is, it decides the group anew.
function casesAtStake(group) {
  const open = group.cases.filter(isOpen);
  return open.length ? open : group.cases;
}

function apply({ group: number, excepted, choice }) {
  const group = groups[number];
  if (choice === "skip") return review.skipped.add(group);
  review.skipped.delete(group);
  const leftOut = new Set(excepted.map((index) => group.cases[index]));
  const cases = casesAtStake(group).filter((found) => !leftOut.has(found));
  for (const found of cases) {
    const analysis = analysisFor(found, choice, cases[0]);
    if (!analysis) continue;
    const fix = { start: analysis.start, end: endOf(analysis), words: analysis.words, confirms: choice === "confirm" };
    review.fixes.set(found.sentence, [...fixesIn(found.sentence).filter((other) => !overlap(fix, other)), fix]);
  }
}

function replay(steps) {
  Object.assign(review, { steps, fixes: new Map(), skipped: new Set() });
  steps.forEach(apply);
}

function save() {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(review.steps));
    review.isSaved = true;
  } catch {
    review.isSaved = false;
  }
}

function load() {
  try {
    replay(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "[]"));
  } catch {
    replay([]);
    review.isSaved = false;
  }
}

function take(step) {
  review.steps.push(step);
  apply(step);
  save();
}

function takeBack() {
  const step = review.steps.at(-1);
  replay(review.steps.slice(0, -1));
  save();
  return step;
}

// The earlier lines come first, since of two that overlap the later wins.
function correctionsText() {
  const lines = setup.corrections.filter((line) => line.trim());
  for (const [sentence, fixes] of review.fixes) {
    const address = { sentence: sentence.id, digest: sentence.digest, file: sentence.addressFile || undefined };
    for (const { start, end, words } of fixes) {
      lines.push(JSON.stringify({ format: 2, ...address, start, end, words: pattern(words) }));
    }
  }
  return lines.map((line) => `${line}\n`).join("");
}

function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
}
