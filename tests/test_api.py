"""The public functions, as a script or a notebook calls them."""

import gzip
import io
from html.parser import HTMLParser
from importlib.metadata import version

import pytest

import hinshi
from hinshi import Sentence, Word
from support import SAMPLE_TEXT, converted, run, sample, shared_converter

STREAMS = {
    "text": lambda: io.StringIO(SAMPLE_TEXT),
    "text from Windows": lambda: io.StringIO("\ufeff" + SAMPLE_TEXT.replace("\n", "\r\n")),
    "bytes": lambda: io.BytesIO(SAMPLE_TEXT.encode()),
    "bytes in UTF-16": lambda: io.BytesIO(SAMPLE_TEXT.encode("utf-16")),
    "gzipped bytes": lambda: io.BytesIO(gzip.compress(SAMPLE_TEXT.encode())),
}


def contents(sentences):
    return [(own.id, own.words, own.phrases, own.entities, own.line) for own in sentences]


@pytest.mark.parametrize("make", STREAMS.values(), ids=STREAMS)
def test_an_open_file_reads_as_its_path_does_and_stays_open(make):
    stream = make()
    assert contents(hinshi.read(stream)) == contents(sample())
    assert not stream.closed


def test_what_rhoknp_writes_needs_no_file():
    from rhoknp import Sentence as Theirs

    (ours,) = hinshi.read(io.StringIO(Theirs.from_knp(sample()[0].raw).to_knp()))
    assert ours.words == sample()[0].words


def test_an_error_in_an_open_file_has_its_name_and_line(tmp_path):
    (tmp_path / "a.knp").write_text(sample()[0].raw + "# S-ID:2\n猫 ねこ\nEOS\n", "utf-8")
    with (
        (tmp_path / "a.knp").open(encoding="utf-8") as file,
        pytest.raises(hinshi.HinshiError) as info,
    ):
        list(hinshi.read(file))
    assert (info.value.file, info.value.line) == (file.name, sample()[0].raw.count("\n") + 2)
    with pytest.raises(hinshi.HinshiError, match="closed file"):
        list(hinshi.read(file))


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda: shared_converter().convert(hinshi.SAMPLE), "expected sentences, not the path"),
        (lambda: shared_converter().convert("猫が鳴く"), "hinshi.analyze tags raw text"),
        (lambda: shared_converter().convert(sample()[0]), "put a single one in a list"),
        (lambda: list(shared_converter().convert(["猫"])), "expected a Sentence, not the string"),
        (lambda: shared_converter().render(sample()), "expected a Sentence"),
        (lambda: shared_converter().lattice("猫"), "expected a Sentence"),
        (lambda: hinshi.read(SAMPLE_TEXT), "io.StringIO"),
        (lambda: hinshi.read(sample()), "expected a path or an open file"),
        (lambda: hinshi.analyze(["猫"]), "expected text"),
        (lambda: hinshi.convert_files(sample()), "expected a path"),
        (lambda: hinshi.convert_files(io.StringIO(SAMPLE_TEXT)), "not an object of type StringIO"),
        (lambda: hinshi.validate(sample()), "expected a path"),
        (lambda: hinshi.evaluate(sample(), sample()), "expected a path"),
        (lambda: hinshi.Converter(3), "expected a path or a name"),
    ],
)
def test_a_wrong_argument_says_what_was_expected(call, said):
    with pytest.raises(TypeError, match=said) as info:
        call()
    assert isinstance(info.value, hinshi.HinshiError) and len(str(info.value)) < 300


def test_a_repr_is_short():
    assert repr(Sentence([Word("猫", ""), Word("だ", "")], id="1")) == "<Sentence 1 '猫|だ'>"
    assert len(repr(Sentence([Word("猫", "")] * 9999))) < 80


class Cells(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.rows, self.tags = [], set()
        self.feed(html)

    def handle_starttag(self, tag, _):
        self.tags.add(tag)
        if tag == "tr":
            self.rows.append([])
        elif tag in ("td", "th"):
            self.rows[-1].append([])

    def handle_data(self, data):
        if self.rows:
            self.rows[-1][-1].append(data)


def test_a_notebook_aligns_source_and_target():
    rows = Cells(converted("猫/名詞 + 寝た/動詞(form=タ形 lemma=寝る)")._repr_html_()).rows
    assert [(row[0], row[4]) for row in rows[1:]] == [(["猫"], ["猫"]), (["寝た"], ["寝", "た"])]


def test_a_notebook_shows_markup_as_text():
    page = Cells(Sentence([Word(*["<img src=x>"] * 7)], id="<script>")._repr_html_())
    assert page.rows[1] == [["<img src=x>"]] * 4 and not page.tags & {"img", "script"}


def test_there_is_one_version():
    assert hinshi.__version__ == version("hinshi") == run("--version").stdout.split()[1]
