"""Vectors that are near each other for nodes that share links."""

import numpy as np

from renderer.arrays import Floats
from renderer.geometry.graph import Graph

DIMENSIONS = 128


def link_profiles(graph: Graph, seed: int) -> Floats:
    """A unit vector for each node, of where a short random walk from it ends; zero for a node with no link.

    One step compares the neighbours themselves, and in a large, sparse graph finds nearly all pairs equally
    unlike. So a walk is about as long as the way across the graph. Where there are more nodes than
    `DIMENSIONS`, a random projection stands in for the whole vectors.
    """
    links = graph.matrix(np.ones(len(graph.source)))
    degree = links.sum(axis=1)[:, None]
    if graph.size <= DIMENSIONS:
        profiles = np.eye(graph.size)
    else:
        profiles = np.random.default_rng(seed).normal(size=(graph.size, DIMENSIONS))
    # Every walk passes the hubs, so having reached one says little.
    profiles = profiles * (degree > 0) / np.sqrt(degree + 1)
    for _ in range(max(1, round(np.log(graph.size) / np.log(degree.mean() + 1.5)))):
        profiles = (profiles + links @ profiles) / (degree + 1)
    return profiles / np.maximum(np.linalg.norm(profiles, axis=1, keepdims=True), 1e-300)
