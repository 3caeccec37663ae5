"""The HTML pages, in a real browser."""

import shutil

import pytest

import hinshi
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
    return write(tmp_path / "a.knp", hostile + SAMPLE_TEXT * 3)


def test_the_report_filters_sorts_and_pages(tmp_path, source, visit):
    hinshi.convert_files(source, tmp_path / "a.cabocha")
    report = hinshi.validate(source, tmp_path / "a.cabocha", html=tmp_path / "a.html")
    page = visit(tmp_path / "a.html")
    assert page.inner_text("#status") == f"1–50 of {len(report.findings)}"
    page.click("#next")
    assert page.inner_text("#status").startswith("51–")
    page.select_option("#sort", "place")
    assert MARKUP in page.inner_text("article >> nth=0")
    assert page.locator("img").count() == 0
    page.select_option("#check", "unlisted")
    page.fill("#find", "ソフィーネ")
    assert page.locator("article mark").all_inner_texts() == ["ソフィーネ", "ヴァルゲン"] * 3
    cells = page.locator("article >> nth=0 >> .words b")
    assert cells.nth(0).bounding_box()["x"] == cells.nth(1).bounding_box()["x"]
    page.click("summary")
    assert "名詞-固有名詞-人名-姓" in page.inner_text("#tags")


def test_the_explanation_draws_the_best_path(tmp_path, source, visit):
    hinshi.explain(source, "sample-3", html=tmp_path / "a.html")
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
