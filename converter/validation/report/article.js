// One group in the list. Only the current group shows its candidates and its cases.
const CASES_SHOWN = 8;

const soft = (text) => make("span", { className: "soft" }, text);
const key = (name) => make("kbd", {}, name);
const button = (action, ...label) => make("button", { type: "button", onclick: action }, ...label);

function inContext(found) {
  const [before, span, after] = found.context;
  return make("span", { className: "text", lang: "ja" }, before, make("mark", {}, span), after);
}

// A field stands out where another choice has the same word and tag, but not the same field.
function wordCell(word, rivals, className) {
  const twins = rivals.filter((other) => other.surface === word.surface && other.tag === word.tag);
  const differs = (name) => twins.some((other) => other[name] !== word[name]);
  const details = DETAILS.filter((name) => isTelling(word, name) || (word[name] && differs(name)))
    .map((name) => make("span", { className: differs(name) ? "differs" : "soft" }, ` ${word[name]}`));
  return make("div", { className }, make("b", {}, word.surface), word.tag, ...details);
}

// A grid with a column for each character, so that the words of all rows line up.
function alignedWords(found, actions) {
  const { candidates } = found;
  const first = Math.min(found.start, ...candidates.map((own) => own.start));
  const { source, target } = found.sentence.stretch(first, Math.max(found.start + 1, ...candidates.map(endOf)));
  const costOf = ({ cost }) => soft(cost === null ? "" : ` ${cost < 0 ? "" : "+"}${counted(cost)}`);
  const label = (action, name, text, ...more) => (found.isReviewable ? button(action, key(name), ` ${text}`, ...more) : soft(text));
  const rows = [
    [soft(say("group.source")), source],
    [label(actions.confirm, "c", say(found.isReviewable ? "group.confirm" : "group.target")), target],
    ...candidates.map((own, at) => [label(() => actions.pick(at), `${at + 1}`, say("group.take"), costOf(own)), placed(own.words, own.start)]),
  ].filter(([, words]) => words.length);
  const origin = Math.min(...rows.map(([, words]) => words[0].start));
  const rivals = [...target.filter((word) => overlap(word, found)).map(({ word }) => word), ...candidates.flatMap((one) => one.words)];
  const grid = make("div", { className: "words", lang: "ja" });
  rows.forEach(([name, words], row) => {
    grid.appendChild(name).style.gridArea = `${row + 1} / 1`;
    for (const { word, start, end } of words) {
      const cell = wordCell(word, words === source ? [] : rivals, words === target && start === found.start ? "own" : "");
      grid.appendChild(cell).style.gridArea = `${row + 1} / ${start - origin + 2} / auto / span ${end - start}`;
    }
  });
  return grid;
}

// The bunsetsu of a broken tree, each with its number and its head.
function brokenTree({ tree, start }) {
  const atFault = placed(tree.map(([surface]) => ({ surface }))).findIndex((phrase) => phrase.start === start);
  const className = (number) => (number === atFault ? "at-fault" : number === tree[atFault]?.[1] ? "its-head" : "");
  return make("div", { className: "tree", lang: "ja" }, ...tree.map(([text, head], number) => make(
    "span", { className: className(number) }, soft(`${number} `), text, soft(` → ${head === -1 ? say("group.root") : head}`))));
}

const placeOf = ({ sentence }) => soft(` ${sentence.file}:${sentence.line} ${sentence.id}`);
const fixLabel = (fix) => (fix.confirms ? say("group.confirmed") : `→ ${described(fix.words)}`);

function caseList(group, state, actions) {
  const [ticked, sought] = [new Set(tickedCases(group)), soughtCases(group)];
  const cases = casesInOrder(group).slice(0, sought.length);
  const items = cases.slice(0, state.casesShown).map((found) => {
    const box = make("input", { type: "checkbox", checked: ticked.has(found) });
    box.addEventListener("change", () => actions.tick(found, box.checked));
    const decision = make("span", { className: "state" }, fixOf(found) ? fixLabel(fixOf(found)) : "");
    return make("div", { className: "case" }, make("label", {}, box, inContext(found), decision, placeOf(found)),
      cases.length > 1 ? button(() => actions.only(found), say("group.only")) : "");
  });
  const [more, others] = [cases.length - items.length, group.cases.length - cases.length];
  return make("div", {}, ...items,
    more ? button(actions.showMore, key("m"), " ", say("group.more", { count: more })) : "",
    others ? button(actions.stopFinding, say("group.not-found", { occurrences: occurrences(others) })) : "");
}

function scopeOf(group) {
  const [count, all] = [tickedCases(group).length, group.cases.length];
  return all === 1 ? "" : say("group.scope", { count, all });
}

function stateOf(group) {
  const [settled, all] = [group.cases.filter((found) => found.isReviewable && fixOf(found)), group.cases.length];
  if (settled.length === all) return distinct(settled.map(fixOf).map(fixLabel)).join(", ");
  return [
    settled.length && say("group.partly", { count: settled.length, all }),
    review.skipped.has(group) && say("show.skipped"),
  ].filter(Boolean).join(", ");
}

function article(group, state, actions) {
  const isCurrent = group === state.current;
  const found = (isCurrent && tickedCases(group)[0]) || soughtCases(group)[0];
  const label = found.severity === "suspect" ? found.score.toFixed(2) : say(`severity.${found.severity}`);
  const element = make("article", { className: isCurrent ? "current" : "" }, make("p", {},
    make("b", { className: found.severity, title: say(`about.${found.check}`) }, `${label} ${say(`check.${found.check}`)}`), " ",
    make("span", { className: "count" }, `×${counted(group.cases.length)}`), " ", inContext(found),
    make("span", { className: "analysis", lang: "ja" }, found.isReviewable && !isCurrent ? described(found.present.words) : ""),
    make("span", { className: "state" }, stateOf(group))));
  if (!isCurrent) element.addEventListener("click", () => actions.goTo(group));
  if (isCurrent || !found.isReviewable) element.append(make("p", {}, found.message, placeOf(found)));
  if (isCurrent && found.tree.length) element.append(brokenTree(found));
  if (isCurrent && found.sentence.target.length) element.append(alignedWords(found, actions));
  if (isCurrent && found.isReviewable) {
    element.append(make("p", { className: "actions" },
      button(actions.type, key("t"), " ", say("typing.title")),
      button(actions.skip, key("s"), " ", say("group.skip")),
      button(actions.draft, key("r"), " ", say("draft.title")),
      tickedCases(group).length > 1 ? button(actions.onlyShown, key("o"), " ", say("group.only")) : "",
      soft(scopeOf(group))));
  }
  if (isCurrent && group.cases.length > 1) element.append(caseList(group, state, actions));
  return element;
}
