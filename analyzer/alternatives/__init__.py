"""Paths other than the best: the N best, margins, and lattices that are kept to search again."""
