"""Spreads points evenly over the cells of their territories, keeping their order."""

import numpy as np

from renderer.arrays import Floats, Ints
from renderer.geometry.graph import FINEST, mean_by, members, order_of, sum_by

MOST_PARCELS = 600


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
        result[pending] = middles.take(group, 0)
        crowded = population > 1
        number = np.cumsum(crowded) - 1
        pending, group = pending[crowded[group]], number[group[crowded[group]]]
        shared = np.flatnonzero(crowded[cell_group])
        cells, cell_group = cells.take(shared, 0), number[cell_group[shared]]
        if not len(pending):
            break
        middles, population, extent = middles[crowded], population[crowded], extent[crowded]
        variance = sum_by(cell_group, (cells - middles.take(cell_group, 0)) ** 2, len(middles))
        axis = (variance[:, 0] < variance[:, 1]).astype(np.int64)
        upper = _ranks(points.take(pending, 0), group, axis, population) >= population[group] // 2
        lower_share = sum_by(group, areas[pending] * ~upper) / sum_by(group, areas[pending])
        upper_cell = _ranks(cells, cell_group, axis, extent) + 0.5 > (lower_share * extent)[cell_group]
        group, cell_group = 2 * group + upper, 2 * cell_group + upper_cell
        parent_middles = np.repeat(middles, 2, axis=0)
    return result


def spread_steadily(points: Floats, areas: Floats, group: Ints, cells: Floats, cell_group: Ints) -> Floats:
    """Like `spread`, but by optimal transport, so that a few points more or less barely move the rest."""
    result = spread(points, areas, group, cells, cell_group)
    population = np.bincount(group)
    copies = np.minimum(MOST_PARCELS // np.maximum(population, 1), 8) * (population > 1)
    # Each point is cut into parcels by its area, and its group's land into as many equal plots.
    shares = areas / sum_by(group, areas)[group] * (population * copies)[group]
    point = np.repeat(np.arange(len(points)), np.maximum(np.rint(shares), copies[group] > 0).astype(np.int64))
    if not len(point):
        return result
    from scipy.optimize import linear_sum_assignment
    from scipy.spatial.distance import cdist

    held = np.isin(cell_group, group[point])
    plots = spread(points[point], np.ones(len(point)), group[point], cells[held], cell_group[held])
    for own in members(group[point]):
        if len(own):
            source, target = (a[own] - a[own].mean(axis=0) for a in (points[point], plots))
            source *= target.std() / max(source.std(), 1e-9)
            plots[own] = plots[own[linear_sum_assignment(cdist(source, target, "sqeuclidean"))[1]]]
    result[point] = mean_by(point, plots)[point]
    return result


def _ranks(points: Floats, group: Ints, axis: Ints, counts: Ints) -> Ints:
    """Each point's place in its group, along that group's axis."""
    if not len(points):
        return np.zeros(0, np.int64)
    along = points.ravel()[2 * np.arange(len(points)) + axis[group]]
    place = group + (along - along.min()) / (np.ptp(along) * 1.001 + 1e-9)
    order = order_of((place * (FINEST / len(counts))).astype(np.int64))
    ranks = np.empty(len(points), np.int64)
    ranks[order] = np.arange(len(points))
    return ranks - (np.cumsum(counts) - counts)[group]
