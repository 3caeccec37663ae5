"""`hinshi words`: the words of a corpus that a dictionary lacks, as a user dictionary."""
