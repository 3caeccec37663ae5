"""Helpers for writing corpora and packs in a few lines."""

import os
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest

import hinshi
from forking import run_forked
from hinshi.converter.workbench.examples.sentences import example_sentence
from hinshi.corpora.word import show
from hinshi.rules.language.parsing import parse_words

ROOT = Path(__file__).resolve().parents[1]
SHARED = Path(os.environ.get("HINSHI_SHARED", ROOT.parent / "shared"))
DATA = SHARED / "data"
needs_shared = pytest.mark.skipif(not DATA.is_dir(), reason=f"the corpora are not in {DATA}")
MECAB_TOOLS = Path("/usr/lib/mecab")
needs_mecab_tools = pytest.mark.skipif(
    not MECAB_TOOLS.is_dir(), reason="mecab-utils is not installed"
)
SAMPLE_TEXT = hinshi.SAMPLE.read_text("utf-8")
COMMAND = [sys.executable, "-m", "hinshi"]


def _environment():
    """The variables that could change how Python or hinshi starts."""
    names = "PYTHON", "LANG", "LC_", "NUMBA", "HOME", "XDG", "TERM", "PATH"
    return {name: value for name, value in os.environ.items() if name.startswith(names)}


_FIRST_ENVIRONMENT = _environment()


def run(*arguments, stdin=None, **options):
    """The command gets a new interpreter if its start could matter, and otherwise a fork."""
    arguments, stdin = list(map(str, arguments)), stdin or ""
    if options or _environment() != _FIRST_ENVIRONMENT or {"-j", "--jobs"} & {*arguments}:
        result = subprocess.run(
            [*COMMAND, *arguments], input=stdin, capture_output=True, encoding="utf-8", **options
        )
    else:
        result = run_forked(arguments, stdin)
    assert "Traceback" not in result.stderr, result.stderr
    return result


def write(path, text, encoding="utf-8"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
    return path


def pack(folder, *rules, name="pack.yaml", top="", source="kyoto", target="ipa", format=1):
    """A rule file, from rules in YAML's flow style without their braces."""
    lines = "".join(f"  - {{{rule}}}\n" for rule in rules)
    return write(
        folder / name, f"format: {format}\nsource: {source}\ntarget: {target}\n{top}rules:\n{lines}"
    )


def sentence(words):
    """A source sentence, written as the example of a rule is."""
    return example_sentence(tuple((word,) for word in parse_words(words)))


def converted(words, rules=(), **options):
    names_no_file = all(isinstance(value, str | bool) for value in [rules or "", *options.values()])
    converter = (shared_converter if names_no_file else hinshi.Converter)(rules, **options)
    (result,) = converter.convert([sentence(words)])
    return result


def shown(words, rules=(), **options):
    return show(converted(words, rules, **options).words)


@cache
def shared_converter(rules=(), **options):
    """Making a converter takes far longer than converting a sentence."""
    return hinshi.Converter(rules, **options)


@cache
def sample():
    return list(hinshi.read(hinshi.SAMPLE))


@cache
def kyoto(split="*"):
    return [s for path in sorted(DATA.glob(f"kyoto/*-{split}.knp.gz")) for s in hinshi.read(path)]


def validator_errors(path):
    """What the UD validator has against a file, at its highest level."""
    command = [
        Path(sys.executable).with_name("udvalidate"),
        "--lang",
        "ja",
        "--level",
        "5",
        "--coref",
    ]
    result = subprocess.run([*command, path], capture_output=True, text=True)
    lines = (result.stderr + result.stdout).splitlines() if result.returncode else []
    return "\n".join(line for line in lines if "WARNING" not in line)
