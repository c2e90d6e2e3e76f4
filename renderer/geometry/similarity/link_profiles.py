"""Vectors that are near each other for nodes that share links."""

import numpy as np

from renderer.arrays import Floats
from renderer.geometry.graph import Graph

DIMENSIONS = 128


def link_profiles(graph: Graph, seed: int) -> Floats:
    """A unit vector for each node, of where random walks from it end; zero for a node with no link.

    One step compares the neighbours themselves, and in a large, sparse graph finds nearly all pairs equally
    unlike. A walk right across the graph finds the members of a community all the same. This is the mean of
    the two. Where there are more nodes than `DIMENSIONS`, a random projection stands in for whole vectors.
    """
    links = graph.matrix(np.ones(len(graph.source)))
    degree = links.sum(axis=1)[:, None]
    if graph.size <= DIMENSIONS:
        profiles = np.eye(graph.size)
    else:
        profiles = np.random.default_rng(seed).normal(size=(graph.size, DIMENSIONS))
    # Every walk passes the hubs, so having reached one says little.
    profiles = profiles * (degree > 0) / np.sqrt(degree + 1)
    steps = max(1, round(np.log(graph.size) / np.log(degree.mean() + 1.5)))
    near = profiles = (profiles + links @ profiles) / (degree + 1)
    for _ in range(steps - 1):
        profiles = (profiles + links @ profiles) / (degree + 1)
    return _unit(_unit(profiles) + _unit(near))


def _unit(rows: Floats) -> Floats:
    return rows / np.maximum(np.linalg.norm(rows, axis=1, keepdims=True), 1e-300)
