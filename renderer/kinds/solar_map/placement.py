"""Positions in the unit disc for every period, laid out from the top of the DAG of segments."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from renderer.arrays import Floats, Ints
from renderer.geometry.clustering import by_size, communities
from renderer.geometry.disc.layout import disc_layout, ideal_distances
from renderer.geometry.graph import Graph
from renderer.geometry.segmentation import best_cuts, natural_count, segment_errors
from renderer.kinds.solar_map.clusters import Clusters
from renderer.kinds.solar_map.snapshots import Snapshot

# A segment's layout exists to steady the entities that recur, so it holds only the commonest of those.
MOST_RECURRING = 300


@dataclass(frozen=True)
class Segmentation:
    """The bounds of the segments on each level of the DAG above the periods, and on the timeline."""

    levels: list[Ints]
    timeline: Ints


@dataclass(frozen=True)
class _Placed:
    start: int
    end: int
    entities: Ints
    points: Floats


def segment(snapshots: list[Snapshot], count: int | None) -> Segmentation:
    """Levels of 1, 2, 4, ... segments, and of `count`."""
    cuts, totals = best_cuts(segment_errors([_edge_set(snapshot) for snapshot in snapshots]))
    count = min(count or natural_count(totals), len(cuts))
    counts = sorted({count, *(2**power for power in range(5))})
    return Segmentation([cuts[k - 1] for k in counts if k < len(cuts)], cuts[count - 1])


def anchors_from_segments(snapshots: list[Snapshot], levels: list[Ints], seed: int) -> list[Floats]:
    """Where each period's parents put its entities; nan for those that no other period shows."""
    entities, times = np.unique(np.concatenate([s.entities for s in snapshots]), return_counts=True)
    commonest = np.argsort(-times, kind="stable")[:MOST_RECURRING]
    recurring = entities[commonest[times[commonest] > 1]]
    parents: list[_Placed] = []
    for bounds in levels:
        parents = [_place_segment(snapshots, *span, recurring, parents, seed) for span in pairwise(bounds)]
    return [_anchors(s.entities, period, period + 1, parents) for period, s in enumerate(snapshots)]


def place_period(
    snapshot: Snapshot,
    clusters: Clusters,
    area: Floats,
    fill: float,
    parents: Floats,
    before: Floats,
    seed: int,
) -> Floats:
    """Equation 1, anchored to the period before where an entity was in it, and otherwise to the parents."""
    stays = np.isfinite(before[:, 0])
    anchors = np.where(stays[:, None], before, parents)
    hold = np.where(stays, 1.0, 0.1 * np.isfinite(parents[:, 0]))
    distances = ideal_distances(snapshot.graph, clusters.community)
    return disc_layout(distances, clusters.community, area, fill, anchors, hold, seed)


def _edge_set(snapshot: Snapshot) -> set[tuple[int, int]]:
    ends = (snapshot.entities[end].tolist() for end in (snapshot.graph.source, snapshot.graph.target))
    return set(zip(*ends, strict=True))


def _place_segment(
    snapshots: list[Snapshot], start: int, end: int, recurring: Ints, parents: list[_Placed], seed: int
) -> _Placed:
    run = snapshots[start:end]
    entities = np.unique(np.concatenate([snapshot.entities for snapshot in run]))
    kept = np.flatnonzero(np.isin(entities, recurring))
    if not len(kept):
        return _Placed(start, end, kept, np.zeros((0, 2)))
    source = np.searchsorted(entities, np.concatenate([s.entities[s.graph.source] for s in run]))
    target = np.searchsorted(entities, np.concatenate([s.entities[s.graph.target] for s in run]))
    average = Graph.simple(len(entities), source, target, np.full(len(source), 1 / len(run)))
    group = communities(average.size, average.source, average.target, average.weight, seed=seed)
    anchors = _anchors(entities[kept], start, end, parents)
    distances, hold = ideal_distances(average, group, kept), 0.25 * np.isfinite(anchors[:, 0])
    points = disc_layout(distances, by_size(group[kept]), np.ones(len(kept)), 0.8, anchors, hold, seed)
    return _Placed(start, end, entities[kept], points)


def _anchors(entities: Ints, start: int, end: int, parents: list[_Placed]) -> Floats:
    """The mean of each entity's places in the segments above, weighted by the periods in common."""
    total, weight = np.zeros((len(entities), 2)), np.zeros((len(entities), 1))
    for parent in parents:
        if (common := min(end, parent.end) - max(start, parent.start)) > 0:
            _, mine, theirs = np.intersect1d(entities, parent.entities, return_indices=True)
            total[mine] += common * parent.points[theirs]
            weight[mine] += common
    return total / np.where(weight > 0, weight, np.nan)
