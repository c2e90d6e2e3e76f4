"""From values to colours: the paper's gamma correction, above a floor that keeps one apart from none."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from renderer.arrays import Floats, Ints
from renderer.color import contrast, mix, ramp, to_oklab
from renderer.spec.theme import Theme

# More shades than the eye can tell apart, and few enough that a picture of noise compresses.
LEVELS = 64
# The least value differs from none by this distance in Oklab, and by a contrast that depends on the share of
# pixels above zero: a lone speck needs more than a field does.
LEAST_DISTANCE = 0.11
FILLED, LEAST_CONTRAST = (0.03, 0.25), (2.1, 1.3)
SAMPLES = 7


@dataclass(frozen=True)
class Inks:
    """A colour for each level: the first for none, and the next from `floor` along the palette."""

    levels: Sequence[str]
    floor: float
    ground: str


def mix_inks(palette: Sequence[str], theme: Theme, filled: float) -> Inks:
    ground = _ground(palette[0], theme)
    positions = np.linspace(0, 1, 101)
    colors = ramp(palette, positions)
    lab = to_oklab(colors)
    is_distinct = np.linalg.norm(lab - lab[0], axis=1) >= LEAST_DISTANCE
    is_distinct &= np.linalg.norm(lab - to_oklab([ground]), axis=1) >= LEAST_DISTANCE * 0.7
    is_distinct &= contrast(colors, colors[:1])[:, 0] >= np.interp(filled, FILLED, LEAST_CONTRAST)
    floor = float(min(positions[is_distinct].min(initial=1), 0.45))
    return Inks([palette[0], *ramp(palette, np.linspace(floor, 1, LEVELS - 1))], floor, ground)


def _ground(none: str, theme: Theme) -> str:
    """The colour that parts empty glyphs: the paper itself, if they are a tint that shows on it."""
    background = theme.colors["background"]
    lightness, paper, panel = to_oklab([none, background, theme.colors["panel"]])[:, 0]
    if lightness < 0.15:
        return theme.colors["gutter"]
    toward_ink = (paper - lightness) * (1 if paper > 0.5 else -1)
    if 0.035 < toward_ink < 0.2:
        return background
    if 0.035 < lightness - panel < 0.1:
        return theme.colors["panel"]
    return mix(none, "#000000" if lightness > 0.5 else "#ffffff", 0.06)


def levels_of(values: Floats, extent: tuple[float, float], gamma: float, inks: Inks) -> Ints:
    """`extent` is the least value above zero, and the most. The page's script repeats this exactly."""
    least, most = extent
    # Gamma alone decides, unless it leaves the least value below the floor: then the scale starts from there.
    start = min((least / most) ** gamma, inks.floor)
    steps = np.floor((LEVELS - 2) * ((values / most) ** gamma - start) / (1 - start) + 0.500001)
    return np.where(values > 0, 1 + steps, 0).astype(np.uint8)


def fitted_gamma(values: Floats) -> float:
    """The gamma that lifts the upper quartile a quarter of the way up the scale, however long the tail."""
    share = np.quantile(values, 0.75) / values.max() if len(values) else 1
    if share >= 1 / 4:
        return 1.0
    return max(0.1, round(20 * math.log(1 / 4) / math.log(share)) / 20)


def samples(values: Floats, gamma: float) -> Floats:
    """None, the least, the most, and round values between them whose colours are about evenly spaced."""
    if not len(values):
        return np.zeros(1)
    least, most = values.min(), values.max()
    is_whole = bool((values == np.rint(values)).all())
    if is_whole and most - least < SAMPLES + 2:
        return np.append(0, np.arange(least, most + 1))
    even = most * np.linspace((least / most) ** gamma, 1, SAMPLES)[1:-1] ** (1 / gamma)
    steps = np.array([1, 1.5, 2, 3, 4, 5, 6, 8, 10] if gamma > 0.6 else [1, 2, 3, 5, 10])
    choices = 10 ** np.floor(np.log10(even))[:, None] * steps
    rounded = choices[np.arange(len(even)), np.abs(np.log(choices / even[:, None])).argmin(axis=1)]
    rounded = np.floor(rounded + 1e-9) if is_whole else rounded
    return np.unique([0, least, *rounded[(rounded > 1.1 * least) & (rounded < 0.9 * most)], most])
