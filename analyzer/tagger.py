"""Analysing lines of text, in each of the ways that `hinshi analyze` offers."""

from collections.abc import Sequence
from itertools import islice

from hinshi.analyzer.guide import Guide
from hinshi.analyzer.nbest import ranked_paths
from hinshi.analyzer.partial import read_partial, split_guide
from hinshi.analyzer.printing import print_paths
from hinshi.analyzer.searcher import Paths, Searcher, join_paths
from hinshi.analyzer.text import Text, make_text
from hinshi.analyzer.userdict import open_dictionary
from hinshi.corpora.errors import HinshiError


class Tagger:
    """Its methods return MeCab's lines, in UTF-8."""

    def __init__(
        self, name: str | None, user_dicts: Sequence[str] = (), model: str | None = None
    ) -> None:
        self.judge, self.split = None, False
        if not model:
            self.dictionary = open_dictionary(name or "ipadic", user_dicts)
        else:
            from hinshi.analyzer import catalog, features, revision
            from hinshi.analyzer.model import fingerprint, load_model

            stored = load_model(model)
            self.dictionary = open_dictionary(name or stored.dictionary, user_dicts, stored.words)
            if fingerprint(self.dictionary) != stored.fingerprint:
                cause = (
                    f"it was trained over {stored.dictionary} as that was then, not this dictionary"
                )
                raise HinshiError(cause, model)
            labels = features.make_labels(catalog.Catalog(self.dictionary))
            self.judge = revision.make_judge(
                labels, features.templates(stored.pairs), stored.weights
            )
            self.split = stored.split
        self.searcher = Searcher(self.dictionary)

    def lines(self, lines: Sequence[str], nbest: int = 1, split: bool = False) -> bytes:
        guide = None
        if split or self.split:
            words = [
                [word for word in line.replace("\t", " ").split(" ") if word] for line in lines
            ]
            lines, guide = list(map("".join, words)), split_guide(words, self.dictionary)
        text = make_text(lines, self.dictionary)
        return print_paths(self._paths(text, guide, nbest), text, self.dictionary)

    def partial(self, lines: Sequence[str], nbest: int = 1) -> bytes:
        """One sentence. A fixed word that no entry fits is printed as it was given."""
        string, guide, given = read_partial(lines, self.dictionary)
        nodes, cuts = self._paths(make_text([string], self.dictionary), guide, nbest)
        printed = [
            f"{string[start:end]}\t{self.dictionary.features(entry) or given[~mark]}\n"
            for start, end, entry, mark in nodes[["start", "end", "entry", "mark"]].tolist()
        ]
        for cut in cuts[:0:-1]:
            printed.insert(cut, "EOS\n")
        return "".join(printed).encode()

    def _paths(self, text: Text, guide: Guide | None, nbest: int) -> Paths:
        searcher, tables = self.searcher, self.dictionary.tables
        if self.judge:
            from hinshi.analyzer.revision import revise

            known = tables, text, guide or searcher.no_guide, self.judge
            return searcher.run(text, lambda *batch: revise(*known, *batch))
        if nbest == 1:
            return searcher.best_paths(text, guide)
        paths = [
            nodes[path]
            for nodes in searcher.lattices(text, guide)
            for _, path in islice(ranked_paths(nodes, tables.matrix), nbest)
        ]
        return join_paths(paths)
