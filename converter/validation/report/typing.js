// The dialog for words that no candidate has.
const knownTags = new Set(setup.tags);
byId("known-tags").append(...setup.tags.map((value) => make("option", { value })));

const typedSurfaces = () => byId("surfaces").value.split(" ").filter(Boolean);

// The tags that some typed text can stand for.
function completions(text) {
  return knownTags.has(text) ? [text] : setup.tags.filter((tag) => text && tag.includes(text));
}

function wordRow(word) {
  const field = (name) => make("input", { name, value: word[name] ?? "", placeholder: name, ariaLabel: `${name} of ${word.surface}` });
  const tag = field("tag");
  tag.setAttribute("list", "known-tags");
  tag.addEventListener("change", () => {
    const fitting = completions(tag.value.trim());
    if (fitting.length === 1) tag.value = fitting[0];
  });
  return make("div", { className: "typed" }, make("b", {}, word.surface), tag, field("lemma"), field("reading"));
}

function typedWords() {
  return [...byId("typed-words").children].map((row) => {
    const [tag, lemma, reading] = [...row.querySelectorAll("input")].map((input) => input.value.trim());
    return { surface: row.firstChild.textContent, tag, lemma, reading };
  });
}

// Where the words lie, counted from the suspect, which they must cover.
function offsetOf(found, words) {
  const [text, length] = [spelling(words), lengthOf(spelling(words))];
  for (let start = found.start; start >= 0 && start + length >= found.end; start -= 1) {
    if (found.sentence.text(start, start + length) === text) return start - found.start;
  }
  return null;
}

function faultOf(found, words) {
  if (offsetOf(found, words) === null) return `The words must spell a part of the sentence that holds ${found.context[1]}.`;
  const wrong = words.find((word) => !knownTags.has(word.tag));
  if (!wrong) return "";
  const fitting = completions(wrong.tag);
  const hint = fitting.length ? ` Did you mean ${fitting.slice(0, 3).join(", ")}?` : "";
  return wrong.tag ? `${setup.target} has no tag ${wrong.tag}.${hint}` : `${wrong.surface} needs a tag.`;
}

function askForWords(found, decide) {
  const [before, span, after] = found.context;
  byId("typing-text").replaceChildren(before, make("mark", {}, span), after);
  byId("typing-fault").textContent = "";
  byId("typed-words").replaceChildren();
  byId("surfaces").value = span;
  byId("surfaces").oninput = () => {
    const earlier = typedWords();
    const rows = typedSurfaces().map((surface) => earlier.find((word) => word.surface === surface) ?? { surface });
    byId("typed-words").replaceChildren(...rows.map(wordRow));
  };
  byId("surfaces").oninput();
  byId("typing-form").onsubmit = (event) => {
    event.preventDefault();
    const words = typedWords();
    byId("typing-fault").textContent = faultOf(found, words);
    if (byId("typing-fault").textContent) return;
    byId("typing").close();
    decide({ offset: offsetOf(found, words), words, isTyped: true });
  };
  byId("typing").showModal();
}
