"""The map as a coarse grid: which country holds each cell."""

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from renderer.arrays import Floats, Ints
from renderer.geometry.graph import enumerate_runs

SEA = -1
# Cells of sea round all land.
OPEN_SEA = 8


@dataclass(frozen=True)
class Ground:
    """`owner` has rows and columns of square cells, with the first one's corner at the origin."""

    owner: Ints
    cell: float

    def centres(self, cells: Ints) -> Floats:
        """The centres of cells given by flat index."""
        row, column = np.divmod(cells, self.owner.shape[1])
        return (np.column_stack([column, row]) + 0.5) * self.cell

    def extent(self) -> Floats:
        """The width and height of the land's bounding box."""
        land = self.owner != SEA
        return np.array([np.ptp(np.flatnonzero(land.any(axis=axis))) + 1 for axis in (0, 1)]) * self.cell

    def holding(self, centres: Floats, sizes: Floats) -> tuple["Ground", Floats]:
        """This ground with enough more sea that some lies beyond every box, and the centres on it."""
        overhang = np.maximum(
            sizes / 2 - centres, centres + sizes / 2 - np.flip(self.owner.shape) * self.cell
        )
        margin = max(int(np.ceil(overhang.max() / self.cell)) + OPEN_SEA // 2, 0)
        return Ground(
            np.pad(self.owner, margin, constant_values=SEA), self.cell
        ), centres + margin * self.cell

    def cell_at(self, x: Floats, y: Floats) -> Ints:
        rows, columns = self.owner.shape
        row, column = (y / self.cell).astype(np.int64), (x / self.cell).astype(np.int64)
        return np.clip(row, 0, rows - 1) * columns + np.clip(column, 0, columns - 1)

    def owner_at(self, x: Floats, y: Floats) -> Ints:
        return self.owner.ravel()[self.cell_at(x, y)]

    def around(self, centres: Floats, sizes: Floats, reach: float) -> tuple[Ints, Ints]:
        """Pairs of a box and a cell whose centre lies in that box, widened by `reach` on every side."""
        limit = np.array(self.owner.shape[::-1])
        low = np.clip(np.ceil((centres - sizes / 2 - reach) / self.cell - 0.5), 0, limit).astype(np.int64)
        high = np.clip(np.floor((centres + sizes / 2 + reach) / self.cell + 0.5), 0, limit).astype(np.int64)
        span = np.maximum(high - low, 0)
        box, offset = enumerate_runs(span.prod(axis=1))
        row, column = np.divmod(offset, span[box, 0])
        return box, (low[box, 1] + row) * limit[0] + low[box, 0] + column


def distance_to_boxes(points: Floats, centres: Floats, sizes: Floats) -> Floats:
    """From each point to its box, and zero inside it."""
    outside = np.maximum(np.abs(points - centres) - sizes / 2, 0)
    return np.sqrt(outside[..., 0] ** 2 + outside[..., 1] ** 2)


def nearest_compatriot(points: Floats, country: Ints, others: Floats, other_country: Ints) -> Ints:
    """For each point, the index of the nearest of the `others` that is in its own country."""
    # A third coordinate puts other countries out of reach.
    apart = 2 * np.ptp(np.concatenate([points, others]))
    tree = cKDTree(np.column_stack([others, apart * other_country]), balanced_tree=False)
    return tree.query(np.column_stack([points, apart * country]))[1]


def nearest_box(cell: Ints, distance: Floats) -> Ints:
    """Of pairs of a box and a cell, the indices of those that have each cell's nearest box."""
    least = np.full(cell.max(initial=0) + 1, np.inf)
    np.minimum.at(least, cell, distance)
    return np.flatnonzero(distance == least[cell])
