"""The places that a label can take round its circle: in each direction, beside it and then on each leader."""

from dataclasses import dataclass

import numpy as np

from renderer.arrays import Floats

DIRECTIONS = 16
BESIDE = 3.5
LEADERS = (14.0, 24.0, 36.0, 52.0, 72.0, 98.0, 130.0, 170.0, 220.0, 290.0)
PADDING = np.array([2.0, 0.5])
# A label with no leader could be taken for that of any other circle this near.
DOUBTFUL_WITHIN = 8.0

COMPASS = np.exp(2j * np.pi * np.arange(DIRECTIONS) / DIRECTIONS).round(12).view(float).reshape(-1, 2)
GAP = np.repeat([BESIDE, *LEADERS], DIRECTIONS)
WAY = np.tile(COMPASS, (len(LEADERS) + 1, 1))
# A label beside its circle faces it with a side or a corner; a leader meets the middle of a side.
_SIDEWAYS = np.abs(WAY[:, :1]) > 0.5
FACING = np.sign(WAY) * np.where(GAP[:, None] > BESIDE, np.hstack([_SIDEWAYS, ~_SIDEWAYS]), 1)


@dataclass(frozen=True)
class Callouts:
    """Each label's middle, nan if there was no room; and its leader's two ends, nan if it needs none."""

    positions: Floats
    leaders: Floats


def places_round(
    centres: Floats, radii: Floats, halves: Floats, which: slice = slice(None)
) -> tuple[Floats, Floats, Floats]:
    """For each circle and place: the leader's two ends, and the middle of a label of these half sizes."""
    rims = centres[:, None] + radii[:, None, None] * WAY[which]
    ends = rims + GAP[which, None] * WAY[which]
    return rims, ends, ends + FACING[which] * halves[:, None]
