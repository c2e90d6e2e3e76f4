"""The layers of a trend map that change from frame to frame."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from renderer.arrays import Ints
from renderer.kinds.map.basemap import BaseMap
from renderer.kinds.map.heat import areas_mark, heat_layer
from renderer.kinds.map.lettering import label_marks
from renderer.kinds.map.links import Links
from renderer.kinds.map.plates import SNUG, label_plates
from renderer.kinds.trend_map.phases import Phase
from renderer.kinds.trend_map.trends import Trends
from renderer.scene import Layer
from renderer.spec.theme import Theme


@dataclass
class Painter:
    """Frames that show the same thing get the same layer, which is stored once."""

    base: BaseMap
    trends: Trends
    theme: Theme
    links: Links | None
    inks: list[str]
    halo: str | None
    focus: Ints

    def __post_init__(self) -> None:
        self._made: dict[tuple[object, ...], Layer] = {}

    def ground(self, phase: Phase) -> list[Layer]:
        base, heat, links, layers = self.base, self.trends.heat, self.links, []
        if heat:
            layers.append(
                self._once(("heat", phase.bins.tobytes()), lambda: heat_layer(base, heat, phase.bins))
            )
        for role, nodes in (("leaving", phase.leaving), ("entering", phase.entering)):
            if len(nodes):
                ids = [base.ids[node] for node in nodes]
                mark = areas_mark(
                    base, list(nodes[:, None]), [self.theme.colors[role]] * len(nodes), role, id=ids
                )
                layers.append(Layer("highlights", [mark]))
        if links:
            shown = np.flatnonzero(phase.shown)
            layers.append(
                self._once(("links", shown.tobytes()), lambda: links.layer(base, self.theme, shown))
            )
        return layers

    def labels(self, phase: Phase) -> Layer:
        shown = np.flatnonzero(phase.shown)
        return self._once(
            ("labels", phase.period, shown.tobytes()), lambda: self._labels(phase.period, shown)
        )

    def _labels(self, period: int, shown: Ints) -> Layer:
        base, focus, sizes = self.base, self.focus, self.trends.font_sizes[period]
        colors = [self.inks[country] for country in base.country[shown]]
        marks = (
            [label_marks(base, shown, sizes[shown], self.theme.fonts["strong"], colors, self.halo)]
            if len(shown)
            else []
        )
        if not len(focus):
            return Layer("labels", marks)
        frames = label_plates(base, focus, SNUG, self.theme, False, "focus")
        return Layer("labels", [replace(frames, fill=None, stroke=self.theme.colors["ink"]), *marks])

    def _once(self, key: tuple[object, ...], make: Callable[[], Layer]) -> Layer:
        if key not in self._made:
            self._made[key] = make()
        return self._made[key]
