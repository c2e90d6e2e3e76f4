"""What is already on a sheet, for finding room on it."""

import math
from collections.abc import Iterable

import numpy as np

from renderer.arrays import Floats

CELL = 2.0


class Bitmap:
    """Which cells are taken, a row to an integer, so that one operation tests a whole span.

    After Kittivorawong et al., "Fast and Flexible Overlap Detection for Chart Labeling with Occupancy
    Bitmap" (2020). Coordinates count cells, and a box's last row and column belong to it.
    """

    def __init__(self, height: float) -> None:
        self._rows = [0] * (int(height / CELL) + 2)

    def is_free(self, left: int, top: int, right: int, bottom: int) -> bool:
        span = (2 << right) - (1 << left)
        for row in self._rows[top : bottom + 1]:  # noqa: SIM110 (twice as quick as `any`, in the inner loop)
            if row & span:
                return False
        return True

    def take(self, left: int, top: int, right: int, bottom: int) -> None:
        span = (2 << max(right, 0)) - (1 << max(left, 0))
        for row in range(max(top, 0), min(bottom + 1, len(self._rows))):
            self._rows[row] |= span

    def take_disc(self, x: float, y: float, radius: float) -> None:
        for row in range(max(int(y - radius), 0), min(int(y + radius) + 1, len(self._rows))):
            half = math.sqrt(max(radius**2 - max(row - y, y - row - 1, 0) ** 2, 0))
            self._rows[row] |= (2 << max(int(x + half), 0)) - (1 << max(int(x - half), 0))

    def take_cells(self, cells: Iterable[tuple[int, int]]) -> None:
        for x, y in cells:
            self._rows[y] |= 1 << x

    def count(self, cells: Iterable[tuple[int, int]]) -> int:
        rows = self._rows
        return sum([rows[y] >> x & 1 for x, y in cells])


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
        seeds = np.arange(24)
        pattern = np.sqrt((seeds + 0.5) / 24) * np.exp(2.399963j * seeds)
        points = centres[:, None] + radii[:, None, None] * np.column_stack([pattern.real, pattern.imag])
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
