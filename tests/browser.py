"""Driving the HTML pages in a real browser."""

import json
import re
import shutil

import pytest

import hinshi
from support import SAMPLE_TEXT, write

MARKUP = "</script><img/src=x/onerror=document.title=1>"
BROWSER = shutil.which("chromium") or shutil.which("chromium-browser")
needs_browser = pytest.mark.skipif(not BROWSER, reason="chromium is not installed")


def write_source(folder):
    """A sentence of markup, and the sample three times over."""
    hostile = f"# S-ID:{MARKUP}\n{MARKUP} x x 名詞 6 人名 5 * 0 * 0 NIL\nEOS\n"
    copies = (
        re.sub(r'(S-ID:|sid=")[\w-]+', rf"\g<0>-{number}", SAMPLE_TEXT) for number in range(3)
    )
    return write(folder / "a.knp", hostile + "".join(copies))


def validated(source, min_score=0.05, **options):
    """The report, of which a.html beside the source is the page."""
    converted, page = source.with_name("a.cabocha"), source.with_name("a.html")
    hinshi.convert_files(source, converted, **options)
    return hinshi.validate(source, converted, html=page, min_score=min_score, **options)


def find(page, text):
    page.fill("#find", text)
    page.keyboard.press("Enter")


def press(page, keys):
    for key in keys:
        page.keyboard.press(key)


def downloaded(page, button):
    with page.expect_download() as download:
        page.click(button)
    return download.value.path().read_text("utf-8")


def decided(page):
    """The sentence and the words of each correction so far."""
    lines = map(json.loads, page.evaluate("correctionsText()").splitlines())
    return sorted((line["sentence"], line["words"]) for line in lines)


def ticks(page):
    return [box.is_checked() for box in page.locator(".case input").all()]
