"""Fitting the costs of a pack to references, and the report of that."""
