"""Which nodes are labelled, how large, and where."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from renderer.arrays import Bools, Floats, Ints
from renderer.geometry.callouts.occupancy import Ink
from renderer.geometry.callouts.search import Ground, place_callouts
from renderer.kinds.edge_map.label_rows import in_rows
from renderer.kinds.edge_map.lettering import Labels, Lettering
from renderer.kinds.edge_map.network import Network
from renderer.kinds.edge_map.view import RING, SMALLEST_FOCUS, SMALLEST_TYPE, View

MOST_WITHOUT_FOCUS = 500
MOST_WITH_FOCUS = 800
MOST_KEPT_CLEAR = 3000
# How wide links out and in count as, for keeping labels off them. A timeline has the room to be strict.
LINK_WEIGHTS = {"similarity": (3, 7), "timeline": (12, 20)}
# A timeline's labels stay level if they are few, their leaders short, and little of any is crossed by links.
MOST_LEVEL_ON_TIMELINE, LONGEST_ON_TIMELINE, MOST_CROSSED = 18, 72, 0.3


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
        # Among tens of thousands of circles there is room for a name only over the least of them.
        lit = self.network.by_significance[:MOST_KEPT_CLEAR]
        nodes = lit[: min(120 + len(lit) // 8, MOST_WITHOUT_FOCUS)]
        ground = self._ground(lit, self.view.radii[lit], [self._circles])
        # The more significant a node, the further its label may go to find room.
        reach = np.interp(np.arange(len(nodes)), [0, 12, 40, 90], [260, 130, 40, 24])
        return self._call_out(nodes, self.view.type_sizes[nodes], self.lettering.boxes[nodes], ground, reach)

    def _around(self, focus: int) -> Labels:
        view, lit, links = self.view, self.network.circle_of(focus), self._links(focus)
        ground = self._ground(lit, view.radii[lit] + (lit == focus) * (RING + 1), [self._circles, links])
        nodes = lit[:MOST_WITH_FOCUS]
        sizes, shapes = view.type_sizes[nodes], self.lettering.boxes[nodes]
        sizes[0] = max(sizes.max(), round(SMALLEST_FOCUS * view.unit, 1))
        shapes[0] = self.lettering.strong_boxes[focus]
        if view.name == "similarity":
            return self._call_out(nodes, sizes, shapes, ground, np.full(len(nodes), np.inf), persist=True)
        if len(nodes) <= MOST_LEVEL_ON_TIMELINE:
            level = self._call_out(nodes, sizes, shapes, ground, np.full(len(nodes), LONGEST_ON_TIMELINE))
            if len(level.nodes) == len(nodes):
                halves = shapes * level.sizes[:, None] / 2
                crossed = links.within(level.positions - halves, level.positions + halves) * ~level.inside
                if (crossed < 4 * halves.prod(axis=1) * MOST_CROSSED + 1).all():
                    return level
        shapes[1:] = self.lettering.line_boxes[nodes[1:]]
        is_source = np.isin(nodes, self.network.incoming(focus))
        return in_rows(view, nodes, sizes, shapes * sizes[:, None], is_source, links)

    def _ground(self, circles: Ints, radii: Floats, ink: list[Ink]) -> Ground:
        ground = Ground(self.view.size, self.view.centres[circles], radii, self.reserved, ink)
        # On a string, a label at the corner of its circle stands over other circles.
        return replace(ground, cost_of_corner=70) if self.view.name == "timeline" else ground

    def _links(self, focus: int) -> Ink:
        arcs = self.view.arcs_of(focus, self.network.outgoing(focus), self.network.incoming(focus))
        samples = 40
        points = [self.view.centres[[focus]], *(group.points(samples) for group in arcs)]
        weights = [
            np.tile(np.abs(group.end - group.start) * width / samples, samples)
            for group, width in zip(arcs, LINK_WEIGHTS[self.view.name], strict=True)
        ]
        return Ink(np.concatenate(points), np.concatenate([[0], *weights]), cell=6)

    def _call_out(
        self, nodes: Ints, sizes: Floats, shapes: Floats, ground: Ground, reach: Floats, persist: bool = False
    ) -> Labels:
        """`nodes` are the first of the ground's circles."""
        positions = self.view.centres[nodes]
        fitting = np.floor(10 * 1.7 * self.view.radii[nodes] / np.hypot(*shapes.T).clip(1)) / 10
        inside = self.may_be_inside[nodes] & (
            fitting >= np.maximum(0.72 * sizes, SMALLEST_TYPE * self.view.unit)
        )
        sizes, out = np.where(inside, np.minimum(sizes, fitting), sizes), ~inside
        leaders = np.full((len(nodes), 6), np.nan)
        if out.any():
            # Wrapped labels keep further apart than their own lines do.
            extents = (shapes[out] + np.outer(shapes[out, 1] > 1.5, [0, 0.4])) * sizes[out, None]
            placed = place_callouts(extents, ground, np.flatnonzero(out), reach[out], persist)
            positions[out], leaders[out] = placed.positions, placed.leaders[:, [0, 1, 2, 3, 2, 3]]
        shown = ~np.isnan(positions[:, 0])
        upright = np.zeros(shown.sum(), bool)
        return Labels(
            nodes[shown], positions[shown].round(1), sizes[shown], inside[shown], upright, leaders[shown]
        )
