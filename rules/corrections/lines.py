"""The lines of a corrections file. docs/reviewing.md describes them."""

import json
import zlib
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from hinshi.corpora.files.encodings import read_lines, read_text
from hinshi.corpora.files.spreadsheets import without_cell_quotes
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word
from hinshi.rules.language.document import YamlNode
from hinshi.rules.language.pattern_reading import TARGET_NAMES, PatternReader, stopping
from hinshi.rules.model import RuleErrors
from hinshi.rules.patterns import NO_VALUE, WordPattern, literal
from hinshi.support.errors import HinshiError, warn

FORMATS = (1, 2, 3)
_NEEDED = {"sentence": str, "start": int, "end": int, "words": str}


class Address(NamedTuple):
    """Which sentence a correction is for. Format 1 has only the id."""

    sentence: str
    digest: str = ""
    """The digest of the sentence's text."""
    file: str = ""
    """The end of its file's path, without suffixes, where the id and the text do not tell."""


class Correction(NamedTuple):
    line: int
    address: Address
    start: int
    end: int
    words: Sequence[WordPattern]

    @property
    def text(self) -> str:
        return "".join(word.value("surface") for word in self.words)


def text_digest(text: str) -> str:
    return f"{zlib.crc32(text.encode(errors='surrogatepass')):08x}"


def word_pattern(word: Word) -> str:
    """The target pattern that gives this very word."""
    inflection = {"type": word.inflection_type, "form": word.inflection_form}
    reading = word.reading or NO_VALUE
    return str(literal(word.surface, word.tag, **inflection, lemma=word.lemma, reading=reading))


def correction_line(address: Address, start: int, words: Sequence[Word]) -> str:
    """The line that makes these the words of a sentence from an offset on."""
    fields = {
        "format": FORMATS[-1],
        **{key: value for key, value in address._asdict().items() if value or key == "sentence"},
        "start": start,
        "end": start + sum(len(word.surface) for word in words),
        "words": " + ".join(map(word_pattern, words)),
    }
    return json.dumps(fields, ensure_ascii=False)


def holds_corrections(path: str) -> bool:
    """Whether a file starts as a corrections file does, rather than as a corpus."""
    if Path(path).is_file():
        lines = next(iter(read_text(path)), "").split("\n")
        with suppress(ValueError, RecursionError):
            return bool(_fields(next(filter(_is_correction, lines), "")))
    return False


def read_corrections(path: str, tagset: Tagset) -> list[Correction]:
    problems: list[HinshiError] = []
    reader, fixes = PatternReader(tagset, TARGET_NAMES, {}, problems), []
    for number, line in enumerate(read_lines(path), 1):
        try:
            if _is_correction(line):
                fixes.append(_parse(line, reader, YamlNode("", path, number, 0)))
        except (ValueError, RecursionError) as error:
            problems.append(HinshiError(f"not a correction: {error}", path, number))
    by_line = [HinshiError(error.cause, error.file, error.line) for error in problems]
    if stopping(problems):
        raise RuleErrors(by_line)
    for problem in by_line:
        warn(problem)
    return fixes


def _is_correction(line: str) -> bool:
    return bool(line.strip()) and not line.lstrip().startswith("#")


def _fields(line: str) -> dict[str, Any]:
    try:
        fields = json.loads(without_cell_quotes(line.lstrip("\ufeff")))
    except json.JSONDecodeError as error:
        cause = f"each line is one JSON object; at column {error.colno}: {error.msg}"
        raise ValueError(cause) from None
    if isinstance(fields, dict):
        fields = _as_before_pandas(fields)
    if not isinstance(fields, dict) or any(
        type(fields.get(k)) is not t for k, t in _NEEDED.items()
    ):
        raise ValueError(
            'it needs "sentence" and "words" as text, and "start" and "end" as numbers'
        )
    return fields


def _as_before_pandas(fields: dict[str, Any]) -> dict[str, Any]:
    """pandas saves a missing value as null, 3 as 3.0, and text in digits as a number."""
    restored = {}
    for key, value in fields.items():
        if type(value) is float and value.is_integer():
            value = int(value)
        if type(value) is int and key in Address._fields:
            value = f"{value:08}" if key == "digest" else str(value)
        if value is not None:
            restored[key] = value
    return restored


def _parse(line: str, reader: PatternReader, place: YamlNode) -> Correction:
    fields = _fields(line)
    version, address = fields.get("format", FORMATS[0]), Address(fields["sentence"])
    if version not in FORMATS:
        raise ValueError(f"this hinshi reads formats 1 to 3, not {version!r:.20}; upgrade hinshi")
    if version != FORMATS[0]:
        address = address._replace(digest=fields.get("digest", ""), file=fields.get("file", ""))
        if not all(isinstance(part, str) for part in address):
            raise ValueError('"digest" and "file" are text')
    fields["words"].encode()  # a lone surrogate could never be written
    words = [element[0] for element in reader.pattern(replace(place, value=fields["words"]))]
    if any(len(word.values("surface")) != 1 for word in words):
        raise ValueError("each word needs one surface")
    if version < 3 and any(word.values("pronunciation") for word in words):
        raise ValueError('a pronunciation needs "format": 3')
    length = sum(len(word.value("surface")) for word in words)
    if words and not 0 <= fields["start"] == fields["end"] - length:
        raise ValueError(f"the words have {length} characters, which is not end minus start")
    return Correction(place.line, address, fields["start"], fields["end"], words)
