"""hinshi train."""

from typing import Annotated

from typer import Option, Typer

from hinshi import analyzing
from hinshi.cli import options
from hinshi.cli.console import PLAIN, progress_bar, tell

app = Typer(**PLAIN, help="Train a dictionary or a reviser on a tagged corpus.")


@app.command()
def costs(
    corpus: options.Corpus,
    output: Annotated[
        str, Option("--output", "-o", metavar="DIR", help="The dictionary to write.")
    ],
    dictionary: Annotated[
        str | None, Option("--dict", metavar="NAME_OR_DIR", help="Add this dictionary's words.")
    ] = None,
    update: Annotated[
        str | None, Option(metavar="DIR", help="Add to the counts of a dictionary trained before.")
    ] = None,
    tagset: options.Tagset = None,
) -> None:
    """Estimate word and connection costs."""
    with progress_bar(log=True) as progress:
        options.call(analyzing.train_costs, locals())
    tell(f"Wrote the dictionary {output}; use it with --dict.")


@app.command()
def reviser(
    corpus: options.Corpus,
    output: Annotated[str, Option("--output", "-o", metavar="MODEL", help="The model to write.")],
    dictionary: Annotated[
        str | None,
        Option(
            "--dict", metavar="NAME_OR_DIR", help="Whose analyses it revises; by default, ipadic's."
        ),
    ] = None,
    pairs: Annotated[
        bool, Option("--pairs/--linear", help="Use pairs of features, or single ones only.")
    ] = True,
    split: Annotated[
        bool,
        Option("--split", help="For text that is split into words by spaces, such as English."),
    ] = False,
    seed: Annotated[int, Option(min=0, max=2**31, metavar="N")] = 0,
    tagset: options.Tagset = None,
) -> None:
    """Train SVMs that revise a dictionary's analyses."""
    with progress_bar(log=True) as progress:
        options.call(analyzing.train_reviser, locals())
    tell(f"Wrote the model {output}; use it with analyze --model.")
