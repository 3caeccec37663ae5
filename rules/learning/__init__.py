"""Rules and costs that are learnt from corpora."""
