"""Writing files and folders whole, and one run at a time."""
