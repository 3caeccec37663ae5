"""Whether a longer word of the dictionary covers a span of the text.

`ends` has, for each position, where the longest listed word that starts there ends. In 猫として,
として covers the span of と, from 1 to 2:

    position   0   1   2   3
    character  猫  と  し  て
    ends       1   4   4   4
"""

import numpy as np

from hinshi.analyzer.dictionary.dictionary import Tables
from hinshi.analyzer.dictionary.trie import NO_VALUE, follow, root, value_at
from hinshi.analyzer.search.text import Text
from hinshi.support.kernels import Array, kernel, step, unsigned


def covering_words(tables: Tables, text: Text, starts: Array, ends: Array) -> tuple[Array, Array]:
    """For each span, the start and end of a longer word that covers it, or else its own."""
    word_ends = np.empty(text.bounds[-1], np.int64)
    _find_longest(tables, text, word_ends)
    furthest = np.maximum.accumulate(word_ends)
    first_reaching = np.minimum(np.searchsorted(furthest, ends), starts)
    return first_reaching, np.maximum(word_ends[first_reaching], ends)


@kernel
def _find_longest(tables: Tables, text: Text, ends: Array) -> None:
    for sentence in range(len(text.bounds) - 1):
        limit = text.bounds[sentence + 1]
        for start in range(text.bounds[sentence], limit):
            ends[start] = _longest(tables.trie, text, start, limit)
            if tables.first_user < tables.first_unknown:
                ends[start] = max(ends[start], _longest(tables.user_trie, text, start, limit))


@step
def _longest(trie: Array, text: Text, start: int, limit: int) -> int:
    longest, state, offsets = start, root(trie), text.offsets
    for end in range(start + 1, limit + 1):
        state = follow(trie, state, text.data, offsets[unsigned(end - 1)], offsets[unsigned(end)])
        if state < 0:
            break
        if value_at(trie, state) != NO_VALUE:
            longest = end
    return longest
