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
    centres = centres + 1e-3 * radii[:, None] * directions(len(centres))
    for step in range(rounds):
        cooling = 1 - step / rounds
        # Discs start small, so that they can slip past one another.
        reach = radii * min(1, 0.6 + step / rounds)
        if step % 8 == 0:
            first, second = cKDTree(centres).query_pairs(2.5 * radii.max(), output_type="ndarray").T
        slack, direction = _gaps(centres, reach, ties.source, ties.target)
        tug = _moves(ties.source, ties.target, direction * (np.maximum(slack, 0) * pull)[:, None], radii)
        centres = centres + (0.05 + 0.25 * cooling) * tug / load[:, None]
        slack, direction = _gaps(centres, reach, first, second)
        centres += 0.7 * _moves(first, second, direction * np.minimum(slack, 0)[:, None], radii)
        outside = np.maximum((np.abs(centres / limit) ** 3).sum(axis=1) ** (1 / 3), 1)
        centres /= np.sqrt(outside)[:, None]
    return centres


def _gaps(centres: Floats, radii: Floats, first: Ints, second: Ints) -> tuple[Floats, Floats]:
    offset = centres[second] - centres[first]
    distance = np.maximum(np.hypot(*offset.T), 1e-9)
    return distance - radii[first] - radii[second], offset / distance[:, None]


def _moves(first: Ints, second: Ints, closing: Floats, radii: Floats) -> Floats:
    """The moves that close each pair by so much, the smaller disc giving way more."""
    share = (radii[second] / (radii[first] + radii[second]))[:, None]
    return sum_by(first, closing * share, len(radii)) - sum_by(second, closing * (1 - share), len(radii))
