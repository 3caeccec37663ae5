"""The examples and counter-examples of rules: `rules test`."""
