import shutil
import subprocess
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import hinshi
from hinshi import HinshiError
from hinshi.analyzer.dictionary import trie
from support import write

INDEXER = Path("/usr/lib/mecab/mecab-dict-index")
SOURCES = {
    "words.csv": "猫,1,1,10,名詞,一般\n猫舌,1,1,15,名詞,一般\nが,2,2,5,助詞,格助詞\n",
    "matrix.def": "3 3\n"
    + "".join(f"{a} {b} {5 * (a == b)}\n" for a in range(3) for b in range(3)),
    "char.def": "DEFAULT 0 1 0\nSPACE 0 1 0\nKATAKANA 1 1 2\n0x0020 SPACE\n0x30A1..0x30FF KATAKANA\n",
    "unk.def": "DEFAULT,1,1,90,記号,一般\nSPACE,1,1,90,記号,空白\nKATAKANA,1,1,50,名詞,外来\n",
    "dicrc": "cost-factor = 800\nbos-feature = BOS/EOS,*\n",
}


@given(
    st.dictionaries(
        st.binary(min_size=1, max_size=6).filter(lambda key: key[0]),
        st.integers(1, 1 << 30),
        min_size=1,
    )
)
def test_a_trie_holds_its_keys_and_no_others(values):
    keys = sorted(values)
    built = trie.build(keys, [values[key] for key in keys])
    assert dict(trie.items(built)) == values
    assert all(
        trie.look_up(built, probe) == values.get(probe, 0)
        for key in keys
        for probe in (key, key[:-1], key + b"a")
    )


@pytest.mark.skipif(not INDEXER.exists(), reason="MeCab's mecab-dict-index is not installed")
def test_a_dictionary_in_euc_jp(tmp_path):
    for name, text in SOURCES.items():
        write(tmp_path / name, text)
    subprocess.run(
        [INDEXER, "-d", tmp_path, "-o", tmp_path, "-f", "utf-8", "-t", "euc-jp"],
        check=True,
        capture_output=True,
    )
    text = "猫舌がスープ が猫\n"
    theirs = subprocess.check_output(
        ["mecab", "-r", tmp_path / "dicrc", "-d", tmp_path], input=text.encode("euc-jp")
    )
    assert hinshi.analyze(text, dictionary=tmp_path) == theirs.decode("euc-jp")
    assert hinshi.analyze("😀¥猫", dictionary=tmp_path) == "😀¥猫\t記号,一般\nEOS\n"


def test_a_user_dictionary_fills_in_ids_and_cost(tmp_path):
    features = "名詞,固有名詞,組織,*,*,*,猫の手商会,ネコノテショウカイ,ネコノテショーカイ"
    words = write(
        tmp_path / "words.csv",
        f'猫の手商会,,,,{features}\r\n"a,b",1285,1285,-9000,名詞,一般\r\n',
        "cp932",
    )
    lines = hinshi.analyze("猫の手商会とa,b", user_dicts=words).split("\n")
    assert (lines[0], lines[2]) == (f"猫の手商会\t{features}", "a,b\t名詞,一般")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("猫,1,1", "expected surface"),
        ("猫,9999,1,1,名詞", "left id must be"),
        ("猫,,,,名詞,一搬", "did you mean 名詞-一般"),
    ],
)
def test_a_bad_user_dictionary(tmp_path, line, message):
    with pytest.raises(HinshiError, match=f"words.csv:2: .*{message}"):
        hinshi.analyze("猫", user_dicts=write(tmp_path / "words.csv", f"犬,,,,名詞\n{line}\n"))


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    folder = tmp_path_factory.mktemp("small") / "dictionary"
    hinshi.train_costs(hinshi.SAMPLE, folder)
    return folder


@given(name=st.sampled_from(["sys.dic", "unk.dic", "matrix.bin", "char.bin"]), data=st.data())
def test_a_damaged_dictionary_never_crashes_the_kernel(tmp_path_factory, small, name, data):
    folder = shutil.copytree(small, tmp_path_factory.mktemp("damaged") / "dictionary")
    raw = bytearray((folder / name).read_bytes())
    at, noise = data.draw(st.integers(0, len(raw) - 1)), data.draw(st.binary(max_size=200))
    raw[at : at + len(noise) if noise else None] = noise
    write(folder / name, bytes(raw))
    try:
        assert b"".join(
            hinshi.analyze("森は駅まで歩いたabc", dictionary=folder).encode().split()
        ).endswith(b"EOS")
    except HinshiError as error:
        assert "dictionary" in error.cause


def test_a_padded_user_dictionary_gives_what_the_clean_one_does(tmp_path):
    clean = "猫の手商会,1288,1288,100,名詞,固有名詞,一般,*,*,*,猫の手商会,ネコノテ,ネコノテ"
    padded = " " + clean.replace(",", ", ") + ",,\r\n,,,,\r\n"
    first, second = (
        hinshi.analyze("猫の手商会", user_dicts=write(tmp_path / "a.csv", text))
        for text in (clean, padded)
    )
    assert first == second == "猫の手商会\t" + clean.split(",", 4)[4] + "\nEOS\n"
    with pytest.warns(UserWarning, match=r"a\.csv:1: '猫の手商会 ' ends in a space"):
        hinshi.analyze("猫", user_dicts=write(tmp_path / "a.csv", clean.replace(",", " ,", 1)))


def test_a_user_word_in_nfd_matches_ordinary_text(tmp_path):
    path = write(
        tmp_path / "a.csv", "スッキ\u3099ーナ,,,-9000,名詞,一般,*,*,*,*,スッキ\u3099ーナ\n"
    )
    with pytest.warns(UserWarning, match=r"a\.csv:1: .*NFD"):
        assert "*,スッギーナ\n" in hinshi.analyze("スッギーナ", user_dicts=path)


def test_a_user_dictionary_may_have_the_whole_numbers_of_pandas(tmp_path):
    path = write(tmp_path / "a.csv", "猫の手,1285.0,1285.0,-9000.0,名詞,一般\n")
    assert hinshi.analyze("猫の手", user_dicts=path) == "猫の手\t名詞,一般\nEOS\n"
