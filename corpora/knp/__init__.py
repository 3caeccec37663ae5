"""The parts of the reader for KNP's format: its lines, its words and its named entities."""
