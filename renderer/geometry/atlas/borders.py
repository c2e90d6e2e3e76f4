"""Areas from the Voronoi cells of sites, merged by owner.

A border crosses each Delaunay edge between two owners near its middle, where the Voronoi border does, and
bends at a random point inside each triangle instead of at the circumcentre. So it wanders, yet can never
cross itself or leave a sliver, and neighbours share it exactly.
"""

from functools import cached_property

import numpy as np
import shapely

from renderer.arrays import Floats, Geometries, Ints
from renderer.geometry.atlas.ground import SEA
from renderer.geometry.graph import Graph
from renderer.geometry.triangulation import triangulate


class Mesh:
    """The Delaunay triangles of the sites. Side k of a triangle runs from its corner k to corner k + 1."""

    def __init__(self, points: Floats) -> None:
        self.points = points
        self.corners, self.beyond, twins = triangulate(points)
        starts, ends = self.corners.ravel(), np.roll(self.corners, -1, axis=1).ravel()
        outermost = self.beyond.ravel() < 0
        self.hull = starts[outermost]
        once = np.flatnonzero((starts < ends) | outermost)
        # A site that coincides with another is in no triangle, and stays tied to that one.
        self.edges = np.concatenate([np.column_stack([starts[once], ends[once]]), twins])

    @cached_property
    def neighbours(self) -> tuple[Ints, Ints]:
        """Where each site's neighbours start, and all of them."""
        source, target = self.edges.T
        links = Graph(len(self.points), source, target, np.ones(len(self.edges))).matrix()
        return links.indptr, links.indices

    def pieces(self, owner: Ints) -> Ints:
        """Which connected area of one owner each site is in."""
        source, target = self.edges.compress(owner[self.edges[:, 0]] == owner[self.edges[:, 1]], axis=0).T
        return Graph(len(owner), source, target, np.ones(len(source))).components()


def bends(mesh: Mesh, country: Ints, rng: np.random.Generator) -> Floats:
    """The point in each triangle at which borders bend or meet."""
    owners = country[mesh.corners]
    alone = (owners != np.roll(owners, 1, axis=1)) & (owners != np.roll(owners, -1, axis=1))
    # With half its weight on the odd corner, a bend lies on the straight line between the two crossings.
    weights = np.where(alone, 2.0, 1.0) * rng.uniform(0.68, 1.32, owners.shape)
    return np.einsum(
        "tc,tcd->td", weights / weights.sum(axis=1, keepdims=True), mesh.points.take(mesh.corners, 0)
    )


def trace(mesh: Mesh, bend: Floats, owner: Ints, count: int) -> Geometries:
    """A multipolygon for each of `count` owners."""
    owners = owner[mesh.corners]
    following = np.roll(owners, -1, axis=1)
    # An outline enters a triangle by a side that leads out of its area, and leaves by one that leads in.
    triangle, side = np.divmod(np.flatnonzero((owners != following) & (owners != SEA)), 3)
    own = owners[triangle, side][:, None]
    exit_side = ((following[triangle] == own) & (owners[triangle] != own)).argmax(axis=1)
    next_triangle = mesh.beyond[triangle, exit_side]
    next_side = (mesh.beyond[next_triangle] == triangle[:, None]).argmax(axis=1)
    order, ring = _cycles(np.searchsorted(3 * triangle + side, 3 * next_triangle + next_side))

    triangle, side = triangle[order], side[order]
    inside, outside = mesh.corners[triangle, side], mesh.corners[triangle, (side + 1) % 3]
    crossings = (mesh.points[inside] + mesh.points[outside]) / 2
    rings = shapely.linearrings(
        np.hstack([crossings, bend[triangle]]).reshape(-1, 2), indices=np.repeat(ring, 2)
    )
    site = inside[np.unique(ring, return_index=True)[1]]
    piece = np.unique(mesh.pieces(owner)[site], return_inverse=True)[1]
    shell_first = np.lexsort((~shapely.is_ccw(rings), piece))
    polygons = shapely.polygons(rings[shell_first], indices=piece[shell_first])
    holder = np.zeros(len(polygons), np.int64)
    holder[piece] = owner[site]
    by_holder = np.argsort(holder, kind="stable")
    areas = np.full(count, shapely.MultiPolygon())
    return shapely.multipolygons(polygons[by_holder], indices=holder[by_holder], out=areas)


def _cycles(successor: Ints) -> tuple[Ints, Ints]:
    """A permutation's items in the order of its cycles, and the cycle that each is in."""
    following: list[int] = successor.tolist()
    order: list[int] = []
    lengths = []
    for start in range(len(following)):
        item, before = start, len(order)
        while following[item] >= 0:
            order.append(item)
            following[item], item = -1, following[item]
        if len(order) > before:
            lengths.append(len(order) - before)
    return np.array(order), np.repeat(np.arange(len(lengths)), lengths)
