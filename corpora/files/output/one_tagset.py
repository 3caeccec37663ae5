"""Making sure that the files that go into one output are in one tagset."""

from typing import NamedTuple

from hinshi.corpora.batches.batch import Batch, first_words
from hinshi.corpora.guessing import fitting_tagsets
from hinshi.support.errors import HinshiError


class TagsetOfFile(NamedTuple):
    file: str
    name: str
    fitting: frozenset[str]
    """All that its words could be in. A few words may fit several."""


def tagset_of_file(batch: Batch) -> TagsetOfFile | None:
    """None if the batch has no tagged words."""
    if not (words := first_words(batch.tokens)):
        return None
    own = batch.tagset.name if batch.tagset.tags else ""  # only JSON Lines names an open one
    fitting = {own, *(tagset.name for tagset in fitting_tagsets(words))}
    return TagsetOfFile(batch.headers.files[0], batch.tagset.name, frozenset(fitting))


class OneTagset:
    def __init__(self) -> None:
        self._first: TagsetOfFile | None = None

    def add(self, found: TagsetOfFile | None) -> None:
        """Refuse a file that cannot be in the tagset of the first."""
        self._first = first = self._first or found
        if first and found and found.file != first.file and not found.fitting & first.fitting:
            cause = f"it is in {_named(found)}, but {first.file} is in {_named(first)}"
            raise HinshiError(f"{cause}; one output cannot hold both, so convert one", found.file)


def _named(found: TagsetOfFile) -> str:
    return f"the {found.name} tagset" if found.name else "a tagset that hinshi lacks"
