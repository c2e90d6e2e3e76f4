"""Multidimensional scaling of the Euclidean distances between vectors.

Classical scaling (Torgerson, 1952) gives the start, and SMACOF (de Leeuw, 1977) lowers its stress. Of many
vectors, only a sample of landmarks is scaled so; each of the rest then finds its best place among them.
"""

import numpy as np
from scipy import sparse
from scipy.spatial.distance import cdist

from renderer.arrays import Floats

LANDMARKS = 600
BLOCK = 500

Vectors = Floats | sparse.csr_array


def scale_to_plane(vectors: Vectors, seed: int, landmarks: int = LANDMARKS) -> Floats:
    """A point for each row, in the rows' own units, about the origin and with the longest axis along x."""
    count = vectors.shape[0]
    chosen = np.sort(np.random.default_rng(seed).permutation(count)[:landmarks])
    anchors = vectors[chosen]
    between = _distances(anchors, anchors)
    points = _smacof(between, _classical(between))
    if count > landmarks:
        blocks = (_distances(vectors[start : start + BLOCK], anchors) for start in range(0, count, BLOCK))
        points = np.concatenate([_place_among(points, block) for block in blocks])
    return _upright(points)


def _distances(rows: Vectors, others: Vectors) -> Floats:
    if not sparse.issparse(rows):
        return cdist(rows, others)
    lengths = (rows * rows).sum(axis=1)[:, None] + (others * others).sum(axis=1)
    squares = lengths - 2 * sparse.csr_array(rows @ others.T).toarray()
    # What is left of the difference between equal rows is rounding.
    return np.sqrt(np.where(squares > 1e-13 * lengths, squares, 0))


def _classical(distances: Floats) -> Floats:
    squares = distances**2
    products = (squares.mean(axis=0) + squares.mean(axis=1)[:, None] - squares - squares.mean()) / 2
    values, axes = np.linalg.eigh(products)
    if len(values) < 2:
        return np.zeros((1, 2))
    points = axes[:, [-1, -2]] * np.sqrt(np.maximum(values[[-1, -2]], 0))
    # Unlike rows can start at one place, where nothing would part them. Equal rows get an equal nudge.
    first_equal = (distances == 0).argmax(axis=1)
    nudge = np.random.default_rng(0).normal(size=points.shape)
    return (points + 1e-6 * distances.max() * nudge)[first_equal]


def _smacof(distances: Floats, points: Floats, rounds: int = 300) -> Floats:
    total, before = (distances**2).sum(), np.inf
    for _ in range(rounds):
        apart = cdist(points, points)
        miss = (apart - distances).ravel()
        stress = miss @ miss
        if before - stress <= 2e-6 * total:
            break
        before = stress
        ratio = np.divide(distances, apart, out=apart, where=apart > 0)
        points = (ratio.sum(axis=1)[:, None] * points - ratio @ points) / len(points)
    return points


def _place_among(anchors: Floats, distances: Floats, rounds: int = 20) -> Floats:
    """Majorises each row's own stress against fixed anchors, starting at the anchor most like it."""
    points = anchors[distances.argmin(axis=1)]
    for _ in range(rounds):
        apart = cdist(points, anchors)
        ratio = np.divide(distances, apart, out=apart, where=apart > 0)
        points = anchors.mean(axis=0) + (ratio.sum(axis=1)[:, None] * points - ratio @ anchors) / len(anchors)
    return points


def _upright(points: Floats) -> Floats:
    """Turned to its principal axes, with each axis's longer tail on the positive side."""
    if not np.ptp(points, axis=0).any():
        return np.zeros_like(points)
    centred = points - points.mean(axis=0)
    turned = centred @ np.linalg.eigh(centred.T @ centred)[1][:, ::-1]
    return turned * np.where((turned**3).sum(axis=0) < 0, -1, 1)
