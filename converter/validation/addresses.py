"""Telling which sentences need their file named, for a correction to be theirs alone."""

from pathlib import Path

from hinshi.corpora.files.encodings import STDIN
from hinshi.corpora.files.folders import find_files
from hinshi.corpora.sentence import Sentence
from hinshi.rules.corrections.lines import Address, text_digest


class Addresses:
    """Gives addresses to the sentences of one source, which is a file or a folder."""

    def __init__(self, source: str, converted: str | None) -> None:
        found = (
            [] if source == STDIN else find_files(source, Path(converted) if converted else None)
        )
        names = {file.path: Path(file.name).as_posix() for file in found}
        endings = {
            name[at + 1 :] for name in names.values() for at, char in enumerate(name) if char == "/"
        }
        folder = Path(source).absolute().name
        self._names = {
            path: f"{folder}/{name}" if name in endings else name for path, name in names.items()
        }
        self._first_file: dict[int, str] = {}
        self._repeated: set[int] = set()

    def note(self, sentence: Sentence) -> None:
        if len(self._names) > 1:
            key = hash((sentence.id, text_digest(sentence.text)))
            if self._first_file.setdefault(key, sentence.file) != sentence.file:
                self._repeated.add(key)

    def completed(self, address: Address, file: str) -> Address:
        """The address with its file, if that is needed. Call it once all sentences are noted."""
        needs_file = (
            address.sentence.isdigit() or hash((address.sentence, address.digest)) in self._repeated
        )
        return address._replace(file=self._names.get(file, "")) if needs_file else address
