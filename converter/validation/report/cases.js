// The findings, as page.py writes them. Offsets count characters, as Python's do.
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const setup = data.setup;
const CONTEXT = 25;
const MAX_STRETCH = 60;

const lengthOf = (text) => [...text].length;
const spelling = (words) => words.map((word) => word.surface).join("");
const wordFrom = ([surface, tag, type, form, lemma, reading]) => ({ surface, tag, type, form, lemma, reading });
const allWords = data.words.map(wordFrom);
const wordsOf = (numbers) => numbers.map((number) => allWords[number]);
const wordsIn = (side) => side.map(({ word }) => word);
const overlap = (a, b) => a.start < b.end && b.start < a.end;
const distinct = (values) => [...new Set(values)];
const counted = (number) => number.toLocaleString("en");
const occurrences = (count) => say("count.occurrence", { count });

// Each word with its start and end.
function placed(words, start = 0) {
  return words.map((word) => ({ word, start, end: start += lengthOf(word.surface) }));
}

class Sentence {
  constructor([file, line, id, digest, addressFile, source, target, corrected]) {
    Object.assign(this, { file: data.strings[file], line, id, digest, addressFile, corrected, numbers: { source, target } });
    this.cases = [];
    this.made = {};
  }

  get source() { return this.made.source ??= placed(wordsOf(this.numbers.source)); }
  get target() { return this.made.target ??= placed(wordsOf(this.numbers.target)); }

  // The converted words that a span touches.
  wordsAt(span) { return this.target.filter((word) => overlap(word, span)).map(({ word }) => word); }

  text(start, end) {
    this.made.characters ??= [...spelling(wordsOf(this.numbers.target))];
    return this.made.characters.slice(Math.max(start, 0), Math.max(end, 0)).join("");
  }

  // The words of both sides around a span, as far as the nearest boundaries that they share.
  stretch(start, end) {
    this.made.cuts ??= [this.source, this.target].map((side) => new Set([0, ...side.map((own) => own.end)]));
    const isShared = (at) => this.made.cuts.every((cuts) => cuts.has(at) || cuts.size === 1);
    const [lowest, highest] = [start - MAX_STRETCH, end + MAX_STRETCH];
    while (!isShared(start) && start > lowest) start -= 1;
    while (!isShared(end) && end < highest) end += 1;
    const within = (side) => side.filter((own) => own.end > start && own.start < end);
    return { start, end, source: within(this.source), target: within(this.target) };
  }
}

// One finding. An analysis, here and in the other scripts, is a `start` and some `words`.
class Case {
  constructor([sentence, check, severity, message, score, start, end, candidates, context, tree]) {
    Object.assign(this, { sentence: sentences[sentence], score, start, end, tree, given: { candidates, context } });
    [this.check, this.severity, this.reason] = [check, severity, message].map((number) => data.strings[number]);
    this.isReviewable = this.severity === "suspect" && Boolean(setup.target) && !context;
    this.sentence.cases.push(this);
  }

  get message() { return said(this.reason); }

  get context() {
    const { sentence, start, end } = this;
    return this.given.context
      ?? [sentence.text(start - CONTEXT, start), sentence.text(start, end), sentence.text(end, end + CONTEXT)];
  }

  get present() { return { start: this.start, words: this.sentence.wordsAt(this) }; }

  get candidates() {
    return this.given.candidates.map(([start, cost, words]) => ({ start, cost, words: wordsOf(words) }));
  }
}

const sentences = data.sentences.map((row) => new Sentence(row));
const groups = data.groups.map((rows, number) => ({ number, cases: rows.map((row) => new Case(row)) }));
for (const group of groups) group.cases.forEach((found, number) => Object.assign(found, { group, number }));
const endOf = (analysis) => analysis.start + lengthOf(spelling(analysis.words));

// As `escape` and `word_pattern` do in Python.
const SPECIAL = /[\s\x1c-\x1f\x85\\/|()+＋]|^_$|^[$<](?=.)|(?<==)>/gu;
const escaped = (text) => text.replace(SPECIAL, "\\$&");

// The pattern that gives this very word. What the reviewer has not typed is left open.
function wordPattern({ surface, tag, type, form, lemma, reading }) {
  const conditions = Object.entries({ type, form, lemma, reading: reading === "" ? "none" : reading })
    .filter(([, value]) => value).map(([name, value]) => `${name}=${escaped(value)}`).join(" ");
  return escaped(surface) + (tag ? `/${escaped(tag)}` : "") + (conditions ? `(${conditions})` : "");
}

const pattern = (words) => words.map(wordPattern).join(" + ");

// Some words as the reviewer reads them, with every field that could tell two choices apart.
const DETAILS = ["type", "form", "lemma", "reading"];
const isTelling = (word, name) => Boolean(word[name]) && !(name === "lemma" && word.lemma === word.surface);

function described(words) {
  const details = (word) => DETAILS.filter((name) => isTelling(word, name)).map((name) => word[name]).join(" ");
  return words.map((word) => `${word.surface}/${word.tag}${details(word) && `(${details(word)})`}`).join(" + ");
}

// Corpus text enters the document only through this, and so only as text.
function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}
