"""The UPOS of the words of one bunsetsu, and the tree inside it.

It hangs from its *centre*: the last content word, or the predicate that auxiliary phrases follow.
"""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from hinshi.corpora.sounds import SafeLoader
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word

_MARKERS = {"ADP": "case", "SCONJ": "mark", "PART": "mark", "CCONJ": "cc", "PUNCT": "punct"}
_NOMINALS = ("NOUN", "PROPN", "PRON", "NUM", "SYM")


class Token(NamedTuple):
    upos: str
    head: int
    """Counted in the bunsetsu. The centre's is itself."""
    relation: str


@cache
def _lists() -> dict[str, Any]:
    lists = yaml.load(Path(__file__).with_name("words.yaml").read_text("utf-8"), SafeLoader)
    return {name: values if name == "upos" else set(values) for name, values in lists.items()}


def analyse(words: Sequence[Word], tagset: Tagset) -> list[Token]:
    tags = _universal_tags(words, tagset)
    centre = _centre(words, tags, tagset)
    if tags[centre] == "PUNCT":  # which may head nothing
        tags[centre] = "SYM"
    tokens: list[Token] = []
    host = centre  # the word that a marker belongs to
    for index, (word, upos) in enumerate(zip(words, tags, strict=True)):
        if index == centre:
            tokens.append(Token(upos, centre, "dep"))
            host = centre
        elif upos in _MARKERS:
            tokens.append(Token(upos, host, _MARKERS[upos]))
        elif upos == "AUX":
            is_copula = word.lemma in _lists()["copulas"] and tags[host] in _NOMINALS
            tokens.append(Token(upos, host, "cop" if is_copula else "aux"))
        elif index < centre:
            tokens.append(Token(upos, centre, _relation_before(upos, tags[index + 1])))
            host = index
        else:
            tokens.append(_after_centre(word, upos, tokens, centre))
    return tokens


def unanalysed(words: Sequence[Word], tagset: Tagset) -> list[Token]:
    """For a whole sentence with no bunsetsu: no relation is claimed."""
    tags = _universal_tags(words, tagset)
    root = max((at for at, upos in enumerate(tags) if upos not in (*_MARKERS, "AUX")), default=0)
    tags[root] = tags[root].replace("PUNCT", "SYM")
    return [Token(upos, root, "punct" if upos == "PUNCT" else "dep") for upos in tags]


def _universal_tags(words: Sequence[Word], tagset: Tagset) -> list[str]:
    lists, tags = _lists(), [_tag_alone(word, tagset) for word in words]
    for index in range(1, len(words)):
        word, before = words[index], words[index - 1]
        if before.tag in lists["adjectival_nouns"] and word.surface in lists["adjectival_endings"]:
            tags[index - 1] = "ADJ"
        if tags[index] not in ("VERB", "ADJ"):
            continue
        is_light = word.lemma in lists["light_verbs"] and tags[index - 1] == "NOUN"
        if is_light:
            tags[index - 1] = "VERB"
        is_bound = (
            is_light or tags[index - 1] in ("SCONJ", "AUX") or tagset.role(word.tag) == "function"
        )
        if is_bound and word.lemma in lists["auxiliaries"]:
            tags[index] = "AUX"
    return tags


def _tag_alone(word: Word, tagset: Tagset) -> str:
    lists = _lists()
    upos: str = lists["upos"].get(word.tag, {}).get(word.lemma) or tagset.universal_tag(word.tag)
    if upos == "AUX" and word.lemma not in lists["auxiliaries"]:
        return "VERB" if word.lemma in lists["verbs"] else "PART"
    return upos


def _centre(words: Sequence[Word], tags: Sequence[str], tagset: Tagset) -> int:
    lists, centre, is_predicate = _lists(), None, False
    for index, (word, upos) in enumerate(zip(words, tags, strict=True)):
        is_content = upos not in (*_MARKERS, "AUX") and tagset.role(word.tag) == "content"
        is_light = word.lemma in lists["light_verbs"] and not words[index - 1].inflection_form
        if is_predicate and (not is_content or is_light or word.lemma in lists["formal_nouns"]):
            break
        if is_content:
            centre, is_predicate = index, upos == "VERB" or bool(word.inflection_form)
    if centre is None:
        return next((index for index, upos in enumerate(tags) if upos != "PUNCT"), 0)
    return centre


def _relation_before(upos: str, following: str) -> str:
    if following in (*_MARKERS, "AUX") and following != "PUNCT":
        return "dep"  # it has a marker of its own
    return "nummod" if (upos, following) == ("NUM", "NOUN") else "compound"


def _after_centre(word: Word, upos: str, tokens: Sequence[Token], centre: int) -> Token:
    """A verb after a marker makes one expression with it, as in ている and である."""
    last = tokens[-1]
    if word.inflection_form and last.relation in ("mark", "case", "aux", "cop"):
        return Token(upos, len(tokens) - 1, "fixed")
    return Token(upos, centre, "dep" if upos == "SYM" else "compound")
