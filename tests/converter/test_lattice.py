import networkx as nx
import pytest

import hinshi
from support import DATA, needs_shared, pack, sentence, shared_converter, shown, write

WITH = "猫/名詞 + と/助詞-格助詞 + 犬/名詞"
AS = "猫/名詞 + と/助詞-格助詞 + して/動詞 + 暮らす/動詞"
TO = "id: to, from: と, to: [と/助詞-並立助詞, と/助詞-格助詞-一般]"


def edges(converter, source):
    lattice = converter.lattice(sentence(source))
    assert isinstance(lattice, nx.MultiDiGraph)
    return [
        (start, end, edge["text"], edge["rule"], [word.tag for word in edge["words"]])
        for start, end, edge in lattice.edges(data=True)
    ]


def test_the_lattice_has_the_words_and_the_rule_on_each_edge(tmp_path):
    assert edges(hinshi.Converter(pack(tmp_path, TO)), WITH) == [
        (0, 1, "猫", "", []),
        (1, 2, "と", "to", ["助詞-並立助詞"]),
        (1, 2, "と", "to", ["助詞-格助詞-一般"]),
        (2, 3, "犬", "", []),
    ]


def test_a_rule_gives_way_only_where_a_longer_word_covers_it(tmp_path):
    firm = pack(tmp_path, TO, name="firm.yaml")
    yielding = pack(tmp_path, f"{TO}, give_way: true", format=2)
    assert ["として/" in shown(AS, rules) for rules in (firm, yielding)] == [False, True]
    converter = hinshi.Converter(yielding)
    assert [len(edges(converter, source)) for source in (AS, WITH)] == [1, 4]
    assert len(edges(converter, "ひ/名詞 + と/助詞-格助詞")) == 1  # ひと starts before it


def test_a_users_dictionary_has_longer_words_too(tmp_path):
    words = write(tmp_path / "a.csv", "猫と犬,,,,名詞,固有名詞,組織,*,*,*,猫と犬,ネコトイヌ,*\n")
    rules = pack(tmp_path, f"{TO}, give_way: true", format=2)
    assert shown(WITH, rules, user_dicts=words) == "猫と犬/名詞-固有名詞-組織"


def test_the_default_hard_rules_give_way_to_a_users_rules(tmp_path):
    soft = pack(tmp_path, "id: a, from: を, to: を/名詞-一般, cost: -90000", name="soft.yaml")
    hard = pack(tmp_path, "id: a, from: 本 + を, to: _/名詞-一般", name="hard.yaml")
    source = "本/名詞-普通名詞 + を/助詞-格助詞"
    assert shown(source, ["kyoto-ipa", soft]).endswith("を/名詞-一般")
    assert shown(source, [hard, "kyoto-ipa"]) == "本を/名詞-一般"


def test_explain_shows_the_fork_and_what_gave_way(tmp_path):
    assert len(hinshi.explain(hinshi.SAMPLE, "sample-8").encoded) > 1
    rules = pack(tmp_path, "id: a, from: に, to: に/助詞, give_way: true", format=2)
    matches = hinshi.explain(hinshi.SAMPLE, "sample-32", rules=rules).matches
    assert "gives way to にかけて" in [match.does for match in matches]


def test_breaking_a_rule_that_gives_way_is_no_error(tmp_path):
    rules = pack(tmp_path, "id: a, from: を, to: を/助詞, give_way: true", format=2)
    source = write(tmp_path / "a.jmn", "を を を 助詞 9 格助詞 1 * 0 * 0 NIL\nEOS\n")
    other = write(tmp_path / "a.mecab", "を\t名詞,一般,*,*,*,*,を,ヲ,ヲ\nEOS\n")
    assert hinshi.validate(source, other, rules=rules).passed()


@needs_shared
@pytest.mark.filterwarnings("ignore:.*past the cap")
def test_the_papers_search_gives_the_default_conversion():
    sources = [s for path in sorted(DATA.glob("reference/*.knp")) for s in hinshi.read(path)]
    expanded = hinshi.Converter(search="expand").convert(sources)
    same = sum(
        a.words == b.words
        for a, b in zip(shared_converter().convert(sources), expanded, strict=True)
    )
    assert same >= 0.995 * len(sources)
