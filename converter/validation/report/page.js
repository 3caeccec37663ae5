// Only one page of findings is in the document at a time. Corpus text is only ever set as text.
const PAGE = 50;
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const FIELDS = ["file", "line", "sentence", "check", "severity", "score", "message", "context",
  "start", "end", "wordsStart", "runnerUpStart", "correction", "source", "target", "runnerUp"];
const findings = data.findings.map((row) => Object.fromEntries(FIELDS.map((name, at) => [name, row[at]])));
const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const ORDERS = {
  score: () => 0,
  place: (a, b) => compare(a.file, b.file) || a.line - b.line || a.start - b.start,
  check: (a, b) => compare(a.check, b.check),
  word: (a, b) => compare(a.context[1], b.context[1]),
};
let chosen = findings;
let first = 0;

function make(tag, className, ...children) {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children);
  return element;
}

// A grid with a column for each character, so that the words of all rows line up.
function alignedWords(found) {
  const rows = [["source", found.wordsStart, found.source], ["target", found.wordsStart, found.target],
    ["runner-up", found.runnerUpStart, found.runnerUp]].filter((row) => row[2].length);
  const origin = Math.min(...rows.map((row) => row[1]));
  const grid = Object.assign(make("div", "words"), { lang: "ja" });
  rows.forEach(([name, at, numbers], row) => {
    grid.appendChild(make("div", "soft", name)).style.gridArea = `${row + 1} / 1`;
    for (const [surface, tag, type, form, lemma, reading] of numbers.map((n) => data.words[n])) {
      const length = [...surface].length;
      const details = [type, form, lemma === surface ? "" : lemma, reading].filter(Boolean).join(" ");
      const own = name === "target" && at === found.start ? "own" : "";
      const cell = make("div", own, make("b", "", surface), tag, " ", make("span", "soft", details));
      grid.appendChild(cell).style.gridArea = `${row + 1} / ${at - origin + 2} / auto / span ${length}`;
      at += length;
    }
  });
  return grid;
}

function article(found) {
  const [before, span, after] = found.context;
  const label = found.severity === "suspect" ? found.score.toFixed(2) : found.severity;
  const place = make("span", "soft", ` ${found.file}:${found.line} ${found.sentence}`);
  const element = make("article", "",
    make("p", "", make("b", found.severity, `${label} ${found.check}`), place),
    Object.assign(make("p", "text", before, make("mark", "", span), after), { lang: "ja" }),
    make("p", "", found.message), alignedWords(found));
  if (found.correction) {
    const line = make("code", "", found.correction);
    line.style.userSelect = "all";
    element.append(make("p", "soft", "To take the runner-up, add to your corrections: ", line));
  }
  return element;
}

function show(start) {
  first = start;
  const page = chosen.slice(first, first + PAGE);
  byId("findings").replaceChildren(...page.map(article));
  const total = chosen.length.toLocaleString("en");
  byId("status").textContent = page.length ? `${first + 1}–${first + page.length} of ${total}` : "No findings";
  byId("previous").disabled = first === 0;
  byId("next").disabled = first + PAGE >= chosen.length;
}

function holds(found, text) {
  return [found.context.join(""), found.file, found.sentence, found.message].some((own) => own.includes(text))
    || [...found.source, ...found.target].some((n) => data.words[n][1].includes(text));
}

function choose() {
  const [check, lowest, text, sort] = ["check", "lowest", "find", "sort"].map((id) => byId(id).value);
  chosen = findings.filter((found) => (!check || found.check === check || found.severity === check)
    && found.score >= Number(lowest) && (!text || holds(found, text))).sort(ORDERS[sort]);
  show(0);
}

byId("controls").addEventListener("input", choose);
byId("controls").addEventListener("submit", (event) => event.preventDefault());
byId("previous").addEventListener("click", () => show(first - PAGE));
byId("next").addEventListener("click", () => show(first + PAGE));
choose();
