"""Reading the file of a tagset, and telling what is wrong with one."""

import json

import jsonschema
import pytest
import yaml

import hinshi
from hinshi.corpora.tagset import FOLDER, get_tagset
from hinshi.rules.language.loading import load_tagset
from hinshi.rules.language.tagset_files import KEYS, tagsets_of_packs
from support import pack, run, write


def declared(folder, text, name="lab.yaml"):
    return load_tagset(str(write(folder / name, f"format: 1\n{text}\n")))


def test_the_schema_has_the_readers_keys_and_fits_our_files():
    schema = json.loads(run("rules", "schema", "--tagset").stdout)
    assert set(schema["properties"]) == set(KEYS)
    for path in [*FOLDER.glob("*.yaml"), *tagsets_of_packs().values()]:
        with open(path, encoding="utf-8") as file:  # noqa: PTH123
            jsonschema.validate(json.loads(json.dumps(yaml.safe_load(file))), schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"format": 1, "tags": ["N"], "upos": {"N": "NOUNS"}}, schema)


@pytest.mark.parametrize("name", ["ipa", "kyoto", "unidic"])
def test_a_copy_of_one_of_ours_is_read_as_ours_is(tmp_path, name):
    ours, path = (
        get_tagset(name),
        write(tmp_path / "copy.yaml", (FOLDER / f"{name}.yaml").read_bytes()),
    )
    copy = load_tagset(str(path))
    for field in "tags", "upos", "names", "function", "layouts", "width", "kana", "dictionary":
        assert getattr(copy, field) == getattr(ours, field)


def test_a_file_that_extends_states_only_the_differences(tmp_path):
    declared(tmp_path, "extends: ipa\ntags: [名詞-製品]\nupos: {名詞-製品: PROPN}", "base.yaml")
    tagset = declared(tmp_path / "below", "extends: ../base.yaml\nwithout: [フィラー]")
    assert set(tagset.tags) == set(get_tagset("ipa").tags) - {"フィラー"} | {"名詞-製品"}
    assert [tagset.universal_tag(tag) for tag in ("名詞-製品", "名詞-一般")] == ["PROPN", "NOUN"]
    assert (tagset.dictionary, tagset.is_a("ipa"), tagset.is_a("base")) == ("ipadic", True, True)


def test_the_tagset_of_a_shipped_pack_can_be_named_and_extended(tmp_path):
    assert declared(tmp_path, "extends: unidic-long").is_a("unidic")
    rule = "id: a, from: _/動詞-非自立可能, to: _"
    errors, _ = hinshi.check_rules(pack(tmp_path, rule, source="unidic-long", format=4))
    assert "the unidic-long tagset has no tag 動詞-非自立可能" in errors[0].cause


def test_function_words_and_punctuation_follow_from_upos(tmp_path):
    tagset = declared(tmp_path, "tags: [N, P, M]\nupos: {N: NOUN, P: ADP, M: PUNCT}")
    assert list(map(tagset.role, "NPM")) == ["content", "function", "punctuation"]


@pytest.mark.parametrize(
    ("text", "line", "column", "cause"),
    [
        ("tags: [N, a b]", 2, 11, "cannot be a tag"),
        ("tags: [N]\nupos: {N: NOUNS}", 3, 11, "must be one of ADJ"),
        ("tags: [N]\nupos: {V: VERB}", 3, 8, "V is not among the tags"),
        ("tags: [N]\ntag: [V]", 3, 1, "did you mean tags?"),
        ("extends: ipaa", 2, 10, "did you mean ipa?"),
        ("extends: gone.yaml", 2, 10, "no tagset file is at"),
        ("extends: lab.yaml", 2, 10, "in a cycle"),
        ("name: ipa\ntags: [N]", 2, 1, "named ipa already"),
        ("tags: [N]\ncolumns: {lemma: 2}", 3, 11, "hold the tag"),
        ("tags: [N]\ncolumns: {lemma: 5, reading: 5}", 3, 21, "named twice"),
        ("tags: [N]\nuniversal: gone.yaml", 3, 1, "no rule file is at"),
        ("tags: [N]\npronunciation: [['(', x]]", 3, 17, "not a regular expression"),
    ],
)
def test_an_error_has_its_line_and_column(tmp_path, text, line, column, cause):
    path = write(tmp_path / "lab.yaml", f"format: 1\n{text}\n")
    for checked in path, pack(tmp_path, target="lab.yaml", format=4):
        error, *_ = hinshi.check_rules(checked)[0]
        assert (error.file, error.line, error.column) == (str(path), line, column)
        assert cause in error.cause


def test_a_later_format_asks_for_a_later_hinshi(tmp_path):
    (error,), _ = hinshi.check_rules(write(tmp_path / "lab.yaml", "format: 2\ntags: [N]\n"))
    assert "upgrade hinshi" in error.cause


def test_a_pack_is_checked_against_its_tagsets(tmp_path):
    declared(tmp_path, "tags: [NOUN]")
    rule = "id: a, from: _/名詞, to: _/NUON"
    (error,), _ = hinshi.check_rules(pack(tmp_path, rule, target="lab.yaml", format=4))
    assert error.cause == "the lab tagset has no tag NUON; did you mean NOUN?"
    (error, _), _ = hinshi.check_rules(pack(tmp_path, rule, target="lab.yaml", format=3))
    assert "needs format: 4" in error.cause
