// The keyboard. Reviewers often have an input method on, so a key may come full-width or as kana.
const KEYS = {
  j: () => actions.goTo(state.listed[position() + 1]),
  k: () => actions.goTo(state.listed[position() - 1]),
  c: actions.confirm, t: actions.type, s: actions.skip, u: actions.undo, o: actions.onlyShown,
  n: actions.nextOpen, r: actions.draft, m: actions.showMore, d: actions.download,
  ...Object.fromEntries([1, 2, 3, 4, 5].map((number) => [number, () => actions.pick(number - 1)])),
};
const MAY_BE_HELD = ["j", "k"];
const IME_KEY_CODE = 229;  // Safari has only this to mark the Enter that ends a composition
let lastShortcut = null;

// The character that a key would type with no input method.
function characterOf({ key, code }) {
  const plain = key.normalize("NFKC").toLowerCase();
  const isTakenByIme = key === "Process" || /^[^\x00-\x7f]$/u.test(plain);
  return isTakenByIme ? code.replace(/^(Key|Digit|Numpad)/, "").toLowerCase() : plain;
}

// Whether the focus is on something that needs the key for itself.
function isTypedInto(target, character) {
  if (target.id === "lowest") return /[0-9]/.test(character);
  return target.matches("input:not([type=checkbox]), textarea, select");
}

function leaveFilter(event) {
  event.preventDefault();
  event.target.blur();
  if (event.key === "Escape" && byId("find").value) actions.stopFinding();
}

document.addEventListener("keydown", (event) => {
  const [character, endsInput] = [characterOf(event), ["Enter", "Escape"].includes(event.key)];
  const isComposing = event.isComposing || event.keyCode === IME_KEY_CODE;
  const isHeld = event.repeat && !MAY_BE_HELD.includes(character);
  if ((endsInput && isComposing) || (isHeld && (endsInput || character === lastShortcut))) return event.preventDefault();
  lastShortcut = null;
  if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector("dialog[open]")) return;
  if (event.key === "Escape" || (endsInput && event.target.matches("#controls input, #controls select"))) return leaveFilter(event);
  if (isHeld || isTypedInto(event.target, character) || !Object.hasOwn(KEYS, character)) return;
  event.preventDefault();
  if (event.target.closest("#controls")) event.target.blur();
  lastShortcut = character;
  KEYS[character]();
});

// The arrows beside the score leave the focus there, where a digit would change the score.
byId("lowest").addEventListener("change", (event) => event.target.matches(":hover") && event.target.blur());

// A menu takes the letters while it has the focus. One that was used with the pointer gives that up.
let isPointing = false;
for (const name of ["pointerdown", "keydown"]) document.addEventListener(name, () => { isPointing = name === "pointerdown"; }, true);
for (const menu of document.querySelectorAll("#controls select")) menu.addEventListener("change", () => isPointing && menu.blur());
