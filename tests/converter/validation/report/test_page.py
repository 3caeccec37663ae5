"""The review page, in a real browser."""

import json
import shutil

import pytest

import hinshi
from browser import (
    MARKUP,
    decided,
    downloaded,
    find,
    needs_browser,
    press,
    ticks,
    validated,
    write_source,
)
from hinshi.converter.validation.groups import grouped
from support import write

pytestmark = needs_browser
NAME = "ソフィーネ"


@pytest.fixture
def source(tmp_path):
    return write_source(tmp_path)


@pytest.fixture
def page(visit, report_page):
    return visit(report_page)


def test_the_report_filters_sorts_and_pages(tmp_path, source, visit):
    names = (
        f"{a}{b}ィーノ x x 名詞 6 人名 5 * 0 * 0 NIL\nEOS\n"
        for a in "アカサタナ"
        for b in "ミリギビ"
    )
    write(source, source.read_text("utf-8") + "".join(names))
    count = len(grouped(hinshi.validate(source, html=tmp_path / "a.html").findings))
    assert (count, visit(tmp_path / "a.html").inner_text("#status")) == (0, "No findings")
    hinshi.convert_files(source, tmp_path / "a.cabocha")
    report = hinshi.validate(source, tmp_path / "a.cabocha", min_score=0, html=tmp_path / "a.html")
    page = visit(tmp_path / "a.html")
    assert page.inner_text("#status") == f"1–50 of {len(grouped(report.findings))}"
    page.click("#next")
    assert page.inner_text("#status").startswith("51–")
    page.select_option("#sort", "place")
    assert MARKUP in page.inner_text("article >> nth=0")
    assert page.locator("img").count() == 0
    page.select_option("#check", "unlisted")
    page.fill("#find", "ソフィーネ")
    assert page.locator("article > p mark").all_inner_texts() == ["ソフィーネ", "ヴァルゲン"]
    assert (page.inner_text(".current .count"), page.locator(".case").count()) == ("×3", 3)
    cells = page.locator(".current .words b")
    assert cells.nth(0).bounding_box()["x"] == cells.nth(1).bounding_box()["x"]
    page.click("#tags summary")
    assert "名詞-固有名詞-人名-姓" in page.inner_text("#tags")


def test_a_review_from_the_page_to_the_next_report(tmp_path, source, visit):
    earlier = '{"sentence": "sample-1-0", "start": 0, "end": 1, "words": "森/名詞-一般"}\n'
    fixes = write(tmp_path / "fixes.jsonl", earlier)
    before = validated(source, corrections=fixes)
    page = visit(tmp_path / "a.html")
    page.select_option("#sort", "place")
    find(page, "onerror")
    page.keyboard.press("c")
    find(page, "ソフィーネ")
    page.uncheck(".case input >> nth=1")
    page.keyboard.press("2")  # for two sentences of three
    assert "2 of 3 decided" in page.inner_text(".current")
    page.keyboard.press("s")
    page.keyboard.press("1")
    page.keyboard.press("u")
    page.keyboard.press("t")
    for words, tag, fault in (
        ("ヴァ", "", "must spell"),
        ("ヴァル ゲン", "名詞-固有", "Did you mean"),
    ):
        page.fill("#surfaces", words)
        page.fill("[name=tag] >> nth=0", tag)
        page.keyboard.press("Enter")
        assert fault in page.inner_text("#typing-fault")
    page.fill("[name=tag] >> nth=0", "人名-姓")
    page.fill("[name=tag] >> nth=1", "接尾-人名")
    page.keyboard.press("Enter")
    page.reload()
    assert page.inner_text("#progress").startswith(f"6 of {len(before.findings)} suspects decided")

    text = downloaded(page, "#download")
    assert text.startswith(earlier)
    after = validated(source, corrections=write(fixes, text))
    left = [(own.sentence[-1], own.context[1]) for own in after.findings]
    assert [own for own in left if own[1] in ("ソフィーネ", "ヴァルゲン", "ヴァル", MARKUP)] == [
        ("1", "ソフィーネ")
    ]
    picked = next(own for own in before.findings if own.context[1] == "ソフィーネ")
    assert json.loads(picked.as_json()["candidates"][1]["correction"]) in map(
        json.loads, text.splitlines()
    )
    assert (tmp_path / "a.cabocha").read_text("utf-8").count("ゲン\t名詞,接尾,人名") == 3


def test_a_double_click_decides_one_group(page):
    page.dblclick(".current .words button >> nth=0")
    assert page.evaluate("review.steps.length") == 1


def test_a_held_key_decides_one_group_but_moves_through_many(page):
    for key in "cj":
        for _ in range(4):
            page.keyboard.down(key)
        page.keyboard.up(key)
    assert page.evaluate("[review.steps.length, state.current.number]") == [1, 5]


def test_an_undo_under_a_filter_shows_its_group(page):
    word = page.inner_text(".current > p mark")
    press(page, "c")
    page.select_option("#show", "open")
    find(page, "onerror" if word != MARKUP else NAME)
    press(page, "u")
    assert page.inner_text(".current > p mark") == word


def test_finding_an_id_shows_and_decides_only_that_sentence(page):
    find(page, NAME)
    wanted = page.evaluate("state.current.cases[2].sentence.id")
    find(page, wanted)
    page.click(f"article:has(> p mark:text-is('{NAME}'))")
    assert wanted in page.inner_text(".current > p >> nth=1")
    assert "only this one" in page.inner_text(".current .actions")
    press(page, ["Escape"])
    assert ticks(page) == [False, False, True]
    press(page, "c")
    assert [sentence for sentence, _ in decided(page)] == [wanted]


def test_only_this_one_leaves_the_others_open(page):
    find(page, NAME)
    press(page, "oc")
    assert (len(decided(page)), ticks(page)) == (1, [True, True, False])


def test_ticks_outlast_a_move_an_undo_and_a_reload(page):
    find(page, NAME)
    page.uncheck(".case input >> nth=1")
    for keys in "jk", "1u":
        press(page, keys)
        assert ticks(page) == [True, False, True]
    page.reload()
    find(page, NAME)
    assert ticks(page) == [True, False, True]


@pytest.mark.parametrize("control", ["#check", "#show", "#sort", "#lowest"])
def test_keys_decide_once_a_filter_is_left(page, control):
    page.focus(control)
    before = page.input_value(control)
    press(page, ["Enter", "s", "c"])
    assert (page.input_value(control), page.evaluate("review.steps.length")) == (before, 2)


def test_letters_choose_from_a_menu_that_has_the_focus(page):
    page.focus("#check")
    press(page, "close")
    assert (page.input_value("#check"), page.evaluate("review.steps.length")) == ("close-call", 0)


def test_a_menu_that_was_used_with_the_pointer_gives_the_keys_back(page):
    page.focus("#sort")
    page.dispatch_event("#sort", "pointerdown")
    page.select_option("#sort", "place")
    press(page, "c")
    assert page.evaluate("review.steps.length") == 1


def test_escape_empties_find_and_the_list_follows(page):
    everything = page.inner_text("#status")
    page.fill("#find", NAME)
    press(page, ["Escape"])
    assert (page.input_value("#find"), page.inner_text("#status")) == ("", everything)


def test_deciding_a_finished_group_again_keeps_its_exception(page):
    find(page, NAME)
    page.uncheck(".case input >> nth=1")
    press(page, "12")
    exception = decided(page)[1]
    page.click("article >> nth=0")
    press(page, "3")
    assert decided(page)[1] == exception
    assert len({words for _, words in decided(page)}) == 2


def type_words(page, surfaces, *tags):
    press(page, "t")
    page.fill("#surfaces", surfaces)
    for number, tag in enumerate(tags):
        page.fill(f"[name=tag] >> nth={number}", tag)
    press(page, ["Enter"])


def test_an_overlap_with_an_earlier_decision_is_told_and_needs_a_yes(page):
    find(page, NAME)
    press(page, "c")
    before, (_, _, after) = decided(page), page.evaluate("state.listed[0].cases[0].context")
    type_words(page, NAME + after[: after.index("ゲン") + 2], "名詞-固有名詞-一般")
    assert NAME in page.inner_text("#notice")
    assert decided(page) == before
    page.click("#notice button")
    assert [words.partition("/")[2] for _, words in decided(page)] == ["名詞-固有名詞-一般"] * 3


def test_an_overlap_with_the_corrections_file_is_told_too(tmp_path, source, visit):
    found = next(one for one in validated(source).findings if one.context[1] == NAME)
    validated(source, corrections=write(tmp_path / "fixes.jsonl", found.confirmation))
    page = visit(tmp_path / "a.html")
    find(page, found.sentence)
    page.click("article:has(> p mark:text-is('ヴァルゲン'))")
    after = found.context[2]
    type_words(page, NAME + after[: after.index("ゲン") + 2], "名詞-固有名詞-一般")
    assert (NAME in page.inner_text("#notice"), len(decided(page))) == (True, 1)
    page.click("#notice button")
    ((_, words),) = decided(page)
    assert words.endswith("ゲン/名詞-固有名詞-一般")


def test_every_ticked_sentence_gets_the_words_that_were_shown(tmp_path, visit):
    lines = "形 {} 形 名詞 6 人名 1 * 0 * 0\n{} x x 名詞 6 普通名詞 1 * 0 * 0\nEOS\n"
    pairs = ("かた", "猫"), ("けい", "猫"), ("けい", "犬"), ("かたち", "犬")
    source = write(tmp_path / "a.knp", "".join(lines.format(*pair) for pair in pairs))
    report = validated(source, min_score=0, trust="high")
    assert all(len({found.word for found in group}) == 1 for group in grouped(report.findings))
    page = visit(tmp_path / "a.html")
    page.click("article:has-text('カタチ')")
    shown = page.inner_text(".current .words > div >> nth=2")
    press(page, "1")
    assert "カタチ" in shown
    assert "カタチ" in page.inner_text(".state:not(:empty)")
    assert "reading=カタチ" in decided(page)[0][1]


def test_progress_is_kept_when_the_files_have_another_path(tmp_path, report_page, visit):
    press(visit(report_page), "c")
    for name in "a.knp", "a.cabocha":
        shutil.copy(report_page.with_name(name), tmp_path)
    hinshi.validate(tmp_path / "a.knp", tmp_path / "a.cabocha", html=tmp_path / "a.html")
    assert visit(tmp_path / "a.html").evaluate("review.steps.length") == 1


def test_a_broken_tree_shows_the_bunsetsu_and_its_link(tmp_path, visit):
    phrase = "* {}D\n{} x x 名詞 6 普通名詞 1 * 0 * 0\n"
    text = "".join(phrase.format(*pair) for pair in ((2, "猫"), (0, "犬"), (-1, "鳥")))
    hinshi.validate(write(tmp_path / "a.knp", text + "EOS\n"), html=tmp_path / "a.html")
    page = visit(tmp_path / "a.html")
    shown = [page.inner_text(part) for part in (".current mark", ".at-fault", ".its-head")]
    assert shown == ["犬", "1 犬 → 0", "0 猫 → 2"]


def test_the_labels_follow_the_browsers_language(visit, report_page):
    pages = [visit(report_page, locale) for locale in ("en-GB", "ja-JP")]
    assert [page.inner_text("#undo") for page in pages] == ["u Undo", "u 元に戻す"]
    labels = pages[1].locator("button, label, summary, h2").all_text_contents()
    assert [text for text in labels if text and text.isascii()] == ["English"]


class TestWithAnInputMethod:
    @pytest.mark.parametrize("tag", ["名詞ー一般", "名詞－一般", "名詞,一般", "名詞、一般,*,*"])
    def test_a_full_width_space_and_any_hyphen(self, page, tag):
        find(page, NAME)
        type_words(page, "ソフィ\u3000ーネ", tag, "フィラー")
        assert decided(page)[0][1] == "ソフィ/名詞-一般 + ーネ/フィラー"

    def test_a_misspelt_tag_gets_a_suggestion(self, page):
        find(page, NAME)
        type_words(page, NAME, "名詞ー一版")
        assert "Did you mean 名詞-一般" in page.inner_text("#typing-fault")

    def test_an_upper_level_is_told_from_a_tag_that_does_not_exist(self, page):
        find(page, NAME)
        type_words(page, NAME, "動詞")
        assert "動詞 needs a lower level, such as 動詞-" in page.inner_text("#typing-fault")

    def test_another_width_is_named(self, page):
        find(page, NAME)
        type_words(page, "ｿ" + NAME[1:], "名詞-一般")
        assert "half-width characters differ" in page.inner_text("#typing-fault")

    @pytest.mark.parametrize(
        ("key", "code"), [("ｃ", ""), ("C", ""), ("Process", "KeyC"), ("そ", "KeyC")]
    )
    def test_a_shortcut(self, page, key, code):
        page.dispatch_event("body", "keydown", {"key": key, "code": code})
        assert page.evaluate("review.steps.map((step) => step.choice)") == ["confirm"]

    @pytest.mark.parametrize("key", ["Enter", "Escape"])
    def test_the_key_that_ends_a_composition_leaves_the_dialog_alone(self, page, key):
        press(page, "t")
        page.fill("[name=tag]", "名詞-一般")
        page.focus("[name=reading]")
        composition = {"text": "ねこ", "selectionStart": 2, "selectionEnd": 2}
        page.context.new_cdp_session(page).send("Input.imeSetComposition", composition)
        press(page, [key])
        assert (page.is_visible("#typing"), decided(page)) == (True, [])

    def test_a_verb_needs_its_inflection_and_its_reading_becomes_katakana(self, page):
        find(page, NAME)
        type_words(page, NAME, "動詞-自立")
        assert "inflection type and form" in page.inner_text("#typing-fault")
        page.select_option("[name=type]", "一段")
        page.select_option("[name=form]", "連用形")
        page.fill("[name=reading]", "そふぃーね")
        press(page, ["Enter"])
        assert decided(page)[0][1] == f"{NAME}/動詞-自立(type=一段 form=連用形 reading={NAME})"
