"""The converter: match, lattice, encode, analyse, decode."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hinshi.analyzer.catalog import Catalog
from hinshi.analyzer.guide import Guide
from hinshi.analyzer.searcher import Paths, Searcher, join_paths
from hinshi.analyzer.text import Text, joined_text
from hinshi.analyzer.userdict import open_dictionary
from hinshi.converter.carrying import carry_phrases
from hinshi.converter.corrections import Corrections
from hinshi.converter.decoding import Decoder, marks_of, with_spaces
from hinshi.converter.evidence import Evidence
from hinshi.converter.expansion import MAX_PATHS, Expansion
from hinshi.converter.outside import MeCab
from hinshi.converter.settings import Settings
from hinshi.converter.sources import sources_for
from hinshi.corpora.compiled import Array
from hinshi.corpora.errors import HinshiError
from hinshi.corpora.folders import read_all
from hinshi.corpora.sentence import Sentence, Word
from hinshi.corpora.structure import broken_tree
from hinshi.rules.loading import load_pack
from hinshi.rules.matching import Matcher, Matches
from hinshi.rules.model import Pack


class Batch(NamedTuple):
    """Source sentences, ready for the analyzer."""

    sentences: Sequence[Sentence]
    matches: Matches
    text: Text
    guide: Guide

    @property
    def string(self) -> str:
        return self.matches.tokens.text


class Conversion:
    """One pack over one dictionary. It converts many sentences in each call to the kernel."""

    def __init__(self, settings: Settings, pack: Pack | None = None) -> None:
        self.settings, self.pack = settings, pack or load_pack(settings.rules)
        self.warnings: list[HinshiError] = []
        """What the user should hear of. Whoever tells them empties the list."""
        self.dictionary = open_dictionary(
            settings.dictionary_for(self.pack.target.name), settings.user_dicts
        )
        self.tagset = self.dictionary.tagset
        self._check_dictionary()
        if settings.analyzer == "mecab":
            self._keep_hard_rules()
        self.matcher, self.searcher = Matcher(self.pack), Searcher(self.dictionary)
        self.corrections = fixes = Corrections(settings.corrections, self.pack, self.matcher.pieces)
        self.evidence = Evidence(fixes.pack, fixes.pieces, Catalog(self.dictionary))
        self.decoder = Decoder(self.evidence)

    def convert(self, sentences: Sequence[Sentence]) -> list[Sentence]:
        batch = self.prepare(sentences)  # match, lattice
        paths = self.search(batch)  # encode, analyse
        return self.decode(batch, paths)

    def prepare(self, sentences: Sequence[Sentence], without: int = -1) -> Batch:
        """Match the rules, and lay their matches out as a lattice with costs."""
        matches = self.matcher.match(sentences, without)
        tokens = matches.tokens
        guide = self.evidence.guide(tokens, self.corrections.apply(sentences, matches))
        text = joined_text(tokens.text, tokens.offsets[tokens.edges], self.dictionary)
        return Batch(sentences, matches, text, guide)

    def search(self, batch: Batch) -> Paths:
        """The cheapest path of each sentence. The joint search needs no encoding."""
        joint = self.searcher.best_paths(batch.text, batch.guide)
        expands = self.settings.search == "expand" or self.settings.analyzer == "mecab"
        return self._expand(batch, joint) if expands else joint

    def decode(self, batch: Batch, paths: Paths) -> list[Sentence]:
        """Turn the best paths into sentences, and lay the source's structure over them."""
        bounds = batch.text.bounds
        nodes, cuts = with_spaces(paths, bounds, self.dictionary.unknown_entries(" ")[0])
        words, names = self.words(batch, nodes)
        starts = (nodes["start"] - np.repeat(bounds[:-1], np.diff(cuts))).tolist()
        converted = []
        for source, (low, high) in zip(batch.sentences, pairwise(cuts.tolist()), strict=True):
            if defect := broken_tree(source):
                self._warn(source, f"has a broken dependency tree: {defect}")
            phrases = carry_phrases(source.phrases, set(starts[low:high]))
            kept = source.entities, source.id, source.comments, source.file, source.line
            target = Sentence(words[low:high], phrases, *kept)
            target.source, target.decided_by = source, names[low:high]
            converted.append(target)
        return converted

    def words(self, batch: Batch, nodes: Array) -> tuple[list[Word], list[str]]:
        """The word of each node, and the id of the rule that decided it."""
        effects = marks_of(nodes, batch.guide, "effect")
        words = self.decoder.words(nodes, effects, batch.matches.tokens)
        return words, self.decoder.names[effects].tolist()

    def sources(self, sentences: Sequence[Sentence]) -> list[Sentence]:
        return sources_for(self.pack, sentences)

    def batches(self, paths: Sequence[str]) -> Iterator[list[Sentence]]:
        """The source sentences in files and folders."""
        return map(self.sources, filter(None, read_all(paths)))

    def _expand(self, batch: Batch, joint: Paths) -> Paths:
        """Encode each path of each sentence, analyse them all, and keep the cheapest."""
        expansion = Expansion(batch.string, batch.guide, self.evidence, self.searcher)
        analyzer = MeCab(expansion) if self.settings.analyzer == "mecab" else expansion
        best = []
        for index, span in enumerate(pairwise(batch.text.bounds.tolist())):
            if inputs := expansion.encoded_paths(*span):
                best.append(min(analyzer.analyse(inputs, *span), key=lambda a: a.cost).nodes)
            else:
                cause = f"is past the cap of {MAX_PATHS} paths, so it got the built-in joint search"
                self._warn(batch.sentences[index], cause)
                best.append(joint.nodes[joint.cuts[index] : joint.cuts[index + 1]])
        return join_paths(best)

    def _check_dictionary(self) -> None:
        own, wanted = self.tagset.name, self.pack.target
        if own and wanted.upos and own != wanted.name:
            cause = f"the rules convert to {wanted.name}, but the dictionary is in the {own} tagset"
            raise HinshiError(f"{cause}; choose another with --dict")

    def _keep_hard_rules(self) -> None:
        rules = [rule for rule in self.pack.rules if rule.is_hard or rule.action == "block"]
        left = len(self.pack.rules) - len(rules)
        cause = f"MeCab takes hard rules only; {left} rules with costs are left out"
        self.warnings.append(HinshiError(cause))
        self.pack = replace(self.pack, rules=rules)

    def _warn(self, sentence: Sentence, cause: str) -> None:
        cause = f"sentence {sentence.id} {cause}"
        self.warnings.append(HinshiError(cause, sentence.file, sentence.line))
