"""Implicit-feedback factorisation by alternating least squares (Hu, Koren and Volinsky, 2008)."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from scipy import sparse

from renderer.arrays import Floats, Ints
from renderer.cache import cached

_FACTORS = 32
_SWEEPS = 8
# The paper's alpha, for an event of typical weight, and its lambda.
_CONFIDENCE = 10.0
_REGULARISATION = 30.0
# Each half sweep improves the last one's solution by conjugate gradients (Takács, Pilászy and Tikk, 2011).
_GRADIENT_STEPS = 3
_CELLS_AT_ONCE = 30_000


@dataclass(frozen=True, eq=False)
class Taste:
    """What the factors say of one actor."""

    actor: str
    seen: Ints
    _confidence: Floats
    _factors: Floats
    _regularisation: float

    @cached_property
    def scores(self) -> Floats:
        return self._factors @ self._pulls.sum(axis=1)

    def contributions(self, node: int) -> Floats:
        """Each `seen` node's share of this node's score, by the paper's explanation formula."""
        return self._factors[node] @ self._pulls

    @cached_property
    def _pulls(self) -> Floats:
        seen = self._factors[self.seen]
        system = self._factors.T @ self._factors + (seen.T * (self._confidence - 1)) @ seen
        return np.linalg.solve(system + self._regularisation * np.eye(len(system)), seen.T * self._confidence)


class Factorisation:
    def __init__(self, weights: sparse.csr_array, seed: int) -> None:
        """`weights` has a row for each node and a column for each actor."""
        typical = np.median(weights.data) if weights.nnz else 1.0
        # The paper's logarithmic confidence: a thousand plays are not a thousand times the evidence.
        extra = _CONFIDENCE * np.log2(1 + weights.data / typical)
        self._extra = sparse.csr_array((extra, weights.indices, weights.indptr), shape=weights.shape)
        # A penalty that suits a real log would shrink the factors of a few dozen events to nothing.
        self._regularisation = min(_REGULARISATION, float(np.sqrt(weights.nnz)) / 10) or 1.0
        arrays = (extra, weights.indices, weights.indptr)
        (self.factors,) = cached(_node_factors, *arrays, weights.shape[1], self._regularisation, seed)

    def taste(self, actor: int, name: str) -> Taste:
        column = self._extra[:, [actor]].tocoo()
        return Taste(name, column.row.astype(np.int64), 1 + column.data, self.factors, self._regularisation)


def _node_factors(
    extra: Floats, indices: Ints, starts: Ints, actors: int, regularisation: float, seed: int
) -> tuple[Floats]:
    by_node = sparse.csr_array((extra.astype(np.float32), indices, starts), shape=(len(starts) - 1, actors))
    by_actor = by_node.T.tocsr()
    # With as many factors as nodes or actors, the model would only repeat what it was shown.
    rank = int(np.clip(min(int(np.count_nonzero(np.diff(starts))), actors) // 4, 2, _FACTORS))
    nodes = np.random.default_rng(seed).normal(0, 0.1, (by_node.shape[0], rank)).astype(np.float32)
    nodes[np.diff(starts) == 0] = 0
    people = np.zeros((actors, rank), np.float32)
    for _ in range(_SWEEPS):
        _improve(people, nodes, by_actor, regularisation)
        _improve(nodes, people, by_node, regularisation)
    return (nodes.astype(np.float64),)


def _improve(solved: Floats, fixed: Floats, extra: sparse.csr_array, regularisation: float) -> None:
    """Moves each row of `solved` towards its weighted least-squares solution."""
    shared = fixed.T @ fixed + np.float32(regularisation) * np.eye(fixed.shape[1], dtype=np.float32)
    cuts = np.searchsorted(extra.indptr, np.arange(0, extra.nnz, _CELLS_AT_ONCE))
    for start, end in pairwise(np.unique([*cuts, len(solved)])):
        _descend(solved[start:end], fixed, extra[start:end], shared)


def _descend(solved: Floats, fixed: Floats, extra: sparse.csr_array, shared: Floats) -> None:
    partners, lengths = fixed[extra.indices], np.diff(extra.indptr)

    def weighted_sums(weights: Floats) -> Floats:
        return sparse.csr_array((weights, extra.indices, extra.indptr), shape=extra.shape) @ fixed

    def times_system(rows: Floats) -> Floats:
        return rows @ shared + weighted_sums(extra.data * _dots(np.repeat(rows, lengths, axis=0), partners))

    residual = weighted_sums(1 + extra.data) - times_system(solved)
    direction, error = residual.copy(), _dots(residual, residual)
    for _ in range(_GRADIENT_STEPS):
        change = times_system(direction)
        stride = (error / (_dots(direction, change) + 1e-20))[:, None]
        solved += stride * direction
        residual -= stride * change
        error, last_error = _dots(residual, residual), error
        direction = residual + (error / (last_error + 1e-20))[:, None] * direction


def _dots(first: Floats, second: Floats) -> Floats:
    return np.einsum("ij,ij->i", first, second)
