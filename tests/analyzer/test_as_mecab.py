"""`analyze` with MeCab's flags and user dictionaries, against the `mecab` command."""

import shutil
import subprocess
from pathlib import Path

import pytest

import hinshi
from hinshi.analyzer.dictionary.dictionary import locate
from support import run, sample, write

pytestmark = pytest.mark.skipif(not shutil.which("mecab"), reason="mecab is not installed")
TEXT = "".join(f"{s.text}\n" for s in sample()[:8]) + "  猫の手商会 で ＺＸ-9を  買う \n\n𠮷野家\n"
PLACES = r"%M|%pS|%ps|%pe|%pl|%pL|%pc|%pn|%pC|%pw|%S|%L\n"
ENTRIES = r"%m %s %h %c %t %phl %phr %% %H %f[0] %f[1,2,3] %F-[0,1,2,3] %F\s[4,0,5,1]\n"
NAIST = Path("/var/lib/mecab/dic/naist-jdic")
COMPILER = Path("/usr/lib/mecab/mecab-dict-index")


def mecab(*arguments, stdin=TEXT):
    command = ["mecab", "-r", "/dev/null", *map(str, arguments)]
    return subprocess.check_output(command, input=stdin, encoding="utf-8")


def ours(*arguments, stdin=TEXT):
    result = run("analyze", *arguments, stdin=stdin)
    assert result.returncode == 0, result.stderr
    return result.stdout


@pytest.mark.parametrize(
    "flags",
    [
        ["-Owakati"],
        ["-O", "chasen"],
        ["-Oyomi"],
        ["-Osimple"],
        ["-Ochasen2"],
        ["-Onone"],
        ["-Owakati", "-F", "ignored"],
        ["-F", ENTRIES],
        ["-F", r"%f[7]\t", "-U", r"?%m\t", "-B", r"<%H>", "-E", ""],
        ["-F", PLACES, "-B", PLACES.replace("|%pn|%pC", ""), "-E", PLACES],
        ["--node-format", r"%m %pc %pC\n", "--eos-format", r"%pc\n", "-N3"],
        ["-Owakati", "-N2"],
    ],
    ids=" ".join,
)
def test_output_formats(flags):
    flags = ["-d", locate("ipadic"), *flags]
    assert ours(*flags) == mecab(*flags)


def test_a_format_of_unidic():
    flags = ["-d", locate("unidic"), "-Ochamame"]
    assert ours(*flags) == mecab(*flags)


def test_a_format_for_partial_input():
    flags, text = ["-d", locate("ipadic"), "-p", "-Owakati"], "にわ\t*,名詞\nにはにわとり\nEOS\n"
    assert ours(*flags, stdin=text) == mecab(*flags, stdin=text)


def test_several_files_go_to_one_output(tmp_path):
    files = [write(tmp_path / "a.txt", TEXT), write(tmp_path / "b.txt", "犬が走る\n")]
    assert ours(*files, "-o", tmp_path / "out") == ""
    assert (tmp_path / "out").read_text("utf-8") == "".join(
        mecab("-d", locate("ipadic"), file) for file in files
    )


def test_the_output_is_no_input_and_is_not_left_half_written(tmp_path):
    text = write(tmp_path / "a.txt", TEXT)
    assert "overwrite an input" in run("analyze", text, "-o", text).stderr
    assert run("analyze", text, tmp_path / "none", "-o", tmp_path / "out").returncode == 2
    assert list(tmp_path.iterdir()) == [text] and text.read_text("utf-8") == TEXT


@pytest.mark.parametrize(
    ("flags", "named"),
    [
        (["-F", "%pP"], "%pP"),
        (["-E", r"\q"], r"\q"),
        (["-Odump"], "dump"),
        (["-F", "%f[8]"], "no field 8"),
        (["-a"], "-a"),
        (["--marginal"], "--marginal"),
        (["-Owakati", "--to", "conllu"], "--to"),
    ],
)
def test_what_we_lack_is_refused_by_name(flags, named):
    result = run("analyze", *flags, stdin=TEXT)
    assert (result.returncode, result.stdout) == (2, "") and named in result.stderr


def compiled(folder, word, dictionary=None):
    if not COMPILER.exists():
        pytest.skip("mecab-dict-index is not installed")
    line = f"{word},1288,1288,100,名詞,固有名詞,一般,*,*,*,{word},ヨミ,ヨミ\n"
    source, path = write(folder / f"{word}.csv", line), folder / f"{word}.dic"
    flags = ["-d", dictionary or locate("ipadic"), "-f", "utf-8", "-t", "utf-8", "-u", path, source]
    subprocess.run([COMPILER, *flags], check=True, capture_output=True)
    return path


def test_compiled_user_dictionaries(tmp_path):
    one, other = compiled(tmp_path, "猫の手商会"), compiled(tmp_path, "野家")
    for names in one, f"{one},{other}":
        flags = ["-d", locate("ipadic"), "-u", names, "-F", r"%m\t%h\t%H\n"]
        assert "猫の手商会\t" in ours(*flags) == mecab(*flags)


def test_the_userdic_line_of_a_dicrc_holds_unless_the_user_names_files(tmp_path):
    folder, other = tmp_path / "own", compiled(tmp_path, "野家")
    folder.mkdir()
    for name in "sys.dic", "unk.dic", "matrix.bin", "char.bin":
        (folder / name).symlink_to(locate("ipadic") / name)
    settings = (locate("ipadic") / "dicrc").read_text("utf-8")
    write(folder / "dicrc", f"{settings}\nuserdic = {compiled(tmp_path, '猫の手商会')}\n")
    assert "猫の手商会\t" in ours("-d", folder) == mecab("-d", folder)
    assert "猫の手商会\t" not in ours("-d", folder, "-u", other) == mecab("-d", folder, "-u", other)


def test_a_user_dictionary_for_another_dictionary_is_refused(tmp_path):
    with pytest.raises(hinshi.HinshiError, match="compiled for another dictionary"):
        hinshi.analyze("猫", dictionary="unidic", user_dicts=compiled(tmp_path, "野家"))


@pytest.mark.skipif(not NAIST.exists(), reason="mecab-naist-jdic is not installed")
def test_naist_jdic_is_a_dictionary_in_the_ipa_tagset(tmp_path):
    assert ours("-d", NAIST) == mecab("-d", NAIST)
    converter = hinshi.Converter(dictionary=NAIST)
    results = list(converter.convert(sample()))
    assert "\tX\t" not in "".join(converter.render(own, "conllu") for own in results)
    (printed,) = hinshi.read(write(tmp_path / "a.mecab", mecab("-d", NAIST, stdin="走った\n")))
    assert printed.words[0][:6] == (
        "走っ",
        "動詞-自立",
        "五段・ラ行",
        "連用タ接続",
        "走る",
        "ハシッ",
    )
    assert " 0/1 " in ours("-d", NAIST, "--to", "cabocha", stdin="猫が鳴く\n")


@pytest.fixture(scope="module")
def with_settings(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dictionary")
    for path in locate("ipadic").glob("*.[bd]i[nc]"):
        (folder / path.name).symlink_to(path)
    settings = [
        "cost-factor = 800",
        "bos-feature = BOS/EOS",
        "unk-feature = UNKNOWN,word",
        r"node-format = unused\n",
        r"eon-format = unused\n",
        r"node-format-mine = %m %H\n",
        r"eon-format-mine = the end\n",
    ]
    return write(folder / "dicrc", "\n".join(settings) + "\n").parent


@pytest.mark.parametrize(
    "flags",
    [[], ["-E", r"E\n"], ["-N2"], ["-Omine"], ["-Omine", "-N2"], ["-N2", "-E", "", "-S", r"S\n"]],
    ids=" ".join,
)
def test_the_settings_of_dicrc(with_settings, flags):
    assert ours("-d", with_settings, *flags) == mecab("-d", with_settings, *flags)


def test_a_third_column_of_partial_input_is_left_out():
    text = "猫\t名詞\tO\nＺＸ\t動詞,新語\tB-X\nが\t\t助詞\nEOS\n"
    flags = "-p", "-d", locate("ipadic")
    assert ours(*flags, stdin=text) == mecab(*flags, stdin=text)
