"""A mark as the columns that scripts/marks.js draws."""

from typing import Any

import numpy as np

from renderer.output.svg.images import png_uri
from renderer.scene import Circles, Image, Mark, Numbers, Paths, Rects, Strings, Texts
from renderer.text.characters import lines_of

_USUAL = {"role": "", "data": {}, "dash": [], "strokeWidth": 1, "opacity": 1, "angle": 0, "corner": 0}


def mark_columns(mark: Mark | Image) -> dict[str, Any]:
    """A style that is the same throughout is one value, and one at its default is left out."""
    if isinstance(mark, Image):
        box, href = _places(mark.box), png_uri(mark.pixels)
        return {"type": "image", "role": mark.role, "box": box, "crisp": mark.crisp, "href": href}
    columns = {
        **_geometry(mark),
        "role": _strings(mark.role),
        "data": {name: list(map(str, column)) for name, column in mark.data.items()},
        "fill": _strings(mark.fill),
        "stroke": _strings(mark.stroke),
        "strokeWidth": _numbers(mark.stroke_width, 3),
        "dash": _places(mark.dash),
        "opacity": _numbers(mark.opacity, 3),
    }
    return {name: column for name, column in columns.items() if column not in (None, _USUAL.get(name))}


def _geometry(mark: Mark) -> dict[str, Any]:
    match mark:
        case Paths():
            return {"type": "paths", "d": list(mark.d)}
        case Circles():
            return {"type": "circles", **_split(mark.centres, "x", "y"), "radius": _numbers(mark.radius)}
        case Rects():
            corners = np.sort(np.reshape(mark.boxes, (-1, 2, 2)), axis=1)
            sides = _split(corners, "left", "top", "right", "bottom")
            return {"type": "rects", **sides, "corner": _numbers(mark.corner), "crisp": mark.crisp}
        case Texts():
            return {
                "type": "texts",
                "texts": ["\n".join(lines_of(text)) for text in mark.texts],
                **_split(mark.positions, "x", "y"),
                "size": _numbers(mark.size),
                "anchor": _strings(mark.anchor),
                "angle": _numbers(mark.angle),
                "halo": _strings(mark.halo),
                "haloWidth": mark.halo_width,
            }
    raise TypeError(f"cannot draw a {type(mark).__name__}")


def _places(values: Any, digits: int = 2) -> Any:
    return np.round(np.asarray(values, dtype=float), digits).tolist()


def _split(rows: Any, *names: str) -> dict[str, list[float]]:
    return dict(zip(names, _places(np.reshape(rows, (-1, len(names))).T), strict=True))


def _collapsed(column: list[Any]) -> Any:
    return column[0] if len(set(column)) == 1 else column


def _numbers(style: Numbers, digits: int = 2) -> Any:
    return _collapsed(_places(np.atleast_1d(style), digits))


def _strings(style: Strings | None) -> Any:
    return style if style is None or isinstance(style, str) else _collapsed(list(style))
