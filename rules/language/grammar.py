"""The parser that pattern.lark defines."""

import re
from functools import cache
from pathlib import Path

from lark import Lark, Token, Transformer, UnexpectedInput

from hinshi.rules.patterns import Condition, WordPattern
from hinshi.support.errors import HinshiError

_HINTS = {
    "＋": "this ＋ is full-width: join words with an ASCII +, or write \\＋ for the character",
    "\u3000": "this space is full-width: use an ASCII space, or put \\ before it for the character",
}


def _condition(name: str, tokens: list[Token], negated: bool = False) -> Condition:
    values = tuple(
        re.sub(r"\\(.)", r"\1", token) if "\\" in token else str(token) for token in tokens
    )
    return Condition(name, values, negated, tokens[0].start_pos or 0)


class _Builder(Transformer[Token, list[WordPattern]]):
    def pattern(self, parts: list[object]) -> list[object]:
        return parts

    conditions = values = tags = settings = pattern

    def condition(self, parts: tuple[Token, Token, list[Token]]) -> Condition:
        return _condition(str(parts[0]), parts[2], parts[1] == "!=")

    def word(self, parts: list[list[Token]]) -> WordPattern:
        surface = [] if parts[0] == ["_"] else [_condition("surface", parts[0])]
        tag = [_condition("tag", tokens) for tokens in parts[1:-1]]
        return WordPattern((*surface, *tag, *parts[-1]))  # type: ignore[arg-type]

    def named(self, parts: tuple[Token, list[Condition]]) -> WordPattern:
        return WordPattern((_condition("class", [parts[0].update(value=parts[0][1:])]), *parts[1]))

    def edge(self, parts: list[Token]) -> WordPattern:
        return WordPattern((_condition("edge", parts),))


@cache
def _parser() -> Lark:
    grammar = Path(__file__).with_name("pattern.lark").read_text("utf-8")
    return Lark(grammar, start="pattern", parser="lalr", transformer=_Builder())


def parse(text: str) -> list[WordPattern]:
    try:
        return _parser().parse(text)  # type: ignore[return-value]
    except UnexpectedInput as error:
        ended = getattr(getattr(error, "token", None), "type", "") == "$END"
        at = len(text) if ended else error.pos_in_stream or 0
        found = "the pattern ends too soon" if ended else f"unexpected {text[at : at + 12]!r}"
        usage = f"{found}; write words as surface/tag(name=value), joined by +"
        raise HinshiError(_HINTS.get(text[at : at + 1], usage), column=at) from None
