"""From the text of a pattern to its word patterns."""

from hinshi.rules.patterns import WordPattern


def parse_words(text: str) -> list[WordPattern]:
    """An error's column counts from 0, in the pattern."""
    from hinshi.rules.language.grammar import parse  # a pack that is kept on disk needs no parser

    return parse(text)
