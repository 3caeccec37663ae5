"""What users' rule files rely on."""

from pathlib import Path

import hinshi
from hinshi.rules.language.loading import load_pack
from support import pack

HERE = Path(__file__).parent


def test_rules_2():
    assert hinshi.run_rule_examples(HERE / "rules-2.yaml") == (7, [])


def test_the_default_pack_keeps_the_ids_and_classes_that_other_files_can_name():
    default = load_pack(["kyoto-ipa"])
    names = {rule.id for rule in default.rules} | {f"${name}" for name in default.classes}
    for path in HERE.glob("kyoto-ipa-names-*.txt"):
        assert set(path.read_text("utf-8").split()) <= names


def test_a_file_that_builds_on_the_first_kyoto_unidic_still_loads(tmp_path):
    rules = [
        "id: mine, block: 猫, rules: [sequence-7]",
        "id: tag-3, from: 猫, to: _/名詞-普通名詞-一般",
    ]
    path = pack(tmp_path, *rules, top="include: kyoto-unidic\n", target="unidic")
    assert hinshi.check_rules(path)[0] == []
