"""`explain --html`, in a real browser."""

import pytest

import hinshi
from browser import MARKUP, needs_browser, write_source
from support import SAMPLE_TEXT, write

pytestmark = needs_browser


@pytest.fixture
def explained(tmp_path, visit):
    def explain(source, *arguments, **options):
        explanation = hinshi.explain(source, *arguments, html=tmp_path / "a.html", **options)
        return explanation, visit(tmp_path / "a.html")

    return explain


def test_the_whole_best_path_is_drawn_and_text_stays_text(tmp_path, explained):
    source = write_source(tmp_path)
    _, page = explained(source, "sample-3-0")
    surfaces = page.locator("#sentence .best .surface").all_text_contents()
    assert " ".join(surfaces[::-1]) == "調査 は 秋 に 行っ た 。"
    assert page.locator("#sentence .other").count() > 0
    _, page = explained(source)
    assert (page.text_content("#sentence p"), page.locator("img").count()) == (MARKUP, 0)


def test_a_long_sentence_leads_with_one_word_and_folds_the_rest(tmp_path, explained):
    words = [line for line in SAMPLE_TEXT.splitlines() if line.count(" ") > 9 and line[0] != "#"]
    source = write(tmp_path / "a.jmn", "\n".join([*words, "EOS\n"]))
    explanation, page = explained(source)
    rival = page.inner_text("#rivals tr:nth-child(2) td >> nth=0")
    assert rival not in page.inner_text("#choice td b")
    assert page.inner_text("h1 mark") == explanation.source.text[slice(*explanation.focus)]
    assert page.evaluate("document.body.scrollHeight") < 2500
    _, page = explained(source, word="行っ")
    assert page.inner_text("h1 mark") == "行っ"
    assert "same-lemma" in page.inner_text("#choice .rules")
