"""The public functions for authors of rules."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from hinshi.arguments import (
    Paths,
    Progress,
    StrPath,
    Tell,
    name,
    names,
    path_name,
    quietly,
    settings_in,
)
from hinshi.corpora.files.inputs import inputs_protected, refuse_input
from hinshi.support.errors import HinshiError, warn

if TYPE_CHECKING:
    from hinshi.converter.conversion import Conversion
    from hinshi.converter.workbench.comparison import Change
    from hinshi.converter.workbench.explain.explanation import Explanation
    from hinshi.converter.workbench.statistics import Statistics
    from hinshi.converter.workbench.tuning.tuner import Tuning


def _conversion(arguments: Mapping[str, Any]) -> Conversion:
    from hinshi.converter.conversion import Conversion

    return Conversion(settings_in(arguments))


def check_rules(
    rules: Paths = (), *, dictionary: StrPath | None = None, user_dicts: Paths = ()
) -> tuple[list[HinshiError], list[HinshiError]]:
    """Every error in some rule files or tagset files, and every warning."""
    from hinshi.converter.workbench.examples.running import missing_targets
    from hinshi.rules.language.checking import rule_warnings
    from hinshi.rules.language.loading import read_pack
    from hinshi.rules.language.tagset_files import is_tagset_file, read_tagset
    from hinshi.rules.model import in_order

    settings = settings_in(locals())
    tagset_files = list(filter(is_tagset_file, settings.rules))
    pack, errors = read_pack(name for name in settings.rules if name not in tagset_files)
    warnings = list(rule_warnings(pack))
    for path in tagset_files:
        try:
            read_tagset(path, errors)
        except HinshiError as error:
            errors.append(error)
    if pack.files and not (errors and pack.target.is_declared):
        warnings += missing_targets(pack, settings)
    return in_order(errors), in_order(warnings)


def run_rule_examples(
    rules: Paths = (),
    *,
    dictionary: StrPath | None = None,
    user_dicts: Paths = (),
    trust: str | None = None,
) -> tuple[int, list[HinshiError]]:
    """How many examples and counter-examples a pack has, and why each one that fails does."""
    from hinshi.converter.workbench.examples.running import run_examples

    results = run_examples(_conversion(locals()))
    return len(results), [failure for _, failure in results if failure]


def rule_statistics(
    corpus: Paths,
    *,
    rules: Paths = (),
    dictionary: StrPath | None = None,
    user_dicts: Paths = (),
    trust: str | None = None,
    tell: Tell = None,
) -> Statistics:
    """How often each rule matched, won and changed the result."""
    from hinshi.converter.workbench.statistics import gather_statistics

    conversion = _conversion(locals())
    statistics, notes = gather_statistics(conversion, names(corpus))
    conversion.tell_all(notes, tell)
    return statistics


def diff_rules(
    old: Paths,
    new: Paths,
    corpus: Paths,
    *,
    reference: StrPath | None = None,
    dictionary: StrPath | None = None,
    user_dicts: Paths = (),
    trust: str | None = None,
    tell: Tell = None,
    all_examples: bool = False,
) -> list[Change]:
    """What changes in the conversion of a corpus from one pack to another, commonest first."""
    from hinshi.converter.workbench.comparison import compare_packs

    before, after = _conversion(locals() | {"rules": old}), _conversion(locals() | {"rules": new})
    changes, notes = compare_packs(before, after, names(corpus), name(reference), all_examples)
    (after if after.pack.depends_on_trust else before).tell_all(notes, tell)
    return changes


@inputs_protected()
def explain(
    path: StrPath,
    sentence: str | None = None,
    *,
    rules: Paths = (),
    dictionary: StrPath | None = None,
    user_dicts: Paths = (),
    paths: int = 3,
    html: StrPath | None = None,
    trust: str | None = None,
    tell: Tell = None,
    word: str | None = None,
    structure: StrPath | bool = True,
    universal: StrPath | None = None,
) -> Explanation:
    """Why a sentence (an id or a number) is converted as it is. `html` names a page to write.

    With a `word` and no sentence, it is the first sentence that has the word.
    """
    from hinshi.converter.notes import Notes
    from hinshi.converter.workbench.explain.explanation import explain_sentence
    from hinshi.converter.workbench.explain.finding import find_place
    from hinshi.corpora.batches.batch import make_batch
    from hinshi.corpora.files.output.writing import whole_file

    conversion = _conversion(locals())
    source, span = find_place(conversion, path_name(path), sentence, word, tell or (lambda _: None))
    explanation = explain_sentence(conversion, source, max(paths, 1), span)
    conversion.tell_all(Notes(trusts=set(conversion.trusts(make_batch([source])))), tell)
    if html:
        from hinshi.converter.workbench.explain.page import explanation_page

        with whole_file(Path(path_name(html))) as file:
            file.writelines(explanation_page(explanation))
    return explanation


@inputs_protected()
def induce_rules(
    source: StrPath,
    target: StrPath | None = None,
    *,
    output: StrPath,
    dictionary: StrPath | None = None,
    examples: bool = True,
    limit: int = 100,
    tagset: StrPath | None = None,
    source_tagset: StrPath | None = None,
    progress: Progress = quietly,
    tell: Tell = None,
) -> int:
    """Draft a pack from a corpus and its parallel or re-analysis. Returns the number of rules.

    With a `target`, the costs are fitted too, and `tell` gets the cross-validated score.
    """
    from hinshi.converter.workbench.drafting import Drafter
    from hinshi.rules.language.loading import load_tagset
    from hinshi.rules.learning.induction import RISK_OF_REANALYSIS

    if target is None:
        warn(HinshiError(RISK_OF_REANALYSIS))
    tagsets = load_tagset(name(source_tagset)), load_tagset(name(tagset))
    drafter = Drafter(path_name(source), name(target), *tagsets, name(dictionary), limit)
    refuse_input(output)  # now, rather than after the fitting
    if target is not None and tell:
        tell(drafter.cross_validated(progress))
    progress("drafting the pack", 0)
    return drafter.write(Path(path_name(output)), examples)


@inputs_protected()
def tune_rules(
    rules: Paths,
    corpora: Iterable[tuple[StrPath, StrPath]],
    *,
    output: StrPath,
    dictionary: StrPath | None = None,
    user_dicts: Paths = (),
    trust: str | None = None,
    seed: int = 0,
    progress: Progress = quietly,
    tell: Tell = None,
) -> Tuning:
    """Fit the costs of a pack's soft rules, and write them as a pack that includes it.

    Each of the `corpora` is a source, with its reference or with a file of corrections to it.
    """
    from hinshi.converter.notes import Notes
    from hinshi.converter.workbench.tuning.references import read_labelled
    from hinshi.converter.workbench.tuning.tuner import tune
    from hinshi.corpora.files.output.writing import write_text
    from hinshi.rules.learning.tuned import tuned_pack_text

    pairs = [(path_name(source), path_name(labels)) for source, labels in corpora]
    conversion = _conversion(locals())
    labelled = read_labelled(conversion, pairs, tell or (lambda _: None))
    refuse_input(output)  # now, rather than after the fitting
    tuning = tune(conversion, labelled, seed, progress)
    conversion.tell_all(Notes(trusts={outcome.trust for outcome in tuning.outcomes}), tell)
    pack, included = conversion.pack, conversion.settings.rules
    path = Path(path_name(output))
    write_text(path, tuned_pack_text(pack, included, tuning.costs(), tuning.about(), path))
    return tuning
