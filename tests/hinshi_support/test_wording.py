"""The wording of findings and pages is whole in each language."""

import pickle
import re
from string import Formatter

import pytest

import hinshi
from hinshi.converter.validation.validator import describe_checks
from hinshi.rules.language.loading import load_pack
from hinshi.support.wording import as_json, say, wording
from support import ROOT

ENGLISH, JAPANESE = wording("en"), wording("ja")


def values_in(entry):
    texts = [entry] if isinstance(entry, str) else entry.values()
    return {name for text in texts for _, name, _, _ in Formatter().parse(text) if name}


def test_japanese_has_every_message_with_the_same_values():
    assert list(JAPANESE) == list(ENGLISH)
    kinds = [kind for kind in ENGLISH if not kind.startswith("pattern.")]
    assert [kind for kind in kinds if values_in(JAPANESE[kind]) != values_in(ENGLISH[kind])] == []


def test_no_japanese_message_is_left_in_english():
    texts = (re.sub(r"\{.*?\}", "", text) for text in JAPANESE.values())
    assert [text for text in texts if text.isascii() and text.strip()] == ["English"]


def test_every_check_and_shipped_pattern_is_worded():
    kinds = {f"{part}.{name}" for name in describe_checks() for part in ("check", "about")}
    kinds |= {f"pattern.{rule.id}" for rule in load_pack(["ipa-suspects"]).rules}
    assert kinds == {kind for kind in ENGLISH if kind.startswith(("check.", "about.", "pattern."))}


@pytest.mark.parametrize("suffix", ["py", "js", "html"])
def test_every_kind_that_the_code_names_is_worded(suffix):
    families = "|".join({kind.partition(".")[0] for kind in ENGLISH})
    files = [
        path
        for top in ("converter", "corpora", "hinshi")
        for path in (ROOT / top).rglob(f"*.{suffix}")
    ]
    named = re.findall(
        rf'"((?:{families})\.[a-z-]+)"', "".join(path.read_text("utf-8") for path in files)
    )
    assert (len(named) > 20, {*named} - {*ENGLISH} - {"draft.yaml"}) == (True, set())


def test_a_finding_has_its_kind_and_values_beside_the_english(outputs):
    findings = [
        one.as_json() for one in hinshi.validate(hinshi.SAMPLE, outputs["cabocha"]).findings
    ]
    found = next(one for one in findings if one["reason"]["kind"] == "doubt.close-by")
    assert found["message"] == f"the runner-up costs only {found['reason']['values']['cost']} more"


def test_a_message_keeps_its_values_in_another_process():
    message = say("fault.tree", defect=say("fault.roots", count=2))
    assert as_json(pickle.loads(pickle.dumps(message))) == as_json(message)
