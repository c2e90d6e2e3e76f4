"""Values as bins of colour, on each node's own area or as smooth bands."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
import shapely

from renderer.arrays import Floats, Ints
from renderer.basemap.build import BaseMap
from renderer.cache import remembered
from renderer.color import ramp
from renderer.furniture import Drawn, Key, Pen, headed, note_key, short_number
from renderer.geometry.path_data import polygon_data
from renderer.language import say
from renderer.scene import Layer, Paths, Primitive, Rects
from renderer.spec.section import Spec
from renderer.spec.theme import Theme

NO_BIN = 0


@dataclass(frozen=True, eq=False)
class Heat:
    """A scale fitted to some values. Bins count from 1, the coolest."""

    method: str
    colors: list[str]
    known: Floats
    least: float
    most: float
    # The smallest step above zero, which sets where a logarithm of values that include zero bends.
    grain: float

    @classmethod
    def fitted(cls, section: Spec, theme: Theme, values: Floats) -> "Heat":
        known = values[np.isfinite(values)] if np.isfinite(values).any() else np.zeros(1)
        sizes = np.abs(known[known != 0])
        colors = ramp(theme.palette(section["palette"]), np.linspace(0, 1, section["bins"]))
        grain = sizes.min() if len(sizes) else 1.0
        return cls(section["method"], colors, known, known.min(), known.max(), grain)

    def shares(self, values: Floats) -> Floats:
        """How hot each value is, from 0 to 1. Ranks are among these values; equal ones share the lowest."""
        known = np.isfinite(values)
        if self.method == "rank":
            scaled = np.searchsorted(np.sort(values[known]), values).astype(float)
            low, high = 0.0, scaled[known].max(initial=0)
        else:
            scaled, (low, high) = self._scaled(values), self._scaled(np.array([self.least, self.most]))
        return np.where(known, (scaled - low) / (high - low) if high > low else 0.5, np.nan)

    def bins(self, values: Floats) -> Ints:
        shares = self.shares(values)
        bins = np.minimum(np.floor(np.nan_to_num(shares) * len(self.colors) + 1e-9) + 1, len(self.colors))
        return np.where(np.isnan(shares), NO_BIN, bins).astype(np.int64)

    def grounds(self, bins: Ints, blank: str) -> list[str]:
        return [blank if number == NO_BIN else self.colors[number - 1] for number in bins]

    def key(
        self, heading: str, values: Floats | None = None, spell: Callable[[float], str] = short_number
    ) -> Key:
        """Each colour from its least value. Ranks are among `values`, or else those that were fitted."""
        known = self.known if values is None or self.method != "rank" else values[np.isfinite(values)]
        if not len(known):
            return note_key(heading, say("map_none_in_period"))
        if self.method == "rank" or self.least == self.most:
            bins = self.bins(known)
            used = np.unique(bins)
            colors, starts = [self.colors[n - 1] for n in used], [known[bins == n].min() for n in used]
        else:
            colors, starts = self.colors, self._cuts().tolist()
        return _steps_key(heading, colors, [spell(value) for value in (*starts, known.max())])

    def _scaled(self, values: Floats) -> Floats:
        if self.method == "linear":
            return values
        if self.least > 0:
            return np.log(np.maximum(values, self.least))
        return np.sign(values) * np.log1p(np.abs(values) / self.grain)

    def _cuts(self) -> Floats:
        """The value at which each bin starts, on an even scale."""
        low, high = self._scaled(np.array([self.least, self.most]))
        cuts = np.linspace(low, high, len(self.colors), endpoint=False)
        if self.method == "linear":
            return cuts.round(12)
        return np.exp(cuts) if self.least > 0 else np.sign(cuts) * np.expm1(np.abs(cuts)) * self.grain


def _steps_key(heading: str, colors: list[str], numbers: list[str]) -> Key:
    """A bar with a number where each colour starts, as many as have room, and one where the last ends."""
    numbers = numbers[:-1] if numbers[-1] == numbers[-2] else numbers

    def body(pen: Pen, x: float, y: float) -> Drawn:
        em, count = pen.em, len(colors)
        pitch = max(map(pen.width, numbers)) + 0.6 * em
        end = pen.width(numbers[-1]) + 0.25 * em if len(numbers) > count else 0
        step = min(max(pitch + 0.2 * em, 2.4 * em), (min(pen.room, 24 * em) - end) / count)
        lefts, top = x + step * np.arange(count + 1), y + 0.2 * em
        stride = int(np.ceil(pitch / step - 1e-6))
        named = [*range(0, count - stride + 1, stride), *[count] * bool(end)]
        bar = Rects(
            boxes=np.array([[left, top, left + step, top + 0.75 * em] for left in lefts[:-1]]),
            fill=colors,
            stroke=pen.theme.colors["neutral"],
            stroke_width=max(0.03 * em, 0.34),
        )
        ticks = np.array([[left, top, left + 0.06 * em, top + 1.2 * em] for left in lefts[named]])
        texts = pen.write([numbers[place] for place in named], lefts[named] + 0.2 * em, y + 1.65 * em)
        marks: list[Primitive] = [bar, Rects(boxes=ticks, fill=pen.theme.colors["muted"]), texts]
        return Drawn(marks, count * step + end, 2.2 * em)

    return headed(heading, body)


def areas_mark(base: BaseMap, groups: list[Ints], colors: list[str], role: str, **data: list[str]) -> Paths:
    """The areas of each group of nodes, merged into one shape."""
    merged = remembered(_merged, [base.chart.areas[nodes] for nodes in groups])
    # A hairline of the same colour closes the seam that antialiasing leaves between neighbours.
    return Paths(d=merged, role=role, data=data, fill=colors, stroke=colors, stroke_width=0.5)


def _merged(groups: list[np.ndarray]) -> list[str]:
    return polygon_data([_union(areas) for areas in groups])


def _union(areas: np.ndarray) -> shapely.Geometry:
    """Areas nearly always meet point for point, and are then several times quicker to join."""
    with suppress(shapely.errors.GEOSException):
        if (joined := shapely.coverage_union_all(areas)).is_valid:
            return joined
    return shapely.union_all(areas)


def heat_layer(base: BaseMap, heat: Heat, bins: Ints) -> Layer:
    numbers = [number for number in np.unique(bins).tolist() if number != NO_BIN]
    groups, colors = [np.flatnonzero(bins == n) for n in numbers], [heat.colors[n - 1] for n in numbers]
    return Layer(
        "heat-areas",
        [areas_mark(base, groups, colors, "heat", bin=list(map(str, numbers)))] if numbers else [],
    )


def smooth_heat_layer(base: BaseMap, heat: Heat, values: Floats) -> Layer:
    from renderer.geometry.isobands import isobands

    shares = heat.shares(values)
    known = np.isfinite(shares)
    if not known.any():
        return Layer("heat-areas", [])
    reach = 0.55 * np.sqrt(base.chart.land.area / known.sum())
    bands = isobands(base.centres[known], shares[known], base.chart.land, reach, len(heat.colors))
    numbers = np.flatnonzero(~shapely.is_empty(bands))
    colors, names = [heat.colors[n] for n in numbers], [str(n + 1) for n in numbers]
    mark = Paths(
        d=polygon_data(bands[numbers]),
        role="heat",
        data={"bin": names},
        fill=colors,
        stroke=colors,
        stroke_width=0.5,
    )
    return Layer("heat-areas", [mark])
