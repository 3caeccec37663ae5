"""Analysing lines of text, in each of the ways that `hinshi analyze` offers."""

from collections.abc import Sequence
from functools import cached_property, partial
from itertools import islice, pairwise

from hinshi.analyzer.alternatives.nbest import ranked_paths
from hinshi.analyzer.dictionary.user_entries import open_dictionary
from hinshi.analyzer.formatting import PLAIN, Formatter, OutputFormat
from hinshi.analyzer.partial import read_partial, split_constraints
from hinshi.analyzer.printing import print_paths, print_surfaces
from hinshi.analyzer.search.constraints import Constraints
from hinshi.analyzer.search.searcher import (
    UNCONSTRAINED,
    best_paths,
    join_paths,
    run_search,
    word_lattices,
)
from hinshi.analyzer.search.text import Text, make_text
from hinshi.analyzer.search.viterbi import Paths
from hinshi.corpora.tagset import UNNAMED, Tagset
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import Array


class Analyzer:
    """Its methods return MeCab's lines, in UTF-8."""

    def __init__(
        self,
        name: str | None,
        user_dicts: Sequence[str] = (),
        model: str | None = None,
        output: OutputFormat | None = None,
        tagset: Tagset = UNNAMED,
    ) -> None:
        self.reviser, self.split = None, False
        if not model:
            self.dictionary = open_dictionary(name or tagset.dictionary, user_dicts, (), tagset)
        else:
            from hinshi.analyzer.dictionary.catalog import Catalog
            from hinshi.analyzer.revision import features
            from hinshi.analyzer.revision.model import fingerprint, load_model
            from hinshi.analyzer.revision.reviser import make_reviser

            stored = load_model(model)
            self.dictionary = open_dictionary(
                name or stored.dictionary, user_dicts, stored.words, tagset
            )
            if fingerprint(self.dictionary) != stored.fingerprint:
                cause = (
                    f"it was trained over {stored.dictionary} as that was then, not this dictionary"
                )
                raise HinshiError(cause, model)
            hashes = features.make_tag_hashes(Catalog(self.dictionary))
            self.reviser = make_reviser(hashes, features.templates(stored.pairs), stored.weights)
            self.split = stored.split
        if self.dictionary.is_empty:
            raise HinshiError(
                f"raw text needs a dictionary, and {tagset.name} has none; `train costs` makes one"
            )
        unknown = self.dictionary.settings.values.get("unk-feature")
        self._as_printed = self.dictionary.with_unknown(unknown) if unknown else self.dictionary
        self.formatter = Formatter(output, self._as_printed) if output else None
        self._is_wakati = bool(output and output.name == "wakati")

    def lines(self, lines: Sequence[str], nbest: int = 1, split: bool = False) -> bytes:
        if self.formatter and nbest > 1:
            analyses = (self.analyse([line], nbest, split) for line in lines)
            texts = [
                self.formatter.analyses(line, _apart(paths)) + self.formatter.end_of_nbest(line)
                for line, _, paths in analyses
            ]
            return "".join(texts).encode()
        string, text, paths = self.analyse(lines, nbest, split)
        if self._is_wakati:
            return print_surfaces(paths, text, self.dictionary)
        if self.formatter:
            return self.formatter.sentences(string, text.bounds, paths).encode()
        return print_paths(paths, text, self._as_printed)

    def analyse(self, lines: Sequence[str], nbest: int, split: bool) -> tuple[str, Text, Paths]:
        """The lines end to end, as a string and as kernels read them, and their paths."""
        constraints = UNCONSTRAINED
        if split or self.split:
            words = [
                [word for word in line.replace("\t", " ").split(" ") if word] for line in lines
            ]
            lines, constraints = (
                list(map("".join, words)),
                split_constraints(words, self.dictionary),
            )
        text = make_text(lines, self.dictionary)
        return "".join(lines), text, self._paths(text, constraints, nbest)

    def partial(self, lines: Sequence[str], nbest: int = 1) -> bytes:
        """One sentence. A fixed word that no entry fits is printed as it was given."""
        string, constraints, given = read_partial(lines, self._as_printed)
        paths = self._paths(make_text([string], self.dictionary), constraints, nbest)
        formatter = self.formatter or self._plain_formatter
        ending = formatter.end_of_nbest(string) if nbest > 1 else ""
        return (formatter.analyses(string, _apart(paths), given=given) + ending).encode()

    @cached_property
    def _plain_formatter(self) -> Formatter:
        return Formatter(PLAIN, self._as_printed)

    def _paths(self, text: Text, constraints: Constraints, nbest: int) -> Paths:
        tables = self.dictionary.tables
        if self.reviser:
            from hinshi.analyzer.revision.reviser import revise

            return run_search(text, partial(revise, tables, text, constraints, self.reviser))
        if nbest == 1:
            return best_paths(tables, text, constraints)
        paths = [
            nodes[path]
            for nodes in word_lattices(tables, text, constraints)
            for _, path in islice(ranked_paths(nodes, tables.matrix), nbest)
        ]
        return join_paths(paths)


def _apart(paths: Paths) -> list[Array]:
    return [paths.nodes[first:stop] for first, stop in pairwise(paths.cuts.tolist())]
