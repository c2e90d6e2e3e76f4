"""Labels for thousands of small stars at once. A star is a hub and the circles that it is linked with.

Each star has the sheet to itself, so its labels do not depend on the others in the batch. It is a plainer
choice than `search` makes: the nearest ring of places with a free one, and there the side away from links.
"""

from dataclasses import dataclass
from itertools import product

import numpy as np

from renderer.arrays import Bools, Floats, Ints
from renderer.geometry.callouts.places import (
    COMPASS,
    DIRECTIONS,
    DOUBTFUL_WITHIN,
    FACING,
    LEADERS,
    PADDING,
    Callouts,
    places_round,
)

# Relative to a label that lies along a link.
COST_OF_CORNER, COST_OF_LEFT, COST_PER_CROSSING = 0.15, 0.05, 2.0
# More than the rounding of positions, so that labels which just fit do not touch.
CLEAR = 0.5


@dataclass(frozen=True)
class Stars:
    """A row for each star and a column for each circle, the hub first. `sizes` are those of the labels."""

    centres: Floats
    radii: Floats
    sizes: Floats
    is_wanted: Bools


def label_stars(stars: Stars, sheet: Floats, reserved: Floats) -> Callouts:
    """Labels that keep off their star's circles and labels, and off the `reserved` boxes.

    A leader passes beneath other labels only where its circle is shut in by them.
    """
    batch = _Batch(stars, sheet, reserved)
    for circle, is_wanted in enumerate(stars.is_wanted.T):
        waiting = np.flatnonzero(is_wanted)
        for may_cross, ring in product((False, True), range(len(LEADERS) + 1)):
            if len(waiting):
                waiting = batch.place(waiting, circle, ring, may_cross)
    return batch.placed


class _Batch:
    def __init__(self, stars: Stars, sheet: Floats, reserved: Floats) -> None:
        self._stars, self._sheet, self._reserved = stars, sheet, reserved
        self._halves, self._costs = stars.sizes / 2 + PADDING + CLEAR, _direction_costs(stars.centres)
        self.placed = Callouts(*(np.full((*stars.radii.shape, width), np.nan) for width in (2, 4)))

    def place(self, rows: Ints, circle: int, ring: int, may_cross: bool) -> Ints:
        """Labels one circle of these stars in one ring of places. Gives the stars that have no room there."""
        stars, placed = self._stars, self.placed
        which, half = slice(ring * DIRECTIONS, (ring + 1) * DIRECTIONS), self._halves[rows, circle]
        rims, ends, middles = places_round(
            stars.centres[rows, circle], stars.radii[rows, circle], half, which
        )
        leaders = np.concatenate([rims, ends], axis=2)
        cost = self._costs[rows, circle] + COST_OF_CORNER * FACING[which].all(axis=1)
        cost[~_is_on_sheet(middles, half[:, None], self._sheet, self._reserved)] = np.inf
        cost[_meets_circle(stars, rows, circle, middles, half, 0 if ring else DOUBTFUL_WITHIN)] = np.inf

        row, place = np.nonzero(cost < np.inf)
        star, middle, leader = rows[row], middles[row, place, None], leaders[row, place, None]
        others, their_halves = placed.positions[star, :circle], self._halves[star, :circle]
        clash = _overlap(middle, half[row, None], others, their_halves)
        clash |= _crosses(placed.leaders[star, :circle], middle, half[row, None])
        if ring:
            beneath = _crosses(leader, others, their_halves)
            clash |= beneath & (not may_cross)
            over = _crosses(leader, stars.centres[star], 0.8 * stars.radii[star][..., None] * [1, 1])
            over[:, circle] = False
            cost[row, place] += COST_PER_CROSSING * (over.sum(axis=1) + beneath.sum(axis=1))
        cost[row, place] += np.where(clash.any(axis=1), np.inf, 0)

        is_found = cost.min(axis=1) < np.inf
        chosen = np.flatnonzero(is_found), cost.argmin(axis=1)[is_found]
        placed.positions[rows[is_found], circle] = middles[chosen]
        if ring:
            placed.leaders[rows[is_found], circle] = leaders[chosen]
        return rows[~is_found]


def _direction_costs(centres: Floats) -> Floats:
    """How nearly each direction from each circle runs along its links."""
    outward = centres - centres[:, :1]
    outward /= np.linalg.norm(outward, axis=2, keepdims=True).clip(1e-9)
    along = (outward[:, :, None] * COMPASS).sum(axis=3)
    costs = np.maximum(-along, 0) ** 2
    costs[:, 0] = (np.maximum(along, 0) ** 2).sum(axis=1)
    return costs - COST_OF_LEFT * COMPASS[:, 0]


def _is_on_sheet(middles: Floats, halves: Floats, sheet: Floats, reserved: Floats) -> Bools:
    low, high = reserved[:, :2], reserved[:, 2:]
    taken = _overlap(middles[:, :, None], halves[:, :, None], (low + high) / 2, (high - low) / 2)
    is_within = (middles >= halves) & (middles + halves <= sheet)
    return is_within[..., 0] & is_within[..., 1] & ~taken.any(axis=2)


def _meets_circle(
    stars: Stars, rows: Ints, own: int, middles: Floats, halves: Floats, margin: float
) -> Bools:
    """Whether a label covers its own circle, or comes within `margin` of another."""
    x, y = (
        np.maximum(
            np.abs(middles[:, :, None, axis] - stars.centres[rows, None, :, axis])
            - halves[:, axis, None, None],
            0,
        )
        for axis in (0, 1)
    )
    limits = stars.radii[rows] + margin * (np.arange(stars.radii.shape[1]) != own)
    return (x * x + y * y < limits[:, None] ** 2).any(axis=2)


def _overlap(middles: Floats, halves: Floats, others: Floats, their_halves: Floats) -> Bools:
    near = np.abs(middles - others) < halves + their_halves
    return near[..., 0] & near[..., 1]


def _crosses(lines: Floats, middles: Floats, halves: Floats) -> Bools:
    """Whether lines pass through boxes: neither axis parts them, and nor does the line's normal."""
    middle, half = (lines[..., :2] + lines[..., 2:]) / 2, (lines[..., 2:] - lines[..., :2]) / 2
    offset, reach = middles - middle, np.abs(half)
    aside = np.abs(offset[..., 0] * half[..., 1] - offset[..., 1] * half[..., 0])
    is_astride = aside < halves[..., 0] * reach[..., 1] + halves[..., 1] * reach[..., 0]
    return is_astride & _overlap(middle, reach, middles, halves)
