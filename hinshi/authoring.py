"""The public functions for authors of rules."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING

from hinshi.arguments import Paths, StrPath, make_settings, name, names
from hinshi.support.errors import HinshiError

if TYPE_CHECKING:
    from hinshi.converter.conversion import Conversion
    from hinshi.converter.workbench.comparison import Change
    from hinshi.converter.workbench.explain.explanation import Explanation
    from hinshi.converter.workbench.statistics import Statistics


def _conversion(rules: Paths, dictionary: StrPath | None, user_dicts: Paths) -> Conversion:
    from hinshi.converter.conversion import Conversion

    return Conversion(make_settings(rules, dictionary, user_dicts))


def check_rules(
    rules: Paths = (), *, dictionary: StrPath | None = None, user_dicts: Paths = ()
) -> tuple[list[HinshiError], list[HinshiError]]:
    """Every error in some rule files, and every warning."""
    from hinshi.converter.workbench.examples import missing_targets
    from hinshi.rules.language.checking import rule_warnings
    from hinshi.rules.language.loading import read_pack
    from hinshi.rules.model import in_order

    settings = make_settings(rules, dictionary, user_dicts)
    pack, errors = read_pack(settings.rules)
    return in_order(errors), in_order([*rule_warnings(pack), *missing_targets(pack, settings)])


def run_rule_examples(
    rules: Paths = (), *, dictionary: StrPath | None = None, user_dicts: Paths = ()
) -> tuple[int, list[HinshiError]]:
    """How many examples and counter-examples a pack has, and why each one that fails does."""
    from hinshi.converter.workbench.examples import run_examples

    results = run_examples(_conversion(rules, dictionary, user_dicts))
    return len(results), [failure for _, failure in results if failure]


def rule_statistics(
    corpus: Paths, *, rules: Paths = (), dictionary: StrPath | None = None, user_dicts: Paths = ()
) -> Statistics:
    """How often each rule matched, won and changed the result."""
    from hinshi.converter.workbench.statistics import gather_statistics

    return gather_statistics(_conversion(rules, dictionary, user_dicts), names(corpus))


def diff_rules(
    old: Paths,
    new: Paths,
    corpus: Paths,
    *,
    reference: StrPath | None = None,
    dictionary: StrPath | None = None,
    user_dicts: Paths = (),
) -> list[Change]:
    """What changes in the conversion of a corpus from one pack to another, commonest first."""
    from hinshi.converter.workbench.comparison import compare_packs

    before, after = (_conversion(rules, dictionary, user_dicts) for rules in (old, new))
    return compare_packs(before, after, names(corpus), name(reference))


def explain(
    path: StrPath,
    sentence: str | None = None,
    *,
    rules: Paths = (),
    dictionary: StrPath | None = None,
    user_dicts: Paths = (),
    paths: int = 3,
    html: StrPath | None = None,
) -> Explanation:
    """Why a sentence (an id or a number) is converted as it is. `html` names a page to write."""
    from hinshi.converter.workbench.explain.explanation import explain_sentence, find_sentence
    from hinshi.corpora.files.writing import refuse_overwriting, write_text

    conversion = _conversion(rules, dictionary, user_dicts)
    refuse_overwriting(
        [Path(html)] if html else [], [*names(path), *names(user_dicts), *conversion.pack.files]
    )
    explanation = explain_sentence(
        conversion, find_sentence(conversion, os.fspath(path), sentence), max(paths, 1)
    )
    if html:
        from hinshi.converter.workbench.explain.page import explanation_page

        write_text(Path(html), explanation_page(explanation))
    return explanation


def induce_rules(
    source: StrPath,
    target: StrPath | None = None,
    *,
    output: StrPath,
    dictionary: StrPath = "ipadic",
    examples: bool = True,
    limit: int = 100,
) -> int:
    """Draft a pack from a corpus and its parallel or re-analysis. Returns the number of rules."""
    from hinshi.converter.workbench.drafting import draft_pack
    from hinshi.corpora.files.writing import refuse_overwriting

    refuse_overwriting([Path(output)], names([source, target or source]))
    return draft_pack(
        os.fspath(source), name(target), os.fspath(dictionary), Path(output), examples, limit
    )
