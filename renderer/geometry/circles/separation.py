"""Moving circles just far enough apart that none overlap."""

import numpy as np
from scipy import fft, ndimage

from renderer.arrays import Floats, Ints
from renderer.geometry.graph import rank_within, sum_by
from renderer.geometry.overlap import overlapping_pairs
from renderer.geometry.sunflower import GOLDEN_ANGLE

# The share of the ground that circles of mixed sizes cover before they jam.
FULL = 0.72


def separate_circles(centres: Floats, radii: Floats, gap: float = 2.0) -> Floats:
    """Centres near the given ones, with rims at least half `gap` apart. Small circles give way to large."""
    if len(centres) < 2:
        return centres.copy()
    padded = radii + gap / 2
    points = _thin_crowds(_unstack(centres, padded), padded)
    for _ in range(60):
        first, second = overlapping_pairs(points, np.tile(2 * padded[:, None] + 3 * gap + 2, 2))
        apart = np.linalg.norm(points[first] - points[second], axis=1)
        shortfall = ((radii[first] + radii[second] + gap / 2) / apart).max(initial=0)
        if shortfall <= 1:
            return points
        settled, points = points, _push(points, padded, first, second)
    # A jam that pushing has not cleared is cleared by growing the whole.
    return settled.mean(axis=0) + (settled - settled.mean(axis=0)) * shortfall


def _unstack(centres: Floats, radii: Floats) -> Floats:
    """Sets circles that share a place round the largest of them, like the seeds of a sunflower."""
    place = np.unique(np.rint(centres / radii.min()), axis=0, return_inverse=True)[1].ravel()
    rank = rank_within(place, radii)
    order = np.lexsort((rank, place))
    before = np.cumsum(radii[order] ** 2) - radii[order] ** 2
    inside = np.empty(len(radii))
    inside[order] = before - before[np.searchsorted(place[order], place[order])]
    turn = (rank + place) * GOLDEN_ANGLE
    return centres + np.sqrt(inside / FULL)[:, None] * np.column_stack([np.cos(turn), np.sin(turn)])


def _thin_crowds(points: Floats, radii: Floats) -> Floats:
    """Lets ground that holds more than fits flow outward, which keeps a crowd's order and is quick.

    Pushing pairs apart would peel a crowd of thousands a layer at a time.
    """
    area = np.pi * radii**2
    cell = max(3 * np.sqrt(area.mean()), 2 * radii.max(), np.ptp(points, axis=0).max() / 100)
    for _ in range(80):
        at = (points - points.min(axis=0)) / cell + 2
        shape = np.ceil(at.max(axis=0)).astype(int) + 3
        fine = np.histogramdd(at + 0.25, 2 * shape, [(0, side) for side in shape], weights=area)[0]
        excess = np.maximum(ndimage.gaussian_filter(fine, 1.2) / (cell / 2) ** 2 - FULL, 0)
        if excess.max() < 0.15:
            break
        # The flow whose divergence is the excess: the excess convolved with 1 / (2 pi conj(z)).
        x, y = (fft.fftfreq(2 * side, 1 / (2 * side)) for side in excess.shape)
        offset = x[:, None] + 1j * y
        kernel = offset / (2 * np.pi * np.maximum(np.abs(offset) ** 2, 1))
        flow = fft.ifft2(fft.fft2(excess, kernel.shape) * fft.fft2(kernel)) / max(excess.max(), 2)
        step = ndimage.map_coordinates(flow[: len(fine), : fine.shape[1]], 2 * at.T, order=1) * cell / 2
        points = points + np.column_stack([step.real, step.imag])
    return points


def _push(points: Floats, radii: Floats, first: Ints, second: Ints, rounds: int = 20) -> Floats:
    clear = radii[first] + radii[second]
    share = radii[second] ** 2 / (radii[first] ** 2 + radii[second] ** 2)
    step = np.zeros_like(points)
    for _ in range(rounds):
        offset = points[first] - points[second]
        apart = np.maximum(np.hypot(*offset.T), 1e-9)
        hit = np.flatnonzero(apart < clear)
        push = offset[hit] * (clear[hit] / apart[hit] - 1)[:, None]
        own = push * share[hit, None]
        force = sum_by(first[hit], own, len(points)) - sum_by(second[hit], push - own, len(points))
        # Momentum carries a push through a jam, but a circle that has come free stops there.
        step = 0.6 * force + 0.6 * step * force.any(axis=1, keepdims=True)
        points = points + step
    return points
