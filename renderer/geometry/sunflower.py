"""Points spread evenly over a disc, like the seeds of a sunflower."""

import numpy as np

from renderer.arrays import Floats

GOLDEN_ANGLE = np.pi * (3 - np.sqrt(5))


def sunflower(count: int) -> Floats:
    """Points in the unit disc, from the middle outward."""
    index = np.arange(count)
    turn = index * GOLDEN_ANGLE
    return np.sqrt((index + 0.5) / count)[:, None] * np.column_stack([np.cos(turn), np.sin(turn)])
