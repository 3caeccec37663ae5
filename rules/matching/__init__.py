"""From a pack and a batch of sentences to matches and placed constraints."""
