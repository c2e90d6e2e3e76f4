"""Finds what a note points at, by the data attributes of a frame's marks, and the words in its way."""

from collections.abc import Iterator

import numpy as np
import shapely

from renderer.arrays import Floats, Geometries
from renderer.furniture.extents import text_corners
from renderer.furniture.notes.occupancy import INSET, shapes_of
from renderer.scene import Circles, Frame, Primitive, Rects, Texts


class Targets:
    """`known` has the corners of each mark's texts, and is shared among frames as their marks are."""

    def __init__(self, frame: Frame, known: dict[Texts, Floats]) -> None:
        self._known = known
        self.marks = [mark for layer in frame.layers if layer.role != "sea" for mark in layer.marks]

    def find(self, ids: tuple[str, ...]) -> shapely.Geometry | None:
        """A pair's box; else a node's circle, if it is more than a dot; else its label or its plate."""
        if len(ids) == 2:
            return next(self._shapes(Rects, "noted", source=ids[0], target=ids[1]), None)
        circle = next(self._shapes(Circles, "node", id=ids[0]), None)
        if circle:
            # The shapes that only keep notes away are too coarse to draw a ring round.
            return circle.centroid.buffer(shapely.minimum_bounding_radius(circle), quad_segs=16)
        label = next(self._shapes(Texts, "label", id=ids[0]), None)
        plates = (it for it in self._shapes(Rects, None, id=ids[0]) if label and it.contains(label.centroid))
        return next((plate for plate in plates if label and plate.area > label.area), label)

    def words(self, near: shapely.Geometry | None = None) -> Geometries:
        """The frame's texts, or those that may touch a shape."""
        lettering = [mark for mark in self.marks if isinstance(mark, Texts) and len(mark.texts)]
        self._known.update((it, text_corners(it, INSET)) for it in lettering if it not in self._known)
        corners = np.concatenate([np.zeros((0, 4, 2)), *(self._known[mark] for mark in lettering)])
        if near is not None:
            low, high = np.reshape(near.bounds, (2, 2))
            corners = corners[((corners.max(axis=1) >= low) & (corners.min(axis=1) <= high)).all(axis=1)]
        return shapely.polygons(corners)

    def _shapes(
        self, form: type[Circles | Rects | Texts], role: str | None, **data: str
    ) -> Iterator[shapely.Geometry]:
        wanted = tuple(data.values())
        for mark in self.marks:
            if isinstance(mark, form) and data.keys() <= mark.data.keys():
                for index, values in enumerate(zip(*(mark.data[key] for key in data), strict=True)):
                    if values == wanted and (role is None or role in _role(mark, index).split()):
                        yield shapes_of(mark, slice(index, index + 1))[0]


def _role(mark: Primitive, index: int) -> str:
    return mark.role if isinstance(mark.role, str) else mark.role[index]
