"""Encodings, finding files, reading them in chunks and writing them whole."""
