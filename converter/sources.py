"""Making sure that a pack is given what it converts from."""

from collections.abc import Sequence
from dataclasses import replace

from hinshi.corpora.errors import HinshiError
from hinshi.corpora.sentence import Sentence, Word
from hinshi.corpora.tagset import Tagset, guess_tagset
from hinshi.rules.model import Pack


def sources_for(pack: Pack, sentences: Sequence[Sentence]) -> list[Sentence]:
    """The sentences that these were converted from, or else these, if in the source tagset."""
    earlier = [replace(s.source, file=s.file, line=s.line) if s.source else s for s in sentences]
    for choice in earlier, list(sentences):
        words = [word for sentence in choice[:20] for word in sentence.words[:50] if word.tag]
        if _mostly_in(pack.source, words):
            return choice
    found = guess_tagset(words).name
    cause = f"the corpus is in the {found} tagset" if found else "the corpus is in another tagset"
    if found == pack.target.name:
        cause = f"the corpus is already in the target tagset, {found}"
    hint = f"the rules convert from {pack.source.name}, and --rules names others"
    raise HinshiError(f"{cause}; {hint}", sentences[0].file, sentences[0].line)


def _mostly_in(tagset: Tagset, words: Sequence[Word]) -> bool:
    """A few strange tags are defects of the corpus, which are for validation to report."""
    strange = sum(word.tag not in tagset.upper_tags for word in words) if tagset.tags else 0
    return not strange or strange < min(0.3 * len(words) + 1.5, len(words))
