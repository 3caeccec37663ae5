"""Convert Japanese corpora from the Kyoto tagset to IPA or UniDic, keeping their annotation.

The names in `__all__` are the public API (docs/api.md). Everything in the subpackages may change.
Functions import what they need when called, so that importing `hinshi` is quick.
"""

from hinshi.analyzing import analyze, list_words, train_costs, train_reviser
from hinshi.authoring import (
    check_rules,
    diff_rules,
    explain,
    induce_rules,
    rule_statistics,
    run_rule_examples,
    tune_rules,
)
from hinshi.compiling import compile_all
from hinshi.converting import SAMPLE, Converter, convert_files, read, reformat_files, restore
from hinshi.corpora.sentence import Entity, Node, Phrase, Relation, Sentence
from hinshi.corpora.word import Word
from hinshi.reviewing import evaluate, validate
from hinshi.support.errors import HinshiError
from hinshi.support.version import VERSION
from hinshi.tagging import Tagger

__version__ = VERSION
__all__ = [
    "SAMPLE",
    "Converter",
    "Entity",
    "HinshiError",
    "Node",
    "Phrase",
    "Relation",
    "Sentence",
    "Tagger",
    "Word",
    "analyze",
    "check_rules",
    "compile_all",
    "convert_files",
    "diff_rules",
    "evaluate",
    "explain",
    "induce_rules",
    "list_words",
    "read",
    "reformat_files",
    "restore",
    "rule_statistics",
    "run_rule_examples",
    "train_costs",
    "train_reviser",
    "tune_rules",
    "validate",
]
