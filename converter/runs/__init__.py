"""A run of `convert` over files and folders: its plan, its tasks, the journal and the rejects."""
