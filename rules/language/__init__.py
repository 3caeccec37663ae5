"""Rule files: their YAML, the grammar of patterns, loading and checking."""
