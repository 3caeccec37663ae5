import os
import subprocess

import pytest

from support import COMMAND, write


def test_the_first_run_says_so_and_needs_no_writable_folder(tmp_path):
    code = (
        "import numba.core.caching as c; c.CacheImpl._locator_classes = []\n"
        "from hinshi.analyzer.dictionary import trie; print(trie.look_up(trie.build([b'a'], [7]), b'a'))"
    )
    environment = {
        name: value for name, value in os.environ.items() if not name.startswith("HINSHI")
    }
    result = subprocess.run(
        [COMMAND[0], "-c", code], capture_output=True, text=True, env=environment
    )
    assert (result.stdout, result.stderr.count("compiling the kernel")) == ("7\n", 1)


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
def toy(tmp_path):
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


CHANGES_IN_NUMBA = {
    "the class is gone": "import numba.core.ccallback, numba.core.caching as c; del c.FunctionCache",
    "a method is renamed": """
from numba.core.caching import Cache
Cache._read = Cache._load_overload
del Cache._load_overload
Cache.load_overload = lambda self, sig, context: context.refresh() or self._read(sig, context)
""",
    "the option is gone": "import numba.core.cpu as c; c.CPUTargetOptions._nrt = None",
}


@pytest.mark.parametrize("change", CHANGES_IN_NUMBA.values(), ids=CHANGES_IN_NUMBA)
def test_the_public_cache_serves_when_numbas_private_parts_change(toy, change):
    assert [run_toy(toy, change), run_toy(toy, change)] == [(104, False), (104, True)]
    write(toy / "far/inner.py", MODULES["far/inner.py"].replace("1", "2"))
    assert run_toy(toy, change) == (106, False)


def test_a_damaged_cache_is_passed_over(toy):
    run_toy(toy)
    (index,) = toy.glob("__pycache__/*.nbi")
    index.write_bytes(index.read_bytes()[:20])
    assert run_toy(toy) == (104, False)
