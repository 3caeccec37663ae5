"""The HTML pages, in a real browser."""

import json
import re
import shutil

import pytest

import hinshi
from hinshi.converter.validation.groups import grouped
from support import SAMPLE_TEXT, write

MARKUP = "</script><img/src=x/onerror=document.title=1>"
BROWSER = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = pytest.mark.skipif(not BROWSER, reason="chromium is not installed")


@pytest.fixture
def visit():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        page, faults = (
            playwright.chromium.launch(executable_path=BROWSER).new_page(offline=True),
            [],
        )
        page.on("pageerror", lambda error: faults.append(error))
        page.on(
            "request", lambda request: request.resource_type == "document" or faults.append(request)
        )
        yield lambda path: (page.goto(path.as_uri()), page)[1]
        assert not faults


@pytest.fixture
def source(tmp_path):
    hostile = f"# S-ID:{MARKUP}\n{MARKUP} x x 名詞 6 人名 5 * 0 * 0 NIL\nEOS\n"
    copies = (re.sub(r"S-ID:\S+", rf"\g<0>-{number}", SAMPLE_TEXT) for number in range(3))
    return write(tmp_path / "a.knp", hostile + "".join(copies))


def validated(source, **options):
    """The report, of which a.html beside the source is the page."""
    hinshi.convert_files(source, source.with_name("a.cabocha"), **options)
    return hinshi.validate(
        source, source.with_name("a.cabocha"), html=source.with_name("a.html"), **options
    )


def find(page, text):
    page.fill("#find", text)
    page.keyboard.press("Escape")


def downloaded(page, button):
    with page.expect_download() as download:
        page.click(button)
    return download.value.path().read_text("utf-8")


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


def test_every_drafted_rule_passes_its_own_example(tmp_path, source, visit):
    validated(source)
    page = visit(tmp_path / "a.html")
    page.keyboard.press("r")
    first = downloaded(page, "#draft-download")
    drafts = page.evaluate("groups.map(({cases}) => draftRule(cases, cases[0].candidates[0]))")
    assert (first, len(drafts) > 20) == (drafts[0], True)
    for draft in drafts:
        own = write(tmp_path / "rule.yaml", draft.replace('include: ["kyoto-ipa"]', ""))
        assert hinshi.run_rule_examples(own) == (1, [])


def test_the_explanation_draws_the_best_path(tmp_path, source, visit):
    hinshi.explain(source, "sample-3-0", html=tmp_path / "a.html")
    page = visit(tmp_path / "a.html")
    assert page.locator(".best .surface").all_text_contents()[::-1] == [
        "調査",
        "は",
        "秋",
        "に",
        "行っ",
        "た",
        "。",
    ]
    assert page.locator(".other").count() > 0
    hinshi.explain(source, html=tmp_path / "a.html")
    assert visit(tmp_path / "a.html").inner_text("h1") == MARKUP
