"""Links from each node to those most like it."""

from collections.abc import Callable
from typing import Any

import numpy as np
import polars as pl

from renderer.arrays import Ints
from renderer.data.links.base import PAIRS, Links


class SimilarityLinks(Links):
    def __init__(self, size: int, vectors: Callable[[Ints | None], Any], count: int, measure: str) -> None:
        """`vectors(among)` has a row for every node, though only those asked for need be filled."""
        super().__init__(size)
        self._vectors, self._count, self._measure = vectors, count, measure
        self._found: dict[bytes, pl.DataFrame] = {}

    def pairs(self, among: Ints | None) -> pl.DataFrame:
        from renderer.cache import cached

        nodes = np.arange(self.size) if among is None else np.unique(among).astype(np.int64)
        if (key := nodes.tobytes()) not in self._found:
            matrix = self._vectors(None) if len(nodes) == self.size else self._vectors(nodes)[nodes]
            arrays = (matrix.data, matrix.indices, matrix.indptr)
            source, target, weight = cached(_nearest, *arrays, matrix.shape, self._count, self._measure)
            self._found[key] = pl.DataFrame(
                [nodes[source], nodes[target], weight], schema=PAIRS, orient="col"
            )
        return self._found[key]


def _nearest(
    values: Any, columns: Ints, starts: Ints, shape: tuple[int, int], count: int, measure: str
) -> Any:
    from scipy.sparse import csr_array

    from renderer.data.vectors import nearest

    return nearest(csr_array((values, columns, starts), shape=shape), count, measure)
