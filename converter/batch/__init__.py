"""Converting files and folders: plans, tasks, the journal and the rejects."""
