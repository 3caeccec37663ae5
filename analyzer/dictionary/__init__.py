"""MeCab's dictionaries: the lexicon, unknown words, connection costs and user entries."""
