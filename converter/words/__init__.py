"""The fields of the decoded words, where the dictionary alone does not settle them."""
