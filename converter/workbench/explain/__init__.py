"""Why one sentence is converted as it is, and the reports of that."""
