"""The converter. It takes a batch through the steps: match, lattice, encode, search, decode."""

import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from hinshi.analyzer.dictionary.catalog import Catalog
from hinshi.analyzer.search.viterbi import Paths
from hinshi.converter.compiled_pack import CompiledPack
from hinshi.converter.decode import Decoder
from hinshi.converter.lattice import Prepared, make_lattice
from hinshi.converter.match import SourceMatcher
from hinshi.converter.notes import Done, Notes, remark_on
from hinshi.converter.search import search
from hinshi.converter.settings import Settings
from hinshi.converter.source.choosing import source_for, trust_levels
from hinshi.converter.source.unknown_tags import uncovered_words, unknown_source_tags
from hinshi.converter.words.dictionaries import (
    check_dictionary,
    dictionary_for,
    dictionary_warnings,
)
from hinshi.converter.words.readings import Readings
from hinshi.converter.words.unlisted import make_word
from hinshi.corpora.batches.batch import Batch, given, make_batch
from hinshi.corpora.batches.phrases import with_words
from hinshi.corpora.batches.spans import Spans
from hinshi.corpora.batches.tokens import Tokens
from hinshi.corpora.files.folders import read_all
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word
from hinshi.rules.corrections.applying import RULE_ID, Fitting
from hinshi.rules.language.loading import load_pack
from hinshi.rules.model import HIGH, TRUSTS, Pack
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import NONE, Array
from hinshi.support.parallel.workers import made_once


class Conversion:
    """One pack over one dictionary. Converting changes nothing in it, so threads may share it."""

    def __init__(self, settings: Settings, pack: Pack | None = None) -> None:
        """A `pack` stands in place of the one that the settings name."""
        self.settings, self.pack = settings, pack or load_pack(settings.rules)
        self._recipe = os.urandom(8), Conversion, settings.absolute(), pack
        self.dictionary = dictionary_for(self.pack, settings)
        self.tagset = self.dictionary.tagset
        check_dictionary(self.pack, self.dictionary)
        self.warnings = dictionary_warnings(self.pack, self.dictionary)
        """About the pack and the dictionary."""
        if settings.analyzer == "mecab":
            self._keep_hard_rules()
        self.catalog = Catalog(self.dictionary)
        self._matcher = SourceMatcher(self.pack, self.dictionary, settings)
        self.corrections = corrections = self._matcher.corrections
        self.compiled = CompiledPack(corrections.pack, corrections.constraints, self.catalog)
        self._decoder = Decoder(self.dictionary, partial(make_word, self.compiled))
        self.readings = Readings(self.compiled)
        self.keeps_reading = np.array([self._readings_at(trust) == "source" for trust in TRUSTS])
        """For each level of trust, whether the words take the source's readings."""

    def __reduce__(self) -> tuple[object, ...]:
        """Another process makes its own from the same files, once however often it is sent."""
        return made_once, self._recipe

    def convert(self, source: Batch) -> Done:
        """The new words, under the source's bunsetsu and entities. A `Pipeline` adds the rest."""
        fittings = self.corrections.fitting(source)
        changing, confirmed = self._sorted_out(source, fittings)
        prepared = self._prepare(source, changing)
        paths, remarks = self.search(prepared)
        converted, notes = self.decode(prepared, paths), self.notes_on(prepared)
        if confirmed:
            tokens = converted.tokens.offsets.searchsorted(list(confirmed), "right") - 1
            pairs = zip(tokens.tolist(), confirmed.values(), strict=True)
            changes = {at: w for at, w in pairs if converted.tokens.word(at).surface == w.surface}
            converted = replace(converted, tokens=converted.tokens.with_words(changes))
        for fitting in fittings:
            notes.fits.add(fitting.fit)
            assert converted.rules is not None
            converted.rules[fitting.tokens_in(converted.tokens)] = RULE_ID
        notes.warnings += [remark_on(source, *remark) for remark in remarks.items()]
        notes.unknown_tags = unknown_source_tags(source, self.pack.source)
        if self.tagset.is_declared or self.dictionary.is_empty:
            notes.uncovered = uncovered_words(converted)
        return Done(converted, notes)

    def tags_of(self, source: Batch) -> Spans:
        """The span and the tag of each new word. That is far less work than making the words."""
        nodes, cuts = self.search(self.prepare(source))[0]
        entries, which = np.unique(nodes["entry"], return_inverse=True)
        tags = np.array([self.catalog.full_tag_of(entry).tag for entry in entries.tolist()], object)
        return Spans(cuts, nodes["start"].astype(int), nodes["end"].astype(int), tags[which])

    def convert_sentences(self, sources: Sequence[Sentence]) -> list[Sentence]:
        """The conversions of some sentences, for a caller that has nobody to tell any notes."""
        converted, _ = self.convert(make_batch(sources, self.pack.source, with_sources=False))
        return converted.sentences(sources)

    def prepare(self, source: Batch, without: Array | None = None) -> Prepared:
        """Match and lattice. `without` numbers a rule to leave out of each sentence."""
        return self._prepare(source, self.corrections.fitting(source), without)

    def _prepare(
        self, source: Batch, fittings: Sequence[Fitting], without: Array | None = None
    ) -> Prepared:
        return make_lattice(source, self._matcher.match(source, fittings, without), self.compiled)

    def _sorted_out(
        self, source: Batch, fittings: Sequence[Fitting]
    ) -> tuple[list[Fitting], dict[int, Word]]:
        """The corrections of the sentences that they change, and the words that those only confirm.

        As a tagged edge, even a confirmed word could change its neighbours or its further fields.
        So each is given, by its position, as the rules make it.
        """
        numbers = sorted({fitting.sentence for fitting in fittings})
        if not numbers:
            return [], {}
        part = source.take(numbers)
        uncorrected = self._prepare(part, [])
        tokens = self.decode(uncorrected, self.search(uncorrected)[0]).tokens
        in_part, confirmed = self.corrections.fitting(part), {}
        changed = {numbers[one.sentence] for one in in_part if not one.is_met_by(tokens)}
        shifts = source.tokens.bounds[numbers] - tokens.bounds[:-1]
        for fitting in in_part:
            if numbers[fitting.sentence] in changed and fitting.is_met_by(tokens):
                for token in fitting.tokens_in(tokens):
                    confirmed[int(tokens.offsets[token] + shifts[fitting.sentence])] = tokens.word(
                        token
                    )
        return [fitting for fitting in fittings if fitting.sentence in changed], confirmed

    def search(self, prepared: Prepared) -> tuple[Paths, dict[int, str]]:
        """Encode and search. It also gives remarks on some sentences, by their numbers."""
        return search(prepared, self.compiled, self.settings)

    def decode(self, prepared: Prepared, paths: Paths) -> Batch:
        """The words of the paths, as a conversion of their source."""
        tokens, deciders = self._decoder.tokens(
            prepared.matches.tokens, paths, prepared.constraints
        )
        tokens = self.readings.applied(
            prepared.matches.tokens, tokens, deciders, self.keeps_reading[prepared.trusts]
        )
        rules = self.compiled.rule_ids[deciders]
        return converted_batch(prepared.source, tokens, self.tagset, rules)

    def words_of(self, prepared: Prepared, nodes: Array) -> list[Word]:
        """The word that each of some nodes of the word lattice stands for."""
        return self._decoder.words(prepared.matches.tokens, nodes, prepared.constraints)

    def trusts(self, source: Batch) -> list[str]:
        """Each sentence's level of trust."""
        return [TRUSTS[level] for level in trust_levels(source, self.settings.trust).tolist()]

    def notes_on(self, prepared: Prepared) -> Notes:
        """The notes that are known before any search."""
        fits = {fitting.fit for fitting in prepared.fittings}
        return Notes(fits=fits, trusts=set(self.trusts(prepared.source)))

    def read_sources(self, paths: Sequence[str]) -> Iterator[Batch]:
        """The source sentences in files and folders."""
        batches = read_all(paths, expected=self.pack.source)
        return (source_for(self.pack, batch) for batch in batches if len(batch))

    def tell_all(self, notes: Notes, tell: Callable[[str], object] | None) -> None:
        """Say what a command other than `convert` should of its inputs, once it has read them."""
        if tell:
            ambiguous = self.corrections.warnings(notes.fits, all_read=False)
            for warning in [*dictionary_warnings(self.pack, self.dictionary), *ambiguous]:
                tell(str(warning.as_warning()))
            self.tell_trust(notes, tell)

    def tell_trust(self, notes: Notes, tell: Callable[[str], object]) -> None:
        """Say which levels the run has used, unless the pack is the same at both."""
        if not (notes.trusts and self.pack.depends_on_trust):
            return
        if self.settings.trust:
            level = f"{self.settings.trust}, as --trust says"
        elif len(notes.trusts) > 1:
            level = "high where it has bunsetsu, and low where it has none"
        elif HIGH in notes.trusts:
            level = "high, since it has bunsetsu; if nobody checked its tags, give --trust low"
        else:
            level = "low, since it has no bunsetsu; if people checked its tags, give --trust high"
        tell(f"note: trust in the source is {level}")

    def _readings_at(self, trust: str) -> str:
        usual = "source" if trust == HIGH and self.pack.makes_whole_entries else "dictionary"
        return self.settings.readings or usual

    def _keep_hard_rules(self) -> None:
        rules = [rule for rule in self.pack.rules if rule.is_hard or rule.action.blocks]
        left = len(self.pack.rules) - len(rules)
        cause = f"MeCab takes hard rules only; {left} rules with costs are left out"
        self.warnings.append(HinshiError(cause))
        self.pack = replace(self.pack, rules=rules)


def converted_batch(source: Batch, tokens: Tokens, tagset: Tagset, rules: Array) -> Batch:
    """New words under the source's bunsetsu and entities. The links are on no word yet."""
    batch, blanks = with_words(source, tokens), [""] * len(source)
    nowhere = np.full(len(source.relations.kinds), NONE)
    return replace(
        batch,
        tagset=tagset,
        headers=source.headers._replace(
            formats=blanks,
            raws=blanks,
            base_phrases=[()] * len(source),
            have_sources=[True] * len(source),
        ),
        doubts=given(len(batch.heads)),
        relations=source.relations._replace(words=nowhere, target_words=nowhere),
        source=source,
        rules=rules,
    )
