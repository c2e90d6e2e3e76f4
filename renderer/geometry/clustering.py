"""Communities by modularity, with the Leiden algorithm (Traag, Waltman and van Eck, 2019)."""

import numpy as np

from renderer.arrays import Floats, Ints


def communities(
    size: int, source: Ints, target: Ints, weight: Floats, resolution: float = 1.0, seed: int = 0
) -> Ints:
    """Each node's community, numbered from the largest. Direction is ignored; an unlinked node is alone."""
    import graspologic_native

    from renderer.geometry.graph import Graph

    graph = Graph.simple(size, source, target, weight)
    group = np.arange(size) + size
    if len(graph.source):
        names = list(map(str, range(size)))
        edges = [
            (names[a], names[b], strength)
            for a, b, strength in zip(
                graph.source.tolist(),
                graph.target.tolist(),
                (graph.weight / graph.weight.mean()).tolist(),
                strict=True,
            )
        ]
        _, found = graspologic_native.leiden(
            edges, resolution=float(resolution), iterations=2, use_modularity=True, seed=seed + 1
        )
        group[np.array(list(found), dtype=np.int64)] = list(found.values())
    return by_size(group)


def by_size(group: Ints) -> Ints:
    """The same groups, numbered from the largest, ties by their first member."""
    _, first, inverse, counts = np.unique(group, return_index=True, return_inverse=True, return_counts=True)
    rank = np.empty(len(counts), np.int64)
    rank[np.lexsort((first, -counts))] = np.arange(len(counts))
    return rank[inverse]
