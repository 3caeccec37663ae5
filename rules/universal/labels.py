"""The labels of Universal Dependencies, version 2, and three of ours for `attach`."""

UPOS = (
    *("ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM"),
    *("PART", "PRON", "PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X"),
)
RELATIONS = (
    *("acl", "advcl", "advmod", "amod", "appos", "aux", "case", "cc", "ccomp", "clf", "compound"),
    *("conj", "cop", "csubj", "csubj:outer", "dep", "det", "discourse", "dislocated", "expl"),
    *("fixed", "flat", "iobj", "list", "mark", "nmod", "nsubj", "nsubj:outer", "nummod", "obj"),
    *("obl", "orphan", "parataxis", "punct", "reparandum", "vocative", "xcomp"),
)
CONTENT = "none"
"""A content word is attached to no other, and may head a phrase."""
HEAD = "head"
"""A content word that ends its phrase, though another content word follows."""
OPENING = "opening"
"""Punctuation that belongs to the words after it."""
ATTACHMENTS = (*RELATIONS, CONTENT, HEAD, OPENING)
