// Which sentences of a group a decision is for.
//
// A tick that the reviewer has set or cleared stays so until the group is decided. The others follow
// from what is open, and from the text in Find.
const findText = () => byId("find").value.trim();

function holds(found, text) {
  const { sentence } = found;
  const hasTag = (placedWord) => overlap(placedWord, found) && placedWord.word.tag.includes(text);
  return [found.context.join(""), sentence.file, sentence.id, found.message].some((field) => field.includes(text))
    || sentence.source.some(hasTag) || sentence.target.some(hasTag);
}

// The cases that Find has picked out of a group, or else all of them. A whole id picks only its sentence.
function soughtCases(group) {
  const text = findText();
  const named = text ? group.cases.filter((found) => found.sentence.id === text) : group.cases;
  const sought = named.length ? named : group.cases.filter((found) => holds(found, text));
  return sought.length ? sought : group.cases;
}

// The open cases. If there are none, those with the commonest decision, so that an exception stands.
function usualTicks(group) {
  const sought = soughtCases(group);
  if (sought.some(isOpen)) return sought.filter(isOpen);
  const alike = new Map(sought.map((found) => [decisionKey(found), []]));
  for (const found of sought) alike.get(decisionKey(found)).push(found);
  return [...alike.values()].reduce((most, cases) => (cases.length > most.length ? cases : most));
}

// The cases in the order that they are shown: those that were sought, and then the open ones first.
function casesInOrder(group) {
  const sought = new Set(soughtCases(group));
  const rank = (found) => (sought.has(found) ? 0 : 2) + (isOpen(found) ? 0 : 1);
  return [...group.cases].sort((a, b) => rank(a) - rank(b));
}

function tickedCases(group) {
  const [usual, sought] = [new Set(usualTicks(group)), new Set(soughtCases(group))];
  const isTicked = (found) => review.ticks.get(found) ?? usual.has(found);
  return casesInOrder(group).filter((found) => sought.has(found) && isTicked(found));
}

function tickOnly(group, cases) {
  const chosen = new Set(cases);
  for (const found of group.cases) review.ticks.set(found, chosen.has(found));
  save();
}

function forgetTicks(group) {
  for (const found of group.cases) review.ticks.delete(found);
  save();
}
