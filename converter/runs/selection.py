"""Taking only the documents that a list names, as corpora list those of their splits."""

from collections.abc import Iterator
from itertools import groupby

from hinshi.corpora.files.documents import id_in
from hinshi.corpora.files.encodings import read_lines
from hinshi.corpora.files.reading import Chunk
from hinshi.corpora.sentence import document_of
from hinshi.support.errors import HinshiError, counted


class Selection:
    def __init__(self, path: str) -> None:
        lines = (line.strip(' \t\u3000\ufeff",') for line in read_lines(path))
        self._path, self._met = path, set[str]()
        self._lines = {id: n for n, id in enumerate(lines, 1) if id and not id.startswith("#")}
        if not self._lines:
            raise HinshiError("this lists no documents; give one id on each line", path)

    def parts(self, chunk: Chunk) -> Iterator[Chunk]:
        """Each run of sentences in a chunk that the list names, by their documents or their ids."""
        line, number = chunk.line, chunk.number
        for is_named, run in groupby(chunk.blocks, self._is_named):
            blocks = list(run)
            if is_named:
                is_whole = chunk.is_whole and len(blocks) == len(chunk.blocks)
                yield chunk._replace(line=line, number=number, blocks=blocks, is_whole=is_whole)
            line, number = line + sum(block.count("\n") for block in blocks), number + len(blocks)

    def _is_named(self, block: str) -> bool:
        id = id_in(block)
        names = self._lines.keys() & {id, document_of(id)}
        self._met |= names
        return bool(names)

    def warnings(self) -> list[HinshiError]:
        missing = [id for id in self._lines if id not in self._met]
        if not missing:
            return []
        cause = f"the input lacks {counted(len(missing), 'document')} listed here, as {missing[0]}"
        return [HinshiError(cause, self._path, self._lines[missing[0]])]
