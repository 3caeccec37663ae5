"""Finding the words of the source tagset in a batch, and how far to trust them."""

from dataclasses import replace

import numpy as np

from hinshi.corpora.batches.batch import Batch, first_words
from hinshi.corpora.formats import get_format
from hinshi.corpora.guessing import may_be_in
from hinshi.corpora.tagset import Tagset, defined_tagsets
from hinshi.rules.language.loading import shipped_packs
from hinshi.rules.model import HIGH, LOW, TRUSTS, Pack
from hinshi.support.kernels import Array


def trust_levels(batch: Batch, chosen: str | None) -> Array:
    """Each sentence's level, as its number in `TRUSTS`.

    Unless the user has chosen, a sentence with no bunsetsu is taken for a tagger's.
    """
    with_bunsetsu, without = (TRUSTS.index(chosen or usual) for usual in (HIGH, LOW))
    return np.where(batch.phrases.counts > 0, with_bunsetsu, without)


def source_for(pack: Pack, batch: Batch, target: Tagset | None = None) -> Batch:
    """What the batch was converted from, or else the batch, if that is in the source tagset.

    `target` is the one that the user is after, if the pack only takes the first step to it.
    """
    for choice in _earliest(batch), batch:
        if choice.tagset is pack.source or may_be_in(pack.source, first_words(choice.tokens)):
            return replace(choice, tagset=pack.source) if pack.source.is_declared else choice
    found, wanted = batch.tagset.name, (target or pack.target).name
    cause = f"the corpus is in the {found} tagset" if found else "the corpus is in another tagset"
    if found == wanted:
        cause = f"the corpus is already in the target tagset, {found}"
    cause += f"; the rules convert from {pack.source.name}"
    raise batch.error(0, cause + _hint(found, wanted))


def _hint(found: str, wanted: str) -> str:
    """The way to the tagset that is wanted, or else the shipped packs that suit the corpus."""
    names = [f"{found}-{target}" for target in sorted(defined_tagsets(), reverse=True)]
    way = _way(found, wanted) or " or ".join(name for name in names if name in shipped_packs())
    return f", so give --rules {way}" if way else ", and --rules names others"


def _way(source: str, target: str) -> str:
    """What to give after --rules to get from one tagset to another, if shipped packs can."""
    between = sorted(defined_tagsets()) if source != target else []
    ways = [[f"{source}-{target}"], *([f"{source}-{one}", f"{one}-{target}"] for one in between)]
    return next((" --rules ".join(way) for way in ways if {*way} <= {*shipped_packs()}), "")


def why_not_for(format: str, tagset: Tagset) -> str:
    """Why a format cannot hold the words of a tagset, or nothing if it can."""
    only = get_format(format).tagset
    if not only or tagset.is_a(only):
        return ""
    theirs = tagset.name or "another"
    cause = f"{format} holds only words in the {only} tagset, and these are in {theirs}"
    if way := _way(tagset.name, only):
        return f"{cause}; `hinshi convert --rules {way}` converts them"
    return f"{cause}; convert them with a pack whose target is {only}"


def has_only_source_tags(pack: Pack, batch: Batch) -> bool:
    return not _earliest(batch).tokens.of(pack.source.lacks_tag, bool).any()


def _earliest(batch: Batch) -> Batch:
    """The batch's source, at the batch's places, or the batch if it has none."""
    if batch.source is None:
        return batch
    headers = batch.source.headers._replace(files=batch.headers.files, lines=batch.headers.lines)
    return replace(batch.source, headers=headers)
