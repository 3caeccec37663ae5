"""SVMs that revise the search's choices (Nakagawa et al.)."""
