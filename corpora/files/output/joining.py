"""Rendering a batch in parts, and putting the parts of one output end to end."""

from collections.abc import Sequence
from itertools import pairwise

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.files.output.losses import refuse_breaks
from hinshi.corpora.formats import Rendered, get_format, get_renderer

_NOTHING = Rendered(b"")


def render_parts(name: str, batch: Batch, cuts: Sequence[int]) -> list[Rendered]:
    """`cuts` has the first sentence of each part, and then the end of the last."""
    refuse_breaks(name, batch)
    render, seams = get_renderer(name), get_format(name).seams
    if not seams:
        return list(map(Rendered, render(batch, cuts)))
    sentences = seams.render_each(batch, cuts[0])
    return [_joined(name, sentences[first:stop]) for first, stop in pairwise(cuts)]


class Joiner:
    """Where a format marks documents, the latest text waits until the next shows how it ends."""

    def __init__(self, format: str, held: Rendered = _NOTHING) -> None:
        self._seams, self.held = get_format(format).seams, held

    def add(self, text: Rendered) -> bytes:
        """What can be written now."""
        if not (self._seams and text.data):
            return text.data
        done, data = self._seams.join(self.held, text)
        self.held = text._replace(data=data)
        return done

    def flush(self) -> bytes:
        """What is waiting, as if nothing followed it."""
        done = self._seams.join(self.held, _NOTHING)[0] if self._seams else b""
        self.held = self.held._replace(data=b"")
        return done


def _joined(format: str, sentences: Sequence[Rendered]) -> Rendered:
    """The two ends stay open, since the text on either side is not known here."""
    first, *others = [sentence for sentence in sentences if sentence.data] or [_NOTHING]
    joiner = Joiner(format, first)
    data = b"".join(map(joiner.add, others)) + joiner.held.data
    lost = sum(sentence.lost_coreference for sentence in sentences)
    return Rendered(data, first.first_document, joiner.held.last_document, lost)
