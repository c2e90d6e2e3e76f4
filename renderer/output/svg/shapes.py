"""Paths, circles and rectangles."""

import numpy as np

from renderer.output.svg.elements import (
    Attributes,
    Columns,
    Element,
    identity,
    markups,
    numbers,
    paint,
    share,
)
from renderer.scene import Circles, Mark, Paths, Rects


def paths_group(mark: Paths) -> Element:
    style = {} if mark.fill is None else {"fill-rule": "evenodd"}
    if mark.stroke is not None:
        style["stroke-linecap"] = "round"
    return _group(mark, "path", {"d": mark.d}, len(mark.d), style)


def circles_group(mark: Circles) -> Element:
    x, y = np.reshape(mark.centres, (-1, 2)).T
    return _group(mark, "circle", {"cx": numbers(x), "cy": numbers(y), "r": numbers(mark.radius)}, len(x), {})


def rects_group(mark: Rects) -> Element:
    # Edges are rounded before sizes are taken, so that rectangles which meet still meet.
    corners = np.round(np.reshape(mark.boxes, (-1, 2, 2)), 2)
    (x, y), (width, height) = corners.min(axis=1).T, np.ptp(corners, axis=1).T
    geometry = {"x": numbers(x), "y": numbers(y), "width": numbers(width), "height": numbers(height)}
    if mark.corner:
        geometry["rx"] = geometry["ry"] = numbers(np.minimum(mark.corner, np.minimum(width, height) / 2))
    style = {"shape-rendering": "crispEdges"} if mark.crisp else {}
    return _group(
        mark,
        "rect",
        geometry,
        len(x),
        style | {"stroke-linejoin": "miter"} if mark.stroke is not None else style,
    )


def _group(mark: Mark, tag: str, geometry: Columns, count: int, style: Attributes) -> Element:
    shared, own = share(paint(mark))
    return Element("g", shared | style, markups(tag, {**identity(mark), **geometry, **own}, count))
