"""Orders for the rows of a matrix that put like beside like."""

import numpy as np
from scipy import sparse

from renderer.arrays import Floats, Ints

# The optimal ordering of leaves takes cubic time, which is about a second at this size.
MOST_OPTIMAL = 1000


def row_distances(row: Ints, column: Ints, period: Ints, value: Floats, size: int) -> Floats:
    """The Euclidean distance between each two rows of a matrix in each period, summed over the periods."""
    total = np.zeros((size, size))
    order = np.lexsort((column, row, period))
    for entries in np.split(order, np.flatnonzero(np.diff(period[order])) + 1):
        matrix = sparse.csr_array(
            (value[entries], (row[entries], column[entries])), shape=(size, column.max(initial=0) + 1)
        )
        products = (matrix @ matrix.T).toarray()
        squares = products.diagonal()
        total += np.sqrt(np.maximum(squares[:, None] + squares - 2 * products, 0))
    return total


def leaf_order(distances: Floats) -> Ints:
    """The leaves of an average-linkage tree, turned so that neighbours are as near as can be.

    The method is Bar-Joseph, Gifford and Jaakkola's. Of its two directions, this is the one that starts lower.
    """
    from scipy.cluster.hierarchy import leaves_list, linkage
    from scipy.spatial.distance import squareform

    size = len(distances)
    if size < 3:
        return np.arange(size)
    tree = linkage(squareform(distances, checks=False), "average", optimal_ordering=size <= MOST_OPTIMAL)
    order = leaves_list(tree).astype(np.int64)
    return order if order[0] < order[-1] else order[::-1]
