"""Coreference as CorefUD writes it: entities, their mentions, and omitted arguments."""
