"""The source of a conversion: finding it in a batch, how far to trust it, and its unknown tags."""
