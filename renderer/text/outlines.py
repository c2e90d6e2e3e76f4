"""Glyphs as SVG path data, or as small pictures where a font is in colour."""

import io
from functools import lru_cache
from typing import NamedTuple

import uharfbuzz as hb

from renderer.text.face import Face

GRID = 1000  # Outlines are whole numbers on this many units to the em.
_PICTURE_EM = 160


class Outline(NamedTuple):
    """`data` is relative to the point (`x`, `y`), so that one string serves wherever the glyph stands."""

    x: int
    y: int
    data: str


class Picture(NamedTuple):
    """A PNG file and its box in ems from the glyph's origin, y downward."""

    png: bytes
    left: float
    top: float
    width: float
    height: float


class _RelativePen:
    def __init__(self, scale: float) -> None:
        self.scale = scale
        self.commands: list[str] = []
        self.first = self.start = self.at = (0, 0)

    def _add(self, command: str, *points: tuple[float, float]) -> None:
        placed = [(round(x * self.scale), round(-y * self.scale)) for x, y in points]
        steps = " ".join(f"{x - self.at[0]} {y - self.at[1]}" for x, y in placed)
        self.commands.append(command + steps.replace(" -", "-"))
        self.at = placed[-1]

    def moveTo(self, point: tuple[float, float]) -> None:
        self._add("m", point)
        self.start = self.at
        if len(self.commands) == 1:
            self.first = self.at

    def lineTo(self, point: tuple[float, float]) -> None:
        self._add("l", point)

    def qCurveTo(self, *points: tuple[float, float]) -> None:
        self._add("q", *points)

    def curveTo(self, *points: tuple[float, float]) -> None:
        self._add("c", *points)

    def closePath(self) -> None:
        self.commands.append("z")
        self.at = self.start


@lru_cache(maxsize=16384)
def outline(face: Face, glyph: int) -> Outline:
    pen = _RelativePen(GRID / face.units)
    face.shaper.draw_glyph_with_pen(glyph, pen)
    return Outline(*pen.first, "".join(pen.commands[1:]))


@lru_cache(maxsize=1024)
def picture(face: Face, glyph: int) -> Picture | None:
    """A colour glyph, such as an emoji; `None` for an ordinary one."""
    if not face.colored:
        return None
    font = face.shaper
    extents = font.get_glyph_extents(glyph)
    if not extents or not extents.width:
        return None
    if font.face.has_color_png:
        png = font.get_glyph_color_png(glyph).data
    elif font.face.glyph_has_color_paint(glyph) or font.face.get_glyph_color_layers(glyph):
        png = _painted(face, glyph, extents)
    else:
        return None
    box = (extents.x_bearing, -extents.y_bearing, extents.width, -extents.height)
    return Picture(png, *(side / face.units for side in box)) if png else None


def _painted(face: Face, glyph: int, extents: hb.GlyphExtents) -> bytes:
    from PIL import Image

    painter, scale = hb.RasterPaint(), _PICTURE_EM / face.units
    painter.transform = (scale, 0, 0, -scale, 0, 0)
    painter.set_glyph_extents(extents)
    painter.paint_glyph(face.shaper, glyph)
    raster, png = painter.render(), io.BytesIO()
    size = (raster.extents.width, raster.extents.height)
    Image.frombytes("RGBA", size, raster.buffer, "raw", "BGRa", raster.extents.stride).save(png, "PNG")
    return png.getvalue()
