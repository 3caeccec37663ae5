import ast
import subprocess
import sys
import tomllib
from collections import Counter

import networkx
import pytest

from support import ROOT, sample, write

MAY_IMPORT = {
    "hinshi/support": {"support"},
    "corpora": {"support", "corpora"},
    "analyzer": {"support", "corpora", "analyzer"},
    "rules": {"support", "corpora", "rules"},
    "converter": {"support", "corpora", "analyzer", "rules", "converter"},
}
TOPS = "hinshi", "analyzer", "converter", "corpora", "rules"
PACKAGES = [path.parent for top in TOPS for path in (ROOT / top).rglob("__init__.py")]


def imported_names(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("folder", MAY_IMPORT)
def test_imports_go_one_way(folder):
    for path in (ROOT / folder).rglob("*.py"):
        for name in imported_names(path):
            top, floor, *_ = f"{name}.".split(".")
            assert top != "hinshi" or floor in MAY_IMPORT[folder], path


def test_no_imports_go_in_a_circle():
    def module_name(path):
        parts = path.relative_to(ROOT).with_suffix("").parts
        return ".".join(parts if parts[0] == "hinshi" else ("hinshi", *parts)).removesuffix(
            ".__init__"
        )

    modules = {module_name(path): path for folder in PACKAGES for path in folder.glob("*.py")}
    imports = networkx.DiGraph(
        (module, name if name in modules else name.rpartition(".")[0])
        for module, path in modules.items()
        for name in imported_names(path)
    )
    assert list(networkx.simple_cycles(imports)) == []


def test_no_folder_has_more_than_twelve_modules():
    assert [folder for folder in PACKAGES if len(list(folder.glob("*.py"))) > 12] == []


def test_every_folder_is_installed_and_on_the_map():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    parts = [folder.relative_to(ROOT).parts for folder in PACKAGES]
    names = {".".join(own if own[0] == "hinshi" else ("hinshi", *own)) for own in parts}
    assert set(project["tool"]["setuptools"]["packages"]) == names
    page = (ROOT / "docs" / "architecture.md").read_text("utf-8")
    assert [folder for folder in PACKAGES if f"{folder.name}/" not in page] == []


def test_help_loads_no_heavy_library():
    code = (
        "import sys, hinshi.cli; print({'numba', 'numpy', 'lark', 'networkx'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_a_script_beside_a_checkout_named_hinshi_imports_the_package(tmp_path):
    (tmp_path / "hinshi").symlink_to(ROOT)
    script = write(
        tmp_path / "script.py", "import hinshi; print(len(list(hinshi.read(hinshi.SAMPLE))))"
    )
    assert int(subprocess.check_output([sys.executable, script])) == len(sample())


def test_no_name_is_that_of_two_classes():
    trees = (ast.parse(path.read_text("utf-8")) for top in PACKAGES for path in top.glob("*.py"))
    names = Counter(node.name for tree in trees for node in tree.body if type(node) is ast.ClassDef)
    assert [name for name, count in names.items() if count > 1] == []
