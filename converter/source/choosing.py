"""Finding the words of the source tagset in a batch, and how far to trust them."""

from dataclasses import replace

import numpy as np

from hinshi.converter.source.unknown_tags import is_unknown
from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.guessing import guess_tagset, may_be_in
from hinshi.corpora.tagset import Tagset, defined_tagsets
from hinshi.corpora.word import Word
from hinshi.rules.language.loading import shipped_packs
from hinshi.rules.model import HIGH, LOW, TRUSTS, Pack
from hinshi.support.kernels import Array

_SAMPLE_SENTENCES, _SAMPLE_WORDS = 20, 50
"""A batch's tagset is told from the first words of its first sentences."""


def trust_levels(batch: Batch, chosen: str | None) -> Array:
    """Each sentence's level, as its number in `TRUSTS`.

    Unless the user has chosen, a sentence with no bunsetsu is taken for a tagger's.
    """
    with_bunsetsu, without = (TRUSTS.index(chosen or usual) for usual in (HIGH, LOW))
    return np.where(batch.phrases.counts > 0, with_bunsetsu, without)


def source_for(pack: Pack, batch: Batch) -> Batch:
    """What the batch was converted from, or else the batch, if that is in the source tagset."""
    for choice in _earliest(batch), batch:
        if may_be_in(pack.source, _sample(choice)):
            return choice
    found = guess_tagset(_sample(batch)).name
    cause = f"the corpus is in the {found} tagset" if found else "the corpus is in another tagset"
    if found == pack.target.name:
        cause = f"the corpus is already in the target tagset, {found}"
    raise batch.error(0, f"{cause}; the rules convert from {pack.source.name}{_hint(pack, found)}")


def _hint(pack: Pack, found: str) -> str:
    """The shipped packs that convert from a tagset, or just the one with this pack's target."""
    names = [f"{found}-{target}" for target in sorted(defined_tagsets(), reverse=True)]
    fitting = [name for name in names if name in shipped_packs()]
    if f"{found}-{pack.target.name}" in fitting:
        fitting = [f"{found}-{pack.target.name}"]
    return f", so give --rules {' or '.join(fitting)}" if fitting else ", and --rules names others"


def tagset_of(batch: Batch) -> Tagset:
    return guess_tagset(_sample(batch))


def has_only_source_tags(pack: Pack, batch: Batch) -> bool:
    return not is_unknown(pack.source)(_earliest(batch).tokens).any()


def _earliest(batch: Batch) -> Batch:
    """The batch's source, at the batch's places, or the batch if it has none."""
    if batch.source is None:
        return batch
    headers = batch.source.headers._replace(files=batch.headers.files, lines=batch.headers.lines)
    return replace(batch.source, headers=headers)


def _sample(batch: Batch) -> list[Word]:
    tokens, _ = batch.tokens.take(np.arange(min(len(batch), _SAMPLE_SENTENCES)))
    sentences = tokens.by_sentence(tokens.words())
    return [word for words in sentences for word in words[:_SAMPLE_WORDS] if word.tag]
