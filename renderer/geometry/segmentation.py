"""Cutting a sequence of graphs into runs of similar ones (Cao et al., equations 5 and 6)."""

import math
from collections.abc import Hashable, Sequence
from collections.abc import Set as AbstractSet

import numpy as np
from scipy import sparse

from renderer.arrays import Floats, Ints

MOST_SEGMENTS = 8


def segment_errors(graphs: Sequence[AbstractSet[Hashable]]) -> Floats:
    """`errors[s, e]`: the edges by which graphs `s` to `e - 1` differ from their average; infinite if none.

    An edge in c of L graphs is off by 2c(L - c)/L in all, and the sum of c squared is a block of the matrix
    of edges that each two graphs have in common.
    """
    numbers: dict[Hashable, int] = {}
    columns = [numbers.setdefault(edge, len(numbers)) for graph in graphs for edge in graph]
    edges = np.cumsum([0, *map(len, graphs)])
    has = sparse.csr_array((np.ones(len(columns)), columns, edges), shape=(len(graphs), max(len(numbers), 1)))
    common = np.pad((has @ has.T).toarray().cumsum(axis=0).cumsum(axis=1), (1, 0))
    squares = common.diagonal() + common.diagonal()[:, None] - 2 * common
    length = np.arange(len(edges)) - np.arange(len(edges))[:, None]
    return np.where(length > 0, 2 * (edges - edges[:, None] - squares / np.maximum(length, 1)), np.inf)


def best_cuts(errors: Floats) -> tuple[list[Ints], Floats]:
    """For k = 1, 2, ...: the k + 1 bounds of the best k segments, and their total error."""
    count = len(errors) - 1
    least = np.where(np.arange(count + 1) == 0, 0, np.inf)
    starts, cuts, totals = [], [], []
    for _ in range(count):
        options = least[:, None] + errors
        starts.append(options.argmin(axis=0))
        least = options.min(axis=0)
        bounds = [count]
        for start in reversed(starts):
            bounds.append(int(start[bounds[-1]]))
        cuts.append(np.array(bounds[::-1]))
        totals.append(least[count])
    return cuts, np.array(totals)


def natural_count(totals: Floats) -> int:
    """The number of segments at the elbow of their total errors; with no elbow, the root of the length."""
    if totals[0] <= 0:
        return 1
    saving = (np.linspace(1, 0, len(totals)) - totals / totals[0])[:MOST_SEGMENTS]
    if saving.max() > 0.1:
        return int(saving.argmax()) + 1
    return min(round(math.sqrt(len(totals))), MOST_SEGMENTS)
