"""Each period's clusters, followed through time so that they keep their numbers and colours."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from renderer.arrays import Ints
from renderer.geometry.clustering import communities
from renderer.geometry.graph import members
from renderer.kinds.solar_map.snapshots import Snapshot

MOST_CLUSTERS = 11
# A community with a smaller share of the entities is too small for a wedge of its own.
SMALLEST_SHARE = 0.025
OTHER = "other"
# What a member counts toward a cluster's identity for each period that it has been away.
MEMORY = 0.5


@dataclass(frozen=True, eq=False)
class Clusters:
    """`community` and `wedge` have an entry for each entity; `ids` and `colors` one for each wedge.

    A colour is a place in the palette, or `None` for the wedge that the smallest communities share.
    """

    community: Ints
    wedge: Ints
    ids: list[str]
    colors: list[int | None]


def follow_clusters(snapshots: list[Snapshot], focus: Ints, resolution: float, seed: int) -> list[Clusters]:
    last_seen: dict[int, tuple[int, int]] = {}
    color_of: list[int] = []
    last_used = np.full(MOST_CLUSTERS + 1, -1)
    found = []
    for period, snapshot in enumerate(snapshots):
        graph = snapshot.graph
        if not graph.size:
            found.append(Clusters(snapshot.entities, snapshot.entities, [], []))
            continue
        community = communities(graph.size, graph.source, graph.target, graph.weight, resolution, seed)
        wedge, count = _wedges(community, np.isin(snapshot.entities, focus))
        crowds = [snapshot.entities[rows].tolist() for rows in members(wedge)[:count]]
        lineage = _inherit(crowds, last_seen, color_of, period)
        last_used[[color_of[line] for line in lineage.values()]] = period
        # The focus's cluster chooses first, as a palette's first colours are its best.
        for cluster, crowd in sorted(enumerate(crowds), key=lambda pair: not np.isin(pair[1], focus).any()):
            if cluster not in lineage:
                lineage[cluster] = len(color_of)
                color_of.append(int(last_used.argmin()))
                last_used[color_of[-1]] = period
            last_seen.update(dict.fromkeys(crowd, (lineage[cluster], period)))
        lines = [lineage[cluster] for cluster in range(count)]
        rest = int(wedge.max() == count)
        ids = [str(line + 1) for line in lines] + [OTHER] * rest
        found.append(Clusters(community, wedge, ids, [*(color_of[line] for line in lines), *[None] * rest]))
    return found


def _wedges(community: Ints, focused: Ints) -> tuple[Ints, int]:
    """Each entity's wedge, and how many communities have one to themselves, as the focus's always does."""
    sizes = np.bincount(community)
    holds_focus = np.bincount(community, focused) > 0
    worthy = holds_focus | (sizes >= max(2, SMALLEST_SHARE * len(community)))
    if len(sizes) <= MOST_CLUSTERS and (~worthy).sum() <= 1:
        worthy[:] = True
    ranked = np.argsort(~holds_focus, kind="stable")
    kept = np.sort(ranked[worthy[ranked]][:MOST_CLUSTERS])
    wedge = np.full(len(sizes), len(kept))
    wedge[kept] = np.arange(len(kept))
    return wedge[community], len(kept)


def _inherit(
    crowds: list[list[int]], last_seen: dict[int, tuple[int, int]], color_of: list[int], period: int
) -> dict[int, int]:
    """The earlier cluster that each continues: the strongest claims first, and no colour twice."""
    claims: dict[tuple[int, int], float] = defaultdict(float)
    for cluster, crowd in enumerate(crowds):
        for line, seen in (last_seen[entity] for entity in crowd if entity in last_seen):
            claims[cluster, line] += MEMORY ** (period - seen - 1)
    lineage: dict[int, int] = {}
    for cluster, line in sorted(claims, key=lambda pair: (-claims[pair], pair)):
        if cluster not in lineage and all(color_of[line] != color_of[other] for other in lineage.values()):
            lineage[cluster] = line
    return lineage
