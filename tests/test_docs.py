import doctest
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import hinshi
from hinshi.converter.conversion import Conversion
from hinshi.converter.settings import Settings
from hinshi.converter.validation.validator import describe_checks
from hinshi.converter.workbench.explain.explanation import explain_sentence
from support import MECAB_TOOLS, ROOT, SAMPLE_TEXT, needs_mecab_tools, sentence, shown, write

PAGES = ["README.md", "README.ja.md", *(f"docs/{path.name}" for path in ROOT.glob("docs/*.md"))]


def page(name):
    return (ROOT / name).read_text("utf-8")


def blocks(name, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page(name), re.DOTALL | re.MULTILINE)


def shell(command, folder):
    path = os.pathsep.join(map(str, [Path(sys.executable).parent, os.environ["PATH"], MECAB_TOOLS]))
    return subprocess.check_output(
        ["bash", "-ec", command], cwd=folder, encoding="utf-8", env=os.environ | {"PATH": path}
    )


def run_console_blocks(name, folder):
    """Returns how many commands there are."""
    text = "".join(blocks(name, "console"))
    steps = re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", text, re.MULTILINE)
    for command, output in steps:
        assert shell(command, folder) == output
    return len(steps)


def test_the_tutorial_runs_as_written(tmp_path):
    write(tmp_path / "rule.yaml", blocks("docs/tutorial.md", "yaml")[0])
    write(tmp_path / "mine.yaml", blocks("docs/tutorial.md", "yaml")[1])
    write(tmp_path / "corrections.jsonl", blocks("docs/tutorial.md", "json")[0])
    assert run_console_blocks("docs/tutorial.md", tmp_path) > 8


def test_the_japanese_tutorial_has_the_same_steps():
    assert blocks("docs/tutorial.ja.md", r"\w+") == blocks("docs/tutorial.md", r"\w+")


def test_the_page_on_tagsets_runs_as_written(tmp_path):
    tagset, rules, extension = blocks("docs/tagsets.md", "yaml")
    write(tmp_path / "lab.yaml", tagset)
    assert hinshi.run_rule_examples(write(tmp_path / "to-lab.yaml", rules)) == (1, [])
    assert run_console_blocks("docs/tagsets.md", tmp_path) > 8
    assert hinshi.check_rules(write(tmp_path / "more.yaml", extension)) == ([], [])


@pytest.mark.parametrize(
    "name",
    sorted(
        set(PAGES)
        - {"docs/api.md", "docs/speed.md", "docs/tutorial.md", "docs/tagsets.md"}
        - {"README.ja.md", "docs/tutorial.ja.md"}
    ),
)
def test_the_example_that_opens_a_page_runs_as_written(tmp_path, name):
    assert run_console_blocks(name, tmp_path) > 0


def test_the_lines_that_read_links_read_what_is_written(tmp_path):
    names = {}
    exec(blocks("docs/treebanks.md", "python")[0], names)
    source = """# S-ID:a-1\n* -1D\n+ -1D <rel type="ガ" target="不特定:人"/><rel type="=" target="猫" sid="a-1" id="0"/>
猫 ねこ 猫 名詞 6 普通名詞 1 * 0 * 0 NIL\nEOS\n"""
    hinshi.convert_files(write(tmp_path / "a.knp", source), tmp_path / "a.conllu")
    misc = (tmp_path / "a.conllu").read_text("utf-8").split("\t")[-1].strip()
    assert list(names["links"](misc)) == [("ガ", "不特定:人", None), ("=", "a-1", 1)]


def test_the_python_examples_run_as_written():
    failed, tried = doctest.testfile(str(ROOT / "docs/api.md"), False, encoding="utf-8")
    assert (failed, tried > 10) == (0, True)


def test_the_pack_on_the_page_on_structure_passes_its_examples(tmp_path):
    rules = write(tmp_path / "a.yaml", blocks("docs/structure.md", "yaml")[0])
    assert hinshi.run_rule_examples(rules) == (5, [])


def figures(text):
    return re.findall(r"\d+\.\d+", text)


def test_the_two_readmes_have_the_same_commands_figures_and_links():
    def facts(name):
        commands = [re.sub(" +# .*", "", text) for text in blocks(name, "(?:sh|console)")]
        links = re.findall(r"\]\((?!README)(.*?)\)", page(name).replace("tutorial.ja", "tutorial"))
        return commands, figures(page(name)), links

    assert facts("README.ja.md") == facts("README.md")


def test_the_readmes_figures_are_those_of_the_manual():
    manual = figures(page("docs/accuracy.md") + page("docs/speed.md"))
    assert set(figures(page("README.md").partition("## Directions")[2])) <= set(manual)


def test_the_readmes_three_jobs(tmp_path):
    shell(blocks("README.md", "sh")[2], tmp_path)
    assert "Validation of sample.cabocha" in (tmp_path / "report.html").read_text("utf-8")


def test_ci_calls_the_readmes_test_command():
    assert blocks("README.md", "sh")[1] in page(".ci/run")


def test_the_examples_of_rules_work(tmp_path):
    for text in (
        blocks("docs/rules.md", "yaml")
        + blocks("docs/tuning.md", "yaml")
        + blocks("docs/treebanks.md", "yaml")
    ):
        if text.startswith("- id"):  # rules alone, which fail their example once they do nothing
            text = f"format: 1\nsource: kyoto\ntarget: ipa\nrules:\n{text}"
            idle = re.sub(
                r"(?m)^  (to|offer|expect|avoid|keep|block|cost|where|unless): .*\n", "", text
            )
            idle = idle.replace(
                "  example",
                "  to: _\n  cost: 0\n" + "  from: _\n" * ("block" in text) + "  example",
            )
            assert hinshi.run_rule_examples(write(tmp_path / "a.yaml", idle))[1], text
        count, failures = hinshi.run_rule_examples(write(tmp_path / "a.yaml", text))
        assert (count > 0, failures) == (True, [])


@needs_mecab_tools
def test_the_recipe_for_retraining_mecab(tmp_path):
    """It runs on the sample, and on those entries of IPADIC that its text has."""
    source = Path("/usr/share/mecab/dic/ipadic")
    if not source.is_dir():
        pytest.skip("mecab-ipadic is not installed")
    text = "".join(one.text for one in hinshi.read(write(tmp_path / "corpus.knp", SAMPLE_TEXT)))
    lines = (
        line for path in source.glob("*.csv") for line in path.read_text("euc-jp").splitlines(True)
    )
    used = "".join(line for line in lines if line.partition(",")[0] in text)
    write(tmp_path / "ipadic" / "words.csv", used, "euc-jp")
    for name in "char.def", "feature.def", "rewrite.def", "unk.def", "dicrc":
        shutil.copy(source / name, tmp_path / "ipadic")
    write(tmp_path / "ipadic" / "matrix.def", "1316 1316\n")  # its size alone matters to the seed
    shell(f"IPADIC=ipadic\n{blocks('docs/mecab.md', 'sh')[1]}", tmp_path)
    output = hinshi.analyze("森はすいぞくかんに二回行った。", dictionary=tmp_path / "trained")
    assert output.splitlines()[2].startswith("すいぞくかん\t名詞,一般")


def test_every_check_and_public_name_is_documented():
    for name, (severity, about) in describe_checks().items():
        assert f"| `{name}` | {severity} | {about} |" in page("docs/validation.md")
    assert all(f"`{name}" in page("docs/api.md") for name in hinshi.__all__)


@pytest.mark.parametrize("name", PAGES)
def test_links_lead_somewhere(name):
    for target, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", page(name)):
        path = (ROOT / name).parent / target if target else ROOT / name
        assert path.exists()
        assert not anchor or f"# {anchor.replace('-', ' ')}\n" in path.read_text("utf-8").lower()


def test_the_sentence_that_the_architecture_follows(tmp_path):
    text = page("docs/architecture.md")
    rules = write(tmp_path / "a.yaml", blocks("docs/architecture.md", "yaml")[0])
    source, target = re.findall(r"^    (森/.*)", text, re.MULTILINE)
    conversion = Conversion(Settings((str(rules),)))
    explanation = explain_sentence(conversion, sentence(source), 1)
    assert explanation.encoded == re.findall(r"^    (森⟦.*)", text, re.MULTILINE)
    assert shown(source, rules) == target
