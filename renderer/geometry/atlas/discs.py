"""Countries as discs: related ones touch, and none overlap."""

import numpy as np
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial import cKDTree

from renderer.arrays import Bools, Floats, Ints
from renderer.geometry.graph import Graph, sum_by
from renderer.geometry.sunflower import directions


def affinity(ties: Graph) -> Floats:
    """How much each tie matters to the two countries it joins, in (0, 1]."""
    strongest = np.zeros(ties.size)
    np.maximum.at(strongest, ties.source, ties.weight)
    np.maximum.at(strongest, ties.target, ties.weight)
    share = np.sqrt(ties.weight / strongest[ties.source]) * np.sqrt(ties.weight / strongest[ties.target])
    return np.maximum(share, 1e-6)


def spanning(ties: Graph) -> Bools:
    """Which are the strongest ties that together join all the countries."""
    if not len(ties.source):
        return np.zeros(0, bool)
    tree = minimum_spanning_tree(ties.matrix(1 / affinity(ties)))
    return (tree + tree.T)[ties.source, ties.target] > 0


def arrange(centres: Floats, radii: Floats, ties: Graph, half_frame: Floats, rounds: int = 160) -> Floats:
    """Centres near the given ones, drawn together by their ties and held inside a frame about the origin."""
    pull = affinity(ties) ** 2
    # Were these slack, a country could be stranded far from all the rest.
    pull = np.where(spanning(ties), np.maximum(pull, 0.5), pull)
    load = np.maximum(sum_by(ties.source, pull, ties.size) + sum_by(ties.target, pull, ties.size), 1)
    limit = np.maximum(half_frame - 0.9 * radii[:, None], 0.1 * half_frame)
    # As complex numbers, since the time goes on the count of NumPy's calls.
    points = (centres + 1e-3 * radii[:, None] * directions(len(centres))) @ [1, 1j]
    centres, tied = points.view(float).reshape(-1, 2), _Pairs(ties.source, ties.target, radii)
    for step in range(rounds):
        cooling = 1 - step / rounds
        # Discs start small, so that they can slip past one another.
        growth = min(1, 0.6 + step / rounds)
        if step % 8 == 0:
            first, second = cKDTree(centres).query_pairs(2.5 * radii.max(), output_type="ndarray").T
            near = _Pairs(first, second, radii)
        slack, direction = tied.gaps(points, growth)
        points += (0.05 + 0.25 * cooling) / load * tied.moves(direction * (np.maximum(slack, 0) * pull))
        slack, direction = near.gaps(points, growth)
        points += 0.7 * near.moves(direction * np.minimum(slack, 0))
        cubes = np.abs(centres / limit) ** 3
        points /= np.maximum(cubes[:, 0] + cubes[:, 1], 1) ** (1 / 6)
    return centres


class _Pairs:
    def __init__(self, first: Ints, second: Ints, radii: Floats) -> None:
        self._first, self._second, self._size = first, second, len(radii)
        self._touching = radii[first] + radii[second]
        self._share = radii[second] / self._touching

    def gaps(self, points: Floats, growth: float) -> tuple[Floats, Floats]:
        offset = points[self._second] - points[self._first]
        distance = np.maximum(np.abs(offset), 1e-9)
        return distance - growth * self._touching, offset / distance

    def moves(self, closing: Floats) -> Floats:
        """The moves that close each pair by so much, the smaller disc giving way more."""
        moves, part = np.zeros(self._size, complex), closing * self._share
        np.add.at(moves, self._first, part)
        np.add.at(moves, self._second, part - closing)
        return moves
