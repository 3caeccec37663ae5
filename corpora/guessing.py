"""Telling which tagset some words are in, and how many fields their dictionary has."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from hinshi.corpora.lexical.rows import split_csv
from hinshi.corpora.tagset import Tagset, defined_tagsets, get_tagset
from hinshi.corpora.word import Word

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


def guess_tagset(words: Sequence[Word]) -> Tagset:
    """The defined tagset that over half of the words fit, or else an open one."""
    counts = Counter(words)
    fits = {
        tagset: sum(count for word, count in counts.items() if not tagset.defect(word))
        for tagset in defined_tagsets().values()
    }
    best = max(fits, key=fits.__getitem__)
    return best if fits[best] > 0.5 * len(words) else get_tagset("")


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


def guess_layout(features: Sequence[str]) -> Layout:
    """The layout of some lines of MeCab's CSV. If tagsets fit the tags alike, the widths decide."""
    widths = [len(split_csv(line)) for line in features]

    def fit(tagset: Tagset) -> tuple[int, int]:
        sound = sum(not tagset.defect(tagset.rows.read("?", line)) for line in features)
        return sound, sum(width in tagset.layouts for width in widths)

    best = max(defined_tagsets().values(), key=fit)
    tagset = best if fit(best)[0] > 0.5 * len(features) else get_tagset("")
    listed = Counter(width for width in widths if width > min(tagset.layouts))
    return Layout(tagset, max(listed, key=listed.__getitem__, default=min(tagset.layouts)))
