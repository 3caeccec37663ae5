"""From a corpus to counts, and from counts to a dictionary's costs (Park et al.)."""
