"""Text marks, as real text or as outlines."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from renderer.output.blocks import ANCHOR_SHARE, Block, blocks_of, placed_runs
from renderer.output.svg.elements import (
    Attributes,
    Column,
    Columns,
    Element,
    colors,
    escaped,
    identity,
    markups,
    number,
    numbers,
    paint,
    share,
)
from renderer.output.svg.images import data_uri
from renderer.scene import Strings, Texts
from renderer.text.font import Font
from renderer.text.lettering import font_attributes
from renderer.text.measure import widths
from renderer.text.outlines import GRID, outline, picture
from renderer.text.shaping import awkward_characters, tracking_of

_HALO = {
    "fill": "none",
    "stroke-linejoin": "round",
    "aria-hidden": "true",
    "pointer-events": "none",
    "style": "user-select:none",
}


class _Shapes(NamedTuple):
    """Each text's element, but for its paint."""

    tags: Strings
    columns: Columns
    contents: list[str]

    def dressed(self, paints: Columns) -> list[str]:
        return markups(self.tags, {**paints, **self.columns}, len(self.contents), self.contents)


def texts_group(mark: Texts, outlines: bool) -> Element:
    """Halos come first, in a group of copies in the same order as the texts."""
    blocks = blocks_of(mark)
    sizes = np.array([block.size for block in blocks])
    setting: Attributes = {}
    if outlines:
        shapes, units = _outlined(blocks, mark.font), GRID / np.maximum(sizes, 1e-9)
    else:
        (setting, shapes), units = _real_texts(mark, blocks), np.ones_like(sizes)
    shared, own = share(paint(mark, units))
    halos = []
    if mark.halo is not None:
        halo = {"stroke": colors(mark.halo), "stroke-width": numbers(2 * mark.halo_width * sizes * units)}
        if np.any(np.not_equal(mark.opacity, 1)):
            halo["stroke-opacity"] = numbers(mark.opacity, 3)
        shared_halo, own_halo = share(halo)
        halos.append(Element("g", _HALO | shared_halo, shapes.dressed(own_halo)))
    return Element("g", setting | shared, [*halos, *shapes.dressed(identity(mark) | own)])


def _real_texts(mark: Texts, blocks: list[Block]) -> tuple[Attributes, _Shapes]:
    """The font and anchor that a group can carry, and its `text` elements."""
    font, awkward = font_attributes(mark.font), awkward_characters(mark.texts, mark.font)
    shared, own = share({"text-anchor": ["middle" if it.right_to_left else it.anchor for it in blocks]})
    # A single line needs no `tspan`.
    lines = [(block, *line) for block in blocks for line in block.lines]
    places, texts = _places(lines, mark.font), [escaped(text) for _, text, _ in lines]
    spans = list(pairwise([0, *accumulate(len(block.lines) for block in blocks)]))
    columns: dict[str, Column] = {
        name: [column[start] if end == start + 1 else None for start, end in spans]
        for name, column in places.items()
    }
    several = [line for start, end in spans if end > start + 1 for line in range(start, end)]
    inner = {name: [column[line] for line in several] for name, column in places.items()}
    for line, span in zip(
        several, markups("tspan", inner, len(several), [texts[it] for it in several]), strict=True
    ):
        texts[line] = span
    columns |= own
    if awkward:
        # Only a text that needs fallbacks names them, or a viewer without our font would set all in one.
        stacks = (font if awkward.isdisjoint(it) else font_attributes(mark.font, it) for it in mark.texts)
        columns["font-family"] = [None if it == font else it["font-family"] for it in stacks]
    columns["font-size"] = numbers(mark.size)
    if np.any(mark.angle):
        turns = zip(
            blocks, *map(numbers, np.transpose([(it.angle, it.x, it.y) for it in blocks])), strict=True
        )
        columns["transform"] = [f"rotate({angle} {x} {y})" if it.angle else None for it, angle, x, y in turns]
    if any(block.right_to_left for block in blocks):
        columns["direction"] = ["rtl" if block.right_to_left else None for block in blocks]
    return font | shared, _Shapes("text", columns, ["".join(texts[start:end]) for start, end in spans])


def _places(lines: list[tuple[Block, str, float]], font: Font) -> dict[str, Sequence[str | None]]:
    # Viewers disagree on which end of a right-to-left line is its start, but all agree on its middle.
    xs = [
        it.x + (0.5 - ANCHOR_SHARE[it.anchor]) * widths([text], font)[0] * it.size
        if it.right_to_left
        else it.x
        for it, text, _ in lines
    ]
    places: dict[str, Sequence[str | None]] = {"x": numbers(xs), "y": numbers([y for _, _, y in lines])}
    if font.tracking:
        places["letter-spacing"] = [
            number(font.tracking * it.size, 3) if tracking_of(text, font) else None for it, text, _ in lines
        ]
    return places


def _outlined(blocks: list[Block], font: Font) -> _Shapes:
    """A path for each text, or a group where it has glyphs in colour."""
    data, contents = zip(*(_glyphs(block, font) for block in blocks), strict=True)
    columns = {
        "aria-label": [" ".join(line for line, _ in block.lines) for block in blocks],
        "transform": [
            f"translate({number(it.x)} {number(it.y)}){f'rotate({number(it.angle)})' if it.angle else ''}"
            f"scale({number(it.size / GRID, 6)})"
            for it in blocks
        ],
        "d": data,
    }
    return _Shapes(["g" if content else "path" for content in contents], columns, list(contents))


def _glyphs(block: Block, font: Font) -> tuple[str | None, str]:
    """Path data, or else the markup of a path and of pictures."""
    data, pictures = [], []
    for run, left, baseline in placed_runs(block, font):
        for glyph in run.glyphs:
            x, y = round((left + glyph.x) * GRID), round((baseline + glyph.y) * GRID)
            if drawn := picture(run.face, glyph.id):
                box = (x + drawn.left * GRID, y + drawn.top * GRID, drawn.width * GRID, drawn.height * GRID)
                image = dict(zip(("x", "y", "width", "height"), map(number, box), strict=True))
                image["xlink:href"] = data_uri(drawn.png)
                pictures.append(Element("image", image))
            elif (shape := outline(run.face, glyph.id)).data:
                data.append(f"M{x + shape.x} {y + shape.y}{shape.data}")
    if not pictures:
        return "".join(data), ""
    return None, "".join(part.markup() for part in [Element("path", {"d": "".join(data)}), *pictures])
