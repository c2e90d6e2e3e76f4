"""Links that draw settling labels together, so that more of each one's neighbours lie among its nearest."""

import numpy as np

from renderer.arrays import Floats, Ints
from renderer.geometry.atlas.embedding import closeness
from renderer.geometry.graph import Graph, mean_by, sum_by

# How hard a link pulls, and how hard a label is drawn back to the share of the land that it was dealt.
TUG, HOMING = 1.2, 0.1
# A link's reach, as labels' areas for each link of its ends, of which only so many count.
REACH, MOST_LINKS = 0.5, 8


class Tethers:
    """Only ends that are nearly among each other's nearest pull: a longer link would drag one from those."""

    def __init__(self, graph: Graph, country: Ints, label_area: float) -> None:
        ends = np.concatenate([graph.source, graph.target])
        degree = np.minimum(np.bincount(ends, minlength=graph.size), MOST_LINKS)
        self._graph, self._country, self._pull = graph, country, TUG * closeness(graph)
        self._square_reach = REACH * label_area * np.sqrt(degree[graph.source] * degree[graph.target])

    def steps(self, centres: Floats, home: Floats) -> Floats:
        source, target, size, country = self._graph.source, self._graph.target, len(centres), self._country
        if not len(source):
            return np.zeros(centres.shape)
        dx, dy = (axis[target] - axis[source] for axis in centres.T.copy())
        weight = self._pull / (1 + (dx * dx + dy * dy) / self._square_reach) ** 2
        steps = np.column_stack(
            [sum_by(source, pull, size) - sum_by(target, pull, size) for pull in (dx * weight, dy * weight)]
        )
        # Links may rearrange a country, but not shift or shrink it, which would leave its coast bare.
        offset = centres - mean_by(country, centres).take(country, 0)
        shrinkage = sum_by(country, steps * offset) / (sum_by(country, offset**2) + 1e-9)
        steps -= mean_by(country, steps).take(country, 0) + shrinkage.take(country, 0) * offset
        return steps + HOMING * (home - centres)
