"""Labels for one picture: each takes the cheapest place that is free, however far out on a leader."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree

from renderer.arrays import Bools, Floats, Ints
from renderer.geometry.callouts.occupancy import CELL, LETTERED, Ink, Occupancy
from renderer.geometry.callouts.places import (
    BESIDE,
    COMPASS,
    DIRECTIONS,
    DOUBTFUL_WITHIN,
    FACING,
    GAP,
    LEADERS,
    PADDING,
    WAY,
    Callouts,
    places_round,
)

ATTEMPTS, LAST_FEW = 3, 20
# Costs are in pixels of leader.
COST_OF_LEADER, COST_OF_DOUBT, COST_PER_CELL_CROSSED = 16.0, 45.0, 6.0

_COST = np.where(GAP > BESIDE, COST_OF_LEADER + GAP, 0) - WAY[:, 0] / 2
_LEAST_WITH_LEADER = _COST[DIRECTIONS:].min()
# The cells along a leader, counted from the first that is clear of its own circle.
_STEPS = np.arange(2, LEADERS[-1] / CELL)
_RAYS = COMPASS.T[..., None] * _STEPS
_FIRST_STEP = np.array([0, *(int(gap / CELL) - 2 for gap in LEADERS[:-1])])


@dataclass(frozen=True)
class Ground:
    """A sheet from the origin to `size`. Labels keep off its circles and `boxes`, and shun `ink`.

    A label that is all covered in ink of weight 1 a square pixel costs as much as a leader 100 long.
    """

    size: Floats
    centres: Floats
    radii: Floats
    boxes: Floats
    ink: Sequence[Ink] = ()
    cost_of_corner: float = 8.0


def place_callouts(
    sizes: Floats,
    ground: Ground,
    labelled: Ints,
    reach: Floats,
    persist: bool = False,
    needed: int = 0,
    attempts: int = ATTEMPTS,
) -> Callouts:
    """Labels of `sizes` for the ground's `labelled` circles, the first given the first choice.

    No leader is longer than its label's `reach`, or crosses a label. With `persist`, those that were shut in
    choose early in further `attempts`, and the leaders of the last few may pass beneath other labels.
    The first `needed` always choose first, and lie over circles rather than go without a place.
    """
    centres, radii = ground.centres[labelled], ground.radii[labelled]
    halves = sizes / 2 + PADDING
    rims, ends, positions = places_round(centres, radii, halves)
    low, high = positions - halves[:, None], positions + halves[:, None]
    costs = np.where(np.maximum(reach, BESIDE)[:, None] >= GAP, _COST, np.inf)
    costs += ground.cost_of_corner * FACING.all(axis=1)
    costs[:, :DIRECTIONS] += COST_OF_DOUBT * _is_doubtful(centres, positions[:, :DIRECTIONS], sizes, ground)
    for ink in ground.ink:
        costs += 100 * ink.within(low, high) / sizes.prod(axis=1)[:, None].clip(1)
    outside = (low < 0) | (high > ground.size)
    costs[outside[..., 0] | outside[..., 1]] = np.inf
    boxes = (np.concatenate([low, high], axis=2) / CELL).astype(np.int64)

    order, tried = np.arange(len(sizes)), []
    for _ in range(attempts if persist else 1):
        tried.append(_Placement(ground, boxes, rims[:, :DIRECTIONS] / CELL, costs))
        tried[-1].insist(order[:needed])
        tried[-1].place(order[needed:], may_cross=False)
        if (tried[-1].choice >= 0).all():
            break
        rest = order[max(needed, 1) :]
        rest[:] = rest[np.argsort(tried[-1].choice[rest] >= 0, kind="stable")]
    # No number of later labels makes up for the loss of an earlier one.
    best = max(tried, key=lambda placement: (placement.choice >= 0).tolist())
    if persist and len(left_out := np.flatnonzero(best.choice < 0)) <= LAST_FEW:
        best.place(left_out, may_cross=True)
    chosen = (np.arange(len(sizes)), best.choice)
    leaders = np.where(best.choice[:, None] >= DIRECTIONS, np.hstack([rims[chosen], ends[chosen]]), np.nan)
    return Callouts(np.where(best.choice[:, None] >= 0, positions[chosen], np.nan), leaders)


def _is_doubtful(centres: Floats, positions: Floats, sizes: Floats, ground: Ground) -> Bools:
    # The nearest circle is the label's own.
    near = KDTree(ground.centres).query(centres, k=np.arange(1, min(len(ground.radii), 24) + 1))[1][:, 1:]
    x, y = (
        np.abs(positions[:, :, None, axis] - ground.centres[near, axis][:, None])
        - sizes[:, axis, None, None] / 2
        for axis in (0, 1)
    )
    squares = np.maximum(x, 0) ** 2 + np.maximum(y, 0) ** 2
    return (squares < (ground.radii[near][:, None] + DOUBTFUL_WITHIN) ** 2).any(axis=2)


class _Placement:
    """Gives labels, one by one, the cheapest place that is still free. `choice` is -1 for none."""

    def __init__(self, ground: Ground, boxes: Ints, rims: Floats, costs: Floats) -> None:
        self.choice = np.full(len(costs), -1)
        self._boxes, self._rims, self._costs = boxes, rims, costs
        self._taken = taken = Occupancy(ground.size)
        taken.draw_discs(ground.centres / CELL, ground.radii / CELL)
        for box in (ground.boxes / CELL).astype(int).tolist():
            taken.letter(*box)

    def place(self, labels: Ints, may_cross: bool) -> None:
        for label in labels.tolist():
            beside = self._costs[label, :DIRECTIONS]
            place = self._first_free(label, beside, (beside < _LEAST_WITH_LEADER).nonzero()[0])
            if place < 0:
                place = self._with_leader(label, may_cross)
            if place >= 0:
                self.choice[label] = place
                self._taken.letter(*self._boxes[label, place].tolist())

    def insist(self, labels: Ints) -> None:
        for label in labels.tolist():
            self.place(np.array([label]), may_cross=False)
            costs = self._costs[label]
            for place in np.argsort(costs, kind="stable")[: np.isfinite(costs).sum()].tolist():
                if self.choice[label] >= 0:
                    break
                if self._taken.is_unlettered(*(box := self._boxes[label, place].tolist())):
                    self.choice[label] = place
                    self._taken.letter(*box)

    def _first_free(self, label: int, costs: Floats, places: Ints) -> int:
        for place in places[costs[places].argsort(kind="stable")].tolist():
            if self._taken.is_free(*self._boxes[label, place].tolist()):
                return place
        return -1

    def _with_leader(self, label: int, may_cross: bool) -> int:
        taken = self._taken
        x, y = (self._rims[label].T[..., None] + _RAYS).astype(np.int32)
        rays = y * taken.width + x
        met = taken.at(rays)
        crossed = np.add.reduceat(met, _FIRST_STEP, axis=1, dtype=np.int64).cumsum(axis=1).T.ravel()
        costs = self._costs[label].copy()
        costs[DIRECTIONS:] += COST_PER_CELL_CROSSED * crossed
        if not may_cross:
            costs[DIRECTIONS:][crossed >= LETTERED] = np.inf
        places = (costs < np.inf).nonzero()[0]
        place = self._first_free(label, costs, places[taken.may_be_free(self._boxes[label].take(places, 0))])
        if place >= DIRECTIONS:
            taken.draw(rays[place % DIRECTIONS, : int(GAP[place] / CELL) - 2])
        return place
