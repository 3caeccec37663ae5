"""The public function that does ahead of time what the first runs would have to."""

import io
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

from hinshi.analyzing import analyze, list_words, train_reviser
from hinshi.authoring import explain, rule_statistics, tune_rules
from hinshi.converting import SAMPLE, convert_files, read
from hinshi.reviewing import validate


def compile_all() -> None:
    """Compile and keep every kernel, shipped pack and survey of an installed dictionary.

    Each is made by its first use, so this puts the sample through each kind of work.
    """
    from hinshi.analyzer.dictionary.catalog import Catalog
    from hinshi.analyzer.dictionary.dictionary import PACKAGES, Dictionary
    from hinshi.rules.language.loading import load_pack, shipped_packs

    compile_sources()
    for pack in shipped_packs():
        load_pack([pack])
    for name, package in PACKAGES.items():
        if find_spec(package):
            Catalog(Dictionary(name))
    with TemporaryDirectory() as scratch:
        _use_everything(Path(scratch))


def compile_sources() -> None:
    """Python does not keep its own compiled files where it is told not to, as in many images."""
    import compileall

    for name in "", ".analyzer", ".converter", ".corpora", ".rules":
        for folder in import_module(f"hinshi{name}").__path__:
            compileall.compile_dir(folder, quiet=2)


def _use_everything(folder: Path) -> None:
    from hinshi.analyzer.analyzer import Analyzer
    from hinshi.analyzer.formatting import OutputFormat

    converted, text = folder / "sample.conllu", "".join(f"{one.text}\n" for one in read(SAMPLE))
    convert_files(SAMPLE, converted)
    linked = SAMPLE.read_text("utf-8").replace("+ -1D", '+ -1D <rel type="=" target="x"/>')
    list(read(io.StringIO(linked)))
    validate(SAMPLE, converted)
    explain(SAMPLE)
    rule_statistics(SAMPLE)
    tune_rules("kyoto-ipa", [(SAMPLE, converted)], output=folder / "tuned.yaml")
    list_words(converted)
    analyze(text)
    analyze(text, to="conllu", rules="ipa-context")
    Analyzer(None, output=OutputFormat("wakati")).lines(text.splitlines())
    analyze(text, nbest=2)
    analyze(text, split=True)
    if find_spec("sklearn"):
        train_reviser(converted, folder / "model")
        analyze(text, model=folder / "model")
