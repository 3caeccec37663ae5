import pytest

from hinshi.rules.language.loading import load_pack, read_pack
from hinshi.support.disk_cache import kept_on_disk
from support import write


@pytest.fixture(autouse=True)
def own_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "cache"))


def test_it_is_made_again_only_if_stale_or_damaged(tmp_path):
    source, numbers = write(tmp_path / "a", "one"), iter(range(9))

    def kept(facts=""):
        return kept_on_disk("a", [source], facts, lambda: next(numbers))

    assert [kept(), kept(), kept("other"), kept("other")] == [0, 0, 1, 1]
    write(source, "three")
    assert kept("other") == 2
    (path,) = (tmp_path / "cache" / "hinshi").iterdir()
    path.write_bytes(path.read_bytes()[:-2])
    assert kept("other") == 3


def test_it_works_with_no_folder_to_write_to(tmp_path):
    write(tmp_path / "cache", "a file")
    assert kept_on_disk("a", [], "", lambda: 1) == 1


def test_a_kept_pack_is_the_pack(tmp_path):
    load_pack(["kyoto-ipa"])
    assert (tmp_path / "cache" / "hinshi" / "kyoto-ipa.pickle").exists()
    kept, (fresh, _) = load_pack(["kyoto-ipa"]), read_pack(["kyoto-ipa"])
    assert list(map(repr, kept.rules)) == list(map(repr, fresh.rules))
    assert kept.source is fresh.source and kept.files == fresh.files


def test_damage_that_leaves_a_sound_pickle_is_noticed(tmp_path):
    def kept():
        return kept_on_disk("a", [], "", lambda: b"x" * 999)

    kept()
    (path,) = (tmp_path / "cache" / "hinshi").iterdir()
    path.write_bytes(path.read_bytes().replace(b"x" * 99, bytes(99)))
    assert kept() == b"x" * 999
