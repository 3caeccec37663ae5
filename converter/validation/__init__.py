"""Validating a corpus or a conversion, with no reference."""
