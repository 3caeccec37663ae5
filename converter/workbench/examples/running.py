"""Running the examples and counter-examples in a pack, and checking its targets."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from hinshi.converter.conversion import Conversion
from hinshi.converter.settings import Settings
from hinshi.converter.words.dictionaries import dictionary_for, dictionary_warnings
from hinshi.converter.workbench.examples.sentences import example_sentence
from hinshi.converter.workbench.examples.structure import run_structure_examples
from hinshi.converter.workbench.examples.universal import run_universal_examples
from hinshi.corpora.batches.batch import make_batch
from hinshi.corpora.lexical.scripts import to_katakana
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word, show
from hinshi.rules.model import HIGH, TRUSTS, Example, Pack, Rule
from hinshi.rules.patterns import Pattern, WordPattern, show_pattern, words_in
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import NONE


def run_examples(conversion: Conversion) -> list[tuple[Rule, HinshiError | None]]:
    """For each example, its rule and why it failed, if it did.

    An author has checked an example's words, so the trust is high unless the user or the rule says.
    """
    rules, usual = conversion.pack.rules, conversion.settings.trust or HIGH
    on_text = (rule for rule in rules if rule.examples and rule.action.sees_converted_words)
    if conversion.dictionary.is_empty and (rule := next(on_text, None)):
        raise rule.error(f"the examples of {rule.id} are raw text; name a dictionary with --dict")
    results = [*run_structure_examples(conversion), *run_universal_examples(conversion)]
    for trust in TRUSTS:
        cases = [
            (number, example)
            for number, rule in enumerate(rules)
            for example in rule.examples
            if (rule.trust or usual) == trust and not rule.action.sees_converted_words
        ]
        if cases:
            results += _run(
                Conversion(replace(conversion.settings, trust=trust), conversion.pack), cases
            )
    return results


def _run(
    conversion: Conversion, cases: list[tuple[int, Example]]
) -> list[tuple[Rule, HinshiError | None]]:
    rules = conversion.pack.rules
    prepared = conversion.prepare(
        make_batch([example_sentence(example.source) for _, example in cases])
    )
    found = prepared.matches.found
    found = found[
        np.array(
            [_stands(rules, *match) for match in found[["rule", "cancelled_by"]].tolist()], bool
        )
    ]
    owners = prepared.matches.tokens.sentence_of(found["first"])
    matched = set(zip(owners.tolist(), found["rule"].tolist(), strict=True))
    paths, _ = conversion.search(prepared)
    converted = conversion.decode(prepared, paths).sentences()
    return [
        (
            rules[number],
            _failure(
                rules[number],
                example,
                (index, number) in matched,
                converted[index],
                conversion.tagset,
            ),
        )
        for index, (number, example) in enumerate(cases)
    ]


def _stands(rules: Sequence[Rule], rule: int, cancelled_by: int) -> bool:
    """A match that gave way to a higher layer counts, so long as the example's result holds."""
    return cancelled_by == NONE or (
        rules[rule].gives_way and rules[cancelled_by].layer > rules[rule].layer
    )


def passing_examples(conversion: Conversion, trust: str) -> dict[tuple[str, int], Sentence]:
    """The results of the examples that pass at their level of trust, by rule and number."""
    cases = {
        (rule.id, number): example
        for rule in conversion.pack.rules
        for number, example in enumerate(rule.examples)
        if example.target and (rule.trust or HIGH) == trust
    }
    results = conversion.convert_sentences(
        [example_sentence(example.source) for example in cases.values()]
    )
    pairs = zip(cases, results, strict=True)
    return {
        key: result
        for key, result in pairs
        if _holds(result.words, cases[key].target, conversion.tagset)
    }


def _holds(words: Sequence[Word], wanted: Pattern, tagset: Tagset) -> bool:
    def fits(pattern: WordPattern, word: Word) -> bool:
        sounds = list(map(to_katakana, pattern.values("pronunciation")))
        return pattern.matches(word) and (not sounds or word.pronunciation in sounds)

    return any(
        all(
            any(fits(one, word) for one in element)
            for element, word in zip(wanted, words[start:], strict=False)
        )
        for start in range(len(words) - len(wanted) + 1)
    )


def _failure(
    rule: Rule, example: Example, matched: bool, result: Sentence, tagset: Tagset
) -> HinshiError | None:
    wanted, words = example.target, result.words
    if matched != bool(wanted):
        cause = "matches its counter-example" if matched else "does not match its example"
        return HinshiError(f"{rule.id} {cause}, {result.text}", rule.file, example.line)
    if _holds(words, wanted, tagset):
        return None
    cause = f"{rule.id} should give {show_pattern(wanted)}, but the result is {show(words)}"
    return HinshiError(cause, rule.file, example.line)


def missing_targets(pack: Pack, settings: Settings) -> Iterator[HinshiError]:
    """Warnings of target words that the dictionary lacks. `offer` is meant for such words."""
    dictionary = dictionary_for(pack, settings)
    name, warnings = dictionary.name, dictionary_warnings(pack, dictionary)
    yield from warnings
    for rule in (rule for rule in pack.rules if rule.action.can_be_hard):
        for word in () if dictionary.is_empty else words_in(rule.targets):
            for surface in word.values("surface"):
                listed = dictionary.words(surface)
                if not any(map(word.matches, listed)):
                    known = ", ".join(dict.fromkeys(entry.tag for entry in listed))
                    lacking = f"{name} lacks {surface} as {word}"
                    if known:
                        lacking += f" (it has {known})"
                    yield rule.error(f"{lacking}; the word will be made from its tag")
