"""Puts landmasses on one sheet, each as near its own place as the others allow."""

import numpy as np

from renderer.arrays import Bools, Floats, Ints
from renderer.geometry.atlas.noise import fractal

FILL = 0.74
# Past a few masks the search takes a short cut, in a grid of so many districts each way.
FEW, DISTRICTS = 150, 10


def pack(
    masks: list[Bools], places: Floats | None, channel: int, aspect: float, rng: np.random.Generator
) -> tuple[Ints, Ints]:
    """The row and column of each mask's corner, and the sheet's shape, which is as small as will do.

    `places` are rough positions at any scale. At least `channel` cells of sea lie between two masks.
    """
    areas = np.array([np.count_nonzero(mask) for mask in masks])
    # A continent keeps more sea to itself, and so its coast stays plain to see among the islands.
    widths = channel * np.where(areas > 100 * np.median(areas), 2, 1)
    halos = [widen(mask, width) for mask, width in zip(masks, widths.tolist(), strict=True)]
    needed = (areas.sum() + sum(map(np.count_nonzero, halos))) / 2 / FILL
    shape = np.max([mask.shape for mask in masks], axis=0).astype(float)
    # With no places to keep to, filling from one corner wastes least.
    wanted = np.zeros((len(masks), 2)) if places is None else _shares(np.sqrt(areas), places)
    while True:
        if shape.prod() >= needed:
            corners = _try(masks, halos, areas, wanted, _open_sea(shape.astype(int), rng))
            if corners is not None:
                return corners, shape.astype(int)
            needed = shape.prod() * 1.05
        shape[int(shape[1] < aspect * shape[0])] += max(1, 0.005 * shape.max())


def widen(mask: Bools, cells: int) -> Bools:
    """The mask with a rounded rim of so many cells, on a grid that much larger on every side."""
    wide = np.zeros(np.add(mask.shape, 2 * cells), bool)
    wide[cells : cells + mask.shape[0], cells : cells + mask.shape[1]] = mask
    for step in range(cells):
        before = wide.copy()
        wide[1:] |= before[:-1]
        wide[:-1] |= before[1:]
        before = wide.copy() if step % 2 == 0 else before
        wide[:, 1:] |= before[:, :-1]
        wide[:, :-1] |= before[:, 1:]
    return wide


def _shares(sizes: Floats, places: Floats) -> Floats:
    """Each place as shares of the way down and across the sheet."""
    radii = (sizes / np.hypot.reduce(sizes) * max(np.ptp(places), 1e-9) / 2.6)[:, None]
    low, high = (places - radii).min(axis=0), (places + radii).max(axis=0)
    shares = ((places - low) / (high - low))[:, ::-1]
    # The largest land keeps nearer the middle the more of the whole it is.
    shares[sizes.argmax()] += (0.5 - shares[sizes.argmax()]) * (sizes.max() / np.hypot.reduce(sizes)) ** 2
    return shares


def _open_sea(shape: Ints, rng: np.random.Generator) -> Bools:
    """A ragged margin that small islands keep out of, lest they line up along the sheet's edge."""
    points = np.mgrid[-1 : 1 : shape[0] * 1j, -1 : 1 : shape[1] * 1j].reshape(2, -1).T
    rim = ((points**2) ** 3).sum(axis=1) ** (1 / 6)
    return (rim + 0.05 * fractal(points, 0.35, 0.15, 0.7, rng) > 0.99).reshape(shape)


def _try(masks: list[Bools], halos: list[Bools], areas: Ints, wanted: Floats, open_sea: Bools) -> Ints | None:
    shape, border = np.array(open_sea.shape), max(len(h) - len(m) for h, m in zip(halos, masks, strict=True))
    taken = np.zeros(shape + 2 * border, bool)
    sheet = taken[border:-border, border:-border]
    corners = np.zeros((len(masks), 2), np.int64)
    overflow: dict[tuple[float, ...], Ints] = {}
    first_small = (areas > open_sea.size / 200).sum()
    for turn, index in enumerate(np.argsort(-areas, kind="stable")):
        if turn == first_small:
            sheet |= open_sea
        mask, halo = masks[index], halos[index]
        # Where a district has filled up, the search goes on from its last berth and not through it all again.
        district = tuple(np.rint(wanted[index] * DISTRICTS).tolist())
        aim = overflow.get(district, wanted[index] * shape - np.divide(mask.shape, 2))
        goal = np.clip(aim, 0, shape - mask.shape).astype(np.int64)
        corner = _nearest_berth(sheet, mask, goal)
        if corner is None:
            return None
        corners[index] = corner
        if turn >= FEW and (district in overflow or np.abs(corner - goal).max() > 4 * max(mask.shape)):
            overflow[district] = corner
        top, left = corner + border - (len(halo) - len(mask)) // 2
        taken[top : top + len(halo), left : left + halo.shape[1]] |= halo
    return corners


def _nearest_berth(taken: Bools, mask: Bools, goal: Ints) -> Ints | None:
    """The free corner nearest the goal, searched for in ever wider windows."""
    reach = 12
    while True:
        low, high = np.maximum(goal - reach, 0), np.minimum(goal + reach + mask.shape, taken.shape)
        free = np.flatnonzero(~(clash := _clashes(taken[low[0] : high[0], low[1] : high[1]], mask)))
        whole = not low.any() and (high == taken.shape).all()
        if len(free):
            rows, columns = np.divmod(free, clash.shape[1])
            distance = (rows + (low[0] - goal[0])) ** 2 + (columns + (low[1] - goal[1])) ** 2
            best = distance.argmin()
            if whole or distance[best] <= reach**2:
                return low + np.array([rows[best], columns[best]])
        elif whole:
            return None
        reach *= 2


def _clashes(taken: Bools, mask: Bools) -> Bools:
    """For every corner that keeps the mask in the window, whether it would cover a taken cell."""
    rows, columns = np.subtract(taken.shape, mask.shape) + 1
    if mask.size > 150:
        spectrum = np.fft.rfft2(taken) * np.fft.rfft2(mask, taken.shape).conj()
        return np.fft.irfft2(spectrum, taken.shape)[:rows, :columns] > 0.5
    clash = np.zeros((rows, columns), bool)
    for row, column in np.argwhere(mask).tolist():
        clash |= taken[row : row + rows, column : column + columns]
    return clash
