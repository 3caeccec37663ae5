"""The sentence model, the tagsets, and a module for each file format."""
