"""The part of the canvas that layers can touch. Drawing only that spares a legend a full pass."""

from collections.abc import Sequence

import numpy as np
from fontTools.pens.boundsPen import ControlBoundsPen
from fontTools.svgLib.path import parse_path

from renderer.arrays import Floats
from renderer.geometry.path_data import is_straight, polylines
from renderer.output.raster.size import Size
from renderer.scene import Circles, Image, Layer, Paths, Primitive, Rects, Texts
from renderer.text.measure import boxes

# Left, top, right and bottom, in pixels.
Window = tuple[int, int, int, int]

# Reading more path data than this would take longer than a smaller picture saves.
_MOST_PATH_DATA, _MOST_POLYLINE_DATA = 4000, 100_000
_EVERYWHERE = np.array([[-np.inf, -np.inf], [np.inf, np.inf]])


def window_of(layers: Sequence[Layer], size: Size) -> Window:
    """Never empty."""
    corners = [np.zeros((0, 2))]
    for mark in (mark for layer in layers for mark in layer.marks):
        points = _extremes(mark)
        margin = 0 if isinstance(mark, Image) else np.max(mark.stroke_width, initial=0)
        corners += [points - margin, points + margin]
    points = np.concatenate(corners) * size.scale
    low = np.clip(np.floor(np.nanmin(points, axis=0, initial=np.inf)) - 1, 0, np.subtract(size[:2], 1))
    high = np.clip(np.ceil(np.nanmax(points, axis=0, initial=0)) + 1, low + 1, size[:2])
    return int(low[0]), int(low[1]), int(high[0]), int(high[1])


def _extremes(mark: Primitive) -> Floats:
    """Points whose bounding box holds the mark, but for its stroke."""
    match mark:
        case Image():
            return np.reshape(mark.box, (-1, 2))
        case Rects():
            return np.reshape(mark.boxes, (-1, 2))
        case Circles():
            return _around(mark.centres, np.reshape(mark.radius, (-1, 1)))
        case Texts():
            ems = boxes(mark.texts, mark.font)
            if np.any(mark.angle):
                ems = np.hypot(ems[:, :1], ems[:, 1:])
            # Accents, swashes and tall scripts reach beyond a text's box.
            return _around(mark.positions, (ems + 1.5 + mark.halo_width) * np.reshape(mark.size, (-1, 1)))
        case Paths():
            whole = "".join(mark.d)
            if len(whole) <= _MOST_POLYLINE_DATA and is_straight(whole):
                return np.concatenate([np.zeros((0, 2)), *polylines(whole)])
            if len(whole) > _MOST_PATH_DATA:
                return _EVERYWHERE
            pen = ControlBoundsPen(None)
            for data in mark.d:
                parse_path(data, pen)
            return np.reshape(pen.bounds or (), (-1, 2))


def _around(centres: Floats, reach: Floats) -> Floats:
    centres = np.reshape(centres, (-1, 2))
    return np.concatenate([centres - reach, centres + reach])
