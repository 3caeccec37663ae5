"""Finding bunsetsu and dependencies by rules, after ibukiC: chunking, categories, linking."""
