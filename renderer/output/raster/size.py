"""How many pixels a picture gets, and the limits on that."""

import math
from typing import NamedTuple

from renderer.errors import InputError, Mistake
from renderer.output.options import Options
from renderer.scene import Figure, Image

MOST_PIXELS = 150_000_000
MOST_PIXELS_IN_MOTION = 35_000_000  # a little over 8K video
MOST_PIXELS_IN_ALL = 20_000_000_000
_MOST_SIDE = {".png": 65_535, ".gif": 65_535, ".webp": 16_383, ".mp4": 16_384}

_STILL_BUDGET = 36_000_000
_MOTION_BUDGET = 3840 * 2160
_MOTION_WIDTH = 1600
_MAIN_IMAGE_SHARE = 0.02  # A smaller image is a legend's swatch.


class Size(NamedTuple):
    width: int
    height: int
    scale: float


def raster_size(figure: Figure, options: Options, suffix: str, frames: int, moving: bool) -> Size:
    """The size that was asked for, or a sharp one within the limits. Too large a one is refused at once."""
    most = min(MOST_PIXELS_IN_MOTION if moving else MOST_PIXELS, MOST_PIXELS_IN_ALL // frames)
    area, side = figure.width * figure.height, _MOST_SIDE[suffix]
    largest = 0.999 * min(math.sqrt(most / area), side / max(figure.width, figure.height))
    scale = options.scale_for(figure.width) or min(_default_scale(figure, moving), largest)
    width, height = (max(1, round(min(length * scale, 1e12))) for length in (figure.width, figure.height))
    if width * height > most or max(width, height) > side:
        each = f" in each of {frames:,} frames" if frames > 1 else ""
        raise InputError(
            Mistake(
                f"a {suffix} file of {width:,} by {height:,} pixels is too large: "
                f"the limit is {most:,} pixels{each}, and {side:,} a side",
                f"Give the output a width of at most {int(figure.width * largest):,}, or write SVG or PDF.",
            )
        )
    return Size(width, height, scale)


def _default_scale(figure: Figure, moving: bool) -> float:
    area = figure.width * figure.height
    if moving:
        scale = min(max(1, _MOTION_WIDTH / figure.width), 2, math.sqrt(_MOTION_BUDGET / area))
    else:
        # Below its natural size a large map's smallest labels would be lost, so only the limit shrinks it.
        scale = min(2, max(1, math.sqrt(_STILL_BUDGET / area)))
    marks = (mark for layer in figure.frames[-1].layers for mark in layer.marks)
    images = [mark for mark in marks if isinstance(mark, Image) and mark.crisp and mark.pixels.size]
    image = max(images, key=_area, default=None)
    if image is None or _area(image) < _MAIN_IMAGE_SHARE * area:
        return scale
    # A crisp image's pixels are equal only if each takes a whole number of ours.
    pitch = (image.box[2] - image.box[0]) / image.pixels.shape[1]
    if math.isclose(pitch, round(pitch)):
        return max(1, round(scale))
    return max(1, round(pitch * scale)) / pitch


def _area(image: Image) -> float:
    left, top, right, bottom = image.box
    return (right - left) * (bottom - top)
