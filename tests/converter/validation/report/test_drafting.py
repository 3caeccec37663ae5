"""The rules that the review page drafts."""

import yaml

import hinshi
from browser import downloaded, find, needs_browser, press, validated
from support import write

pytestmark = needs_browser
WORD = "{0} {0} {0} {1} 6 {2} 1 * 0 * 0 NIL\n"


def corpus_of(folder, nouns):
    """と after each of some nouns."""
    rest = WORD.format("と", "助詞", "格助詞") + WORD.format("猫", "名詞", "普通名詞") + "EOS\n"
    return write(
        folder / "a.knp", "".join(WORD.format(n, "名詞", "普通名詞") + rest for n in nouns)
    )


def particles(source, rules):
    return [s.words[1].tag for s in hinshi.Converter(rules).convert(hinshi.read(source))]


def open_group(visit, source):
    validated(source, min_score=0)
    page = visit(source.with_name("a.html"))
    find(page, "助詞")
    page.evaluate(
        "actions.goTo(state.listed.toSorted((a, b) => b.cases.length - a.cases.length)[0])"
    )
    return page


def test_every_drafted_rule_passes_its_own_example(tmp_path, visit, report_page):
    page = visit(report_page)
    press(page, "r")
    first = downloaded(page, "#draft-download")
    drafts = page.evaluate("groups.map((group) => draft(group, draftOptions(group)[0]).text)")
    assert (first, len(drafts) > 20) == (drafts[0], True)
    rules = [rule for draft in drafts for rule in yaml.safe_load(draft)["rules"]]
    for rule in rules:
        pack = {"format": 3, "source": "kyoto", "target": "ipa", "rules": [rule]}
        assert hinshi.run_rule_examples(write(tmp_path / "a.yaml", yaml.dump(pack))) == (1, [])


def test_a_draft_covers_the_decided_sentences_and_spares_the_exception(tmp_path, visit):
    source = corpus_of(tmp_path, "犬鳥馬牛羊豚鹿熊猿狐狸虎象蛇亀鯨鶴鷹蝶蟻蜂蛙鮭鯉鰻机窓")
    page = open_group(visit, source)
    numbers = page.evaluate("tickedCases(state.current).map((found) => found.sentence.id - 1)")
    assert len(numbers) > 21
    page.uncheck(".case input >> nth=0")
    press(page, "1r")
    assert f"covers {len(numbers) - 1} sentences, and spares 1" in page.inner_text("#draft-scope")
    rules = write(tmp_path / "rule.yaml", downloaded(page, "#draft-download"))
    before, after = particles(source, ()), particles(source, rules)
    assert [n for n in numbers if before[n] == after[n]] == numbers[:1]
    assert len(yaml.safe_load(rules.read_text("utf-8"))["rules"][0]["counter"]) == 1
    alone = write(rules, rules.read_text("utf-8").replace('include: ["kyoto-ipa"]', ""))
    assert hinshi.run_rule_examples(alone) == (2, [])


def test_a_draft_says_when_no_rule_can_spare_the_exception(tmp_path, visit):
    page = open_group(visit, corpus_of(tmp_path, "犬犬"))
    press(page, "o1r")
    assert "No rule can cover" in page.inner_text("#draft-scope")
    assert page.is_disabled("#draft-download")
