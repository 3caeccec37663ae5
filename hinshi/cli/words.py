"""hinshi words."""

from typing import Annotated

from typer import Option

from hinshi.analyzing import list_words
from hinshi.cli import options
from hinshi.cli.console import put, tell


def words(
    corpus: options.Corpus,
    output: Annotated[
        str, Option("--output", "-o", metavar="FILE", help="Write here, not to stdout.")
    ] = "-",
    dictionary: Annotated[
        str | None,
        Option("--dict", metavar="NAME_OR_DIR", help="By default, that of the corpus's tagset."),
    ] = None,
    min_count: Annotated[
        int, Option(min=1, metavar="N", help="Leave out words that occur less often.")
    ] = 1,
    encoding: options.Encoding = None,
    tagset: options.Tagset = None,
) -> None:
    """List a converted corpus's new words, as a user dictionary for MeCab."""
    lines = options.call(list_words, locals(), output=None if output == "-" else output, tell=tell)
    if output == "-":
        put("".join(f"{line}\n" for line in lines))
