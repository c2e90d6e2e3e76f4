"""Multidimensional scaling of the Euclidean distances between vectors.

Classical scaling (Torgerson, 1952) gives the start, and SMACOF (de Leeuw, 1977) lowers its stress. Of many
vectors, only a sample of landmarks is scaled so. The rest find their places among them, and then all
settle against fresh samples.
"""

from collections.abc import Iterator
from typing import TypeAlias

import numpy as np
from scipy import sparse
from scipy.spatial.distance import cdist

from renderer.arrays import Floats, Ints
from renderer.geometry.stress import pivot_mds

LANDMARKS = 600
ROUNDS = 40
BLOCK = 500
DENSE_COLUMNS = 256

Vectors: TypeAlias = Floats | sparse.csr_array


def scale_to_plane(vectors: Vectors, seed: int, landmarks: int = LANDMARKS) -> Floats:
    """A point for each row, in the rows' own units, about the origin and with the longest axis along x."""
    count, rng = vectors.shape[0], np.random.default_rng(seed)
    if isinstance(vectors, sparse.csr_array) and vectors.shape[1] <= DENSE_COLUMNS:
        vectors = vectors.toarray()
    lengths = (vectors * vectors).sum(axis=1)

    def blocks(anchors: Ints) -> Iterator[tuple[slice, Floats]]:
        """Every row's distances to the anchors."""
        columns = vectors[anchors].T
        for start in range(0, count, BLOCK):
            rows = slice(start, start + BLOCK)
            yield rows, _distances(vectors[rows] @ columns, lengths[rows, None] + lengths[anchors])

    chosen = np.sort(rng.permutation(count)[:landmarks])
    between = _distances(vectors[chosen] @ vectors[chosen].T, lengths[chosen, None] + lengths[chosen])
    anchors = _smacof(between, _classical(between))
    if count <= landmarks:
        return _upright(anchors)
    points = np.zeros((count, 2))
    # Each row starts near the landmark most like it, in a direction that only equal rows share.
    turns = 1000 * (vectors @ rng.normal(size=vectors.shape[1]))
    aside = 0.3 * np.column_stack([np.cos(turns), np.sin(turns)])
    for rows, distances in blocks(chosen):
        points[rows] = anchors[distances.argmin(axis=1)] + aside[rows] * distances.min(axis=1)[:, None]
        for _ in range(3):
            points[rows] = _improved(points[rows], anchors, distances)
    # Rows unlike all the landmarks would heap up in the middle, since they do not repel each other.
    for step in np.linspace(1, 0.25, ROUNDS):
        sample = rng.permutation(count)[: landmarks // 3]
        anchors = points[sample]
        for rows, distances in blocks(sample):
            points[rows] += step * (_improved(points[rows], anchors, distances) - points[rows])
    return _upright(points)


def _distances(products: Vectors, lengths: Floats) -> Floats:
    """From the dot product of each pair, and the sum of its squared lengths."""
    squares = lengths - 2 * (products if isinstance(products, np.ndarray) else products.toarray())
    # What is left of the difference between equal rows is rounding.
    squares[squares <= 1e-13 * lengths] = 0
    return np.sqrt(squares, out=squares)


def _classical(distances: Floats) -> Floats:
    if not distances.any():
        return np.zeros((len(distances), 2))
    # With every point a pivot, pivot MDS is classical scaling, larger by the root of 2.
    points = pivot_mds(distances / distances.max()) * distances.max() / np.sqrt(2)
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


def _improved(points: Floats, anchors: Floats, distances: Floats) -> Floats:
    """One step of majorising each point's own stress against fixed anchors."""
    apart = cdist(points, anchors)
    ratio = np.divide(distances, apart, out=apart, where=apart > 0)
    return anchors.mean(axis=0) + (ratio.sum(axis=1)[:, None] * points - ratio @ anchors) / len(anchors)


def _upright(points: Floats) -> Floats:
    """Turned to its principal axes, with each axis's longer tail on the positive side."""
    if not np.ptp(points, axis=0).any():
        return np.zeros_like(points)
    centred = points - points.mean(axis=0)
    turned = centred @ np.linalg.eigh(centred.T @ centred)[1][:, ::-1]
    return turned * np.where((turned**3).sum(axis=0) < 0, -1, 1)
