"""The rule language: loading, checking, matching and induction, and the packs."""
