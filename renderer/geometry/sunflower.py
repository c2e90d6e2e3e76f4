"""Points spread evenly over a disc, like the seeds of a sunflower."""

import numpy as np

from renderer.arrays import Floats

GOLDEN_ANGLE = np.pi * (3 - np.sqrt(5))


def directions(count: int) -> Floats:
    """Unit vectors, each a golden angle on from the last, so that any run of them points all ways."""
    turn = np.arange(count) * GOLDEN_ANGLE
    return np.column_stack([np.cos(turn), np.sin(turn)])


def sunflower(count: int) -> Floats:
    """Points in the unit disc, from the middle outward."""
    return np.sqrt((np.arange(count) + 0.5) / count)[:, None] * directions(count)
