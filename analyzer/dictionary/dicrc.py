"""The settings that a MeCab dictionary comes with."""

from pathlib import Path

from hinshi.corpora.files.inputs import note_input


class Dicrc:
    """Lines of `name = value`. The file may be missing, and of two values the first holds."""

    def __init__(self, path: Path, charset: str) -> None:
        note_input(path)
        self.path = path
        self.text = path.read_bytes().decode(charset, "replace") if path.is_file() else ""
        self.values: dict[str, str] = {}
        for line in self.text.replace("\r\n", "\n").split("\n"):
            name, is_setting, value = line.partition("=")
            if is_setting and not line.startswith((";", "#")):
                self.values.setdefault(name.rstrip(), value.lstrip())
