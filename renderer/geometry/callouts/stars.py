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
    return Callouts(batch.positions.T, batch.leaders.T)


class _Batch:
    """Arrays run by coordinate, circle and then star, since NumPy is slow along a short last axis."""

    def __init__(self, stars: Stars, sheet: Floats, reserved: Floats) -> None:
        self._stars, self._sheet, self._reserved = stars, sheet[:, None], reserved.T[..., None]
        self._centres, self._radii = stars.centres.T.copy(), stars.radii.T.copy()
        self._halves = (stars.sizes / 2 + PADDING + CLEAR).T.copy()
        self._costs = _direction_costs(stars.centres)
        self.positions, self.leaders = (np.full((width, *self._radii.shape), np.nan) for width in (2, 4))

    def place(self, rows: Ints, circle: int, ring: int, may_cross: bool) -> Ints:
        """Labels one circle of these stars in one ring of places. Gives the stars that have no room there."""
        which, stars = slice(ring * DIRECTIONS, (ring + 1) * DIRECTIONS), self._stars
        found = places_round(
            stars.centres[rows, circle], stars.radii[rows, circle], self._halves[:, circle, rows].T, which
        )
        rims, ends, middles = (points.reshape(-1, 2).T.copy() for points in found)
        leaders, star = np.concatenate([rims, ends]), rows.repeat(DIRECTIONS)
        half = self._halves[:, circle].take(star, -1)

        def earlier(values: Floats) -> Floats:
            return values[:, :circle].take(star[free], -1)

        def own(values: Floats) -> Floats:
            return values.take(free, -1)[:, None]

        # Each test is made only of the places that passed those before it.
        free = np.flatnonzero(_is_on_sheet(middles, half, self._sheet, self._reserved))
        free = free[~_overlap(own(middles), own(half), earlier(self.positions), earlier(self._halves)).any(0)]
        free = free[~_crosses(earlier(self.leaders), own(middles), own(half)).any(0)]
        centres, radii = self._centres.take(star[free], -1), self._radii.take(star[free], -1)
        margin = 0 if ring else DOUBTFUL_WITHIN * (np.arange(len(radii)) != circle)[:, None]
        extra = np.where(_meets_circle(own(middles), own(half), centres, radii + margin).any(0), np.inf, 0)
        if ring:
            beneath = _crosses(own(leaders), earlier(self.positions), earlier(self._halves)).sum(0)
            over = _crosses(own(leaders), centres, np.broadcast_to(0.8 * radii, centres.shape))
            over[circle] = False
            extra += np.where(may_cross | (beneath == 0), COST_PER_CROSSING * (over.sum(0) + beneath), np.inf)

        by_direction = self._costs[rows, circle] + COST_OF_CORNER * FACING[which].all(1)
        cost = np.full_like(by_direction, np.inf)
        cost.flat[free] = by_direction.flat[free] + extra
        is_found = cost.min(axis=1) < np.inf
        chosen = (np.arange(len(rows)) * DIRECTIONS + cost.argmin(axis=1))[is_found]
        self.positions[:, circle, rows[is_found]] = middles[:, chosen]
        if ring:
            self.leaders[:, circle, rows[is_found]] = leaders[:, chosen]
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
    low, high = reserved[:2], reserved[2:]
    taken = _overlap(middles[:, None], halves[:, None], (low + high) / 2, (high - low) / 2)
    across, down = (middles >= halves) & (middles + halves <= sheet)
    return across & down & ~taken.any(0)


def _meets_circle(middles: Floats, halves: Floats, centres: Floats, radii: Floats) -> Bools:
    x, y = np.maximum(np.abs(middles - centres) - halves, 0)
    return x * x + y * y < radii**2


def _overlap(middles: Floats, halves: Floats, others: Floats, their_halves: Floats) -> Bools:
    across, down = np.abs(middles - others) < halves + their_halves
    return across & down


def _crosses(lines: Floats, middles: Floats, halves: Floats) -> Bools:
    """Whether lines pass through boxes: neither axis parts them, and nor does the line's normal."""
    half = (lines[2:] - lines[:2]) / 2
    offset, reach = middles - (lines[:2] + lines[2:]) / 2, np.abs(half)
    is_astride = (
        np.abs(offset[0] * half[1] - offset[1] * half[0]) < halves[0] * reach[1] + halves[1] * reach[0]
    )
    across, down = np.abs(offset) < reach + halves
    return is_astride & across & down
