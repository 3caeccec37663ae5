"""What a user dictionary from `hinshi words` does for real MeCab.

`words.py FOLDER` also scores the compiled dictionary in that folder, such as a retrained one.
"""

import os
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import fugashi
import ipadic

import hinshi
from common import kyoto_files, labels, load, pos_f, reference
from hinshi.analyzer.dictionary.lexicon import USER, lexicon_bytes
from hinshi.analyzer.dictionary.user_entries import open_dictionary
from hinshi.corpora.formats import mecab
from hinshi.corpora.tagset import get_tagset
from tables import print_table


def user_dictionary(folder: Path) -> Path:
    """The new words of the train splits, compiled."""
    hinshi.convert_files(kyoto_files("train"), folder / "train.mecab")
    hinshi.list_words(folder / "train.mecab", folder / "user.csv")
    dictionary = open_dictionary("ipadic", [str(folder / "user.csv")])
    compiled = lexicon_bytes(dictionary.user, USER, dictionary.tables.matrix.shape)
    (folder / "user.dic").write_bytes(compiled)
    return folder / "user.dic"


def score(options: str, references: list[hinshi.Sentence]) -> float:
    tagger, tagset = fugashi.GenericTagger(f"-r {os.devnull} {options}"), get_tagset("ipa")
    analyses = (tagger.parse(sentence.text).split("\n")[:-1] for sentence in references)
    return pos_f(references, [mecab.parse(lines, tagset) for lines in analyses])


def main() -> None:
    sets = {"reference": reference("mecab"), "speech": load(labels("domains/speech.mecab"))}
    with TemporaryDirectory() as scratch:
        systems = {
            "IPADIC": f"-d {ipadic.DICDIR}",
            "with the user dictionary": f"-d {ipadic.DICDIR} -u {user_dictionary(Path(scratch))}",
            **{folder: f"-d {folder}" for folder in sys.argv[1:]},
        }
        rows = [
            [name, *(score(options, references) for references in sets.values())]
            for name, options in systems.items()
        ]
    print_table(["MeCab", *sets], rows)


if __name__ == "__main__":
    main()
