"""Colours for areas, such that neighbours differ as much as they can."""

import numpy as np
import shapely

from renderer.arrays import Floats, Geometries, Ints
from renderer.geometry.graph import Graph


def neighbouring(areas: Geometries, reach: float) -> Graph:
    """Areas that touch; and with less weight those within `reach`, or with a neighbour in common."""
    outlines = shapely.simplify(areas, reach / 8, preserve_topology=False)
    outlines = np.where(shapely.is_empty(outlines), shapely.envelope(areas), outlines)
    first, second = shapely.STRtree(outlines).query(outlines, "dwithin", distance=reach)
    first, second = first[first < second], second[first < second]
    touching = shapely.dwithin(outlines[first], outlines[second], reach / 4)
    near = Graph(len(areas), first, second, np.where(touching, 1.0, 0.3))
    borders = near.matrix(touching.astype(float))
    beyond = (borders @ borders).tocoo()
    return Graph.simple(
        len(areas),
        np.concatenate([first, beyond.row]),
        np.concatenate([second, beyond.col]),
        np.concatenate([near.weight, 0.06 * (beyond.data > 0)]),
    )


def differential_colors(
    neighbours: Graph, palette: Floats, importance: Floats, habits: Ints | None = None
) -> Ints:
    """A palette entry for each area. `palette` has a row for each colour, in a perceptual space.

    Areas choose in order of importance, then reconsider. Of equally good colours the least used is taken,
    and then the earliest. With `habits`, each keeps that entry unless one that it touches has it too.
    """
    distance = np.linalg.norm(palette[:, None] - palette, axis=-1)
    clash = np.exp(-distance / max(0.4 * distance.mean(), 1e-9)) + 4 * (distance == 0)
    links = neighbours.matrix()
    share = importance / importance.sum()
    chosen, used = np.full(neighbours.size, -1), np.zeros(len(palette))
    for _ in range(2):
        for area in np.argsort(-importance, kind="stable").tolist():
            span = slice(links.indptr[area], links.indptr[area + 1])
            beside = chosen[links.indices[span]]
            if chosen[area] >= 0:
                used[chosen[area]] -= share[area]
            cost = clash[:, beside] @ (links.data[span] * (beside >= 0))
            # A colour that one large area has would suggest a kinship with any other that took it.
            cost += 0.8 * used / (used + share[area]) + 0.04 * np.arange(len(palette))
            if habits is not None and habits[area] not in beside[links.data[span] >= 1]:
                cost[habits[area]] = -np.inf
            chosen[area] = cost.argmin()
            used[chosen[area]] += share[area]
    return chosen
