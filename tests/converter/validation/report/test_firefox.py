"""A review in Firefox, from disk and across a restart."""

import json
import shutil
import socket
from contextlib import contextmanager

import pytest

import hinshi

FIREFOX = shutil.which("firefox-esr") or shutil.which("firefox")
pytestmark = pytest.mark.skipif(not FIREFOX, reason="Firefox is not installed")


def free_port():
    with socket.socket() as listener:
        listener.bind(("127.0.0.1", 0))
        return listener.getsockname()[1]


@contextmanager
def firefox(folder):
    """It saves downloads in the folder, and keeps its profile there."""
    from marionette_driver.marionette import Marionette

    saving = {"browser.download.folderList": 2, "browser.download.dir": str(folder)}
    how = {"bin": FIREFOX, "port": free_port(), "headless": True, "prefs": saving}
    browser = Marionette("127.0.0.1", workspace=str(folder), gecko_log=str(folder / "log"), **how)
    try:
        browser.start_session()
        yield browser
    finally:
        browser.quit(in_app=False)
        browser.cleanup()


@pytest.mark.filterwarnings("ignore:.*telnetlib:DeprecationWarning")
def test_decisions_outlast_a_restart_and_download(tmp_path, report_page):
    from marionette_driver import Wait

    saved = tmp_path / "corrections.jsonl"
    with firefox(tmp_path) as browser:
        browser.navigate(report_page.as_uri())
        browser.actions.sequence("key", "keyboard").send_keys("1c").perform()
        progress = browser.find_element("id", "progress").text
        browser.restart(in_app=True)
        browser.navigate(report_page.as_uri())
        assert browser.find_element("id", "progress").text == progress
        browser.find_element("id", "download").click()
        Wait(browser, timeout=20).until(lambda _: saved.exists() and saved.stat().st_size)
    lines = list(map(json.loads, saved.read_text("utf-8").splitlines()))
    assert len(lines) == int(progress.split()[0]) > 1
    results = hinshi.Converter(corrections=saved).convert(
        hinshi.read(report_page.with_name("a.knp"))
    )
    assert sum("(correction)" in one.decided_by for one in results) == len(
        {line["sentence"] for line in lines}
    )
