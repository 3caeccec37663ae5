"""Results for people to read: on a terminal, and as self-contained pages."""
