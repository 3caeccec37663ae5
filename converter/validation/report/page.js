// The list of groups, its filters, and what can be done. Only one page of the list is in the document.
const PAGE = 50;
const state = { listed: groups, current: null, casesShown: CASES_SHOWN };
const reviewable = groups.filter((group) => group.cases[0].isReviewable);

const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const ORDERS = {
  worth: () => 0,
  score: (a, b) => b.score - a.score,
  place: (a, b) => compare(a.sentence.file, b.sentence.file) || a.sentence.line - b.sentence.line || a.start - b.start,
  check: (a, b) => compare(a.check, b.check),
  word: (a, b) => compare(a.context[1], b.context[1]),
};
const position = () => Math.max(state.listed.indexOf(state.current), 0);
const pageStart = () => position() - (position() % PAGE);
const isWaiting = (group) => !review.skipped.has(group) && soughtCases(group).some(isOpen);
const chosenCases = () => (state.current ? tickedCases(state.current) : []);
const canDecide = () => Boolean(chosenCases()[0]?.isReviewable);

function drawProgress() {
  const all = reviewable.reduce((sum, group) => sum + group.cases.length, 0);
  const left = reviewable.map((group) => group.cases.filter(isOpen).length).filter(Boolean);
  const decided = all - left.reduce((sum, count) => sum + count, 0);
  const progress = say("report.progress", { done: decided, all, left: left.length });
  Object.assign(byId("bar"), { value: decided, max: all || 1 });
  byId("progress").textContent = review.skipped.size ? say("report.progress-skipped", { progress, count: review.skipped.size }) : progress;
  byId("unsaved").hidden = review.isSaved;
  byId("undo").disabled = !review.steps.length;
}

function draw() {
  const first = pageStart();
  const page = state.listed.slice(first, first + PAGE);
  const range = say("report.range", { first: first + 1, last: first + page.length, all: state.listed.length });
  byId("findings").replaceChildren(...page.map((group) => article(group, state, actions)));
  byId("status").textContent = page.length ? range : say("report.nothing");
  byId("previous").disabled = first === 0;
  byId("next").disabled = first + PAGE >= state.listed.length;
  byId("notice").replaceChildren();
  drawProgress();
}

const actions = {
  // The current group is always in the list, even if the filters would leave it out.
  goTo(group = state.current) {
    if (group && !state.listed.includes(group)) state.listed = state.listed.toSpliced(position(), 0, group);
    Object.assign(state, { current: group, casesShown: CASES_SHOWN });
    draw();
    document.querySelector(".current")?.scrollIntoView({ block: "nearest" });
  },
  tick(found, isTicked) {
    const box = [...document.querySelectorAll(".case input")].indexOf(document.activeElement);
    review.ticks.set(found, isTicked);
    save();
    draw();
    document.querySelectorAll(".case input")[box]?.focus();
  },
  only(found) {
    tickOnly(found.group, [found]);
    draw();
  },
  onlyShown: () => canDecide() && actions.only(chosenCases()[0]),
  showMore() {
    state.casesShown *= 4;
    draw();
  },
  // The group stays current, and the sentences that were left out of it do not become ticked.
  stopFinding() {
    const { current } = state;
    if (current && soughtCases(current).length < current.cases.length) tickOnly(current, chosenCases());
    byId("find").value = "";
    filter(current);
  },
  confirm: () => decide("confirm"),
  skip() {
    if (canDecide()) take({ group: state.current.number, cases: [], choice: "skip" });
    actions.nextOpen();
  },
  nextOpen: () => actions.goTo(state.listed.slice(position() + 1).find(isWaiting) ?? state.listed.find(isWaiting)),
  pick(number) {
    const [found] = chosenCases();
    const candidate = found?.candidates[number];
    if (candidate) decide({ offset: candidate.start - found.start, words: candidate.words });
  },
  type: () => canDecide() && askForWords(chosenCases()[0], decide),
  draft: () => canDecide() && showDraft(state.current),
  undo() {
    if (!review.steps.length) return;
    const step = takeBack();
    const group = groups[step.group];
    if (step.cases.length) tickOnly(group, step.cases.map((number) => group.cases[number]));
    if (tickedCases(group).length < step.cases.length) {  // Find would hide some of them
      byId("find").value = "";
      filter(group);
    }
    actions.goTo(group);
  },
  download: () => reviewable.length && download("corrections.jsonl", correctionsText()),
};

// Then on to the next group that waits, unless this one has open cases or something to tell.
function decide(choice, cases = chosenCases(), replaces = false) {
  if (!cases[0]?.isReviewable) return;
  const { group } = cases[0];
  const { unfit, conflicts } = take({ group: group.number, cases: cases.map((found) => found.number), choice, replaces });
  if (unfit.length + conflicts.size < cases.length) forgetTicks(group);
  if (isWaiting(group) || unfit.length || conflicts.size) actions.goTo(group);
  else actions.nextOpen();
  if (unfit.length) tellUnfit(unfit);
  if (conflicts.size) tellConflicts(conflicts, () => decide(choice, [...conflicts.keys()], true));
}

function tellUnfit(cases) {
  byId("notice").append(say("notice.unfit", { occurrences: occurrences(cases.length) }), " ");
}

function tellConflicts(conflicts, replace) {
  const earlier = distinct([...conflicts.values()].flat().map((fix) => described(fix.words))).join(", ");
  const text = say("notice.conflict", { occurrences: occurrences(conflicts.size), earlier });
  byId("notice").append(text, " ", button(replace, say("notice.replace")));
}

function filter(current) {
  const [check, lowest, sort, show] = ["check", "lowest", "sort", "show"].map((id) => byId(id).value);
  const text = findText();
  const fits = (found) => (!check || found.check === check || found.severity === check)
    && found.score >= Number(lowest) && (!text || holds(found, text));
  const isShown = { all: () => true, open: isWaiting, skipped: (group) => review.skipped.has(group), decided: (group) => group.cases.some(fixOf) }[show];
  state.listed = groups.filter((group) => isShown(group) && group.cases.some(fits))
    .sort((a, b) => ORDERS[sort](a.cases[0], b.cases[0]));
  state.current = null;
  actions.goTo(current ?? state.listed[0]);
}

// The second click of a double click would land on whatever the first has put under the pointer.
document.addEventListener("click", (event) => {
  if (event.detail < 2 || !event.target.closest("#findings, #notice")) return;
  event.preventDefault();
  event.stopPropagation();
}, { capture: true });
byId("controls").addEventListener("input", () => filter());
byId("controls").addEventListener("submit", (event) => event.preventDefault());
byId("previous").addEventListener("click", () => actions.goTo(state.listed[pageStart() - PAGE]));
byId("next").addEventListener("click", () => actions.goTo(state.listed[pageStart() + PAGE]));
byId("open").addEventListener("click", actions.nextOpen);
byId("undo").addEventListener("click", actions.undo);
byId("download").addEventListener("click", actions.download);
for (const close of document.querySelectorAll(".close")) close.addEventListener("click", () => close.closest("dialog").close());
document.addEventListener("translated", draw);
window.addEventListener("storage", () => { load(); draw(); });  // another tab has this page too

byId("review").hidden = !reviewable.length;
load();
filter();
if (review.steps.length) actions.goTo(state.listed.find(isWaiting));
