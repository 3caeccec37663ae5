// The dialog that drafts a rule from a group.
const MAX_NEIGHBOURS = 20;
const functionTags = new Set(setup.function_tags);

// JSON's strings are YAML's too, but for a few characters that YAML wants escaped.
function quoted(value) {
  const hex = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, hex);
}

const briefly = (words) => pattern(words.map(({ surface, tag }) => ({ surface, tag })));
const wordsIn = (side) => side.map(({ word }) => word);

// A rule matches whole source words, so it takes in the converted words as far as those reach.
function ruleSides(found, analysis) {
  const { start, source, target } = found.sentence.stretch(analysis.start, endOf(analysis));
  const text = (from, to) => found.sentence.text(from, to);
  const rest = (from, to) => target.filter((own) => own.end > from && own.start < to && from < to).map((own) => (
    own.start >= from && own.end <= to ? own.word : { surface: text(Math.max(own.start, from), Math.min(own.end, to)) }));
  const words = [...rest(start, analysis.start), ...analysis.words, ...rest(endOf(analysis), Infinity)];
  return { start, source: wordsIn(source), target: words };
}

function draftRule(cases, analysis) {
  const { start, source, target } = ruleSides(cases[0], analysis);
  const wordBefore = (found) => found.sentence.source.find((own) => own.end === found.start + start - cases[0].start)?.word;
  // A function word is everywhere, so a rule on one keeps to the contexts that were seen.
  const needsContext = source.every((word) => functionTags.has(word.tag));
  const neighbours = cases.map(wordBefore).map((word) => (word ? briefly([word]) : "<start>"));
  const example = [needsContext && wordBefore(cases[0]), ...source].filter(Boolean);
  const keepsTags = briefly(analysis.words) === briefly(cases[0].present.words);
  const wanted = keepsTags ? pattern(target) : briefly(target);
  return [
    "format: 1",
    `source: ${quoted(setup.source)}`,
    `target: ${quoted(setup.target)}`,
    `include: ${quoted(setup.rules)}`,
    "rules:",
    `  - id: ${quoted(`reviewed-${spelling(source).replace(/[\s\x1c-\x1f\x85]/g, "_")}`)}`,
    "    why: A reviewer chose this.",
    `    from: ${quoted(briefly(source))}`,
    ...(needsContext ? [`    after: ${quoted([...new Set(neighbours)].slice(0, MAX_NEIGHBOURS))}`] : []),
    `    to: ${quoted(wanted)}`,
    `    example: ${quoted(`${pattern(example)} => ${wanted}`)}`,
    "",
  ].join("\n");
}

function showDraft(cases) {
  const [found] = cases;
  const analyses = [fixOf(found), ...found.candidates, found.present].filter(Boolean);
  const choices = byId("draft-analysis");
  choices.replaceChildren(...analyses.map((analysis) => make("option", {}, briefly(analysis.words))));
  choices.oninput = () => { byId("draft-text").value = draftRule(cases, analyses[choices.selectedIndex]); };
  choices.oninput();
  byId("drafting").showModal();
}

byId("draft-download").addEventListener("click", () => download("rule.yaml", byId("draft-text").value));
