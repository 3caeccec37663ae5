"""Two runs with one output, on drives whose locks work, fail or are absent."""

import errno
import os
import struct
from contextlib import contextmanager

import pytest

from hinshi import HinshiError
from hinshi.corpora.files.output import locks
from hinshi.corpora.files.output.writing import output_folder, whole_file, whole_folder
from support import write

fcntl = pytest.importorskip("fcntl")


def over_all_bytes(descriptor, operation):
    """As Linux's NFS client locks. It fails on a file that is open only for reading."""
    lock = struct.pack("hhqqi4x", fcntl.F_WRLCK, os.SEEK_SET, 0, 0, 0)
    fcntl.fcntl(descriptor, fcntl.F_OFD_SETLK, lock)


def failing(number):
    def flock(descriptor, operation):
        raise OSError(number, os.strerror(number))

    return flock


WORKING = {"local": fcntl.flock} | (
    {"nfs": over_all_bytes} if hasattr(fcntl, "F_OFD_SETLK") else {}
)
BROKEN = {
    "no lock server": failing(errno.ENOLCK),
    "not implemented": failing(errno.ENOSYS),
    "always granted": lambda descriptor, operation: None,
}


@contextmanager
def drive(name):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(fcntl, "flock", (WORKING | BROKEN)[name])
        yield


def files(folder):
    return {path.name: path.read_text() for path in folder.rglob("*") if path.is_file()}


def written(path, text):
    with whole_file(path) as file:
        file.write(text.encode())


@pytest.mark.parametrize("name", WORKING)
def test_where_locks_work_a_second_run_is_refused(tmp_path, name):
    with drive(name), whole_file(tmp_path / "a") as first:
        first.write(b"first")
        with pytest.raises(HinshiError, match="another run"):
            written(tmp_path / "a", "second")
        with pytest.raises(HinshiError, match="another run"), output_folder(tmp_path, []):
            pass
    assert files(tmp_path) == {"a": "first"}


@pytest.mark.parametrize("name", WORKING)
def test_and_what_a_killed_run_left_is_removed(tmp_path, name):
    write(tmp_path / ".a.hinshi-partial", "remnant")
    with drive(name):
        written(tmp_path / "a", "new")
    assert files(tmp_path) == {"a": "new"}


@pytest.mark.parametrize("second", [*WORKING, *BROKEN])
@pytest.mark.parametrize("first", [*WORKING, *BROKEN])
def test_a_run_publishes_its_own_file_whatever_the_locks_do(tmp_path, first, second):
    if first in WORKING and second in WORKING:
        pytest.skip("the second is refused")
    with drive(first), whole_file(tmp_path / "a") as file:
        file.write(b"first")
        with drive(second):
            written(tmp_path / "a", "second")
        assert (tmp_path / "a").read_text() == "second"
    assert files(tmp_path) == {"a": "first"}


@pytest.mark.parametrize("name", BROKEN)
def test_and_its_own_folder(tmp_path, name):
    with drive(name), whole_folder(tmp_path / "costs", "ab") as first:
        write(first / "a", "first")
        with whole_folder(tmp_path / "costs", "ab") as second:
            write(second / "a", "second"), write(second / "b", "second")
        write(first / "b", "first")
    assert files(tmp_path) == {"a": "first", "b": "first"}


@pytest.mark.parametrize("name", BROKEN)
def test_without_locks_a_file_that_may_be_alive_stays_and_blocks_nothing(tmp_path, name):
    left = {".a.hinshi-partial": "alive?", ".hinshi-lock": ""}
    for file, text in left.items():
        write(tmp_path / file, text)
    with drive(name), output_folder(tmp_path, []):
        written(tmp_path / "a", "new")
    assert files(tmp_path) == left | {"a": "new"}


@pytest.mark.parametrize(
    ("option", "stays"), [("local_lock=all", True), ("local_lock=none", False)]
)
def test_a_lock_that_other_machines_cannot_see_proves_nothing(tmp_path, monkeypatch, option, stays):
    device = tmp_path.stat().st_dev
    line = f"9 1 {os.major(device)}:{os.minor(device)} / /lab rw - nfs lab:/ rw,{option},vers=3\n"
    monkeypatch.setattr(locks, "_MOUNTS", write(tmp_path / "mounts", line))
    fresh = locks._drives_with_local_locks.__wrapped__
    monkeypatch.setattr(locks, "_drives_with_local_locks", fresh)
    other = write(tmp_path / ".a.hinshi-partial", "another machine's")
    written(tmp_path / "a", "new")
    assert other.exists() == stays


def test_a_run_whose_file_was_replaced_publishes_nothing_and_leaves_the_other(tmp_path):
    partial = tmp_path / ".a.hinshi-partial"
    with pytest.raises(HinshiError, match="was removed while"), whole_file(tmp_path / "a"):
        partial.unlink()
        write(partial, "another's")
    assert files(tmp_path) == {partial.name: "another's"}
