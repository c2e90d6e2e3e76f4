"""Colour arithmetic: Oklab for mixing and distance (Ottosson, 2020), WCAG 2 for contrast."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from renderer.arrays import Floats

LEGIBLE = 4.5

_TO_CONES = np.array(
    [
        [0.4122214708, 0.5363325363, 0.0514459929],
        [0.2119034982, 0.6806995451, 0.1073969566],
        [0.0883024619, 0.2817188376, 0.6299787005],
    ]
)
_TO_LAB = np.array(
    [
        [0.2104542553, 0.7936177850, -0.0040720468],
        [1.9779984951, -2.4285922050, 0.4505937099],
        [0.0259040371, 0.7827717662, -0.8086757660],
    ]
)


def to_rgb(colors: Sequence[str]) -> Floats:
    """Rows of red, green and blue in [0, 1] from `#rrggbb`."""
    return np.frombuffer(bytes.fromhex("".join(color[1:] for color in colors)), np.uint8).reshape(-1, 3) / 255


def to_hex(rgb: Floats) -> list[str]:
    levels = np.rint(np.clip(rgb, 0, 1) * 255).astype(np.uint8).reshape(-1, 3)
    return ["#" + row.tobytes().hex() for row in levels]


def _linear(rgb: Floats) -> Floats:
    return np.where(rgb <= 0.04045, rgb / 12.92, ((rgb + 0.055) / 1.055) ** 2.4)


def to_oklab(colors: Sequence[str]) -> Floats:
    return np.cbrt(_linear(to_rgb(colors)) @ _TO_CONES.T) @ _TO_LAB.T


def from_oklab(lab: Floats) -> list[str]:
    linear = np.clip((lab @ np.linalg.inv(_TO_LAB).T) ** 3 @ np.linalg.inv(_TO_CONES).T, 0, 1)
    return to_hex(np.where(linear <= 0.0031308, linear * 12.92, 1.055 * linear ** (1 / 2.4) - 0.055))


def ramp(palette: Sequence[str], positions: Floats) -> list[str]:
    """The colours at positions in [0, 1] along a palette."""
    stops, lab = np.linspace(0, 1, len(palette)), to_oklab(palette)
    return from_oklab(np.column_stack([np.interp(positions, stops, channel) for channel in lab.T]))


def mix(color: str, other: str, share: float) -> str:
    """`color`, moved `share` of the way to `other`."""
    return ramp([color, other], np.array([share]))[0]


def over(color: str, ground: str, opacity: float) -> str:
    """What a translucent colour looks like on a ground. Viewers blend in sRGB, so this does too."""
    top, bottom = to_rgb([color, ground])
    return to_hex(top * opacity + bottom * (1 - opacity))[0]


def saturate(colors: Sequence[str], factor: float) -> list[str]:
    """Colours with their chroma scaled; 0 gives greys."""
    return from_oklab(to_oklab(colors) * [1, factor, factor])


def luminance(colors: Sequence[str]) -> Floats:
    return _linear(to_rgb(colors)) @ [0.2126, 0.7152, 0.0722]


def contrast(colors: Sequence[str], grounds: Sequence[str]) -> Floats:
    """The contrast ratio of each colour (rows) on each ground (columns)."""
    a, b = luminance(colors)[:, None] + 0.05, luminance(grounds)[None] + 0.05
    return np.maximum(a, b) / np.minimum(a, b)


@lru_cache(maxsize=4096)
def legible(color: str, *grounds: str, ratio: float = LEGIBLE) -> str:
    """The nearest shade of the same hue that reads on every ground; failing that, the best there is."""
    if contrast([color], grounds).min() >= ratio:
        return color
    lab = to_oklab([color])[0]
    lightness = np.linspace(0, 1, 101)
    # Chroma fades toward black and white, where the gamut closes.
    chroma = np.minimum(1, np.minimum(lightness / 0.35, (1 - lightness) / 0.15))
    candidates = from_oklab(np.column_stack([lightness, lab[1] * chroma, lab[2] * chroma]))
    worst = contrast(candidates, grounds).min(axis=1)
    if worst.max() < ratio:
        return candidates[int(worst.argmax())]
    return candidates[int(np.where(worst >= ratio, np.abs(lightness - lab[0]), np.inf).argmin())]
