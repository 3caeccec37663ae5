// The list of groups, its filters and its keys. Only one page of the list is in the document.
const PAGE = 50;
const state = { listed: groups, current: null, excepted: new Set(), casesShown: CASES_SHOWN };
const reviewable = groups.filter((group) => group.cases[0].isReviewable);

const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const ORDERS = {
  worth: () => 0,
  score: (a, b) => b.score - a.score,
  place: (a, b) => compare(a.sentence.file, b.sentence.file) || a.sentence.line - b.sentence.line || a.start - b.start,
  check: (a, b) => compare(a.check, b.check),
  word: (a, b) => compare(a.context[1], b.context[1]),
};
const counted = (number) => number.toLocaleString("en");
const position = () => Math.max(state.listed.indexOf(state.current), 0);
const pageStart = () => position() - (position() % PAGE);
const isWaiting = (group) => !review.skipped.has(group) && group.cases.some(isOpen);

function drawProgress() {
  const all = reviewable.reduce((sum, group) => sum + group.cases.length, 0);
  const left = reviewable.map((group) => group.cases.filter(isOpen).length).filter(Boolean);
  const decided = all - left.reduce((sum, count) => sum + count, 0);
  const skipped = review.skipped.size ? `, ${counted(review.skipped.size)} skipped` : "";
  Object.assign(byId("bar"), { value: decided, max: all || 1 });
  byId("progress").textContent = `${counted(decided)} of ${counted(all)} suspects decided; groups left: ${counted(left.length)}${skipped}`;
  byId("unsaved").hidden = review.isSaved;
  byId("undo").disabled = !review.steps.length;
}

function draw() {
  const first = pageStart();
  const page = state.listed.slice(first, first + PAGE);
  byId("findings").replaceChildren(...page.map((group) => article(group, state, actions)));
  byId("status").textContent = page.length ? `${first + 1}–${first + page.length} of ${counted(state.listed.length)}` : "No findings";
  byId("previous").disabled = first === 0;
  byId("next").disabled = first + PAGE >= state.listed.length;
  drawProgress();
}

const actions = {
  goTo(group) {
    Object.assign(state, { current: group ?? state.current, excepted: new Set(), casesShown: CASES_SHOWN });
    draw();
    document.querySelector(".current")?.scrollIntoView({ block: "nearest" });
  },
  chosenCases: () => (state.current ? casesAtStake(state.current).filter((found) => !state.excepted.has(found)) : []),
  except(found, isExcepted) {
    const box = [...document.querySelectorAll(".case input")].indexOf(document.activeElement);
    state.excepted[isExcepted ? "add" : "delete"](found);
    draw();
    document.querySelectorAll(".case input")[box]?.focus();
  },
  showMore() {
    state.casesShown *= 4;
    draw();
  },
  confirm: () => decide("confirm"),
  skip: () => (canDecide() ? decide("skip") : actions.nextOpen()),
  nextOpen: () => actions.goTo(state.listed.slice(position() + 1).find(isWaiting) ?? state.listed.find(isWaiting)),
  pick(number) {
    const [found] = actions.chosenCases();
    const candidate = found?.candidates[number];
    if (candidate) decide({ offset: candidate.start - found.start, words: candidate.words });
  },
  type: () => canDecide() && askForWords(actions.chosenCases()[0], decide),
  draft: () => canDecide() && showDraft(actions.chosenCases()),
  undo: () => review.steps.length && actions.goTo(groups[takeBack().group]),
  download: () => reviewable.length && download("corrections.jsonl", correctionsText()),
};

const canDecide = () => Boolean(actions.chosenCases()[0]?.isReviewable);

// Then on to the next group that waits, unless this one still has open cases.
function decide(choice) {
  if (!canDecide()) return;
  const { current } = state;
  take({ group: current.number, excepted: [...state.excepted].map((found) => current.cases.indexOf(found)), choice });
  if (isWaiting(current)) actions.goTo(current);
  else actions.nextOpen();
}

function holds(found, text) {
  const { sentence } = found;
  const hasTag = (own) => overlap(own, found) && own.word.tag.includes(text);
  return [found.context.join(""), sentence.file, sentence.id, found.message].some((own) => own.includes(text))
    || sentence.source.some(hasTag) || sentence.target.some(hasTag);
}

function filter() {
  const [check, lowest, text, sort, show] = ["check", "lowest", "find", "sort", "show"].map((id) => byId(id).value);
  const fits = (found) => (!check || found.check === check || found.severity === check)
    && found.score >= Number(lowest) && (!text || holds(found, text));
  const isShown = { all: () => true, open: isWaiting, skipped: (group) => review.skipped.has(group), decided: (group) => group.cases.some(fixOf) }[show];
  state.listed = groups.filter((group) => isShown(group) && group.cases.some(fits))
    .sort((a, b) => ORDERS[sort](a.cases[0], b.cases[0]));
  state.current = null;
  actions.goTo(state.listed[0]);
}

const KEYS = {
  j: () => actions.goTo(state.listed[position() + 1]),
  k: () => actions.goTo(state.listed[position() - 1]),
  c: actions.confirm, t: actions.type, s: actions.skip, u: actions.undo,
  n: actions.nextOpen, r: actions.draft, m: actions.showMore, d: actions.download,
  ...Object.fromEntries([1, 2, 3, 4, 5].map((number) => [number, () => actions.pick(number - 1)])),
};

document.addEventListener("keydown", (event) => {
  const isTyping = event.target.matches("input:not([type=checkbox]), select, textarea");
  if (isTyping && event.key === "Escape") event.target.blur();
  if (isTyping || event.ctrlKey || event.metaKey || event.altKey || document.querySelector("dialog[open]")) return;
  if (!Object.hasOwn(KEYS, event.key)) return;
  event.preventDefault();
  KEYS[event.key]();
});
byId("controls").addEventListener("input", filter);
byId("controls").addEventListener("submit", (event) => event.preventDefault());
byId("previous").addEventListener("click", () => actions.goTo(state.listed[pageStart() - PAGE]));
byId("next").addEventListener("click", () => actions.goTo(state.listed[pageStart() + PAGE]));
byId("open").addEventListener("click", actions.nextOpen);
byId("undo").addEventListener("click", actions.undo);
byId("download").addEventListener("click", actions.download);
for (const close of document.querySelectorAll(".close")) close.addEventListener("click", () => close.closest("dialog").close());
window.addEventListener("storage", () => { load(); draw(); });  // another tab has this page too

byId("review").hidden = !reviewable.length;
load();
filter();
if (review.steps.length) actions.goTo(state.listed.find(isWaiting));
