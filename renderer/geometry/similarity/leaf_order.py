"""Orders for the rows of a matrix that put like beside like."""

import numpy as np
from scipy.cluster.hierarchy import leaves_list, linkage
from scipy.spatial.distance import pdist, squareform

from renderer.arrays import Floats, Ints

# The optimal ordering of leaves takes cubic time, which is about a second at this size.
MOST_OPTIMAL = 1000


def row_distances(row: Ints, column: Ints, period: Ints, value: Floats, size: int) -> Floats:
    """The Euclidean distance between each two rows of a matrix in each period, summed over the periods."""
    total = np.zeros(size * (size - 1) // 2)
    order = np.argsort(period, kind="stable")
    for entries in np.split(order, np.flatnonzero(np.diff(period[order])) + 1):
        matrix = np.zeros((size, column[entries].max(initial=0) + 1))
        matrix[row[entries], column[entries]] = value[entries]
        total += pdist(matrix)
    return squareform(total)


def leaf_order(distances: Floats) -> Ints:
    """The leaves of an average-linkage tree, turned so that neighbours are as near as can be.

    Of that order's two directions, this is the one that starts with the lower number.
    """
    size = len(distances)
    if size < 3:
        return np.arange(size)
    tree = linkage(squareform(distances, checks=False), "average", optimal_ordering=size <= MOST_OPTIMAL)
    order = leaves_list(tree).astype(np.int64)
    return order if order[0] < order[-1] else order[::-1]
