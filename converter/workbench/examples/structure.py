"""Running the examples of rules for bunsetsu and dependencies, which are plain text."""

from collections.abc import Iterator

from hinshi.converter.conversion import Conversion
from hinshi.converter.raw_text.plain import PlainAnalysis
from hinshi.converter.workbench.explain.bunsetsu import applied_rules, explain_bunsetsu
from hinshi.corpora.batches.batch import make_batch
from hinshi.corpora.sentence import Sentence
from hinshi.rules.model import Example, Rule
from hinshi.rules.patterns import Pattern
from hinshi.rules.structure.finder import StructureFinder
from hinshi.support.errors import HinshiError


def run_structure_examples(conversion: Conversion) -> Iterator[tuple[Rule, HinshiError | None]]:
    rules = [rule for rule in conversion.pack.rules if rule.action.is_for_structure]
    if not rules:
        return
    finder, plain = StructureFinder(conversion.pack), PlainAnalysis(conversion.dictionary)
    for rule in rules:
        for example in rule.examples:
            cause = _failure(rule, example, finder, plain)
            yield (
                rule,
                HinshiError(f"{rule.id} {cause}", rule.file, example.line) if cause else None,
            )


def _texts(pattern: Pattern) -> list[str]:
    return [word.value("surface") for (word,) in pattern]


def _failure(rule: Rule, example: Example, finder: StructureFinder, plain: PlainAnalysis) -> str:
    wanted, link = _texts(example.source), _texts(example.target)
    text = "".join(wanted)
    bunsetsu = explain_bunsetsu(
        finder, make_batch([Sentence(plain.of_line(text))], finder.pack.source)
    )
    texts, applies = [phrase.text for phrase in bunsetsu], rule.id in applied_rules(bunsetsu)
    if not link:
        return f"applies to its counter-example, {text}" if applies else ""
    if texts != wanted:
        return f"should give {' '.join(wanted)}, but the bunsetsu are {' '.join(texts)}"
    if len(link) == 2:
        head = bunsetsu[texts.index(link[0])].head
        found = texts[head] if head >= 0 else "nothing"
        if found != link[1]:
            return f"should give {link[0]} the head {link[1]}, but it depends on {found}"
    return "" if applies else f"does not apply to its example, {text}"
