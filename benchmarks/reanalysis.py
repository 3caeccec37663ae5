"""The peer for speed: `reanalysis.py CORPUS.knp` drops the tags, and prints MeCab's analysis.

It keeps the source's bunsetsu, as CaboCha's lines. It is as lean as a script that a user would
write, so it reads only clean UTF-8, and it does not import hinshi.
"""

import sys

import fugashi
import ipadic


def with_bunsetsu(analysis: str, links: dict[int, tuple[int, str]]) -> str:
    """`links` has the head and the type of each bunsetsu, by the offset at which it starts."""
    offset, words_at = 0, {}
    for line in analysis.split("\n")[:-1]:
        words_at[offset] = line
        offset += line.index("\t")
    merged: list[tuple[int, int, str]] = []
    numbers = []
    for start, (head, kind) in links.items():
        opening = start if start in words_at or not merged else merged.pop()[0]
        numbers.append(len(merged))
        merged.append((opening, head, kind))
    for number, (start, head, kind) in enumerate(merged):
        new_head = numbers[head] if 0 <= head < len(numbers) else -1
        words_at[start] = f"* {number} {new_head}{kind}\n{words_at.get(start, '')}"
    return "\n".join(words_at.values()) + "\nEOS\n"


def main(path: str) -> None:
    tagger, text, links = fugashi.GenericTagger(ipadic.MECAB_ARGS), "", dict[int, tuple[int, str]]()
    with open(path, encoding="utf-8") as corpus:  # noqa: PTH123
        for line in corpus:
            if line[0] in "+#":
                continue
            if line[0] == "*":
                link = line.split()[1]
                links[len(text)] = int(link[:-1]), link[-1]
            elif line == "EOS\n":
                sys.stdout.write(with_bunsetsu(tagger.parse(text), links))
                text, links = "", {}
            else:
                text += line[: line.index(" ")]


if __name__ == "__main__":
    main(sys.argv[1])
