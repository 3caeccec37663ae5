"""What a format cannot hold of a batch: a run names what it drops, and refuses what would break."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import chain

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.formats import get_format
from hinshi.corpora.formats.conllu.enhanced import are_empty_nodes, has_enhanced
from hinshi.corpora.formats.conllu.misc import STRUCTURE_KEYS, items_of
from hinshi.corpora.formats.conllu.words import WORD_KEYS
from hinshi.corpora.knp.base_phrases import has_base_phrases
from hinshi.corpora.knp.word_lines import features_of
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word, analysis_of
from hinshi.support.errors import HinshiError

_PARTS_OF_WORDS = {
    "pronunciation": "pronunciations",
    "lexeme": "base spellings and the readings of lexemes",
    "row": "the dictionary's further columns",
    "misc": "the other items of MISC",
    "enhanced": "DEPS and empty nodes",
    "juman": "JUMAN's and KNP's features of words",
    "no reading": "the lack of a reading (the surface is written in its place)",
}
"""What a word may have besides its tag, lemma and reading, as `Format.holds` names it."""
_has_break = re.compile("[\t\n\r]").search
_has_line_break = re.compile("[\n\r]").search


def lost_layers(name: str, batch: Batch, is_conversion: bool = False) -> set[str]:
    """A conversion is meant to replace the source's words, so those are then no loss."""
    format, trees = get_format(name), batch.trees
    present = {
        "comments": ("sentence ids and comments", any(batch.headers.comments)),
        "bunsetsu": ("bunsetsu and dependencies", len(batch.phrases.starts)),
        "base phrases": ("base phrases", has_base_phrases(batch)),
        "entities": ("named entities", len(batch.entities.starts)),
        "relations": ("predicates' arguments and coreference", len(batch.relations.kinds)),
        "trees": ("UPOS and UD relations", trees and (any(trees.upos) or any(trees.relations))),
        "source": ("the source's own words and base phrases", batch.source and not is_conversion),
    }
    lost = {what for layer, (what, held) in present.items() if held and layer not in format.holds}
    if (
        batch.source
        and "source" not in format.holds
        and batch.source.tokens.of(has_enhanced, bool).any()
    ):
        lost.add("the source's DEPS and empty nodes")
    labels_words = "entities" in format.holds and "base phrases" not in format.holds
    if labels_words and not _entities_fit_words(batch):
        lost.add("the exact edges of named entities that overlap or end inside a word")
    return lost | format.losses(batch) if format.losses else lost


def _entities_fit_words(batch: Batch) -> bool:
    starts, ends = batch.entities.starts, batch.entities.ends
    are_on_edges = np.isin(np.append(starts, ends), batch.tokens.offsets).all()
    return bool(are_on_edges and (np.sort(starts)[1:] >= np.sort(ends)[:-1]).all())


def lost_of_words(name: str, batch: Batch) -> set[str]:
    held, tokens = set(get_format(name).holds), batch.tokens
    if "row" in held and "source" not in held:  # then the rest depends on the dictionary's columns
        held -= {"pronunciation", "lexeme"} - _parts_in_rows(batch.tagset)
    if held >= _PARTS_OF_WORDS.keys() or (batch.source is not None and "row" in held):
        return set()
    found = tokens.vocabulary.facts(_parts_finder(batch.tagset), tokens.in_use()[0], object)
    return {_PARTS_OF_WORDS[part] for part in set().union(*set(found.tolist())) - held}


def _parts_in_rows(tagset: Tagset) -> set[str]:
    columns = tagset.rows.columns(tagset.width)
    return (
        {"pronunciation", "lexeme"} if tagset.spells_base_forms else {"pronunciation"} & {*columns}
    )


@cache
def _parts_finder(tagset: Tagset) -> Callable[[Word], frozenset[str]]:
    def parts_of(word: Word) -> frozenset[str]:
        details = word.details
        present = {
            "pronunciation": details.pronunciation,
            "lexeme": details.lexeme_reading or details.base_spelling,
            "row": not details.misc and tagset.rows.has_further_columns(word),
            "misc": items_of(details.misc).keys() - STRUCTURE_KEYS - WORD_KEYS,
            "enhanced": has_enhanced(word),
            "juman": features_of(word),
            "no reading": word.surface and not word.reading,
        }
        return frozenset(part for part, value in present.items() if value)

    return parts_of


def refuse_breaks(name: str, batch: Batch) -> None:
    """Refuse a tab or a line break that would end a field or a row too soon."""
    holds = get_format(name).holds
    if "source" not in holds and (where := next(_broken_parts(batch, holds), None)):
        raise HinshiError(f"a tab or line break in {where} cannot be written here; use --to jsonl")


def _broken_parts(batch: Batch, holds: Sequence[str]) -> Iterator[str]:
    for token in np.flatnonzero(batch.tokens.of(_is_broken, bool)).tolist():
        yield f"the fields of {batch.tokens.word(token).surface!r}"
    comments = chain.from_iterable(batch.headers.comments)
    if "comments" in holds and _has_line_break("".join(comments)):
        yield "a comment"
    if "jsonl" not in batch.headers.formats:  # no other reader can give one in what follows
        return
    links, trees = batch.relations, batch.trees
    labels: dict[str, list[Iterable[str]]] = {
        "bunsetsu": [batch.phrases.kinds],
        "entities": [batch.entities.kinds],
        "relations": [links.kinds, links.modes, links.targets],
        "base phrases": [[p.features for own in batch.headers.base_phrases for p in own]],
        "trees": [trees.upos, trees.relations, trees.feats] if trees else [],
    }
    for layer in holds:
        if _has_break("".join(chain.from_iterable(labels.get(layer, ())))):
            yield f"the labels of its {layer}"


def _is_broken(word: Word) -> bool:
    """What to do with one in the text is for each format to say. A row may end in a tab."""
    if _has_break(word.surface):
        return bool(_has_break(word.tag))
    if not are_empty_nodes(word.details.empty_nodes):
        return True
    fields = "".join([*analysis_of(word), *word.details._replace(empty_nodes="")])
    return bool(_has_break(fields) or _has_line_break(word.features))
