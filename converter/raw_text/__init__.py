"""Analysing raw text, perhaps with context rules."""
