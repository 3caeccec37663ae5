"""The lowest-cost search over a lattice of candidate words, under constraints."""
