"""The colour of each node: by its place on the similarity map, or by a category."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from renderer.arrays import Floats
from renderer.color import contrast, from_oklab, legible, luminance, mix, saturate, to_oklab
from renderer.data.dataset import Dataset
from renderer.kinds.edge_map.network import Network
from renderer.spec.section import Spec
from renderer.spec.theme import Theme

# Labels are small and lie among lines of their own hue, so they get more contrast than is required.
LABEL_CONTRAST = 6.5


@dataclass(frozen=True)
class Wheel:
    """Hues round a rim, in Oklab, that fade to a grey middle."""

    middle: Floats
    rim: Floats

    def at(self, points: Floats) -> list[str]:
        """The colours of points in the unit disc."""
        turns = np.arange(len(self.rim)) / len(self.rim)
        angle = np.arctan2(-points[:, 1], points[:, 0]) / (2 * np.pi)
        hue = np.column_stack([np.interp(angle, turns, channel, period=1) for channel in self.rim.T])
        distinctness = np.minimum(np.hypot(*points.T), 1)[:, None] ** 1.15
        return from_oklab(self.middle + distinctness * (hue - self.middle))


@dataclass(frozen=True)
class Coloring:
    """A circle's fill, and its label's colour `beside` and `inside` it. The legend shows the rest."""

    fills: list[str]
    beside: list[str]
    inside: list[str]
    wheel: Wheel | None
    categories: dict[str, str]


def color_nodes(spec: Spec, dataset: Dataset, theme: Theme, network: Network) -> Coloring:
    section = spec["encodings"]["color"]
    options = {} if section is False else section
    palette = theme.palette(options.get("palette", "categories"))
    distance = np.hypot(*network.likeness.T)
    wheel, categories = None, {}
    if "field" in options:
        values = dataset.categories(section, "field")
        fills, categories = _by_category([values[node] for node in network.kept], palette, theme)
    elif section is False or not distance.any():
        fills = [palette[0]] * network.size
    else:
        wheel = Wheel(_grey(theme), to_oklab(palette) if "palette" in options else _spectrum(theme))
        # A few far outliers must not turn all the rest grey.
        fills = wheel.at(network.likeness / np.quantile(distance[distance > 0], 0.9))
    return Coloring(fills, *_label_colors(fills, theme), wheel, categories)


def _grey(theme: Theme) -> Floats:
    return to_oklab(saturate([mix(theme.colors["neutral"], theme.colors["muted"], 0.15)], 0))[0]


def _spectrum(theme: Theme) -> Floats:
    """Hues of equal strength, but for yellow, which is mud unless it is light."""
    hue = np.radians(np.arange(0, 360, 5) + 25)
    on_dark = luminance([theme.colors["background"]])[0] < 0.2
    lightness = (0.73 if on_dark else 0.59) + 0.15 * np.exp(3 * (np.cos(hue - np.radians(90)) - 1))
    chroma = 0.15 + 0.025 * np.cos(hue - np.radians(10))
    # Without chroma, only lightness can say how distinctive a node is.
    saturation = theme.style["saturation"]
    ink = to_oklab([mix(theme.colors["muted"], theme.colors["ink"], 0.15)])[0, 0]
    lightness += (ink - lightness) * max(1 - 2 * saturation, 0)
    return np.column_stack([lightness, saturation * chroma * np.cos(hue), saturation * chroma * np.sin(hue)])


def _by_category(
    values: Sequence[str | None], palette: Sequence[str], theme: Theme
) -> tuple[list[str], dict[str, str]]:
    counts = Counter(value for value in values if value is not None)
    key = dict(zip(sorted(counts, key=lambda value: (-counts[value], value)), palette, strict=False))
    neutral = theme.colors["neutral"]
    fills = [neutral if value is None else key.get(value, neutral) for value in values]
    rest = [f"{len(counts) - len(key):,} more"] * (len(counts) > len(key)) + ["unknown"] * (None in values)
    return fills, key | ({" or ".join(rest): neutral} if rest else {})


def _label_colors(fills: list[str], theme: Theme) -> tuple[list[str], list[str]]:
    background, ink = theme.colors["background"], theme.colors["ink"]
    distinct, which = np.unique(fills, return_inverse=True)
    tinted = from_oklab(0.58 * to_oklab(distinct.tolist()) + 0.42 * to_oklab([ink]))
    beside = _readable(
        tinted, [background] * len(tinted), contrast(tinted, [background])[:, 0], LABEL_CONTRAST
    )
    ratios = contrast(distinct.tolist(), [background, ink])
    plain = np.array([background, ink])[ratios.argmax(axis=1)].tolist()
    inside = _readable(plain, distinct.tolist(), ratios.max(axis=1), 4.5)
    return [beside[index] for index in which], [inside[index] for index in which]


def _readable(colors: list[str], grounds: list[str], ratios: Floats, ratio: float) -> list[str]:
    return [
        color if enough else legible(color, ground, ratio=ratio)
        for color, ground, enough in zip(colors, grounds, ratios >= ratio, strict=True)
    ]
