"""What is already on a sheet, for finding room on it."""

import numpy as np

from renderer.arrays import Bools, Floats, Ints
from renderer.geometry.sunflower import sunflower

CELL = 2.0
DRAWN, LETTERED = 1, 200
_EIGHTHS = np.arange(9)[:, None]


class Occupancy:
    """A grid whose cells are free, `DRAWN` on or `LETTERED`. Coordinates count cells.

    A box is its left, top, right and bottom cells, all of which belong to it.
    """

    def __init__(self, size: Floats) -> None:
        self.width, height = (size / CELL).astype(int) + 2
        self._grid = np.zeros((height, self.width), np.uint8)
        self._cells = self._grid.ravel()

    def at(self, cells: Ints) -> Ints:
        """What is in cells that are numbered `y * width + x`. Off the sheet, the answer means nothing."""
        return self._cells.take(cells, mode="clip")

    def is_free(self, left: int, top: int, right: int, bottom: int) -> bool:
        return not np.count_nonzero(self._grid[top : bottom + 1, left : right + 1])

    def may_be_free(self, boxes: Ints) -> Bools:
        """A look at some cells of many boxes at once, which rules out nearly all that are not free."""
        left, top, right, bottom = boxes.T
        columns = left + ((right - left) * _EIGHTHS >> 3)
        rows = (top + ((bottom - top) * _EIGHTHS[::4] >> 3)) * self.width
        return self.at(rows[:, None] + columns).max(axis=(0, 1)) == 0

    def is_unlettered(self, left: int, top: int, right: int, bottom: int) -> bool:
        return bool(self._grid[top : bottom + 1, left : right + 1].max(initial=0) < LETTERED)

    def letter(self, left: int, top: int, right: int, bottom: int) -> None:
        self._grid[max(top, 0) : bottom + 1, max(left, 0) : right + 1] = LETTERED

    def draw(self, cells: Ints) -> None:
        self._cells[cells] = np.maximum(self._cells[cells], DRAWN)

    def draw_discs(self, centres: Floats, radii: Floats) -> None:
        """Every cell that a disc touches."""
        reach = np.ceil(radii).astype(int)
        for side in np.unique(reach).tolist():
            middles, limits = centres[reach == side], radii[reach == side]
            x, y = (middles[:, axis, None].astype(int) + np.arange(-side, side + 1) for axis in (0, 1))
            dx, dy = (
                np.maximum(np.abs(c + 0.5 - middles[:, a, None]) - 0.5, 0) for a, c in enumerate((x, y))
            )
            touched = dy[:, :, None] ** 2 + dx[:, None] ** 2 < limits[:, None, None] ** 2
            self._cells.put((y[:, :, None] * self.width + x[:, None])[touched], DRAWN, mode="clip")


class Ink:
    """How much is drawn inside any box, from a summed-area table of weighted points."""

    def __init__(self, points: Floats, weights: Floats, cell: float = 4.0) -> None:
        self._corner = points.min(axis=0)
        self._cell = max(cell, (points.max(axis=0) - self._corner).max() / 300)
        x, y = ((points - self._corner) / self._cell).astype(np.int64).T + 1
        shape = (x.max() + 1, y.max() + 1)
        sums = np.bincount(x * shape[1] + y, weights, shape[0] * shape[1]).reshape(shape)
        self._table = sums.cumsum(axis=0).cumsum(axis=1)

    @classmethod
    def of_discs(cls, centres: Floats, radii: Floats) -> "Ink":
        """The area that circles cover."""
        points = centres[:, None] + radii[:, None, None] * sunflower(24)
        return cls(points.reshape(-1, 2), np.repeat(np.pi * radii**2 / 24, 24))

    def within(self, low: Floats, high: Floats) -> Floats:
        """The weight in boxes from corners `low` to `high`, whose last axis is x and y."""
        (left, right), (top, bottom) = (
            [
                ((corner[..., axis] - self._corner[axis]) / self._cell + 0.5).clip(0, side - 1).astype(int)
                for corner in (low, high)
            ]
            for axis, side in enumerate(self._table.shape)
        )
        table = self._table
        return table[right, bottom] - table[left, bottom] - table[right, top] + table[left, top]
