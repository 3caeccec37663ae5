"""The rules that the review page drafts."""

import yaml

import hinshi
from browser import downloaded, find, needs_browser, press, validated
from support import SAMPLE_TEXT, write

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


ALL_DRAFTS = """reviewable.flatMap((group) => draftOptions(group).slice(0, 2).map((option) => ({
  text: draft(group, option).text,
  covered: coveredCases(group, option).map((found) => [found.sentence.id, analysisFor(found, option.choice, option.model)]),
})))"""
TWO_READINGS = "# S-ID:other\nその他 そのた/そのほか その他 名詞 6 普通名詞 1 * 0 * 0 NIL\nEOS\n"
IN_AN_EXAMPLE = (
    "# S-ID:month\n去る さる 去る 連体詞 11 * 0 * 0 * 0 NIL\n"
    + "３ さん ３ 名詞 6 数詞 7 * 0 * 0 NIL\n月 がつ 月 接尾辞 14 名詞性名詞助数辞 3 * 0 * 0 NIL\nEOS\n"
)


def in_separate_sentences(drafts):
    """Lists of drafts that can be tried together, since no two cover the same sentence or word."""
    lists = []
    for draft in drafts:
        words = {
            word.partition("/")[0] for rule in draft["rules"] for word in rule["from"].split(" + ")
        }
        used = words | {id for id, _ in draft["covered"]}
        taken, chosen = next((pair for pair in lists if not pair[0] & used), (set(), []))
        lists += [] if chosen else [(taken, chosen)]
        taken |= used
        chosen.append(draft)
    return [chosen for _, chosen in lists]


def test_every_draft_passes_its_test_and_gives_what_it_covers(tmp_path, visit):
    source = write(tmp_path / "a.knp", TWO_READINGS + IN_AN_EXAMPLE + SAMPLE_TEXT)
    validated(source, min_score=0)
    drafts = [one for one in visit(tmp_path / "a.html").evaluate(ALL_DRAFTS) if one["text"]]
    drafts = [one | yaml.safe_load(one["text"]) for one in drafts]
    assert {"other", "month"} <= {id for one in drafts for id, _ in one["covered"]}
    for chosen in in_separate_sentences(drafts)[:3]:
        rules = [rule for one in chosen for rule in one["rules"]]
        rules = [rule | {"id": f"draft-{number}"} for number, rule in enumerate(rules)]
        pack = {"format": 3, "source": "kyoto", "target": "ipa", "include": "kyoto-ipa"}
        path = write(tmp_path / "rule.yaml", yaml.dump(pack | {"rules": rules}))
        assert hinshi.run_rule_examples(path)[1] == []
        results = {one.id: one for one in hinshi.Converter(path).convert(hinshi.read(source))}
        for id, analysis in (pair for one in chosen for pair in one["covered"]):
            words = [word for start, _, word in results[id].spans() if start >= analysis["start"]]
            wanted = [tuple(word.values()) for word in analysis["words"]]
            assert [word[:6] for word in words[: len(wanted)]] == wanted


def test_a_draft_covers_the_decided_sentences_and_spares_the_exception(tmp_path, visit):
    source = corpus_of(tmp_path, "犬鳥馬牛羊豚鹿熊猿狐狸虎象蛇亀鯨鶴鷹蝶蟻蜂蛙鮭鯉鰻机窓")
    page = open_group(visit, source)
    numbers = page.evaluate("tickedCases(state.current).map((found) => found.sentence.id - 1)")
    assert len(numbers) > 21
    page.uncheck(".case input >> nth=0")
    press(page, "1r")
    assert f"covers {len(numbers) - 1} occurrences, and spares 1" in page.inner_text("#draft-scope")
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


def test_a_second_draft_adds_to_the_first(tmp_path, visit):
    page = open_group(visit, source := corpus_of(tmp_path, "犬"))
    press(page, "1r")
    first = write(tmp_path / "rule.yaml", downloaded(page, "#draft-download"))
    validated(source, min_score=0, rules=first)
    page = visit(source.with_name("a.html"))
    text = page.evaluate("ruleFile([{id: 'reviewed-と', from: 'と', to: 'と/フィラー'}])")
    assert (page.evaluate("DRAFT_FILE"), yaml.safe_load(text)["rules"][0]["id"]) == (
        "rule-2.yaml",
        "reviewed-と-2",
    )
