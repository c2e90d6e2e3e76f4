"""The graph's edges on the map: faint lines, or a backbone of roads."""

from dataclasses import dataclass

import numpy as np

from renderer.arrays import Floats, Ints
from renderer.color import mix
from renderer.geometry.backbone import backbone, thinned
from renderer.geometry.path_data import bends_data, segments_data
from renderer.kinds.furniture import Key, line_key
from renderer.kinds.map.basemap import BaseMap
from renderer.scene import Layer, Paths
from renderer.spec.section import Spec
from renderer.spec.theme import Theme

# Lines turn to fog when they lie closer together than this many ems, on average.
LINE_SPACING = 2.2
ROAD_OPACITY = 0.42


@dataclass(frozen=True)
class Links:
    """The edges of the base map's graph that are drawn, and how heavily each, from 0 to 1."""

    section: Spec
    chosen: Ints
    traffic: Floats
    total: int

    @property
    def are_roads(self) -> bool:
        return bool(self.section["style"] == "roads")

    def key(self, theme: Theme) -> Key:
        color = (
            theme.colors["road"]
            if self.are_roads
            else mix(theme.colors["edge"], theme.colors["background"], 0.55)
        )
        if self.are_roads:
            return line_key(
                "Roads", [color], [2.0], ["the strongest chains of links; wider ones serve more places"]
            )
        part = f"the {len(self.chosen):,} closest of " if len(self.chosen) < self.total else ""
        return line_key("Lines", [color], [1.0], [f"{part}{self.total:,} link{'s' * (self.total > 1)}"])

    def layer(self, base: BaseMap, theme: Theme, shown: Ints | None = None) -> Layer:
        """The links, or only those among the `shown` nodes."""
        source, target, traffic = base.graph.source[self.chosen], base.graph.target[self.chosen], self.traffic
        if shown is not None:
            among = np.isin(source, shown) & np.isin(target, shown)
            source, target, traffic = source[among], target[among], traffic[among]
        starts, ends = base.centres[source], base.centres[target]
        grades, unit = np.unique(np.round(traffic, 1)), base.em / 14
        picks = [np.round(traffic, 1) == grade for grade in grades]
        if self.are_roads:
            mark = Paths(
                d=["".join(bends_data(starts[pick], ends[pick], 0.1)) for pick in picks],
                role="road",
                stroke=theme.colors["road"],
                stroke_width=np.round((0.9 + 2.6 * grades) * unit, 2),
                opacity=self.section.get("opacity", ROAD_OPACITY),
            )
        else:
            mark = Paths(
                d=[segments_data(starts[pick], ends[pick]) for pick in picks],
                role="link",
                stroke=theme.colors["edge"],
                stroke_width=round(0.7 * unit, 2),
                opacity=np.round(self.section.get("opacity", theme.style["edge_opacity"]) * grades, 3),
            )
        return Layer("links", [mark] if len(grades) else [])


def choose_links(spec: Spec, base: BaseMap) -> Links | None:
    section, graph = spec["encodings"]["edges"], base.graph
    if not section or not len(graph.source):
        return None
    lengths = np.hypot(*(base.centres[graph.source] - base.centres[graph.target]).T)
    if section["style"] == "roads":
        chosen, served = backbone(graph, lengths)
        return Links(section, chosen, np.log(served) / np.log(max(served.max(), 2)), len(lengths))
    chosen = thinned(graph, lengths, base.chart.land.area / (LINE_SPACING * base.em))
    # Long lines cross much that they have nothing to do with, so they are fainter.
    return Links(section, chosen, np.where(lengths[chosen] > 22 * base.em, 0.6, 1.0), len(lengths))
