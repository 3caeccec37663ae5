"""A batch of sentences as arrays, which is how it goes from the reader to the writer."""
