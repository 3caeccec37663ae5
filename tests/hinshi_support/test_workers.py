import os
import signal
import threading
import time
from multiprocessing import active_children
from multiprocessing.connection import Connection

import pytest

import hinshi
from hinshi import HinshiError
from hinshi.corpora.files import encodings
from hinshi.support.parallel.workers import ordered_map
from support import SAMPLE_TEXT, write


def die(when):
    """The work on an item. At item 5 the process is killed, at one of three moments."""

    def half_sent(self, data):
        os.write(self.fileno(), (10**6).to_bytes(4, "big") + b"a part of a result")
        os.kill(os.getpid(), signal.SIGKILL)

    def work(item):
        if item == 5 and when == "working":
            os.kill(os.getpid(), signal.SIGKILL)
        if item == 5 and when == "sending":
            Connection._send_bytes = half_sent
        if item == 5 and when == "idle":
            threading.Timer(0.05, os.kill, [os.getpid(), signal.SIGKILL]).start()
        return item

    return work


def slowly(items):
    for item in items:
        time.sleep(0.01)
        yield item


@pytest.mark.parametrize("when", ["working", "sending", "idle"])
def test_a_killed_worker_stops_the_run_with_work_left(when):
    done = []
    with pytest.raises(HinshiError, match=r"worker process \d+ died"):
        done.extend(ordered_map(die(when), slowly(range(300)), jobs=2))
    assert done == list(range(len(done)))
    assert 5 <= len(done) < 300
    assert active_children() == []


def test_an_error_in_a_worker_comes_back_as_it_is():
    def work(item):
        if item == 3:
            raise HinshiError("bad", "a.knp", 7)

    with pytest.raises(HinshiError, match=r"a\.knp:7: bad"):
        list(ordered_map(work, range(9), jobs=2))


@pytest.mark.parametrize("moment", [0.5, 0.6, 0.7])
def test_resume_completes_a_run_whose_worker_was_killed(tmp_path, outputs, monkeypatch, moment):
    monkeypatch.setattr(encodings, "PIECE_BYTES", 5000)
    for number in range(12):
        write(tmp_path / "in" / f"{number}.knp", SAMPLE_TEXT)
    killed = []

    def kill(stage, done):
        if done > moment and not killed:
            killed.append(active_children()[0])
            killed[0].kill()

    with pytest.raises(HinshiError, match="died"):
        hinshi.convert_files(tmp_path / "in", tmp_path / "out", jobs=2, progress=kill)
    summary = hinshi.convert_files(tmp_path / "in", tmp_path / "out", jobs=2, resume=True)
    assert 0 < summary.resumed < 12
    results = [path.read_bytes() for path in (tmp_path / "out").glob("*.mecab")]
    assert results == [outputs["mecab"].read_bytes()] * 12


def test_a_scheduler_with_no_workers_is_waited_for_aloud():
    from distributed import LocalCluster

    options = {
        "processes": False,
        "protocol": "tcp://",
        "host": "127.0.0.1",
        "dashboard_address": None,
    }
    with LocalCluster(
        n_workers=0, scheduler_kwargs={"dashboard_address": "127.0.0.1:0"}, **options
    ) as cluster:
        notes = []

        def add_worker(note):
            notes.append(note)
            cluster.scale(1)

        assert list(
            ordered_map(abs, [-1, -2], scheduler=cluster.scheduler_address, tell=add_worker)
        ) == [1, 2]
        assert notes == [
            f"note: waiting for a worker to join the dask scheduler at {cluster.scheduler_address}"
        ]
