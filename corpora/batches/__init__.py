"""The batch: many sentences as arrays, which is how they go from the reader to the writer."""
