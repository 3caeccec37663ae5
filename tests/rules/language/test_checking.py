import json
from pathlib import Path

import jsonschema
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import hinshi
from hinshi.rules.language.fields import RULE_KEYS
from hinshi.rules.language.loading import FILE_KEYS, PACKS, SCHEMA, load_pack, read_pack
from hinshi.rules.language.parsing import parse_words
from hinshi.rules.patterns import literal
from hinshi.support.yaml_files import read_table
from support import pack, run, write

HEAD = "format: 1\nsource: kyoto\ntarget: ipa\n"
ERRORS = {
    "id: a, from: と/助詞-格助司, to: と/助詞": "5:21: the kyoto tagset has no tag 助詞-格助司; did you mean 助詞-格助詞?",
    "id: a, from: は/助詞-係助詞, to: は/助詞": "which is a tag of ipa",
    "id: a, from: と/助詞 ＋ か/助詞, to: とか/助詞": "5:24: this ＋ is full-width",
    "id: a, from: と/助詞\u3000+ か/助詞, to: とか/助詞": "this space is full-width",
    "id: a, from: と／助詞, to: と/助詞": "this ／ is full-width",
    "id: a, from: と +, to: と/助詞": "the pattern ends too soon",
    "id: a, from: と + か, to: とは/助詞": "does not spell the source's text, とか",
    "id: a, form: と, from: と, to: と": "unknown key form; did you mean from?",
    "id: a, from: と, from: と, to: と": "the key from is doubled",
    "id: a, from: と": "exactly one of",
    "id: a, from: と, expect: と": "the key cost is missing",
    "id: a, from: と, to: と, cost: much": "cost must be a whole number",
    "id: a, from: _(form=た形), to: _": "did you mean タ形?",
    "id: a, from: _(lema=猫), to: _": "did you mean lemma?",
    "id: a, from: $nouns, to: _": "no class is named nouns",
    "id: a, block: と, rules: b": "no rule has the id b",
    "id: a, from: !!python/object/apply:os.getcwd [], to: と": "YAML tags",
    "id: a, from: と, to: と, give_way: true": "the key give_way needs format: 2",
    "id: a, from: と, to: と, cost: {high: 1, low: 2}": "needs format: 2",
}
ERRORS_OF_FORMAT_2 = {
    "rules: [{id: a, from: と, to: と, cost: {high: 1}}]": "the key low is missing",
    "rules: [{id: a, from: と, to: と, cost: {high: 1, lo: 2, low: 2}}]": "did you mean low?",
    "rules: [{id: a, from: と, to: と, cost: 1, give_way: true}]": "only a hard rule gives way",
    "rules: [{id: a, from: と, to: と, trust: some}]": "trust must be one of high, low",
    "rules: [{id: a, from: と, text: と, to: と}]": "text stands in place of from",
    "rules: [{id: a, text: えっと, to: えと}]": "does not spell the source's text, えっと",
    "rules: [{id: a, text: えっと, to: _ + _}]": "has several _",
    "rules: [{id: a, text: 市場, keep: reading, cost: 1}]": "name it with from",
    "rules: [{id: a, from: と, to: と}]\ncosts: {a: 5}": "a is not a soft rule",
    "include: kyoto-ipa\ncosts: {persen: 5}": "did you mean person?",
    "include: kyoto-ipa\ncosts: {person: {high: x}}": "high must be a whole number",
}
WARNINGS = {
    ("id: a, from: と/助詞(length=2), to: と",): "can never match",
    ("id: a, from: _(type=判定詞 form=意志形), to: _",): "can never match",
    ("id: a, from: と, after: <end>, to: と",): "can never match",
    ("id: a, block: _/助詞", "id: b, from: と/助詞-格助詞, to: と"): "b is shadowed: a cancels",
    ("id: a, from: と, to: と", "id: b, from: と, to: と"): "b is shadowed by a",
    ("id: a, from: と, to: と/名詞-数",): "ipadic lacks と",
}


@pytest.mark.parametrize("rule", ERRORS)
def test_errors(tmp_path, rule):
    (error,), _ = hinshi.check_rules(pack(tmp_path, rule))
    assert ERRORS[rule] in str(error)


@pytest.mark.parametrize("text", ERRORS_OF_FORMAT_2)
def test_errors_of_format_2(tmp_path, text):
    (error,) = read_pack([str(write(tmp_path / "a.yaml", HEAD.replace("1", "2") + text))])[1]
    assert ERRORS_OF_FORMAT_2[text] in str(error)


@pytest.mark.parametrize("rules", WARNINGS)
def test_warnings(tmp_path, rules):
    errors, (warning,) = hinshi.check_rules(pack(tmp_path, *rules))
    assert not errors
    assert WARNINGS[rules] in str(warning)


def test_all_problems_come_at_once_and_convert_gives_the_same(tmp_path):
    path = pack(tmp_path, "id: a, from: と/助司, to: と/助司", "id: a, from: と, to: と")
    checked, converted = run("rules", "check", path), run("convert", hinshi.SAMPLE, "--rules", path)
    assert (checked.returncode, converted.returncode, checked.stdout.count("\n")) == (1, 2, 3)
    assert checked.stdout == converted.stderr


def test_an_include_cycle(tmp_path):
    pack(tmp_path, name="b.yaml", top="include: a.yaml\n")
    (error,) = read_pack([str(pack(tmp_path, name="a.yaml", top="include: b.yaml\n"))])[1]
    assert "a.yaml → b.yaml → a.yaml" in str(error)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "a0: &a0 [x]\n"
            + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(30)),
            "too large",
        ),
        ("rules: " + "[" * 100_000, "nest"),
        ("rules:\n\t- id: a", "indent with spaces"),
        ("source: Kyoto", "did you mean kyoto?"),
        ("", "one YAML document"),
        ("format: 5", "upgrade hinshi"),
    ],
    ids=range(6),
)
def test_files_that_are_refused(tmp_path, text, message):
    assert any(
        message in str(error) for error in read_pack([str(write(tmp_path / "a.yaml", text))])[1]
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp932", "utf-16"])
def test_files_as_editors_save_them(tmp_path, encoding):
    text = (
        HEAD
        + "rules:\n  - id: no\n    from: か/助詞-終助詞\n    to: か/助詞-副助詞／並立助詞／終助詞\n"
    )
    (rule,) = load_pack(
        [str(write(tmp_path / "a.yaml", text.replace("\n", "\r\n"), encoding))]
    ).rules
    assert (rule.id, rule.targets[0][0][0].value("tag")) == ("no", "助詞-副助詞／並立助詞／終助詞")


@given(
    surface=st.text(st.characters(codec="utf-8", exclude_characters="\n"), min_size=1)
    | st.sampled_from(["_", "$a", "<end>"])
)
def test_any_word_can_be_written(surface):
    word = literal(surface, "名詞", lemma=surface)
    assert parse_words(str(word)) == [word]


@settings(max_examples=300)
@given(data=st.data())
def test_mangled_packs_load_or_are_refused(tmp_path, data):
    text = (PACKS / "ipa-context.yaml").read_text("utf-8")
    for _ in range(data.draw(st.integers(1, 3))):
        at = data.draw(st.integers(0, len(text)))
        text = (
            text[:at]
            + data.draw(st.text("[]{}()|+=!$_/:,-*& \n\\a0", max_size=3))
            + text[at + data.draw(st.integers(0, 12)) :]
        )
    path = write(tmp_path / "a.yaml", text)
    assert all(error.file == str(path) and error.line for error in read_pack([str(path)])[1])


def test_the_schema_fits_the_loader_and_the_packs():
    schema = json.loads(SCHEMA.read_text("utf-8"))
    assert (set(schema["properties"]), set(schema["$defs"]["rule"]["properties"])) == (
        set(FILE_KEYS),
        RULE_KEYS,
    )
    validator = jsonschema.validators.validator_for(schema)
    validator.check_schema(schema)
    for path in {*PACKS.rglob("*.yaml")} - {*PACKS.rglob("tagset.yaml")}:
        validator(schema).validate(read_table(path))


@pytest.mark.parametrize("name", [path.stem for path in PACKS.glob("*.yaml")])
def test_shipped_packs_pass_their_checks_and_examples(name):
    errors, warnings = hinshi.check_rules(name)
    assert (errors, hinshi.run_rule_examples(name)[1]) == ([], [])
    assert not warnings


@pytest.mark.parametrize(
    "name",
    [
        *("kyoto-ipa", "kyoto-unidic", "ipa-unidic", "unidic-ipa", "ipa-kyoto", "unidic-long"),
        *("ipa-structure", "unidic-structure"),
    ],
)
def test_each_written_rule_has_a_reason_and_an_example(name):
    assert all(rule.why and rule.examples for rule in load_pack([name]).rules)


def test_each_default_rule_has_its_own_id():
    pack = load_pack(["kyoto-ipa"])
    assert len(pack.rules) == sum(
        path.read_text("utf-8").count("- id:") for path in map(Path, pack.files)
    )
