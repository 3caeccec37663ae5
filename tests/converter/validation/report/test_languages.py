"""Both pages in Japanese."""

import re

import pytest

import hinshi
from browser import needs_browser, press, validated
from hinshi.support.wording import wording
from support import SAMPLE_TEXT, run, write

pytestmark = needs_browser


def english_in(page):
    """The fixed parts of English messages that the page has, folded away or not."""
    text = page.evaluate(
        """[...document.querySelectorAll("body > :not(script, noscript), title")].map((one) => one.textContent).join(" ")"""
    )
    entries = (
        entry if isinstance(entry, str) else entry["other"] for entry in wording("en").values()
    )
    parts = {part.strip() for entry in entries for part in re.split(r"\{.*?\}|`.*?`", entry)}
    return {
        part for part in parts if re.search(r"[a-z] [a-z]|^[A-Z][a-z]+$", part) and part in text
    }


def test_the_review_gives_every_reason_in_japanese(tmp_path, visit):
    validated(write(tmp_path / "a.knp", SAMPLE_TEXT.replace("* 3D", "* 0D", 1)), min_score=0)
    page = visit(tmp_path / "a.html", "ja-JP")
    messages = page.evaluate("groups.flatMap((group) => group.cases.map((one) => one.message))")
    assert [text for text in messages if re.search("[a-z] [a-z]|undefined", text)] == []
    assert "文節0が自分自身に係っています" in page.inner_text(".current")
    press(page, "nr")
    assert english_in(page) == set()


def test_the_switch_changes_the_language_and_is_remembered(visit, report_page):
    page = visit(report_page)
    before = page.inner_text(".current")
    page.click("#language")
    assert (english_in(page), page.get_attribute("html", "lang")) == (set(), "ja")
    page.reload()
    assert page.get_attribute("#find", "placeholder") == "語・品詞・ファイル・ID"
    page.click("#language")
    assert (page.inner_text(".current"), len(english_in(page)) > 10) == (before, True)


@pytest.mark.parametrize("word", ["森", "は"])
def test_an_explanation_is_in_japanese_but_for_the_authors_reasons(tmp_path, visit, word):
    source = write(
        tmp_path / "a.juman", re.sub(r"(?m)^[*+] .*\n", "", hinshi.SAMPLE.read_text("utf-8"))
    )
    run("explain", source, "--word", word, "--html", tmp_path / "a.html")
    page = visit(tmp_path / "a.html", "ja-JP")
    page.evaluate(
        "document.querySelectorAll('.rules td:last-child').forEach((cell) => cell.remove())"
    )
    assert (english_in(page), "ほかの解析" in page.inner_text("#choice")) == (set(), True)
