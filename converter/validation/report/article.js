// One group in the list. Only the current group shows its candidates and its cases.
const CASES_SHOWN = 8;

const soft = (text) => make("span", { className: "soft" }, text);
const key = (name) => make("kbd", {}, name);
const button = (action, ...label) => make("button", { type: "button", onclick: action }, ...label);

function inContext(found) {
  const [before, span, after] = found.context;
  return make("span", { className: "text", lang: "ja" }, before, make("mark", {}, span), after);
}

function wordCell({ surface, tag, type, form, lemma, reading }, className) {
  const details = [type, form, lemma === surface ? "" : lemma, reading].filter(Boolean).join(" ");
  return make("div", { className }, make("b", {}, surface), tag, " ", soft(details));
}

// A grid with a column for each character, so that the words of all rows line up.
function alignedWords(found, actions) {
  const { candidates } = found;
  const first = Math.min(found.start, ...candidates.map((own) => own.start));
  const { source, target } = found.sentence.stretch(first, Math.max(found.start + 1, ...candidates.map(endOf)));
  const costOf = ({ cost }) => soft(cost === null ? "" : ` ${cost < 0 ? "" : "+"}${cost.toLocaleString("en")}`);
  const label = (action, name, text, ...more) => (found.isReviewable ? button(action, key(name), ` ${text}`, ...more) : soft(text));
  const rows = [
    [soft("source"), source],
    [label(actions.confirm, "c", found.isReviewable ? "Confirm" : "target"), target],
    ...candidates.map((own, at) => [label(() => actions.pick(at), `${at + 1}`, "Take", costOf(own)), placed(own.words, own.start)]),
  ].filter(([, words]) => words.length);
  const origin = Math.min(...rows.map(([, words]) => words[0].start));
  const grid = make("div", { className: "words", lang: "ja" });
  rows.forEach(([name, words], row) => {
    grid.appendChild(name).style.gridArea = `${row + 1} / 1`;
    for (const { word, start, end } of words) {
      const cell = wordCell(word, words === target && start === found.start ? "own" : "");
      grid.appendChild(cell).style.gridArea = `${row + 1} / ${start - origin + 2} / auto / span ${end - start}`;
    }
  });
  return grid;
}

const placeOf = ({ sentence }) => soft(` ${sentence.file}:${sentence.line} ${sentence.id}`);
const fixLabel = (fix) => (fix.confirms ? "confirmed" : `→ ${briefly(fix.words)}`);

function caseList(group, state, actions) {
  const atStake = new Set(casesAtStake(group));
  const cases = [...atStake, ...group.cases.filter((found) => !atStake.has(found))];
  const items = cases.slice(0, state.casesShown).map((found) => {
    const box = make("input", { type: "checkbox", checked: !state.excepted.has(found), disabled: !atStake.has(found) });
    box.addEventListener("change", () => actions.except(found, !box.checked));
    const fix = fixOf(found);
    return make("label", { className: "case" }, box, inContext(found), make("span", { className: "state" }, fix ? fixLabel(fix) : ""), placeOf(found));
  });
  const more = cases.length - items.length;
  return make("div", {}, ...items, more ? button(actions.showMore, key("m"), ` Show more of the other ${more.toLocaleString("en")}`) : "");
}

function stateOf(group) {
  const settled = group.cases.filter((found) => found.isReviewable && fixOf(found));
  if (settled.length === group.cases.length) return [...new Set(settled.map(fixOf).map(fixLabel))].join(", ");
  return [settled.length && `${settled.length} of ${group.cases.length} decided`, review.skipped.has(group) && "skipped"]
    .filter(Boolean).join(", ");
}

function article(group, state, actions) {
  const isCurrent = group === state.current;
  const found = isCurrent ? actions.chosenCases()[0] ?? group.cases[0] : group.cases[0];
  const label = found.severity === "suspect" ? found.score.toFixed(2) : found.severity;
  const element = make("article", { className: isCurrent ? "current" : "" }, make("p", {},
    make("b", { className: found.severity }, `${label} ${found.check}`), " ",
    make("span", { className: "count" }, `×${group.cases.length.toLocaleString("en")}`), " ",
    inContext(found), make("span", { className: "state" }, stateOf(group))));
  if (!isCurrent) element.addEventListener("click", () => actions.goTo(group));
  if (isCurrent || !found.isReviewable) element.append(make("p", {}, found.message, placeOf(found)));
  if (isCurrent && found.sentence.target.length) element.append(alignedWords(found, actions));
  if (isCurrent && found.isReviewable) {
    element.append(make("p", { className: "actions" },
      button(actions.type, key("t"), " Type other words"), button(actions.skip, key("s"), " Skip"),
      button(actions.draft, key("r"), " Draft a rule"),
      soft(group.cases.length > 1 ? "A decision is for the ticked sentences. The others stay open." : "")));
  }
  if (isCurrent && group.cases.length > 1) element.append(caseList(group, state, actions));
  return element;
}
