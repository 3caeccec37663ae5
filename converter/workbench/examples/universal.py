"""Running the examples of rules for UPOS and UD relations, which are text cut into bunsetsu."""

from collections.abc import Iterator
from dataclasses import replace

from hinshi.converter.conversion import Conversion
from hinshi.converter.raw_text.plain import PlainAnalysis
from hinshi.converter.workbench.examples.sentences import example_sentence
from hinshi.converter.workbench.explain.tree import ExplainedWord, explain_tree
from hinshi.corpora.batches.batch import make_batch
from hinshi.rules.model import Example, Rule
from hinshi.rules.universal.parser import Parser
from hinshi.support.errors import HinshiError


def run_universal_examples(conversion: Conversion) -> Iterator[tuple[Rule, HinshiError | None]]:
    rules = [rule for rule in conversion.pack.rules if rule.action.is_universal]
    if not rules:
        return
    cases = [(rule, example) for rule in rules for example in rule.examples]
    parser, plain = Parser(conversion.pack, conversion.tagset), PlainAnalysis(conversion.dictionary)
    for rule, example in cases:
        outline = example_sentence(example.source)
        analysed = replace(outline, words=plain.of_line(outline.text))
        words = explain_tree(parser, make_batch([analysed], conversion.tagset))
        cause = _failure(rule, example, words)
        yield rule, HinshiError(f"{rule.id} {cause}", rule.file, example.line) if cause else None


def _failure(rule: Rule, example: Example, words: list[ExplainedWord]) -> str:
    decides = any(rule.id in (w.upos_rule, *w.relation_rule.split(), w.feats_rule) for w in words)
    found = " ".join(f"{word.surface}/{word.upos}/{word.relation}" for word in words)
    if not example.target:
        return f"applies to its counter-example, {found}" if decides else ""
    surface = example.target[0][0].value("surface")
    if not any(
        example.label in (w.upos, w.relation, w.feats) for w in words if w.surface == surface
    ):
        return f"should give {surface}/{example.label}, but the result is {found}"
    return "" if decides else f"decides nothing in its example, {found}"
