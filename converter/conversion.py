"""The converter. It takes a batch through the steps: match, lattice, encode, search, decode."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from hinshi.analyzer.dictionary.catalog import Catalog
from hinshi.analyzer.dictionary.user_entries import open_dictionary
from hinshi.analyzer.search.searcher import Searcher
from hinshi.analyzer.search.viterbi import Paths
from hinshi.converter.compiled_pack import CompiledPack
from hinshi.converter.decode import Converted, Decoder
from hinshi.converter.lattice import Batch, make_batch
from hinshi.converter.match import SourceMatcher, sources_for, trust_in
from hinshi.converter.search import best_paths
from hinshi.converter.settings import Settings
from hinshi.converter.unknown_tags import UnknownTags
from hinshi.corpora.columnar.phrases import not_head_final
from hinshi.corpora.files.folders import read_all
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.structure import broken_tree
from hinshi.rules.language.loading import load_pack, shipped_packs
from hinshi.rules.model import HIGH, TRUSTS, Pack
from hinshi.rules.structure.finder import StructureFinder, open_finder
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import Array


class Conversion:
    """One pack over one dictionary. It converts many sentences in each call to a kernel."""

    def __init__(self, settings: Settings, pack: Pack | None = None) -> None:
        self.settings, self.pack = settings, pack or load_pack(settings.rules)
        self.warnings: list[HinshiError] = []
        """What the user should hear of. Whoever tells them empties the list."""
        self.trusts: set[str] = set()
        """The levels that sentences have been converted at."""
        self.dictionary = open_dictionary(
            settings.dictionary_for(self.pack.target.name), settings.user_dicts
        )
        self.tagset, self.unknown_tags = self.dictionary.tagset, UnknownTags()
        self.warnings += self.dictionary.warnings
        self._check_dictionary()
        if settings.analyzer == "mecab":
            self._keep_hard_rules()
        self.catalog, self.searcher = Catalog(self.dictionary), Searcher(self.dictionary)
        self.matcher = SourceMatcher(self.pack, self.dictionary, settings)
        self.corrections = corrections = self.matcher.corrections
        self.compiled = CompiledPack(corrections.pack, corrections.constraints, self.catalog)
        self.decoder = Decoder(self.compiled)
        if isinstance(settings.structure, str):  # a wrong pack is reported before any work
            self.finder = open_finder(settings.structure, self.tagset)

    def convert(self, sentences: Sequence[Sentence]) -> list[Sentence]:
        return list(self.convert_columns(sentences))

    def convert_columns(self, sentences: Sequence[Sentence]) -> Converted:
        """Given `ColumnSentences`, it makes no `Sentence` unless it has something to say of one."""
        batch = self.prepare(sentences)
        self.unknown_tags.count(batch, self.pack.source)
        converted = self.decode(batch, self.search(batch))
        tokens, phrases, *_ = converted.columns
        is_bare = (np.diff(phrases.bounds) == 0) & (np.diff(tokens.edges) > 1)
        if is_bare.any() and self.finder:
            converted.columns = self.finder.filled(converted.columns)
        return converted

    @cached_property
    def finder(self) -> StructureFinder | None:
        """Made when first needed, since most sources have their own bunsetsu."""
        return open_finder(self.settings.structure, self.tagset)

    def prepare(self, sentences: Sequence[Sentence], without: Array | None = None) -> Batch:
        """Match and lattice. `without` numbers a rule to leave out of each sentence."""
        matched = self.matcher.match(sentences, without)
        self.trusts.update(
            TRUSTS[level] for level in set(self.matcher.trusts(matched.columns).tolist())
        )
        return make_batch(sentences, matched, self.compiled)

    def search(self, batch: Batch) -> Paths:
        """Encode and search."""
        return best_paths(batch, self.compiled, self.searcher, self.settings, self._warn)

    def decode(self, batch: Batch, paths: Paths) -> Converted:
        for source in map(batch.sentences.__getitem__, not_head_final(batch.columns).tolist()):
            if defect := broken_tree(source):
                self._warn(source, f"has a broken dependency tree: {defect}")
        return self.decoder.sentences(batch, paths)

    def trust_in(self, sentence: Sentence) -> str:
        return trust_in(sentence, self.settings.trust)

    def tell_all(self, tell: Callable[[str], object] | None) -> None:
        """What a command other than `convert` should say of its inputs, once it has read them."""
        if tell:
            ambiguous = self.corrections.warnings(self.corrections.fits, all_read=False)
            for warning in [*self.dictionary.warnings, *ambiguous]:
                tell(str(warning.as_warning()))
        self.tell_trust(tell)

    def tell_trust(self, tell: Callable[[str], object] | None) -> None:
        """Say which levels the run has used, unless the pack is the same at both."""
        if not (tell and self.trusts and self.pack.depends_on_trust):
            return
        if self.settings.trust:
            level = f"{self.settings.trust}, as --trust says"
        elif len(self.trusts) > 1:
            level = "high where it has bunsetsu, and low where it has none"
        elif HIGH in self.trusts:
            level = "high, since it has bunsetsu; for a tagger's output, give --trust low"
        else:
            level = "low, since it has no bunsetsu; if people checked it, give --trust high"
        tell(f"note: trust in the source is {level}")

    def sources(self, sentences: Sequence[Sentence]) -> list[Sentence]:
        return sources_for(self.pack, sentences)

    def batches(self, paths: Sequence[str]) -> Iterator[list[Sentence]]:
        """The source sentences in files and folders."""
        return map(self.sources, filter(None, read_all(paths)))

    def _check_dictionary(self) -> None:
        own, wanted = self.tagset.name, self.pack.target
        if own and wanted.upos and own != wanted.name:
            cause = f"the rules convert to {wanted.name}, but the dictionary is in the {own} tagset"
            other = f"{self.pack.source.name}-{own}"
            hint = f", or give --rules {other}" * (other in shipped_packs())
            raise HinshiError(f"{cause}; choose another with --dict{hint}")

    def _keep_hard_rules(self) -> None:
        rules = [rule for rule in self.pack.rules if rule.is_hard or rule.action == "block"]
        left = len(self.pack.rules) - len(rules)
        cause = f"MeCab takes hard rules only; {left} rules with costs are left out"
        self.warnings.append(HinshiError(cause))
        self.pack = replace(self.pack, rules=rules)

    def _warn(self, sentence: Sentence, cause: str) -> None:
        cause = f"sentence {sentence.id} {cause}"
        self.warnings.append(HinshiError(cause, sentence.file, sentence.line))
