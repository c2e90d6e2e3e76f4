"""Which documents mention which entities of a facet."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import polars as pl
from scipy import sparse

from renderer.arrays import Ints


@dataclass(frozen=True, eq=False)
class Incidence:
    """`weights` has a row for each document and a column for each of `values`, which are in rising order.

    `lengths` counts each document's entities, those that `only` has left out included.
    """

    values: pl.Series
    weights: sparse.csr_array
    lengths: Ints

    @classmethod
    def of(cls, facet: pl.DataFrame, documents: int) -> "Incidence":
        values = facet["value"].unique().sort()
        column = facet["value"].cast(pl.Enum(values)).to_physical().to_numpy().astype(np.int32)
        cells = (facet["weight"].to_numpy(), (facet["node"].to_numpy().astype(np.int32), column))
        weights = sparse.csr_array(cells, (documents, len(values)), dtype=float)
        return cls(values, weights, np.diff(weights.indptr).astype(np.int64))

    @cached_property
    def holds(self) -> sparse.csr_array:
        """1 where a document has an entity, however much it weighs there."""
        parts = (np.ones(self.weights.nnz), self.weights.indices, self.weights.indptr)
        return sparse.csr_array(parts, self.weights.shape)

    @cached_property
    def counts(self) -> Ints:
        """Each entity's number of documents."""
        return np.bincount(self.weights.indices, minlength=len(self.values))

    @cached_property
    def cells(self) -> pl.DataFrame:
        """`document` and `node` for each mention."""
        document = np.repeat(np.arange(len(self.lengths)), np.diff(self.weights.indptr))
        return pl.DataFrame({"document": document, "node": self.weights.indices}).cast(pl.Int32)

    def only(self, entities: Ints) -> "Incidence":
        return replace(self, values=self.values.gather(entities), weights=self.weights[:, entities])

    def within(self, documents: Ints) -> "Incidence":
        """As if the other documents had no entities."""
        kept = np.isin(np.arange(len(self.lengths)), documents)
        weights = sparse.csr_array(sparse.diags_array(kept.astype(float)) @ self.weights)
        weights.eliminate_zeros()
        return replace(self, weights=weights, lengths=self.lengths * kept)


def co_occur(weights: sparse.csr_array) -> bool:
    """Whether most entities share a document with another, as authors do and journals don't."""
    in_company = np.bincount(weights[np.diff(weights.indptr) > 1].indices)
    return bool(2 * np.count_nonzero(in_company) > weights.shape[1])
