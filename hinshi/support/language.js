// The page's language: the reader's choice, or else the browser's. Corpus text is never translated.
//
// A message is a `kind` and some `values`, as in `wording/`. An element holds one in `data-say`.
const WORDING = JSON.parse(document.getElementById("wording").textContent);
const LANGUAGE_KEY = "hinshi language";
let language = chosenLanguage() ?? (navigator.language.startsWith("ja") ? "ja" : "en");

function chosenLanguage() {
  try {
    return Object.keys(WORDING).find((name) => name === localStorage.getItem(LANGUAGE_KEY));
  } catch {
    return undefined;
  }
}

// A message in the page's language. Any other value stays as it is.
const said = (value) => (value?.kind ? say(value.kind, value.values) : value);

function say(kind, values = {}) {
  const entry = WORDING[language][kind];
  const template = typeof entry === "string" ? entry : entry[values.count === 1 ? "one" : "other"];
  return template.replaceAll("`", "").replace(/\{(\w+)(:,)?\}/g, (_, name, isCount) => (
    isCount ? values[name].toLocaleString("en") : said(values[name])));
}

function translate() {
  document.documentElement.lang = language;
  for (const element of document.querySelectorAll("[data-say]")) {
    const text = said(JSON.parse(element.dataset.say));
    if (element.dataset.as) element.setAttribute(element.dataset.as, text);
    else element.textContent = text;
  }
}

document.addEventListener("DOMContentLoaded", translate);
document.getElementById("language").addEventListener("click", () => {
  language = language === "ja" ? "en" : "ja";
  try {
    localStorage.setItem(LANGUAGE_KEY, language);
  } catch {
    // The choice then lasts only as long as the page.
  }
  translate();
  document.dispatchEvent(new Event("translated"));
});
