"""Finding, for each place in an array, the nearest one where something holds."""

import numpy as np

from hinshi.support.kernels import NONE, Array


def latest(holds: Array) -> Array:
    """For each place, the last one up to it where something holds, or NONE."""
    return np.maximum.accumulate(np.where(holds, np.arange(len(holds)), NONE))


def earliest(holds: Array) -> Array:
    """For each place, the first one from it on where something holds, or the end."""
    return len(holds) - 1 - latest(holds[::-1])[::-1]
