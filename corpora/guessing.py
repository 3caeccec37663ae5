"""Telling which tagset some words are in, and how many fields their dictionary has."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from hinshi.corpora.lexical.rows import split_csv
from hinshi.corpora.tagset import UNNAMED, Tagset, defined_tagsets
from hinshi.corpora.word import Word, full_tag_of

_STRANGE_SHARE, _STRANGE_WORDS = 0.3, 1.5
"""A corpus may have this share of words with unknown tags, and this many more."""


class Layout(NamedTuple):
    tagset: Tagset
    width: int
    """The number of fields of a listed word."""

    @property
    def doubt(self) -> str:
        """What to tell the user if we do not know this layout."""
        tagset, known = self.tagset, self.tagset.layouts
        if self.width in known or self.width <= min(known):
            return ""
        read = [f"the {name} from field {at + 1}" for name, at in tagset.columns.items()]
        taken = " and ".join(read[-2:]) + (
            "" if "reading" in tagset.columns else ", and no reading"
        )
        if not tagset.name:
            return f"words have {self.width} fields, and tags that hinshi lacks; it takes {taken}"
        widths = ", ".join(map(str, known))
        cause = f"words have {self.width} fields, but the {tagset.name} layouts have {widths}"
        return f"{cause}; hinshi takes {taken}"


def guess_tagset(words: Sequence[Word], expected: Tagset = UNNAMED) -> Tagset:
    """The expected tagset if the words may be in it, or else the one of ours that they fit best."""
    if expected.name and (not expected.is_declared or may_be_in(expected, words)):
        return expected
    return next(iter(fitting_tagsets(words)), UNNAMED)


def fitting_tagsets(words: Sequence[Word]) -> list[Tagset]:
    """Those that over half of the words fit, the best first.

    A tag that lacks only the inflection type that it should end in counts for half.
    """
    full_tags = Counter(map(full_tag_of, words))
    counts = {Word("?", *full_tag): count for full_tag, count in full_tags.items()}

    def fit(tagset: Tagset) -> float:
        whole = sum(count for word, count in counts.items() if not tagset.defect(word))
        return whole + sum(n for word, n in counts.items() if word.tag in tagset.typed_tags) / 2

    fits = {tagset: fit(tagset) for tagset in defined_tagsets().values()}
    return sorted((one for one in fits if fits[one] > len(words) / 2), key=lambda one: -fits[one])


def may_be_in(tagset: Tagset, words: Sequence[Word]) -> bool:
    """Whether some tagged words are in a tagset, though it may lack some of their tags.

    A few strange tags are defects of the corpus, which validation reports. So are any number of
    strange subtags of its own parts of speech, unless another tagset fits the words better.
    """
    strange = sum(word.tag not in tagset.upper_tags for word in words) if tagset.tags else 0
    if not strange or strange < min(_STRANGE_SHARE * len(words) + _STRANGE_WORDS, len(words)):
        return True

    def known_to(other: Tagset) -> int:
        return sum(word.tag in other.tags for word in words)

    has_its_parts = all(word.tag.partition("-")[0] in tagset.upper_tags for word in words)
    return has_its_parts and known_to(tagset) >= max(map(known_to, defined_tagsets().values()))


def guess_layout(features: Sequence[str], expected: Tagset = UNNAMED) -> Layout:
    """The layout of some lines of MeCab's CSV. If tagsets fit the tags alike, the widths decide.

    A declared tagset that is expected comes first.
    """
    widths = [len(split_csv(line)) for line in features]

    def fit(tagset: Tagset) -> tuple[int, int]:
        sound = sum(not tagset.defect(tagset.rows.read("?", line)) for line in features)
        return sound, sum(width in tagset.layouts for width in widths)

    best = max(defined_tagsets().values(), key=fit)
    tagset = best if fit(best)[0] > 0.5 * len(features) else UNNAMED
    if expected.is_declared:
        words = [word for line in features if (word := expected.rows.read("?", line)).tag]
        tagset = expected if may_be_in(expected, words) else tagset
    listed = Counter(width for width in widths if width > min(tagset.layouts))
    return Layout(tagset, max(listed, key=listed.__getitem__, default=min(tagset.layouts)))
