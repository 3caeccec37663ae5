"""Trees of Universal Dependencies, from words and their bunsetsu."""
