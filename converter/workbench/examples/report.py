"""How the examples of a pack fared, with the author's own rules counted apart."""

from collections.abc import Iterator, Sequence

from hinshi.rules.model import Rule, is_shipped
from hinshi.support.errors import HinshiError, counted

MAX_NAMED = 50
Results = Sequence[tuple[Rule, HinshiError | None]]


def examples_summary(rules: Sequence[Rule], results: Results) -> Iterator[str]:
    """A rule is the author's own unless it ships with hinshi. If all do, all count as own."""
    files = {rule.file for rule in rules}
    authors_files = {file for file in files if not is_shipped(file)} or files
    authors = [result for result in results if result[0].file in authors_files]
    if authors_files == files:
        yield f"{_passing(authors)} pass."
    else:
        shipped = [result for result in results if result[0].file not in authors_files]
        yield f"Your rules: {_passing(authors)} pass."
        yield f"The shipped packs under them: {_passing(shipped)} pass."
    bare = [
        rule.id
        for rule in rules
        if rule.file in authors_files and not any(example.target for example in rule.examples)
    ]
    if bare:
        more = ", …" if len(bare) > MAX_NAMED else ""
        yield f"No example for {counted(len(bare), 'rule')}: {', '.join(bare[:MAX_NAMED])}{more}"


def _passing(results: Results) -> str:
    return f"{sum(failure is None for _, failure in results)} of {len(results)} examples"
