"""Graph layout by stress, with pivots when the graph is large.

The start is pivot MDS (Brandes and Pich, 2006). The model is sparse stress (Ortmann, Klimenta and Brandes,
2016), which is the full model when every node is a pivot.
"""

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from renderer.arrays import Floats, Ints
from renderer.geometry.graph import Graph, sum_by


def pivot_distances(lengths: sparse.csr_array, count: int) -> tuple[Ints, Floats]:
    """Pivots spread over a connected graph, and a row of distances from each."""
    size = lengths.shape[0]
    if size <= count:
        return np.arange(size), dijkstra(lengths)
    pivots, rows, nearest = [int(np.diff(lengths.indptr).argmax())], [], np.full(size, np.inf)
    for _ in range(count):
        rows.append(dijkstra(lengths, indices=pivots[-1]))
        nearest = np.minimum(nearest, rows[-1])
        pivots.append(int(nearest.argmax()))
    return np.array(pivots[:-1]), np.array(rows)


def pivot_mds(distances: Floats) -> Floats:
    """Positions, up to scale, from the distances of every point (columns) to a few of them (rows)."""
    squares = distances**2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1)[:, None] + squares.mean()
    values, vectors = np.linalg.eigh(centred @ centred.T)
    axes = vectors[:, [-1, -min(2, len(values))]]
    # An eigenvector's sign is arbitrary, and its product with the matrix carries the scale twice.
    axes *= np.sign(axes[np.abs(axes).argmax(axis=0), [0, 1]])
    return centred.T @ axes / np.maximum(values[[-1, -min(2, len(values))]], 1e-12) ** 0.25


def stress_layout(graph: Graph, lengths: Floats, rng: np.random.Generator, rounds: int = 60) -> Floats:
    """Positions for a connected graph whose distances follow the shortest paths over `lengths`."""
    if graph.size == 1:
        return np.zeros((1, 2))
    pivots, distances = pivot_distances(graph.matrix(lengths), 400 if graph.size <= 400 else 60)
    points = pivot_mds(distances) @ [1, 1j]
    points *= distances.mean() / max(np.abs(points - points[pivots, None]).mean(), 1e-12)
    points += 0.1 * lengths.min() * (rng.normal(size=(graph.size, 2)) @ [1, 1j])
    # A pivot speaks for the nodes that are nearest to it.
    voice = np.bincount(distances.argmin(axis=0), minlength=len(pivots))[:, None]
    pull = np.where(distances > 0, voice / np.maximum(distances, lengths.min()) ** 2, 0)
    ends, others = np.concatenate([graph.source, graph.target]), np.concatenate([graph.target, graph.source])
    wanted = np.tile(lengths, 2)
    edge_pull = 1 / wanted**2
    total = pull.sum(axis=0) + sum_by(ends, edge_pull, graph.size)
    for _ in range(rounds):
        by_pivots = (pull * _ideal(points, points[pivots, None], distances)).sum(axis=0)
        votes = edge_pull * _ideal(points[ends], points[others], wanted)
        by_edges = sum_by(ends, votes.real, graph.size) + 1j * sum_by(ends, votes.imag, graph.size)
        points += 0.8 * ((by_pivots + by_edges) / total - points)
    return np.column_stack([points.real, points.imag])


def _ideal(points: Floats, anchors: Floats, distances: Floats) -> Floats:
    """Where each point would lie at the right distance from its anchor."""
    offset = points - anchors
    return anchors + offset * (distances / np.maximum(np.abs(offset), 1e-12))
