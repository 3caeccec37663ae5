"""The shipped packs on each kind of text."""

import pytest

import hinshi
from hinshi.converter.workbench.scoring import score
from support import DATA, needs_shared, shared_converter, write

CASUAL = {
    "暑いわー。": "わー\t助詞,終助詞",
    "疲れたな～。": "な～\t助詞,終助詞,*,*,*,*,*\n。\t記号,句点",
    "えっと、塩を取って": "えっと\tフィラー",
    "あ、いま帰りまーす": "まーす\t助動詞",
    "眠い(T_T)": "(\t記号,一般,*,*,*,*,*\nT\t記号",
    "外で待ってます": "て\t動詞,非自立",
    "休みやねん。": "や\t助動詞",
}


@pytest.mark.parametrize("text", CASUAL)
def test_the_casual_pack_mends_plain_analysis(text):
    assert CASUAL[text] in hinshi.analyze(text, rules="ipa-casual")


def test_the_casual_pack_leaves_written_text_alone():
    text = "".join(f"{sentence.text}\n" for sentence in hinshi.read(hinshi.SAMPLE))
    lines = text.splitlines()
    changed = [
        line for line in lines if hinshi.analyze(line, rules="ipa-casual") != hinshi.analyze(line)
    ]
    assert len(changed) <= 2, changed


def errors(reference, system):
    return 100 - score(reference, system).levels["pos"].f


@needs_shared
@pytest.mark.parametrize(
    "name",
    [
        "reference/kwdlc",
        "reference/wac",
        *(f"domains/{n}" for n in ("casual", "web", "wikipedia", "speech")),
    ],
)
def test_conversion_beats_reanalysis_whoever_tagged_the_source(tmp_path, name):
    reference = list(hinshi.read(DATA / f"{name}.mecab"))
    text = "".join(f"{sentence.text}\n" for sentence in reference)
    plain = errors(reference, hinshi.read(write(tmp_path / "a.mecab", hinshi.analyze(text))))
    tagged = write(tmp_path / "b.mecab", hinshi.analyze(text, dictionary="juman"))
    convert = shared_converter().convert
    assert errors(reference, convert(hinshi.read(DATA / f"{name}.knp"))) < 0.5 * plain
    assert errors(reference, convert(hinshi.read(tagged))) < 0.95 * plain
