"""Step 1, match: where the rules, and a reviewer's corrections, apply to the source words."""

from collections.abc import Sequence
from dataclasses import replace

from hinshi.corpora.sentence import Sentence, Word
from hinshi.corpora.tagset import Tagset, guess_tagset
from hinshi.rules.corrections import Corrections
from hinshi.rules.matching.matcher import Matcher, Matches
from hinshi.rules.model import Pack
from hinshi.support.errors import HinshiError


class SourceMatcher:
    def __init__(self, pack: Pack, corrections_file: str | None) -> None:
        self._matcher = Matcher(pack)
        self.corrections = Corrections(corrections_file, pack, self._matcher.constraints)

    def match(self, sentences: Sequence[Sentence], without: int) -> Matches:
        matches = self._matcher.match(sentences, without)
        return matches._replace(placements=self.corrections.apply(sentences, matches))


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
