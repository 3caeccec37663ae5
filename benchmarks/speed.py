"""Speed and memory, as ratios to a peer in the same run: `speed.py [RUNS [TITLE_PART]]`.

Each side is a whole process, run once to warm the caches and then in turn with the other.
`speed.py 1 memory` prints the peak memory of each command on ten times the corpus instead.
"""

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from hinshi import SAMPLE
from tables import print_table

Command = Sequence[str | Path]
HINSHI = [sys.executable, "-m", "hinshi"]
PYTHON = [sys.executable, "-c"]
CONVERT = [*HINSHI, "convert", "--to", "cabocha"]
REANALYSIS = [sys.executable, str(Path(__file__).with_name("reanalysis.py"))]
SMALL_FILES = 5000
"""The small files have three sentences each, as in KWDLC."""


def measure(command: Command) -> tuple[float, float, float]:
    """CPU seconds, wall seconds and the peak MiB of the largest process."""
    started = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        sys.exit(f"{command} failed")
    return usage.ru_utime + usage.ru_stime, time.perf_counter() - started, usage.ru_maxrss / 1024


def compare(ours: Command, peer: Command, runs: int, output: Path) -> list[object]:
    pairs = []
    for _ in range(runs + 1):
        shutil.rmtree(output, ignore_errors=True)
        pairs.append((measure(ours), measure(peer)))
    del pairs[0]
    ratios = [median(usage[at] / other[at] for usage, other in pairs) for at in range(3)]
    return [*ratios, round(median(usage[2] for usage, _ in pairs))]


def write_inputs(folder: Path) -> None:
    """In a process of its own, since a child's peak memory starts from its parent's."""
    import yaml

    import hinshi
    from common import kyoto_files, load
    from hinshi.rules.language.loading import load_pack

    sentences = load(*kyoto_files())
    for times in 1, 10:
        (folder / f"{times}.knp").write_text("".join(s.raw for s in sentences) * times, "utf-8")
    small = ["".join(s.raw for s in sentences[at : at + 3]) for at in range(0, 3 * SMALL_FILES, 3)]
    (folder / "joined.knp").write_text("".join(small), "utf-8")
    for number, text in enumerate(small):
        path = folder / "small" / f"{number // 100:02}" / f"{number:04}.knp"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")
    for times in 1, 10:
        (folder / f"{times}.txt").write_text(
            "".join(f"{s.text}\n" for s in sentences) * times, "utf-8"
        )
        lines = (line for s in sentences[: 350 * times] for line in s.raw.splitlines(True))
        words = "".join(line for line in lines if line[:2] not in ("# ", "* ", "+ ", "EO"))
        (folder / f"long{times}.knp").write_text(words + "EOS\n", "utf-8")
        run = "猫\t名詞,普通名詞,一般,*,*,*\n" * 10_000 * times
        (folder / f"run{times}.mecab").write_text(f"{run}EOS\n", "utf-8")
    hinshi.convert_files(folder / "1.knp", folder / "1.cabocha")
    (folder / "10.cabocha").write_bytes((folder / "1.cabocha").read_bytes() * 10)
    # Packs grow by rules on particular words, so the added ones are those, for common nouns.
    nouns = dict.fromkeys(w.surface for s in sentences for w in s.words if w.tag == "名詞-普通名詞")
    chosen = [noun for noun in nouns if noun.isalpha()][: 9 * len(load_pack(["kyoto-ipa"]).rules)]
    rules = [
        {"id": f"n{n}", "from": f"{noun}/名詞", "to": f"{noun}/名詞", "cost": -100}
        for n, noun in enumerate(chosen)
    ]
    pack = {"format": 1, "source": "kyoto", "target": "ipa", "include": "kyoto-ipa", "rules": rules}
    (folder / "10.yaml").write_text(yaml.safe_dump(pack, allow_unicode=True), "utf-8")


Case = tuple[str, str, Command, Command]
"""The names of some work and of its peer, and their commands."""


def converting(folder: Path) -> Iterator[Case]:
    source, converted = folder / "1.knp", folder / "1.cabocha"
    once: Command = [*CONVERT, source]
    yield "`convert --to cabocha`", "re-analysis", once, [*REANALYSIS, source]
    for format in "conllu", "jsonl":
        yield f"`convert --to {format}`", "`--to cabocha`", [*once, "--to", format], once
    unidic: Command = [*once, "--rules", "kyoto-unidic"]
    yield "`convert --to conllu`, in UniDic", "`--to cabocha`", [*unidic, "--to", "conllu"], unidic
    validate: Command = [*HINSHI, "validate", source, converted]
    yield "`validate`", "`convert`", validate, once
    yield "`validate --html`", "`convert`", [*validate, "--html", folder / "a.html"], once
    yield (
        f"`convert`, a folder of {SMALL_FILES:,} files",
        "the same in one file",
        [*CONVERT, folder / "small", "-o", folder / "out"],
        [*CONVERT, folder / "joined.knp", "-o", folder / "out" / "joined.cabocha"],
    )
    yield "`convert --jobs 2`", "`--jobs 1`", [*once, "--jobs", "2"], once
    yield (
        "`convert`, a sentence of 100,000 characters",
        "one of 10,000",
        [*CONVERT, folder / "long10.knp"],
        [*CONVERT, folder / "long1.knp"],
    )
    yield (
        "`convert --rules unidic-long`, a run of 100,000 nouns",
        "one of 10,000",
        [*CONVERT, "--rules", "unidic-long", folder / "run10.mecab"],
        [*CONVERT, "--rules", "unidic-long", folder / "run1.mecab"],
    )
    yield "`convert`, ten times the rules", "once", [*once, "--rules", folder / "10.yaml"], once
    yield "`convert`, the sample", "`import numba`", [*CONVERT, SAMPLE], [*PYTHON, "import numba"]


def analysing(folder: Path) -> Iterator[Case]:
    import ipadic

    text = folder / "10.txt"
    flags: Command = ["-r", os.devnull, "-d", ipadic.DICDIR, text]
    for more in ([], ["-Owakati"]) if shutil.which("mecab") else ():
        names = (f"`{' '.join([command, *more])}`" for command in ("analyze", "mecab"))
        ours, theirs = names
        commands = [*HINSHI, "analyze", *more, *flags], ["mecab", *more, *flags]
        yield f"{ours}, the text ten times", theirs, *commands
    analyze: Command = [*HINSHI, "analyze", text]
    yield (
        "`analyze --model`, the text ten times",
        "`analyze`",
        [*analyze, "--model", folder / "model"],
        analyze,
    )


def memory_rows(folder: Path) -> Iterator[list[object]]:
    source, converted, page = folder / "10.knp", folder / "10.cabocha", folder / "a.html"
    commands: dict[str, Command] = {
        "convert": [source, "--to", "cabocha"],
        "validate": [source, converted],
        "validate --html": [page, source, converted],
        "rules stats": [source],
        "rules induce": [source, converted, "-o", folder / "induced.yaml"],
    }
    for name, arguments in commands.items():
        yield [f"`{name}`", round(measure([*HINSHI, *name.split(), *arguments])[2])]


def rows(folder: Path, runs: int, part: str) -> Iterator[list[object]]:
    for title, peer, ours, theirs in chain(converting(folder), analysing(folder)):
        if part in title:
            if "--model" in ours:
                measure([*HINSHI, "train", "reviser", folder / "1.cabocha", "-o", folder / "model"])
            yield [title, peer, *compare(ours, theirs, runs, folder / "out")]


if __name__ == "__main__":
    from multiprocessing import Process

    measure([*HINSHI, "compile"])
    with TemporaryDirectory() as scratch:
        (writer := Process(target=write_inputs, args=[Path(scratch)])).start()
        writer.join()
        if writer.exitcode:
            sys.exit(writer.exitcode)
        count, wanted = int(sys.argv[1]) if sys.argv[1:] else 3, "".join(sys.argv[2:])
        if wanted == "memory":
            print_table(["Ten times the corpus", "Peak, MiB"], memory_rows(Path(scratch)))
        else:
            header = ["Work", "Peer", "CPU", "Wall", "Memory", "Our peak, MiB"]
            print_table(header, rows(Path(scratch), count, wanted))
