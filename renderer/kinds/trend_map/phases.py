"""The paper's sequence: each period, and three steps on the way to the next."""

from dataclasses import dataclass, field, replace

import numpy as np

from renderer.arrays import Bools, Ints
from renderer.kinds.trend_map.trends import Trends

# How long each of the three steps shows, where a period's own frame has 1.
STEP = 0.3


@dataclass(frozen=True)
class Phase:
    """One frame. Labels have the sizes of `period`, and `step` counts the frames since that period's own."""

    period: int
    step: int
    hold: float
    shown: Bools
    bins: Ints
    leaving: Ints = field(default_factory=lambda: np.zeros(0, np.int64))
    entering: Ints = field(default_factory=lambda: np.zeros(0, np.int64))


def phases(trends: Trends, transitions: bool) -> list[Phase]:
    sequence = []
    for period, (shown, bins) in enumerate(zip(trends.shown, trends.bins, strict=True)):
        if not transitions or period + 1 == len(trends.periods):
            sequence.append(Phase(period, 0, 1, shown, bins))
            continue
        next_shown, staying = trends.shown[period + 1], shown & trends.shown[period + 1]
        fallen = Phase(period, 2, STEP, staying, np.minimum(bins, trends.bins[period + 1]))
        sequence += [
            Phase(period, 0, 1, shown, bins),
            Phase(
                period,
                1,
                STEP,
                shown,
                bins,
                leaving=np.flatnonzero(shown & ~staying),
            ),
            fallen,
            replace(fallen, step=3, entering=np.flatnonzero(next_shown & ~staying)),
        ]
    return sequence
