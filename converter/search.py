"""Step 4, search: the cheapest path of each sentence, by word, connection and rule costs.

The `joint` search hands the analyzer all the edges of the rule lattice at once. `expand` encodes
each path and analyses it apart, as the 1999 paper does. Both reach the same lowest cost.
"""

from itertools import pairwise

from hinshi.analyzer.search.searcher import best_paths, join_paths
from hinshi.analyzer.search.viterbi import Paths
from hinshi.converter.compiled_pack import CompiledPack
from hinshi.converter.lattice import Prepared
from hinshi.converter.settings import Settings


def search(
    prepared: Prepared, compiled: CompiledPack, settings: Settings
) -> tuple[Paths, dict[int, str]]:
    """The paths, and what to say of any sentence that did not get the search that was asked for."""
    joint = best_paths(compiled.dictionary.tables, prepared.text, prepared.constraints)
    if settings.search == "joint" and settings.analyzer == "builtin":
        return joint, {}
    from hinshi.converter.expansion.paths import MAX_PATHS, Expansion
    from hinshi.converter.expansion.real_mecab import MeCab

    expansion = Expansion(prepared, compiled)
    analyzer = MeCab(expansion) if settings.analyzer == "mecab" else expansion
    best, remarks = [], {}
    for index, (start, end) in enumerate(pairwise(prepared.text.bounds.tolist())):
        if inputs := expansion.encoded_paths(start, end):
            best.append(min(analyzer.analyse(inputs, start, end), key=lambda path: path.cost).nodes)
        else:
            remarks[index] = (
                f"is past the cap of {MAX_PATHS} paths, so it got the built-in joint search"
            )
            best.append(joint.nodes[joint.cuts[index] : joint.cuts[index + 1]])
    return join_paths(best), remarks
