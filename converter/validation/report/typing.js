// The dialog for words that no candidate has.
byId("known-tags").append(...setup.tags.map((value) => make("option", { value })));

// A tag without what parts its levels, which an input method may have made a ー or a 、.
const bareTag = (text) => text.normalize("NFKC").replace(/[\s,、，/・*_ー\p{Pd}−]/gu, "");

// The tags that some typed text can stand for.
function completions(text) {
  const exact = setup.tags.filter((tag) => bareTag(tag) === bareTag(text));
  return exact.length ? exact : setup.tags.filter((tag) => bareTag(text) && bareTag(tag).includes(bareTag(text)));
}

// The tags of which some typed text is an upper level.
function tagsBelow(text) {
  const uppers = (tag) => tag.split("-").map((_, count, levels) => levels.slice(0, count).join(""));
  return setup.tags.filter((tag) => uppers(tag).map(bareTag).includes(bareTag(text)));
}

// For text that fits no tag, those that share most pairs of characters with it.
function nearestTags(text) {
  const pairs = [...bareTag(text)].map((character, at, all) => character + (all[at + 1] ?? "")).slice(0, -1);
  const shared = (tag) => pairs.filter((pair) => bareTag(tag).includes(pair)).length;
  return setup.tags.filter(shared).sort((a, b) => shared(b) - shared(a) || a.length - b.length);
}

function inTagsetKana(text) {
  const shifted = (distance) => (character) => String.fromCharCode(character.charCodeAt(0) + distance);
  const whole = text.normalize("NFKC");
  return setup.kana === "hiragana" ? whole.replace(/[ァ-ヶ]/g, shifted(-0x60)) : whole.replace(/[ぁ-ゖ]/g, shifted(0x60));
}

// Any space parts words, unless the sentence itself has a full-width one there.
function typedSurfaces(found) {
  const cut = (spaces) => byId("surfaces").value.split(spaces).filter(Boolean);
  return offsetOf(found, cut(" ").map((surface) => ({ surface }))) === null ? cut(/\s/) : cut(" ");
}

const fieldName = (name) => say(`field.${name}`);

// Offer some values, keeping the one that is chosen. With none, the menu is hidden.
function offer(menu, values) {
  const [chosen, offered] = [menu.value, distinct(values).filter(Boolean)];
  const prompt = offered.length === 1 ? [] : [make("option", { value: "" }, `${fieldName(menu.name)}…`)];
  menu.replaceChildren(...prompt, ...offered.map((value) => make("option", { value, selected: value === chosen }, value)));
  menu.hidden = !offered.length;
}

function wordRow(surface) {
  const field = (kind, name) => make(kind, { name, placeholder: fieldName(name), ariaLabel: `${surface}: ${fieldName(name)}` });
  const [tag, lemma, reading] = ["tag", "lemma", "reading"].map((name) => field("input", name));
  const [type, form] = ["type", "form"].map((name) => field("select", name));
  function offerInflections() {
    const inflections = setup.inflections[typedTag(tag.value)] ?? [];
    offer(type, inflections.map(([name]) => name));
    offer(form, inflections.filter(([name]) => !type.value || name === type.value).map(([, name]) => name));
  }
  tag.setAttribute("list", "known-tags");
  tag.addEventListener("input", offerInflections);
  tag.addEventListener("change", () => { tag.value = typedTag(tag.value); });
  type.addEventListener("change", offerInflections);
  reading.addEventListener("change", () => { reading.value = inTagsetKana(reading.value); });
  offerInflections();
  return make("div", { className: "typed" }, make("b", {}, surface), tag, lemma, reading, type, form);
}

const typedTag = (text) => (completions(text).length === 1 ? completions(text)[0] : text.trim());

function typedWord(row) {
  const [tag, lemma, reading, type, form] = [...row.querySelectorAll("input, select")].map((field) => field.value.trim());
  return { surface: row.firstChild.textContent, tag: typedTag(tag), type, form, lemma, reading: inTagsetKana(reading) || undefined };
}

// Where the words lie, counted from the suspect, which they must cover.
function offsetOf(found, words, fold = (text) => text) {
  const [text, length] = [spelling(words), lengthOf(spelling(words))];
  for (let start = found.start; start >= 0 && start + length >= found.end; start -= 1) {
    if (fold(found.sentence.text(start, start + length)) === fold(text)) return start - found.start;
  }
  return null;
}

function tagFault({ surface, tag }) {
  if (!tag) return say("typing.no-tag", { word: surface });
  const lower = tagsBelow(tag);
  if (lower.length) return say("typing.upper-tag", { tag, tags: lower.slice(0, 3).join(", ") });
  const tags = (completions(tag).length ? completions(tag) : nearestTags(tag)).slice(0, 3).join(", ");
  return say(tags ? "typing.near-tag" : "typing.unknown-tag", { tagset: setup.target, tag, tags });
}

function wordFault(word) {
  const { surface, tag, type, form, reading } = word;
  if (!setup.tags.includes(tag)) return tagFault(word);
  if (setup.inflections[tag]?.every((inflection) => inflection[0] !== type || inflection[1] !== form)) {
    return say("typing.no-inflection", { word: surface });
  }
  const isKana = /^[ぁ-ゖァ-ヺー]*$/.test(reading ?? "");
  return isKana ? "" : say("typing.not-kana", { word: surface });
}

function faultOf(found, words) {
  if (offsetOf(found, words) !== null) return words.map(wordFault).find(Boolean) ?? "";
  const offset = offsetOf(found, words, (text) => text.normalize("NFKC"));
  if (offset === null) return say("typing.not-in-text", { word: found.context[1] });
  const [start, typed] = [found.start + offset, spelling(words)];
  return say("typing.width", { text: found.sentence.text(start, start + lengthOf(typed)), typed });
}

function askForWords(found, decide) {
  const [[before, span, after], rows] = [found.context, byId("typed-words")];
  byId("typing-text").replaceChildren(before, make("mark", {}, span), after);
  byId("typing-fault").textContent = "";
  rows.replaceChildren();
  byId("surfaces").value = span;
  byId("surfaces").oninput = () => {
    const earlier = [...rows.children];
    rows.replaceChildren(...typedSurfaces(found).map((surface) => {
      const at = earlier.findIndex((row) => row.firstChild.textContent === surface);
      return at < 0 ? wordRow(surface) : earlier.splice(at, 1)[0];
    }));
  };
  byId("surfaces").oninput();
  byId("typing-form").onsubmit = (event) => {
    event.preventDefault();
    const words = [...rows.children].map(typedWord);
    byId("typing-fault").textContent = faultOf(found, words);
    if (byId("typing-fault").textContent) return;
    byId("typing").close();
    decide({ offset: offsetOf(found, words), words });
  };
  byId("typing").showModal();
}
