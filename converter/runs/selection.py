"""Taking only the documents that a list names, as corpora list those of their splits."""

import os
from collections.abc import Sequence
from contextlib import suppress
from itertools import accumulate

from hinshi.corpora.batches.links.documents import file_stem
from hinshi.corpora.files.encodings import read_lines
from hinshi.corpora.files.holding import Block, Holder, Need
from hinshi.corpora.files.reading import Chunk, read_chunks
from hinshi.support.errors import HinshiError, counted


class DocumentList:
    def __init__(self, path: str) -> None:
        lines = (line.strip(' \t\u3000\ufeff",') for line in read_lines(path))
        self._path, self._met, self._example = path, set[str](), ""
        self._lines = {id: n for n, id in enumerate(lines, 1) if id and not id.startswith("#")}
        if not self._lines:
            raise HinshiError("this lists no documents; give one id on each line", path)

    def part_of(self, chunk: Chunk) -> Chunk | None:
        """The sentences of a chunk that the list names, if there are any."""
        blocks = [block for block in chunk.blocks if self._is_named(block)]
        has_own = any(not block.is_context for block in blocks)
        return chunk._replace(blocks=blocks) if has_own else None

    def _is_named(self, block: Block) -> bool:
        """A list may name a sentence's file, its declared document, or its id up to any hyphen."""
        document = block.document
        names = {file_stem(document.file), *accumulate(block.id.split("-"), "{}-{}".format)}
        if document.is_declared:
            names.add(document.name)
        listed = self._lines.keys() & names
        self._met |= listed
        self._example = self._example or document.name or block.id
        return bool(listed)

    def check_files(self, paths: Sequence[str], format: str | None, encoding: str | None) -> None:
        """Refuse a list that selects nothing from some files, unless one can be read only once."""
        if not all(map(os.path.isfile, paths)):
            return
        for path in paths:
            holder = Holder(Need.SENTENCES, lambda warning: None)
            with suppress(HinshiError):  # the run reports it
                if any(map(self.part_of, read_chunks(path, format, encoding, holder=holder))):
                    return
        self.check_met()

    def check_met(self) -> None:
        if not self._met:
            theirs = f"ids such as {self._example}" if self._example else "no ids"
            first, line = next(iter(self._lines.items()))
            cause = f"this list selects nothing: it names {first}, and the input has {theirs}"
            raise HinshiError(cause, self._path, line)

    def warnings(self) -> list[HinshiError]:
        missing = [id for id in self._lines if id not in self._met]
        if not missing:
            return []
        cause = f"the input lacks {counted(len(missing), 'document')} listed here, as {missing[0]}"
        return [HinshiError(cause, self._path, self._lines[missing[0]])]
