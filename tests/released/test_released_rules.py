"""What users' rule files rely on."""

from pathlib import Path

import hinshi
from hinshi.rules.language.loading import load_pack

HERE = Path(__file__).parent


def test_rules_2():
    assert hinshi.run_rule_examples(HERE / "rules-2.yaml") == (7, [])


def test_the_default_pack_keeps_the_ids_and_classes_that_other_files_can_name():
    pack = load_pack(["kyoto-ipa"])
    names = {rule.id for rule in pack.rules} | {f"${name}" for name in pack.classes}
    for path in HERE.glob("kyoto-ipa-names-*.txt"):
        assert set(path.read_text("utf-8").split()) <= names
