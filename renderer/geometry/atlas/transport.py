"""Spreads points evenly over the cells of their territories, keeping their order."""

import numpy as np

from renderer.arrays import Floats, Ints
from renderer.geometry.graph import mean_by, sum_by


def spread(points: Floats, areas: Floats, group: Ints, cells: Floats, cell_group: Ints) -> Floats:
    """New points, each amid a share of its group's cells that matches its area. Every group needs a cell.

    Points and cells are halved together, again and again, across their longer side.
    """
    result = np.zeros_like(points)
    pending = np.arange(len(points))
    parent_middles = np.zeros((group.max() + 1, 2))
    while len(pending):
        size = len(parent_middles)
        population, extent = np.bincount(group, minlength=size), np.bincount(cell_group, minlength=size)
        middles = np.where(extent[:, None] > 0, mean_by(cell_group, cells, size=size), parent_middles)
        result[pending] = middles[group]
        crowded = population > 1
        number = np.cumsum(crowded) - 1
        pending, group = pending[crowded[group]], number[group[crowded[group]]]
        cells, cell_group = cells[crowded[cell_group]], number[cell_group[crowded[cell_group]]]
        if not len(pending):
            break
        middles, population, extent = middles[crowded], population[crowded], extent[crowded]
        variance = sum_by(cell_group, (cells - middles[cell_group]) ** 2, len(middles))
        axis = (variance[:, 0] < variance[:, 1]).astype(np.int64)
        upper = _ranks(points[pending], group, axis, population) >= population[group] // 2
        lower_share = sum_by(group, areas[pending] * ~upper) / sum_by(group, areas[pending])
        upper_cell = _ranks(cells, cell_group, axis, extent) + 0.5 > (lower_share * extent)[cell_group]
        group, cell_group = 2 * group + upper, 2 * cell_group + upper_cell
        parent_middles = np.repeat(middles, 2, axis=0)
    return result


def _ranks(points: Floats, group: Ints, axis: Ints, counts: Ints) -> Ints:
    """Each point's place in its group, along that group's axis."""
    if not len(points):
        return np.zeros(0, np.int64)
    along = np.where(axis[group] == 0, points[:, 0], points[:, 1])
    order = np.argsort(group + (along - along.min()) / (np.ptp(along) * 1.001 + 1e-9))
    ranks = np.empty(len(points), np.int64)
    ranks[order] = np.arange(len(points))
    return ranks - (np.cumsum(counts) - counts)[group]
