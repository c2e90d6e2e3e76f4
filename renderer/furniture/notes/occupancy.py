"""What a frame already holds, as a note must know it: what it may not cover, and what it had better not."""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np
import shapely
from PIL import Image as Picture
from PIL import ImageDraw

from renderer.arrays import Floats, Geometries
from renderer.cache import remembered
from renderer.furniture.extents import text_corners
from renderer.geometry.path_data import polylines
from renderer.scene import Box, Circles, Image, Paths, Primitive, Rects, Texts

LINE, SOLID = 1, 2
# More strokes than this are a texture, which lies on something solid anyway.
MOST_STROKES = 3000
# In ems: how much of the top and the bottom of a text's box is bare.
INSET = 0.05


class Occupancy:
    """A grid over `region`, in which a cell is free, or has a `LINE` or something `SOLID`."""

    def __init__(self, region: Box, em: float) -> None:
        self.corner, size = np.array(region[:2]), np.subtract(region[2:], region[:2])
        self.cell = max(0.3 * em, math.sqrt(size.prod() / 400_000))
        self._shape = tuple(np.maximum(size // self.cell, 1).astype(int).tolist())
        self._traced: dict[Primitive, Any] = {}

    def of(self, marks: Iterable[Primitive]) -> Floats:
        grid = np.zeros(self._shape[::-1], np.uint8)
        for mark in dict.fromkeys(marks):
            if mark not in self._traced:
                self._traced[mark] = self._trace(mark)
            np.maximum(grid, self._traced[mark], out=grid)
        return grid

    def _trace(self, mark: Primitive) -> Any:
        picture = Picture.new("L", self._shape)
        draw = ImageDraw.Draw(picture)
        is_filled = isinstance(mark, Image) or mark.fill is not None
        for line in _outlines(mark):
            points = ((line - self.corner) / self.cell).ravel().tolist()
            if is_filled and len(line) > 2:
                draw.polygon(points, fill=SOLID, outline=SOLID)
            else:
                draw.line(points, fill=LINE)
        return np.asarray(picture)


def _outlines(mark: Primitive) -> Iterable[Floats]:
    match mark:
        case Texts():
            return text_corners(mark) if len(mark.texts) else []
        case Paths():
            is_texture = mark.fill is None and sum(data.count("M") for data in mark.d) > MOST_STROKES
            return [] if is_texture else [line for data in mark.d for line in remembered(polylines, data)]
        case Image() if not mark.crisp and (mark.pixels[..., 3] == 0).any():
            # Dots or heat, which lie on land.
            return []
    points, shape = shapely.get_coordinates(shapes_of(mark), return_index=True)
    return np.split(points, np.flatnonzero(np.diff(shape)) + 1) if len(points) else []


def shapes_of(mark: Primitive, which: slice = slice(None)) -> Geometries:
    """A polygon for each element of any mark but paths."""
    match mark:
        case Texts():
            return shapely.polygons(text_corners(mark, INSET)[which])
        case Circles():
            centres = np.reshape(mark.centres, (-1, 2))
            radii = np.broadcast_to(mark.radius, len(centres))
            return shapely.buffer(shapely.points(centres[which]), radii[which], quad_segs=4)
        case Rects():
            return shapely.box(*np.reshape(mark.boxes, (-1, 4))[which].T)
        case Image():
            return np.array([shapely.box(*mark.box)])
    return np.array([], object)
