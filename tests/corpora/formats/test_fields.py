"""The fields of each dictionary, and CaboCha's positions in each tagset."""

import pytest

import hinshi
from hinshi import Sentence, Word
from hinshi.corpora.batches.batch import make_batch
from hinshi.corpora.formats import cabocha
from hinshi.corpora.tagset import get_tagset
from support import write

START = "走っ\t動詞,一般,*,*,五段-ラ行,連用形-促音便,ハシル,走る,走っ,ハシッ,走る,ハシル,和"
UNIDIC = {
    "2.1.2, source": f"{START},*,*,*,*",
    "2.1.2, binary": f"{START},*,*,*,*,ハシッ,ハシル,ハシッ,ハシル,*,*,2,C1,*",
    "2.2 to 3": f"{START},*,*,*,*,*,*,用,ハシッ,ハシル,ハシッ,ハシル,2,C1,*,81,29",
    "unidic22": f'{START},"","","","","","",用,ハシッ,ハシル,ハシッ,ハシル,"2,0",C1,"",81,29',
}


@pytest.mark.parametrize("line", UNIDIC.values(), ids=UNIDIC)
def test_each_release_of_unidic_gives_the_same_word(tmp_path, line):
    (sentence,) = hinshi.read(write(tmp_path / "a", f"{line}\nEOS\n"))
    wanted = "走っ", "動詞-一般-五段-ラ行", "", "連用形-促音便", "走る", "ハシッ"
    assert sentence.words[0][:6] == wanted


def test_an_unknown_layout_is_told(tmp_path):
    path = write(tmp_path / "a", f"{START},*,*,*,*,*,*,*,*\nEOS\n")
    with pytest.warns(UserWarning, match="21 fields.*the lemma from field 8"):
        list(hinshi.read(path))


@pytest.mark.parametrize(
    ("tagset", "tags", "positions"),
    [
        ("ipa", "名詞-一般 名詞-接尾-一般 助詞-係助詞 記号-読点", "1/2"),
        ("ipa", "動詞-自立 動詞-非自立 助動詞", "0/2"),
        ("kyoto", "名詞-普通名詞 助詞-副助詞 特殊-読点", "0/1"),
        ("kyoto", "名詞-普通名詞 判定詞 特殊-句点", "1/1"),
        ("unidic", "名詞-普通名詞-一般 接尾辞-名詞的-一般 助詞-係助詞 補助記号-読点", "1/2"),
        ("unidic", "名詞-普通名詞-一般 接尾辞-形状詞的 助動詞-助動詞-ダ", "0/2"),
    ],
)
def test_cabochas_head_and_function_word(tagset, tags, positions):
    words = [Word("x", tag) for tag in tags.split()]
    (data,) = cabocha.render(make_batch([Sentence(words)], get_tagset(tagset)), [0, 1])
    assert data.decode().split()[3] == positions
