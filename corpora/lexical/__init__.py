"""A word's spelling and sounds, and its entry in a dictionary."""
