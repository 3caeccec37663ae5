"""Drafting a pack from a corpus, with a parallel corpus or with plain re-analysis."""

from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from tempfile import TemporaryDirectory

from hinshi.converter.conversion import Conversion
from hinshi.converter.settings import Settings
from hinshi.converter.workbench.examples.running import run_examples
from hinshi.corpora.files.folders import read_all, read_sentences
from hinshi.corpora.files.output.writing import write_text
from hinshi.corpora.parallel import paired
from hinshi.corpora.sentence import Sentence
from hinshi.rules.language.loading import load_pack
from hinshi.rules.learning.drafts import pack_text
from hinshi.rules.learning.induction import Observations, induce
from hinshi.support.errors import HinshiError
from hinshi.support.memo import Memo

_SAMPLE_SENTENCES = 50
"""This many tell whether the dictionary has the target's tags."""


def draft_pack(
    source: str, target: str | None, dictionary: str, output: Path, examples: bool, limit: int
) -> int:
    """Returns the number of rules. Only examples that pass as tests are kept."""
    plain = Conversion(Settings((), dictionary), load_pack(()))
    catalog = plain.catalog
    observations = Observations(Memo(catalog.lists), plain.tagset, parallel=bool(target))
    batches = filter(len, read_all([source]))
    first = list(islice(batches, 1))
    analysed = (
        s for batch in chain(first, batches) for s in plain.convert(batch).batch.sentences()
    )
    pairs: Iterator[tuple[Sentence, Sentence]] = ((s, s) for s in analysed)
    if target:
        pairs = paired(analysed, read_sentences([target]))
    head = list(islice(pairs, _SAMPLE_SENTENCES))
    if not head:
        raise HinshiError("there are no sentences to learn from", source)
    tagset = first[0].tagset
    words = [word for _, right in head for word in right.words if word.tag]
    if not catalog.knows_most_tags(words):
        raise HinshiError(
            "its tags are not those of the dictionary; choose one with --dict", target or source
        )
    for guess, right in chain(head, pairs):
        observations.add(guess.source or guess, right, guess, tagset)
    drafts = induce(observations, limit)
    names = tagset.name or "custom", plain.tagset.name or "custom"
    tested: set[str] = set()
    if examples:
        with TemporaryDirectory() as folder:
            write_text(
                trial := Path(folder, "draft.yaml"),
                pack_text(drafts, *names, observations.about(), {d.id for d in drafts}),
            )
            results = run_examples(Conversion(Settings((str(trial),), dictionary)))
        tested = {rule.id for rule, failure in results if not failure}
    write_text(output, pack_text(drafts, *names, observations.about(), tested))
    return len(drafts)
