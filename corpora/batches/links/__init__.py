"""The links of a batch: their documents, their columns, and the words at their ends."""
