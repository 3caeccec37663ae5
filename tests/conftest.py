import pytest
from hypothesis import HealthCheck, settings

import hinshi
from browser import BROWSER, validated, write_source
from hinshi.compiling import compile_sources

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_configure():
    compile_sources()  # else each process that a test starts may have to


@pytest.fixture(scope="session")
def outputs(tmp_path_factory):
    """The sample, converted to each format."""
    folder = tmp_path_factory.mktemp("outputs")
    paths = {
        name: folder / f"sample.{name}"
        for name in ("mecab", "chasen", "cabocha", "conllu", "jsonl")
    }
    for path in paths.values():
        hinshi.convert_files(hinshi.SAMPLE, path)
    return paths


@pytest.fixture(scope="session")
def chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=BROWSER)


@pytest.fixture
def visit(chromium):
    """Opens a page. A script's error, or a request for any other file, fails the test."""
    pages, faults = {}, []

    def open_page(path, locale="en"):
        if locale not in pages:
            pages[locale] = page = chromium.new_page(offline=True, locale=locale)
            page.set_default_timeout(10_000)
            page.on("pageerror", lambda error: faults.append(error))
            page.on("request", lambda sent: sent.resource_type == "document" or faults.append(sent))
        pages[locale].goto(path.as_uri())
        return pages[locale]

    yield open_page
    for page in pages.values():
        page.close()
    assert not faults


@pytest.fixture(scope="session")
def report_page(tmp_path_factory):
    """The page for `write_source`'s corpus. Each visit starts with no decisions."""
    source = write_source(tmp_path_factory.mktemp("report"))
    validated(source)
    return source.with_name("a.html")
