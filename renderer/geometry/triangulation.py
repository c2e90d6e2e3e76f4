"""Delaunay triangles. Many points are taken in strips, which share the cores and fit their caches.

The strips are joined as by Funke and Sanders (2017): the points along the seams are triangulated again.
"""

import os
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy.spatial import Delaunay

from renderer.arrays import Bools, Floats, Ints
from renderer.geometry.graph import order_of

# There are as many strips as the square root of the points over this, so that seams stay a small part.
STRIP_SCALE = 1_500

# SciPy's options; Q5, which spares Qhull a last pass to measure its own rounding; and Q7, which has it
# finish one district before the next.
_delaunay = partial(Delaunay, qhull_options="Qbb Qc Qz Q12 Q5 Q7")


class Triangles(NamedTuple):
    """Side k runs anticlockwise from corner k to the next, and has a triangle `beyond` it, or -1.

    `twins` pairs each point that is in no triangle with the one that it coincides with.
    """

    corners: Ints
    beyond: Ints
    twins: Ints


def triangulate(points: Floats) -> Triangles:
    if (count := int(np.sqrt(len(points) / STRIP_SCALE))) > 1:
        # Qhull's error, for a strip whose points are all in a line, is one of these.
        with suppress(RuntimeError):
            if joined := _in_strips(points, count):
                return joined
    whole = _delaunay(points)
    return Triangles(whole.simplices, whole.neighbors[:, [2, 0, 1]], whole.coplanar[:, [0, 2]])


def _in_strips(points: Floats, count: int) -> Triangles | None:
    """None where the strips do not join up, as when four points on a circle are cut two ways."""
    strips = np.array_split(np.argsort(points[:, 0]), count)
    lefts = [-np.inf, *(points[own[-1], 0] for own in strips[:-1])]
    rights = [*(points[own[0], 0] for own in strips[1:]), np.inf]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        sure, doubtful, rims, twins = map(
            np.concatenate, zip(*pool.map(partial(_strip, points), strips, lefts, rights), strict=True)
        )
    strip, on_seam = np.empty(len(points), np.int64), np.zeros(len(points), bool)
    strip[np.concatenate(strips)] = np.repeat(np.arange(count), list(map(len, strips)))
    on_seam[doubtful] = on_seam[rims] = True
    seam = np.flatnonzero(on_seam)
    again = _delaunay(points[seam])
    across = seam[again.simplices]
    # Any other triangle within one strip only covers ground that has its own.
    known = (np.sort(each) @ len(points) ** np.arange(3) for each in (across, doubtful))
    corners = np.concatenate([sure, across[(np.ptp(strip[across], axis=1) > 0) | np.isin(*known)]])
    beyond, rim = _beyond(corners, len(points)), (again.neighbors < 0).sum()
    is_whole = (beyond < 0).sum() == rim and len(corners) == 2 * (len(points) - len(twins)) - 2 - rim
    return Triangles(corners, beyond, twins) if is_whole else None


def _strip(points: Floats, own: Ints, left: float, right: float) -> tuple[Ints, Ints, Ints, Ints]:
    """The triangles that no other strip can upset, the rest, the outermost corners, and the twins."""
    own = np.sort(own)
    found = _delaunay(points[own])
    corners = own[found.simplices]
    is_sure = _circles_between(found.points.view(complex).take(found.simplices.T), left, right)
    rim = corners[np.flatnonzero(found.neighbors < 0) // 3].ravel()
    return corners.compress(is_sure, 0), corners[~is_sure], rim, own[found.coplanar[:, [0, 2]]]


def _circles_between(corners: Floats, left: float, right: float) -> Bools:
    first, (b, c) = corners[0], corners[1:] - corners[0]
    with np.errstate(all="ignore"):
        to_centre = b * c * (b - c).conj() / (2j * (b.conj() * c).imag)
        middle, radius = (first + to_centre).real, np.abs(to_centre)
        return (middle - radius > left) & (middle + radius < right)


def _beyond(corners: Ints, size: int) -> Ints:
    starts, ends = corners.ravel(), np.roll(corners, -1, axis=1).ravel()
    sides = np.minimum(starts, ends) * size + np.maximum(starts, ends)
    order = order_of(sides)
    shared = np.flatnonzero(np.diff(sides[order]) == 0)
    beyond, one, other = np.full(len(sides), -1), order[shared], order[shared + 1]
    beyond[one], beyond[other] = other // 3, one // 3
    return beyond.reshape(-1, 3)
