import json
import subprocess
import sys

import pytest

import hinshi
from support import DATA, SHARED, needs_shared, pack, run, write

REFERENCE = "猫\t名詞,一般,*,*,*,*,猫,ネコ,ネコ\nと\t助詞,並立助詞,*,*,*,*,と,ト,ト\n犬\t名詞,一般,*,*,*,*,犬,イヌ,イヌ\nEOS\n"


def test_levels_tags_and_confusions(tmp_path):
    system = REFERENCE.replace("並立助詞,*", "格助詞,一般").replace("イヌ", "ケン")
    result = json.loads(
        run(
            "evaluate", write(tmp_path / "a", REFERENCE), write(tmp_path / "b", system), "--json"
        ).stdout
    )
    assert [level["right"] for level in result["levels"].values()] == [3, 2, 2, 1]
    assert (result["tags"]["名詞-一般"]["f"], result["tags"]["助詞-並立助詞"]["recall"]) == (100, 0)
    assert result["confusions"] == [
        {
            "reference": "助詞-並立助詞",
            "system": "助詞-格助詞-一般",
            "count": 1,
            "examples": ["猫【と】犬"],
        }
    ]


@pytest.mark.parametrize(
    ("system", "message"),
    [
        (REFERENCE.replace("犬\t", "鳥\t"), "b:5: the text of sentence 2 differs"),
        ("", "a:5: sentence 2"),
    ],
)
def test_other_text_is_named(tmp_path, system, message):
    with pytest.raises(hinshi.HinshiError, match=message):
        hinshi.evaluate(
            write(tmp_path / "a", REFERENCE * 2), write(tmp_path / "b", REFERENCE + system)
        )


@needs_shared
def test_the_accuracy_targets_by_our_scorer_and_an_independent_one(tmp_path):
    source, reference = (
        write(
            tmp_path / f"both.{end}",
            b"".join(p.read_bytes() for p in sorted(DATA.glob(f"reference/*.{end}"))),
        )
        for end in ("knp", "mecab")
    )
    hinshi.convert_files(source, tmp_path / "ours.mecab", readings="dictionary")
    hinshi.convert_files(source, tmp_path / "plain.mecab", rules=pack(tmp_path))
    ours, plain = (
        hinshi.evaluate(reference, tmp_path / f"{name}.mecab") for name in ("ours", "plain")
    )
    theirs = subprocess.check_output(
        [sys.executable, SHARED / "tools" / "score.py", reference, tmp_path / "ours.mecab"],
        text=True,
    )
    assert theirs.split() == [
        part for name, score in ours.levels.items() for part in (name, f"{score.f:.2f}")
    ]
    assert all(
        ours.levels[name].f >= least
        for name, least in {"seg": 99.0, "pos": 97.3, "reading": 97.1}.items()
    )
    assert all(
        score.f >= plain.tags[tag].f for tag, score in ours.tags.items() if score.reference >= 30
    )
