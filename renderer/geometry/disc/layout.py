"""One clustered graph laid out in the unit disc: stress, held toward anchors and spread to fill the disc."""

import numpy as np
from scipy.sparse.csgraph import dijkstra
from scipy.spatial.distance import cdist

from renderer.arrays import Floats, Ints
from renderer.geometry.disc.anchored_stress import AnchoredStress, pair_weights
from renderer.geometry.disc.spreading import spread_evenly
from renderer.geometry.graph import Graph, mean_by, members, sum_by
from renderer.geometry.stress import pivot_mds
from renderer.geometry.sunflower import sunflower

# The mean distance between two points of the unit disc.
MEAN_DISTANCE = 128 / (45 * np.pi)
# The pulls toward an even spread and toward an anchor, relative to the pull of all of a node's pairs.
EVENNESS = 0.5
STABILITY = 0.5
ROUNDS = 6
MOST_PIVOTS = 200


def ideal_distances(graph: Graph, group: Ints, among: Ints | None = None) -> Floats:
    """Shortest paths, longer between groups, capped so that loose parts stay near, and scaled to the disc.

    `among` keeps only some of the nodes, though paths still run through the others.
    """
    among = np.arange(graph.size) if among is None else among
    if len(among) < 2:
        return np.zeros((len(among), len(among)))
    typical = np.median(graph.weight) if len(graph.weight) else 1.0
    lengths = np.clip((typical / graph.weight) ** 0.3, 0.6, 1.5)
    lengths = lengths + 0.5 * (group[graph.source] != group[graph.target])
    paths = dijkstra(graph.matrix(lengths), indices=among)[:, among]
    farthest = max(np.quantile(paths[np.isfinite(paths)], 0.95), 0.42 * np.sqrt(len(among)), 1.5)
    distances = np.minimum(np.minimum(paths, paths.T), farthest) + 0.5 * (group[among] != group[among, None])
    return distances * MEAN_DISTANCE / distances[np.triu_indices(len(among), 1)].mean()


def disc_layout(
    distances: Floats, group: Ints, area: Floats, fill: float, anchors: Floats, hold: Floats, seed: int
) -> Floats:
    """Positions for nodes in `group`s numbered from 0. `hold` is 0 for a node with no anchor, and up to 1."""
    if len(distances) < 2:
        return np.zeros((len(distances), 2))
    pairs = pair_weights(distances).sum(axis=1)
    anchors = np.nan_to_num(anchors)
    noise = 0.02 * np.random.default_rng(seed).normal(size=anchors.shape)
    if hold.any():
        anchors = _gathered(anchors, hold, group, np.sqrt(sum_by(group, area) / area.sum()))
        points = _beside_anchors(distances, group, anchors, hold) + noise
    else:
        points = pivot_mds(distances[:: -(-len(distances) // MOST_PIVOTS)]) + noise * distances.mean()
        points *= MEAN_DISTANCE / cdist(points, points).mean()
    pull = STABILITY * hold[:, None]
    loose = AnchoredStress(distances, pairs * (pull[:, 0] + 1e-4))
    points = loose.relax(points, np.where(pull > 0, anchors, 0), 15 if hold.any() else 60)

    model = AnchoredStress(distances, pairs * (EVENNESS + pull[:, 0]))
    for _ in range(ROUNDS):
        even = spread_evenly(points, area, group, fill)
        points = model.relax(points, (EVENNESS * even + pull * anchors) / (EVENNESS + pull), 6)
    even = spread_evenly(points, area, group, fill)
    # The last word is the territory's: an anchor may move a node only a little way from its place there.
    nudge = (anchors - even) * pull / (1 + pull)
    return even + nudge * np.minimum(1, 0.5 / np.sqrt(len(even)) / np.hypot(*nudge.T).clip(1e-9))[:, None]


def _gathered(anchors: Floats, hold: Floats, group: Ints, reach: Floats) -> Floats:
    """Anchors drawn within reach of their group's most central one, so that no group is torn apart."""
    anchors = anchors.copy()
    for rows, radius in zip(members(group), reach, strict=True):
        held = rows[hold[rows] > 0]
        if len(held) > 1:
            apart = cdist(anchors[held], anchors[held])
            core = held[apart[(apart @ hold[held]).argmin()] <= 1.5 * radius]
            middle = np.average(anchors[core], axis=0, weights=hold[core])
            offsets = anchors[held] - middle
            anchors[held] = middle + offsets * (radius / np.maximum(np.hypot(*offsets.T), radius))[:, None]
    return anchors


def _beside_anchors(distances: Floats, group: Ints, anchors: Floats, hold: Floats) -> Floats:
    """A start: newcomers join their group's anchors, and a wholly new group takes the emptiest place."""
    sites, placed = mean_by(group, anchors, hold), sum_by(group, hold) > 0
    ground, sizes = 0.85 * sunflower(200), np.bincount(group)
    reach = np.sqrt(sizes / len(group))
    apart = mean_by(group, mean_by(group, distances).T)
    for new in sorted(np.flatnonzero(~placed), key=lambda new: -sizes[new]):
        gaps = cdist(ground, sites[placed])
        misfit = ((gaps / apart[new, placed] - 1) ** 2) @ sizes[placed] / sizes[placed].sum()
        sites[new], placed[new] = ground[((gaps - reach[placed]).min(axis=1) - misfit).argmax()], True
    return np.where(hold[:, None] > 0, anchors, sites[group])
