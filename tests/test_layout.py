import ast
import subprocess
import sys

import pytest

from support import ROOT

MAY_IMPORT = {
    "corpora": set(),
    "analyzer": {"corpora"},
    "rules": {"corpora"},
    "converter": {"corpora", "analyzer", "rules"},
}


def trees(folder):
    return {path: ast.parse(path.read_text("utf-8")) for path in (ROOT / folder).rglob("*.py")}


@pytest.mark.parametrize("folder", MAY_IMPORT)
def test_imports_go_one_way(folder):
    for path, tree in trees(folder).items():
        for node in ast.walk(tree):
            if isinstance(node, ast.Import | ast.ImportFrom):
                for alias in node.names:
                    top, _, rest = f"{getattr(node, 'module', '')}.{alias.name}".strip(
                        "."
                    ).partition(".")
                    assert top != "hinshi" or rest.split(".")[0] in {folder, *MAY_IMPORT[folder]}, (
                        path
                    )


def test_help_loads_no_heavy_library():
    code = (
        "import sys, hinshi.cli; print({'numba', 'numpy', 'lark', 'networkx'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
