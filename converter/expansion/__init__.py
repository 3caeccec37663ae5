"""The search of the 1999 paper: each path of the rule lattice is encoded and analysed apart."""
