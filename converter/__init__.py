"""Conversion, batches, validation, scoring and reports."""
