"""Finding and removing overlaps between upright boxes, given by centres and sizes."""

import numpy as np

from renderer.arrays import Bools, Floats, Ints
from renderer.geometry.graph import FINEST, enumerate_runs, order_of
from renderer.geometry.sunflower import directions


def bounds(centres: Floats, sizes: Floats) -> Floats:
    """Rows of left, top, right and bottom."""
    return np.hstack([centres - sizes / 2, centres + sizes / 2])


def overlapping_pairs(centres: Floats, sizes: Floats) -> tuple[Ints, Ints]:
    """Every pair of boxes that share some area, the lower index first."""
    if len(centres) < 2:
        return np.zeros(0, np.int64), np.zeros(0, np.int64)
    left, top, right, bottom = (bounds(centres, sizes) - np.tile(centres.min(axis=0), 2)).T.copy()
    # A sweep from left to right within level bands, each about one box high.
    pitch = max(float(sizes[:, 1].mean()), 1e-9)
    top_band = np.floor(top / pitch).astype(np.int64)
    box, offset = enumerate_runs(np.floor(bottom / pitch).astype(np.int64) - top_band + 1)
    band = top_band[box] + offset
    band -= band.min()
    across = right.max() - left.min() + 1
    grain = FINEST / (across * (band.max() + 1))
    starts, ends = (
        ((band * across + side[box] - left.min()) * grain).astype(np.int64) for side in (left, right)
    )
    order = order_of(starts)
    box, is_top = box[order], offset[order] == 0
    reach = np.searchsorted(starts[order], ends[order], side="right") - np.arange(len(box)) - 1
    earlier, step = enumerate_runs(reach)
    later = earlier + step + 1
    # A pair counts only in the first band that both are in.
    firsts = np.flatnonzero(is_top[earlier] | is_top[later])
    a, b = box[earlier[firsts]], box[later[firsts]]
    depth = np.minimum(
        np.minimum(right[a] - left[b], right[b] - left[a]), np.minimum(bottom[a] - top[b], bottom[b] - top[a])
    )
    deep = np.flatnonzero(depth > 1e-9)
    a, b = a[deep], b[deep]
    return np.minimum(a, b), np.maximum(a, b)


def first_come(centres: Floats, sizes: Floats) -> Bools:
    """Which boxes stay, if each gives way to the earlier ones that do."""
    first, second = overlapping_pairs(centres, sizes)
    order = np.argsort(first, kind="stable")
    stays = [True] * len(centres)
    for earlier, later in zip(first[order].tolist(), second[order].tolist(), strict=True):
        if stays[earlier]:
            stays[later] = False
    return np.array(stays, bool)


class Contacts:
    """The pairs of boxes within `reach` of each other, for pushing apart while none moves far.

    A box with a low `mobility` gives way less. Boxes of different `group`s keep `frontier` further apart.
    """

    def __init__(
        self,
        centres: Floats,
        sizes: Floats,
        mobility: Floats,
        reach: float,
        group: Ints | None = None,
        frontier: float = 0,
    ) -> None:
        self._centres, self._reach = centres, reach
        self._first, self._second = first, second = overlapping_pairs(centres, sizes + reach)
        extra = 0 if group is None else frontier * (group[first] != group[second])
        self._clear = [(side[first] + side[second]) / 2 + extra for side in sizes.T.copy()]
        both = np.maximum(mobility[first] + mobility[second], 1e-12)
        self._shares = mobility[first] / both, mobility[second] / both

    def hold_for(self, centres: Floats) -> bool:
        """Whether no box has moved so far that these pairs may soon lack one that touches."""
        return bool(np.abs(centres - self._centres).max(initial=0) < self._reach / 4)

    def any_overlap(self, centres: Floats, sizes: Floats) -> bool:
        is_hit = True
        for axis, side in zip(centres.T.copy(), sizes.T.copy(), strict=True):
            apart = np.abs(axis[self._first] - axis[self._second])
            is_hit &= apart < (side[self._first] + side[self._second]) / 2 - 1e-9
        return bool(np.any(is_hit))

    def push(self, centres: Floats, rounds: int, momentum: float = 0, limits: Floats | None = None) -> Floats:
        """Moves overlapping boxes apart, mostly along the axis that frees them soonest.

        With `momentum` a box keeps that share of its last move, so a squeeze passes sooner through a crowd.
        `limits` are the lowest centres and the highest.
        """
        x, y = places = centres.T.copy()
        moves = np.zeros(places.shape)
        clear_x, clear_y = self._clear
        for _ in range(rounds):
            if limits is not None:
                np.clip(places, limits[0].T, limits[1].T, out=places)
            dx, dy = x[self._first] - x[self._second], y[self._first] - y[self._second]
            hit = np.flatnonzero((np.abs(dx) < clear_x) & (np.abs(dy) < clear_y))
            if not len(hit):
                break
            dx, dy, first, second = dx[hit], dy[hit], self._first[hit], self._second[hit]
            depth_x, depth_y = clear_x[hit] - np.abs(dx), clear_y[hit] - np.abs(dy)
            # Some of the push goes the longer way, which lets a jammed stack of wide boxes slide apart.
            sideways = depth_y**2 / (depth_x**2 + depth_y**2)
            steps = np.copysign(depth_x * sideways, dx), np.copysign(depth_y * (1 - sideways), dy)
            gives, takes = (shares[hit] for shares in self._shares)
            moves *= momentum
            for step, move in zip(steps, moves, strict=True):
                move += np.bincount(first, step * gives, len(x)) - np.bincount(second, step * takes, len(x))
            places += moves
        return places.T.copy() if limits is None else np.clip(places.T.copy(), *limits)


def separate(centres: Floats, sizes: Floats, gap: float = 2.0, mobility: Floats | None = None) -> Floats:
    """Centres near the given ones at which no boxes overlap, aiming for `gap` between them.

    A box with a low `mobility` gives way less. Where pushing is not enough, the whole layout grows.
    """
    if len(centres) < 2:
        return centres.copy()
    mobility = np.ones(len(centres)) if mobility is None else mobility
    unit = float(np.median(sizes.min(axis=1))) + gap or float(sizes.max())
    # A nudge along the golden angle gives coincident boxes a direction to part in. Growth then frees all.
    centres = centres + 1e-3 * unit * directions(len(centres))
    patience = 0
    while len(overlapping_pairs(centres, sizes + gap / 2)[0]):
        centres = Contacts(centres, sizes + gap + 0.02 * unit, mobility, reach=unit).push(centres, 20)
        patience += 1
        if patience > 8:
            middle = centres.mean(axis=0)
            centres = middle + (centres - middle) * (1 + 0.002 * (patience - 8))
    return centres
