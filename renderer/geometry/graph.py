"""An undirected, weighted graph as three arrays."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from renderer.arrays import Floats, Ints

# Values that are scaled to whole numbers below this leave `order_of` room for eight million indices.
FINEST = 2.0**39


@dataclass(frozen=True)
class Graph:
    """Each edge once, with `source < target` and a positive weight."""

    size: int
    source: Ints
    target: Ints
    weight: Floats

    @classmethod
    def simple(cls, size: int, source: Ints, target: Ints, weight: Floats) -> "Graph":
        """Drops direction, loops and weightless edges, and adds parallel edges up."""
        kept = (source != target) & (weight > 0)
        low, high = np.minimum(source, target)[kept].astype(np.int64), np.maximum(source, target)[kept]
        pairs, which = np.unique(low * size + high, return_inverse=True)
        return cls(size, pairs // max(size, 1), pairs % max(size, 1), sum_by(which, weight[kept], len(pairs)))

    def unlinked(self) -> "Graph":
        return Graph(self.size, self.source[:0], self.target[:0], self.weight[:0])

    def merged(self, group: Ints) -> "Graph":
        """The graph between groups of nodes."""
        return Graph.simple(int(group.max()) + 1, group[self.source], group[self.target], self.weight)

    def among(self, nodes: Ints) -> "Graph":
        """The subgraph on ascending `nodes`, numbered afresh."""
        if len(nodes) == self.size and (np.diff(nodes) > 0).all():
            return self
        number = np.full(self.size, -1)
        number[nodes] = np.arange(len(nodes))
        source, target = number[self.source], number[self.target]
        kept = (source >= 0) & (target >= 0)
        return Graph(len(nodes), source[kept], target[kept], self.weight[kept])

    def split(self, group: Ints, fewest: int = 1) -> Iterator[tuple[Ints, "Graph"]]:
        """The nodes and subgraph of each group that has at least so many, in one pass over the edges."""
        counts, number = np.bincount(group), rank_within(group, np.zeros(self.size))
        inner = np.flatnonzero(group[self.source] == group[self.target])
        inner = inner[order_of(group[self.source[inner]])]
        ends = np.searchsorted(group[self.source[inner]], np.arange(len(counts) + 1))
        order, starts = order_of(group), np.cumsum(counts) - counts
        for index in np.flatnonzero(counts >= fewest).tolist():
            nodes, own = order[starts[index] :][: counts[index]], inner[ends[index] : ends[index + 1]]
            yield (
                nodes,
                Graph(len(nodes), number[self.source[own]], number[self.target[own]], self.weight[own]),
            )

    def matrix(self, values: Floats | None = None) -> sparse.csr_array:
        """The symmetric matrix of the weights, or of other values on the edges."""
        both = np.tile(self.weight if values is None else values, 2)
        rows = np.concatenate([self.source, self.target]).astype(np.int32)
        columns = np.concatenate([self.target, self.source]).astype(np.int32)
        return sparse.csr_array((both, (rows, columns)), shape=(self.size, self.size))

    def strength(self) -> Floats:
        return sum_by(self.source, self.weight, self.size) + sum_by(self.target, self.weight, self.size)

    def components(self) -> Ints:
        ends = self.source.astype(np.int32), self.target.astype(np.int32)
        links = sparse.csr_array((np.ones(len(self.source)), ends), shape=(self.size, self.size))
        return connected_components(links, directed=False)[1]


def sum_by(group: Ints, values: Floats, size: int = 0) -> Floats:
    """Sums of values, or of rows of values, in each group."""
    if values.ndim == 1:
        return np.bincount(group, values, size).astype(float, copy=False)
    return np.array([np.bincount(group, column, size) for column in values.T], float).T.copy()


def mean_by(group: Ints, values: Floats, weight: Floats | None = None, size: int = 0) -> Floats:
    """Means of rows of values in each group, and zero for an empty group."""
    total = np.bincount(group, weight, size)
    sums = sum_by(group, values if weight is None else values * weight[:, None], size)
    return sums / np.where(total > 0, total, 1)[:, None]


def order_of(keys: Ints) -> Ints:
    """A stable `argsort` of numbers from 0 up, several times quicker where each has room for its index."""
    bits = len(keys).bit_length()
    if int(keys.max(initial=0)).bit_length() + bits > 63:
        return np.argsort(keys, kind="stable")
    return np.sort(keys.astype(np.int64, copy=False) << bits | np.arange(len(keys))) & (1 << bits) - 1


def members(group: Ints) -> list[Ints]:
    """The ascending indices that belong to each group."""
    return np.split(order_of(group), np.cumsum(np.bincount(group))[:-1])


def rank_within(group: Ints, score: Floats) -> Ints:
    """Each item's place in its group, 0 for the highest score, ties by position."""
    order = np.lexsort((-score, group))
    rank = np.empty(len(group), np.int64)
    rank[order] = np.arange(len(group)) - np.searchsorted(group[order], group[order])
    return rank


def enumerate_runs(counts: Ints) -> tuple[Ints, Ints]:
    """For runs of these lengths laid end to end, each item's run and its place in the run."""
    run = np.repeat(np.arange(len(counts)), counts)
    return run, np.arange(len(run)) - (np.cumsum(counts) - counts)[run]
