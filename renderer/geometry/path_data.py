"""SVG path data from polygons, lines and segments."""

import re
from collections.abc import Sequence
from itertools import cycle, pairwise

import numpy as np
import shapely

from renderer.arrays import Floats, Geometries, Ints

_ABSOLUTE = re.compile(r"([MLHVCSQTA])([-+\d.,e ]*)")
# Anything but a pair of numbers between M and l, or anything but numbers from there to the next M.
_UNLIKE_STEPS = re.compile(r"[^-\d. Mlz]|M(?!-?[\d.]+ -?[\d.]+(?:[lzM]|$))|z(?!M|$)|\.\d*\.")
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?")


def polygon_data(geometries: Geometries | Sequence[shapely.Geometry]) -> list[str]:
    """One path for each polygon or multipolygon, holes included."""
    parts, owner = shapely.get_parts(geometries, return_index=True)
    rings, part = shapely.get_rings(parts, return_index=True)
    points, ring = shapely.get_coordinates(rings, return_index=True)
    is_closing = np.diff(ring, append=-1) != 0
    subpaths = _subpaths(points[~is_closing], np.bincount(ring[~is_closing], minlength=len(rings)))
    bounds = np.searchsorted(owner[part], np.arange(len(geometries) + 1))
    return ["".join(f"{subpath}z" for subpath in subpaths[start:end]) for start, end in pairwise(bounds)]


def line_data(lines: Sequence[Floats]) -> list[str]:
    """One open path for each array of points."""
    if not len(lines):
        return []
    return _subpaths(np.concatenate(lines), np.array([len(line) for line in lines]))


def segments_data(starts: Floats, ends: Floats) -> str:
    """One path of many straight strokes."""
    return "".join(_subpaths(np.hstack([starts, ends]).reshape(-1, 2), np.full(len(starts), 2)))


def curves_data(curves: Floats) -> list[str]:
    """One path for each cubic Bézier curve, given by its four points."""
    form = "M{:.1f} {:.1f}C{:.1f} {:.1f} {:.1f} {:.1f} {:.1f} {:.1f}"
    return [form.format(*row) for row in curves.reshape(-1, 8).tolist()]


def moved_data(data: str, x: float, y: float) -> str:
    """The path, shifted. Relative steps stay as they are."""
    shifts = {"H": [x], "V": [y], "A": [0, 0, 0, 0, 0, x, y]}

    def move(command: re.Match[str]) -> str:
        pairs = zip(_NUMBER.findall(command[2]), cycle(shifts.get(command[1], [x, y])))
        return command[1] + " ".join(f"{round(float(number) + shift, 2):.10g}" for number, shift in pairs)

    return _ABSOLUTE.sub(move, data)


def polylines(data: str) -> list[Floats]:
    """The points along each subpath, with curves in a few straight steps."""
    if not is_straight(data):
        return _traced(data)
    lines = []
    for subpath in data.replace("-", " -").replace("l", " ").split("M")[1:]:
        points = np.array(subpath.removesuffix("z").split(), float).reshape(-1, 2).cumsum(axis=0)
        lines.append(np.vstack([points, points[:1]]) if subpath.endswith("z") else points)
    return lines


def is_straight(data: str) -> bool:
    """Whether each subpath is a point and then steps, as this module writes them, which are quick to read."""
    return not data or (data[0] == "M" and not _UNLIKE_STEPS.search(data))


def _traced(data: str) -> list[Floats]:
    from fontTools.pens.basePen import BasePen
    from fontTools.svgLib.path import parse_path

    lines: list[list[tuple[float, float]]] = []
    t = np.linspace(0, 1, 9)[1:, None]
    bernstein = np.hstack([(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3])

    class Tracer(BasePen):
        def _moveTo(self, point: tuple[float, float]) -> None:
            lines.append([point])

        def _lineTo(self, point: tuple[float, float]) -> None:
            lines[-1].append(point)

        def _curveToOne(self, *points: tuple[float, float]) -> None:
            lines[-1] += (bernstein @ [lines[-1][-1], *points]).tolist()

    parse_path(data, Tracer())
    return [np.array(line) for line in lines]


def _subpaths(points: Floats, counts: Ints) -> list[str]:
    # Steps between rounded points, so that rounding never adds up and a shared border stays shared.
    tenths = np.rint(points * 10).astype(np.int64)
    steps = np.diff(tenths, axis=0, prepend=np.zeros((1, 2), np.int64))
    bounds = np.concatenate([[0], np.cumsum(counts)])
    firsts = bounds[:-1][counts > 0]
    steps[firsts] = tenths[firsts]
    values, which = np.unique(steps, return_inverse=True)
    spelled = np.array([f"{value / 10:.10g}" for value in values.tolist()], dtype=object)
    words = spelled[which.ravel()].tolist()
    return [_subpath(words[2 * start : 2 * end]) for start, end in pairwise(bounds.tolist())]


def _subpath(words: list[str]) -> str:
    if not words:
        return ""
    steps = " ".join(words[2:]).replace(" -", "-")
    return f"M{words[0]} {words[1]}" + (f"l{steps}" if steps else "")
