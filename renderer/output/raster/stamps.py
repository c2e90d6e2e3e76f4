"""Text rasterised by HarfBuzz, which is about eight times as quick at it as resvg."""

import io
import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import uharfbuzz as hb
from PIL import Image

from renderer.output.blocks import Block, blocks_of, each, placed_runs
from renderer.scene import Texts
from renderer.text.font import Font
from renderer.text.outlines import Picture, picture


class Stamp(NamedTuple):
    """What `Image.paste` takes: a colour or a picture, where it goes, and how much of it shows."""

    source: str | Image.Image
    corner: tuple[int, int]
    mask: Image.Image | None


def coverage_of(
    block: Block, font: Font, scale: float
) -> tuple[Image.Image | None, tuple[int, int], list[Stamp]]:
    """How much of each pixel a block's letters cover, that mask's corner, and the block's colour glyphs."""
    raster, pictures, em = hb.RasterDraw(), [], block.size * scale
    turn = em * complex(math.cos(math.radians(block.angle)), math.sin(math.radians(block.angle)))
    origin = complex(block.x, block.y) * scale
    for run, left, baseline in placed_runs(block, font):
        unit, face = turn / run.face.units, run.face
        linear, shaper = (unit.real, unit.imag, unit.imag, -unit.real), face.shaper
        start = origin + turn * complex(left, baseline)
        for glyph, x, y, _ in run.glyphs:
            at = start + turn * complex(x, y)
            if face.colored and (drawn := picture(face, glyph)):
                pictures.append(_picture_stamp(drawn, at, turn, block.angle))
            else:
                raster.transform = (*linear, at.real, at.imag)
                raster.draw_glyph(shaper, glyph)
    image = raster.render()
    if not image or not image.extents.width or not image.extents.height:
        return None, (0, 0), pictures
    box = image.extents
    mask = Image.frombytes("L", (box.width, box.height), image.buffer, "raw", "L", box.stride)
    return mask, (box.x_origin, box.y_origin), pictures


def text_stamps(mark: Texts, scale: float, coverage: Callable[..., Any] = coverage_of) -> list[Stamp]:
    """Every halo, then every text."""
    styles = (each(style, len(mark.texts)) for style in (mark.fill, mark.halo, mark.opacity))
    halos, letters = [], []
    for block, fill, halo, opacity in zip(blocks_of(mark), *styles, strict=True):
        mask, (left, top), pictures = coverage(block, mark.font, scale)
        if mask and halo:
            grown = _grown(mask, mark.halo_width * block.size * scale)
            margin = (grown.width - mask.width) // 2
            halos.append(Stamp(halo, (left - margin, top - margin), _faded(grown, opacity)))
        if mask and fill:
            letters.append(Stamp(fill, (left, top), _faded(mask, opacity)))
        letters += pictures
    return halos + letters


def _picture_stamp(drawn: Picture, at: complex, turn: complex, angle: float) -> Stamp:
    size = (math.ceil(drawn.width * abs(turn)), math.ceil(drawn.height * abs(turn)))
    image = Image.open(io.BytesIO(drawn.png)).convert("RGBA").resize(size, Image.Resampling.LANCZOS)
    image = image.rotate(-angle, Image.Resampling.BICUBIC, expand=True)
    centre = at + turn * complex(drawn.left + drawn.width / 2, drawn.top + drawn.height / 2)
    return Stamp(image, (round(centre.real - image.width / 2), round(centre.imag - image.height / 2)), image)


def _grown(mask: Image.Image, radius: float) -> Image.Image:
    """The mask widened by an octagon, which passes for a disc: pixel by pixel, then by part of one."""
    steps = max(1, math.ceil(radius))
    grown = np.zeros((mask.height + 2 * steps, mask.width + 2 * steps), np.uint8)
    grown[steps:-steps, steps:-steps] = np.asarray(mask)
    for step in range(steps):
        before, grown = grown, grown.copy()
        np.maximum(grown[1:], before[:-1], out=grown[1:])
        np.maximum(grown[:-1], before[1:], out=grown[:-1])
        across = grown.copy() if step % 5 in (1, 3) else before
        np.maximum(grown[:, 1:], across[:, :-1], out=grown[:, 1:])
        np.maximum(grown[:, :-1], across[:, 1:], out=grown[:, :-1])
    return Image.blend(Image.fromarray(before), Image.fromarray(grown), radius - steps + 1)


def _faded(mask: Image.Image, opacity: float) -> Image.Image:
    return mask if opacity == 1 else Image.blend(Image.new("L", mask.size), mask, opacity)
