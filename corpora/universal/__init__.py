"""Words and bunsetsu in the terms of Universal Dependencies, after UD Japanese GSD."""
