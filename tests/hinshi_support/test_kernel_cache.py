import os
import subprocess

import pytest

from support import COMMAND, write


def test_the_first_run_says_so_and_needs_no_writable_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(write(tmp_path / "a file", "")))
    code = "from hinshi.analyzer.dictionary import trie; print(trie.look_up(trie.build([b'a'], [7]), b'a'))"
    environment = {
        name: value for name, value in os.environ.items() if not name.startswith("HINSHI")
    }
    result = subprocess.run(
        [COMMAND[0], "-c", code], capture_output=True, text=True, env=environment
    )
    assert (result.stdout, result.stderr.count("compiling the dictionary's index")) == ("7\n", 1)


HEAD = "from hinshi.support.kernels import kernel, step\n"
MODULES = {
    "__init__.py": "",
    "far/__init__.py": "",
    "far/numbers.py": "BONUS = 100\n",
    "far/inner.py": f"{HEAD}@step\ndef inner(x):\n    return x + 1\n",
    "outer.py": f"{HEAD}from toy.far.inner import inner\n@step\ndef outer(x):\n    return 2 * inner(x)\n",
    "unrelated.py": "x = 1\n",
    "top.py": f"{HEAD}from toy.outer import outer\nfrom toy.far.numbers import BONUS\n"
    "@kernel\ndef top(x):\n    return outer(x) + BONUS\n",
}


@pytest.fixture
def toy(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "cache"))
    for name, code in MODULES.items():
        write(tmp_path / "toy" / name, code)
    return tmp_path / "toy"


def run_toy(toy, first=""):
    """The kernel's result, and whether it came from the cache."""
    code = f"{first}\nfrom toy.top import top\nprint(top(1), len(top.stats.cache_hits))"
    output = subprocess.check_output([COMMAND[0], "-B", "-c", code], cwd=toy.parent, text=True)
    result, hits = map(int, output.split())
    return result, hits == 1


@pytest.mark.parametrize(
    ("name", "result", "cached"),
    [("far/inner.py", 106, False), ("far/numbers.py", 204, False), ("unrelated.py", 104, True)],
)
def test_a_kernel_is_stale_once_a_file_that_it_draws_on_changes(toy, name, result, cached):
    assert run_toy(toy) == (104, False)
    write(toy / name, MODULES[name].replace("1", "2"))
    assert run_toy(toy) == (result, cached)


@pytest.mark.parametrize("share", [0, 0.1, 0.5, 0.9])
def test_a_damaged_kernel_is_compiled_again(toy, share):
    run_toy(toy)
    (path,) = toy.parent.glob("cache/hinshi/toy.*")
    data = bytearray(path.read_bytes())
    at = int(share * len(data))
    data[at : at + 300] = bytes(300)
    path.write_bytes(data)
    assert [run_toy(toy), run_toy(toy)] == [(104, False), (104, True)]


READ_ONLY = """
import os, sys
def refuse(event, arguments):
    if event == "os.mkdir" or (event == "open" and arguments[2] & (os.O_WRONLY | os.O_RDWR)):
        raise PermissionError("Read-only file system")
sys.addaudithook(refuse)
"""


def test_a_warm_cache_that_is_read_only_is_used(toy):
    assert [run_toy(toy, READ_ONLY), run_toy(toy)] == [(104, False)] * 2
    assert run_toy(toy, READ_ONLY) == (104, True)


def test_compiling_everything_leaves_no_kernel_for_later():
    code = """import gc, pkgutil, hinshi
from importlib import import_module
hinshi.compile_all()
for part in "analyzer", "converter", "corpora", "rules":
    for module in pkgutil.walk_packages(import_module(f"hinshi.{part}").__path__, f"hinshi.{part}."):
        import_module(module.name)
from hinshi.support.kernel_cache import _KernelCache
from numba.core.dispatcher import Dispatcher
kernels = [k for k in gc.get_objects() if type(k).__mro__.count(Dispatcher) and isinstance(k._cache, _KernelCache)]
print(len(kernels) > 15, [k.py_func.__name__ for k in kernels if not k.signatures])"""
    assert subprocess.check_output([COMMAND[0], "-c", code], text=True) == "True []\n"
