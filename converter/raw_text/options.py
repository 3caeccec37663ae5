"""How raw text is to be analysed."""

from dataclasses import dataclass

from hinshi.analyzer.formatting import OutputFormat
from hinshi.converter.settings import Settings
from hinshi.corpora.formats import get_renderer
from hinshi.support.errors import HinshiError

MAX_NBEST = 512
BATCH_CHARACTERS = 50_000


@dataclass(frozen=True)
class AnalysisOptions:
    settings: Settings
    """Its rules, if it has any, are context rules."""
    nbest: int = 1
    partial: bool = False
    split: bool = False
    model: str | None = None
    format: str = "mecab"
    output: OutputFormat | None = None
    sentences: bool = False
    """Whether a line may hold several sentences."""

    def __post_init__(self) -> None:
        if not 1 <= self.nbest <= MAX_NBEST:
            raise HinshiError(f"--nbest is from 1 to {MAX_NBEST}")
        if self.partial and self.split:
            raise HinshiError("--partial and --split are two input formats; choose one")
        if self.partial and self.sentences:
            raise HinshiError("--partial input is in sentences already; leave out --sentences")
        if self.model and self.nbest > 1:
            raise HinshiError("a reviser gives one analysis, so --model does not go with --nbest")
        get_renderer(self.format)
        if self.format != "mecab" and (self.nbest > 1 or self.partial):
            raise HinshiError("--to does not go with --nbest or --partial")
        if self.output and (self.settings.rules or self.format != "mecab"):
            raise HinshiError("-O, -F, -U, -B, -E and -S do not go with --to or --rules")
        if self.settings.rules and (self.nbest > 1 or self.partial or self.split or self.model):
            raise HinshiError("--rules does not go with --nbest, --partial, --split or --model")
