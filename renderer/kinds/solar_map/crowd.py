"""A period's clustered entities, and the part of them that a canvas has room to name."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from renderer.arrays import Floats, Ints
from renderer.kinds.solar_map.clusters import OTHER, Clusters
from renderer.kinds.solar_map.snapshots import Snapshot


@dataclass(frozen=True, eq=False)
class Crowd:
    """Clusters are found among all of `whole`, so that every canvas tells the same story.

    `rows` are the entities that are drawn, and `snapshot` and `clusters` hold those alone.
    """

    whole: Snapshot
    whole_clusters: Clusters
    rows: Ints

    @cached_property
    def snapshot(self) -> Snapshot:
        return self.whole.among(self.rows)

    @cached_property
    def clusters(self) -> Clusters:
        return self.whole_clusters.among(self.rows)

    @cached_property
    def wedges(self) -> Ints:
        """Those of the whole that have a member drawn."""
        return np.unique(self.whole_clusters.wedge[self.rows])

    @cached_property
    def counts(self) -> Ints:
        """The members of each of those, drawn or not."""
        return np.bincount(self.whole_clusters.wedge)[self.wedges]

    @property
    def values(self) -> Floats:
        return self.whole.values[self.rows]

    @property
    def is_top(self) -> bool:
        """Whether none that is left out ranks above one that is drawn."""
        return bool(self.whole.rank[self.rows].max(initial=-1) < len(self.rows))

    @property
    def has_guests(self) -> bool:
        """Whether some are drawn for the author's sake, ahead of others that are worth more."""
        worth, rank = self.whole.metrics["long_term"], self.whole.rank
        pinned = rank < self.whole.pinned
        others = np.setdiff1d(self.rows, np.flatnonzero(pinned))
        is_cut = len(self.rows) < self.whole.candidates
        return is_cut and bool((worth[pinned] < worth[others].min(initial=np.inf)).any())

    def thinned(self, count: int, most_wedges: int) -> "Crowd":
        """The pinned, and up to `count` in all from the top of the wedges whose leaders rank highest."""
        order, wedge = np.argsort(self.whole.rank), self.whole_clusters.wedge
        is_pinned = np.arange(len(order)) < self.whole.pinned
        ids, names = self.whole_clusters.ids, self.whole_clusters.names
        met = list(dict.fromkeys(wedge[order].tolist()))
        needed = set(wedge[order[is_pinned]].tolist())
        met.sort(key=lambda index: (index not in needed, not names[index], ids[index] == OTHER))
        order = order[np.isin(wedge[order], met[: max(most_wedges, len(needed))])]
        return Crowd(self.whole, self.whole_clusters, np.sort(order[: max(count, is_pinned.sum())]))


def recoloured(crowds: list[Crowd]) -> list[Crowd]:
    """Where clusters are left out, the rest take the palette's first colours, which differ most.

    A cluster keeps its colour from period to period, and after an absence if that is still free.
    """
    if all(len(crowd.wedges) == len(crowd.whole_clusters.ids) for crowd in crowds):
        return crowds
    last_used = np.full(max(len(crowd.wedges) for crowd in crowds) + 1, -1)
    owners: dict[int, str] = {}
    result = []
    for period, crowd in enumerate(crowds):
        ids, colors = crowd.whole_clusters.ids, list(crowd.whole_clusters.colors)
        by_rank = crowd.whole_clusters.wedge[crowd.rows[np.argsort(crowd.whole.rank[crowd.rows])]]
        drawn = [wedge for wedge in dict.fromkeys(by_rank.tolist()) if isinstance(colors[wedge], int)]
        held = {id: color for color, id in owners.items()}
        for wedge in sorted(drawn, key=lambda wedge: ids[wedge] not in held):
            colors[wedge] = color = held.get(ids[wedge], int(last_used.argmin()))
            owners[color], last_used[color] = ids[wedge], period
        result.append(replace(crowd, whole_clusters=replace(crowd.whole_clusters, colors=colors)))
    return result
