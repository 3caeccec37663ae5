"""What users' rule files rely on."""

from pathlib import Path

import pytest

import hinshi
from hinshi.rules.language.loading import load_pack
from support import pack

HERE = Path(__file__).parent


def test_rules_2():
    assert hinshi.run_rule_examples(HERE / "rules-2.yaml") == (7, [])


def test_rules_3():
    assert hinshi.run_rule_examples(HERE / "rules-3.yaml") == (9, [])


def test_rules_4():
    assert not load_pack([str(HERE / "rules-4.yaml")]).makes_whole_entries


@pytest.mark.parametrize("name", ["kyoto-ipa", "kyoto-unidic", "ipa-unidic", "ipa-kyoto"])
def test_a_file_may_name_every_id_and_class_that_a_shipped_pack_has_had(tmp_path, name):
    lists, (source, target) = HERE.glob(f"{name}-names-*.txt"), name.split("-")
    names = {name for path in lists for name in path.read_text("utf-8").split()}
    classes = {name for name in names if name.startswith("$")}
    shipped = load_pack([f"{source}-{target}"])
    assert classes <= {f"${name}" for name in shipped.classes}
    ids = sorted(names - classes)
    gone = sorted({*ids} - {rule.id for rule in shipped.rules})
    costs = ", ".join(f"{name}: 100" for name in gone)
    top = f"include: {source}-{target}\ncosts: {{{costs}}}\n"
    rule = f"id: mine, block: 猫, rules: [{', '.join(ids)}]"
    assert (
        hinshi.check_rules(pack(tmp_path, rule, top=top, source=source, target=target, format=2))[0]
        == []
    )


def test_a_file_that_builds_on_the_first_kyoto_unidic_still_loads(tmp_path):
    rules = [
        "id: mine, block: 猫, rules: [sequence-7]",
        "id: tag-3, from: 猫, to: _/名詞-普通名詞-一般",
    ]
    path = pack(tmp_path, *rules, top="include: kyoto-unidic\n", target="unidic")
    assert hinshi.check_rules(path)[0] == []
