"""Labels beside circles, moved out on a leader line where there is no room next to them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from renderer.arrays import Floats, Ints
from renderer.geometry.occupancy import CELL, Bitmap, Ink

BESIDE = 3.5
LEADERS = (14.0, 24.0, 36.0, 52.0, 72.0, 98.0, 130.0, 170.0, 220.0)
PADDING = np.array([2.0, 0.5])
# Costs are in pixels of leader.
LEADER_COST = 16.0
COST_PER_CELL_CROSSED = 6.0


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


@dataclass(frozen=True)
class Callouts:
    """Each label's middle, nan if there was no room; and its leader's two ends, nan if it needs none."""

    positions: Floats
    leaders: Floats


def place_callouts(
    centres: Floats, radii: Floats, sizes: Floats, ground: Ground, reach: Floats, attempts: int = 1
) -> Callouts:
    """Labels of `sizes` for circles, the first given the first choice. No leader crosses a label.

    No leader is longer than its label's `reach`. In each further attempt, those that were shut in choose first.
    """
    positions, leaders, costs = _candidates(centres, radii, sizes, reach)
    low, high = positions - (sizes / 2 + PADDING)[:, None], positions + (sizes / 2 + PADDING)[:, None]
    for ink in ground.ink:
        costs += 100 * ink.within(low, high) / sizes.prod(axis=1)[:, None].clip(1)
    costs[((low < 0) | (high > ground.size)).any(axis=2)] = np.inf
    cells = (np.concatenate([low, high], axis=2) / CELL).astype(np.int64)

    order = np.arange(len(centres))
    best = np.full(len(centres), -1)
    for _ in range(attempts):
        choice = _choose(order, cells, leaders / CELL, costs, ground)
        if (choice >= 0).sum() > (best >= 0).sum():
            best = choice
        if (choice >= 0).all():
            break
        order = order[np.argsort(choice[order] >= 0, kind="stable")]
    chosen = (np.arange(len(centres)), best)
    missing = np.where(best < 0, np.nan, 0)[:, None]
    return Callouts(positions[chosen] + missing, leaders[chosen] + missing)


def _candidates(
    centres: Floats, radii: Floats, sizes: Floats, reach: Floats
) -> tuple[Floats, Floats, Floats]:
    """For every circle and every place round it: the label's middle, its leader and its cost."""
    turns = np.arange(16) * np.pi / 8
    compass = np.column_stack([np.cos(turns), np.sin(turns)]).round(12)
    gaps = np.repeat([BESIDE, *(gap for gap in LEADERS if gap <= reach.max(initial=0))], len(compass))
    way = np.tile(compass, (len(gaps) // len(compass), 1))
    # A label beside its circle touches it with a side or a corner; a leader meets the middle of a side.
    sideways = np.abs(way[:, :1]) > 0.5
    facing = np.sign(way) * np.where((gaps > BESIDE)[:, None], np.hstack([sideways, ~sideways]), 1)
    rims = centres[:, None] + radii[:, None, None] * way
    ends = rims + gaps[:, None] * way
    leaders = np.concatenate([rims, ends], axis=2)
    leaders[:, gaps == BESIDE] = np.nan
    costs = np.where(gaps > BESIDE, LEADER_COST + gaps, 4 * np.abs(facing).prod(axis=1)) - 0.5 * way[:, 0]
    in_reach = gaps <= np.maximum(reach, BESIDE)[:, None]
    return ends + facing * (sizes / 2 + PADDING)[:, None], leaders, np.where(in_reach, costs, np.inf)


def _choose(order: Ints, cells: Ints, leaders: Floats, costs: Floats, ground: Ground) -> Ints:
    taken, lettered = Bitmap(ground.size[1]), Bitmap(ground.size[1])
    for x, y, radius in (np.column_stack([ground.centres, ground.radii]) / CELL).tolist():
        taken.take_disc(x, y, radius)
    for box in (ground.boxes / CELL).astype(int).tolist():
        taken.take(*box)
    ranked = np.argsort(costs, axis=1, kind="stable")
    choice = np.full(len(order), -1)
    for label in order.tolist():
        least, best_line = np.inf, []
        for place, cost in zip(ranked[label].tolist(), costs[label, ranked[label]].tolist(), strict=True):
            if cost >= least:
                break
            if not taken.is_free(*cells[label, place].tolist()):
                continue
            line = _cells_along(*leaders[label, place].tolist())
            if lettered.count(line):
                continue
            cost += COST_PER_CELL_CROSSED * taken.count(line[2:])
            if cost < least:
                least, choice[label], best_line = cost, place, line
        if choice[label] >= 0:
            box = cells[label, choice[label]].tolist()
            taken.take(*box)
            lettered.take(*box)
            taken.take_cells(best_line)
    return choice


def _cells_along(x: float, y: float, to_x: float, to_y: float) -> list[tuple[int, int]]:
    if x != x:
        return []
    steps = int(max(abs(to_x - x), abs(to_y - y))) + 1
    dx, dy = (to_x - x) / steps, (to_y - y) / steps
    return [(int(x + step * dx), int(y + step * dy)) for step in range(steps + 1)]
