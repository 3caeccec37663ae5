"""A reviewer's fixes to single sentences, which every later conversion obeys."""
