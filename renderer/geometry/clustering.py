"""Communities by modularity, with the Leiden algorithm (Traag, Waltman and van Eck, 2019)."""

import numpy as np

from renderer.arrays import Floats, Ints
from renderer.geometry.graph import Graph


def communities(
    size: int, source: Ints, target: Ints, weight: Floats, resolution: float = 1.0, seed: int = 0
) -> Ints:
    """Each node's community, numbered from the largest. Direction is ignored; an unlinked node is alone."""
    import graspologic_native

    graph = Graph.simple(size, source, target, weight)
    group = np.arange(size) + size
    if len(linked := np.flatnonzero(graph.strength() > 0)):
        links = graph.among(linked).matrix(graph.weight / graph.weight.mean())
        _, found = graspologic_native.leiden_csr(
            links.indptr.astype(np.int64),
            links.indices.astype(np.int32),
            links.data,
            len(linked),
            resolution=float(resolution),
            iterations=2,
            seed=seed + 1,
        )
        group[linked[list(found)]] = list(found.values())
    return by_size(group)


def by_size(group: Ints) -> Ints:
    """The same groups, numbered from the largest, ties by their first member."""
    _, first, inverse, counts = np.unique(group, return_index=True, return_inverse=True, return_counts=True)
    rank = np.empty(len(counts), np.int64)
    rank[np.lexsort((first, -counts))] = np.arange(len(counts))
    return rank[inverse]
