"""Dictionaries, the lowest-cost search, training and revision."""
