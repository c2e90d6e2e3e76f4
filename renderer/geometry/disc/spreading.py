"""Sharing the unit disc out among groups of points, by entropic optimal transport.

Transport moves points as little as it can, so neighbours stay neighbours, and each group's share is convex.
"""

import numpy as np
from scipy.spatial.distance import cdist

from renderer.arrays import Floats, Ints
from renderer.geometry.graph import mean_by, sum_by
from renderer.geometry.sunflower import sunflower


def spread_evenly(points: Floats, area: Floats, group: Ints, fill: float) -> Floats:
    """Places at which every group has a territory to suit its area, and covers the middle `fill` of it."""
    ground = sunflower(max(300, 2 * len(points)))
    # A fixed share for the margin, so that a lone point is not squeezed between its neighbours.
    share = sum_by(group, area)
    share = share + 0.6 * np.sqrt(share * area.mean())
    share /= share.sum()
    sites = mean_by(group, points, area)
    territory = _transport(_standard(sites, share), share, ground, 0.03, 1.0)
    middles = territory @ ground / territory.sum(axis=1)[:, None]

    offsets = points - sites[group]
    reach = np.sqrt(mean_by(group, (offsets**2).sum(axis=1, keepdims=True), area)[:, 0])
    # An outlier is drawn in to the edge of its group, or it would settle in a neighbour's land.
    spread = np.maximum(np.sqrt(2) * reach[group], np.hypot(*offsets.T))
    guess = middles[group] + offsets * (np.sqrt(share)[group] / np.maximum(spread, 1e-9))[:, None]
    claim = territory / territory.max(axis=1, keepdims=True)
    mass = area * (share / sum_by(group, area))[group]
    plan = _transport(
        guess, mass, ground, max(1.5 / len(points), 0.01), (np.where(claim > 0.2, claim, 0) + 1e-90)[group]
    )
    places = plan @ ground / plan.sum(axis=1)[:, None]
    return middles[group] + (places - middles[group]) * np.sqrt(fill)


def _standard(points: Floats, mass: Floats) -> Floats:
    """Points centred and scaled like the disc itself, which changes no plan but finds it sooner."""
    points = points - mass @ points
    return points * np.sqrt(0.5 / max(mass @ (points**2).sum(axis=1), 1e-12))


def _transport(points: Floats, mass: Floats, ground: Floats, blur: float, prior: Floats | float) -> Floats:
    # In place, as this is the largest array of a solar map.
    kernel = cdist(points, ground, "sqeuclidean")
    np.subtract(kernel.min(axis=1, keepdims=True), kernel, out=kernel)
    kernel /= blur
    np.exp(np.maximum(kernel, -150, out=kernel), out=kernel)
    kernel *= prior
    rows = np.ones(len(points))
    for _ in range(40):
        columns = 1 / (len(ground) * (rows @ kernel))
        rows = mass / (kernel @ columns)
    kernel *= rows[:, None]
    kernel *= columns
    return kernel
