"""Which nodes are labelled, how large, and where."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from renderer.arrays import Bools, Floats, Ints
from renderer.geometry.callouts import Ground, place_callouts
from renderer.geometry.occupancy import Ink
from renderer.kinds.edge_map.label_rows import in_rows
from renderer.kinds.edge_map.lettering import Labels, Lettering
from renderer.kinds.edge_map.network import Network
from renderer.kinds.edge_map.view import RING, SMALLEST_FOCUS, SMALLEST_TYPE, View

MOST_WITHOUT_FOCUS = 500
MOST_WITH_FOCUS = 800
LONGEST_ON_TIMELINE = 52
# For a focus on the map: how many attempts, and how many labels may then have a leader beneath another.
EFFORT = (3, 20)


@dataclass(frozen=True, eq=False)
class Labeller:
    """Labels for one view, which keep off the `reserved` boxes."""

    network: Network
    view: View
    lettering: Lettering
    reserved: Floats
    may_be_inside: Bools

    def labels(self, focus: int | None) -> Labels:
        """The focus's label comes first."""
        return self._overview() if focus is None else self._around(focus)

    @cached_property
    def _circles(self) -> Ink:
        return Ink.of_discs(self.view.centres, self.view.radii)

    def _overview(self) -> Labels:
        view, lit = self.view, self.network.by_significance
        nodes = lit[: min(120 + len(lit) // 8, MOST_WITHOUT_FOCUS)]
        ground = Ground(view.size, view.centres[lit], view.radii[lit], self.reserved)
        # The more significant a node, the further its label may go to find room.
        reach = np.interp(np.arange(len(nodes)), [0, 12, 40, 90], [260, 130, 40, 24])
        return self._call_out(nodes, view.type_sizes[nodes], self.lettering.boxes[nodes], ground, reach)

    def _around(self, focus: int) -> Labels:
        view, lit = self.view, self.network.circle_of(focus)
        radii = view.radii[lit] + (lit == focus) * (RING + 1)
        ground = Ground(
            view.size, view.centres[lit], radii, self.reserved, [self._circles, self._links(focus)]
        )
        nodes = lit[:MOST_WITH_FOCUS]
        sizes, shapes = view.type_sizes[nodes], self.lettering.boxes[nodes]
        sizes[0] = max(sizes.max(), round(SMALLEST_FOCUS * view.unit, 1))
        shapes[0] = self.lettering.strong_boxes[focus]
        if view.name == "similarity":
            return self._call_out(nodes, sizes, shapes, ground, np.full(len(nodes), np.inf), *EFFORT)
        if len(nodes) < 40:
            level = self._call_out(nodes, sizes, shapes, ground, np.full(len(nodes), LONGEST_ON_TIMELINE))
            if len(level.nodes) == len(nodes):
                return level
        is_source = np.isin(nodes, self.network.incoming(focus))
        return in_rows(view, nodes, sizes, shapes * sizes[:, None], is_source, ground.ink[1])

    def _links(self, focus: int) -> Ink:
        arcs = self.view.arcs_of(focus, self.network.outgoing(focus), self.network.incoming(focus))
        samples = 40
        points = [self.view.centres[[focus]], *(group.points(samples) for group in arcs)]
        weights = [
            np.tile(np.abs(group.end - group.start) * width / samples, samples)
            for group, width in zip(arcs, (2.5, 4), strict=True)
        ]
        return Ink(np.concatenate(points), np.concatenate([[0], *weights]), cell=6)

    def _call_out(
        self, nodes: Ints, sizes: Floats, shapes: Floats, ground: Ground, reach: Floats, *effort: int
    ) -> Labels:
        """`nodes` are the first of the ground's circles."""
        positions = self.view.centres[nodes]
        fitting = np.floor(10 * 1.76 * self.view.radii[nodes] / np.hypot(*shapes.T).clip(1)) / 10
        inside = self.may_be_inside[nodes] & (
            fitting >= np.maximum(0.72 * sizes, SMALLEST_TYPE * self.view.unit)
        )
        sizes, out = np.where(inside, np.minimum(sizes, fitting), sizes), ~inside
        leaders = np.full((len(nodes), 6), np.nan)
        if out.any():
            extents = shapes[out] * sizes[out, None]
            placed = place_callouts(extents, ground, np.flatnonzero(out), reach[out], *effort)
            positions[out], leaders[out] = placed.positions, placed.leaders[:, [0, 1, 2, 3, 2, 3]]
        shown = ~np.isnan(positions[:, 0])
        upright = np.zeros(shown.sum(), bool)
        return Labels(
            nodes[shown], positions[shown].round(1), sizes[shown], inside[shown], upright, leaders[shown]
        )
