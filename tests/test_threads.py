"""Threads may share a converter, and call any public function at once."""

import multiprocessing
import pickle
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import hinshi
from support import pack, sample, write

THREADS = 4


@pytest.fixture(autouse=True)
def frequent_switches():
    usual = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    yield
    sys.setswitchinterval(usual)


def turned(number):
    """The sample from a sentence on, so that each thread meets new words at other times."""
    return [*sample()[number * 5 :], *sample()[: number * 5]]


def in_threads(work):
    with ThreadPoolExecutor(THREADS) as threads:
        return list(threads.map(work, range(THREADS)))


@pytest.mark.parametrize("trust", ["high", "low"])
def test_threads_that_share_a_converter_get_what_one_alone_does(trust):
    def work(converter, number):
        bare = [hinshi.Sentence(sentence.words) for sentence in turned(number)]
        singly = [result for sentence in bare for result in converter.convert([sentence])]
        return [converter.render(s, "cabocha") for s in [*singly, *converter.convert(bare * 20)]]

    shared, alone = hinshi.Converter(trust=trust), hinshi.Converter(trust=trust)
    assert in_threads(lambda number: work(shared, number)) == [
        work(alone, n) for n in range(THREADS)
    ]


def test_each_call_gets_its_own_warnings():
    converter = hinshi.Converter()
    strange = converter.convert([hinshi.Sentence([hinshi.Word("猫", "名詞-新分類")])])
    next(strange)
    list(converter.convert(sample()))
    with pytest.warns(UserWarning, match="新分類"):
        list(strange)


@pytest.mark.filterwarnings("ignore:.*has been used before")
def test_the_functions_may_run_at_once(tmp_path):
    def work(number):
        source = write(tmp_path / f"{number}.knp", "".join(s.raw for s in turned(number)) * 5)
        output = tmp_path / f"{number}.cabocha"
        hinshi.convert_files(source, output)
        findings = [found.as_json() for found in hinshi.validate(source, output).findings]
        text = "".join(f"{sentence.text}\n" for sentence in turned(number))
        return output.read_bytes(), findings, hinshi.analyze(text, to="conllu")

    assert in_threads(work) == list(map(work, range(THREADS)))


def test_a_converter_pickles_and_works_from_another_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    pack(tmp_path, "id: a, from: 森, to: 森/感動詞")
    pickled = pickle.dumps(hinshi.Converter("pack.yaml"))
    monkeypatch.chdir(tmp_path.parent)
    assert next(pickle.loads(pickled).convert(sample())).words[0].tag == "感動詞"


def test_a_converter_serves_a_pool_of_processes():
    converter = hinshi.Converter()
    results = list(converter.convert(sample()))
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        assert pool.map(converter.render, results) == list(map(converter.render, results))
