"""Writing a small corpus with links in KNP's format, and reading where the links have landed."""

import re

import udapi

import hinshi
from support import write

_TAGS = {
    "名詞": "名詞 6 普通名詞 1 * 0 * 0",
    "人名": "名詞 6 人名 5 * 0 * 0",
    "数詞": "名詞 6 数詞 7 * 0 * 0",
    "格": "助詞 9 格助詞 1 * 0 * 0",
    "接続": "助詞 9 接続助詞 3 * 0 * 0",
    "接続詞": "接続詞 10 * 0 * 0 * 0",
    "接尾": "接尾辞 14 名詞性名詞接尾辞 2 * 0 * 0",
    "助数": "接尾辞 14 名詞性名詞助数辞 3 * 0 * 0",
    "的": "接尾辞 14 形容詞性名詞接尾辞 6 ナ形容詞 21 ダ列基本連体形 3",
    "語幹": "形容詞 3 * 0 ナ形容詞 21 語幹 1",
    "動詞": "動詞 2 * 0 子音動詞ラ行 10 基本形 2",
    "だ": "判定詞 4 * 0 判定詞 25 基本形 2",
    "記号": "特殊 1 記号 5 * 0 * 0",
    "読点": "特殊 1 読点 2 * 0 * 0",
    "始": "特殊 1 括弧始 3 * 0 * 0",
    "終": "特殊 1 括弧終 4 * 0 * 0",
}


def rel(kind, sentence, index=0, mode=""):
    mode = f' mode="{mode}"' if mode else ""
    return f'<rel type="{kind}"{mode} target="猫" sid="{sentence}" id="{index}"/>'


def knp(id, *phrases):
    """Each phrase is its words, as 猫 が/格, and then any <rel> tags. It may start with a link, as 2D."""
    lines = [f"# S-ID:{id}"] if id else []
    for number, phrase in enumerate(phrases or ["猫"], 1):
        words, *tags = re.split("(?=<rel )", phrase)
        words = words.split() or ["猫"]
        usual = f"{number}D" if number < len(phrases) else "-1D"
        link = words.pop(0) if re.fullmatch(r"\d[DP]", words[0]) else usual
        lines += [f"* {link}", f"+ {link} {''.join(tags)}"]
        for word in words:
            surface, tag, features = [*word.split("/"), "", ""][:3]
            lines.append(f"{surface} {surface} {surface} {_TAGS[tag or '名詞']} NIL {features}")
    return "\n".join([*lines, "EOS\n"])


def convert(folder, text, name="out.conllu", source="in.knp", **options):
    """The output's path, and the run's summary."""
    summary = hinshi.convert_files(write(folder / source, text), folder / name, **options)
    return folder / name, summary


def entities(path):
    """The texts of the mentions of each entity, as Udapi reads them."""
    return [
        ["".join(word.form for word in mention.words) for mention in entity.mentions]
        for entity in udapi.Document(str(path)).coref_entities
    ]
