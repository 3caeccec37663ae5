"""Step 4, search: the cheapest path of each sentence, by word, connection and rule costs.

The `joint` search hands the analyzer all the edges of the rule lattice at once. `expand` encodes
each path and analyses it apart, as the 1999 paper does. Both reach the same lowest cost.
"""

from collections.abc import Callable
from itertools import pairwise

from hinshi.analyzer.search.searcher import Searcher, join_paths
from hinshi.analyzer.search.viterbi import Paths
from hinshi.converter.compiled_pack import CompiledPack
from hinshi.converter.lattice import Batch
from hinshi.converter.settings import Settings
from hinshi.corpora.sentence import Sentence


def best_paths(
    batch: Batch,
    compiled: CompiledPack,
    searcher: Searcher,
    settings: Settings,
    warn: Callable[[Sentence, str], None],
) -> Paths:
    joint = searcher.best_paths(batch.text, batch.constraints)
    if settings.search == "joint" and settings.analyzer == "builtin":
        return joint
    from hinshi.converter.expansion.paths import MAX_PATHS, Expansion
    from hinshi.converter.expansion.real_mecab import MeCab

    expansion = Expansion(batch, compiled, searcher)
    analyzer = MeCab(expansion) if settings.analyzer == "mecab" else expansion
    best = []
    for index, (start, end) in enumerate(pairwise(batch.text.bounds.tolist())):
        if inputs := expansion.encoded_paths(start, end):
            analyses = analyzer.analyse(inputs, start, end)
            best.append(min(analyses, key=lambda analysis: analysis.cost).nodes)
        else:
            cause = f"is past the cap of {MAX_PATHS} paths, so it got the built-in joint search"
            warn(batch.sentences[index], cause)
            best.append(joint.nodes[joint.cuts[index] : joint.cuts[index + 1]])
    return join_paths(best)
