"""Text marks, as real text or as outlines."""

import numpy as np

from renderer.output.blocks import ANCHOR_SHARE, Block, blocks_of, placed_runs
from renderer.output.svg.elements import (
    Attributes,
    Columns,
    Element,
    colors,
    identity,
    number,
    numbers,
    paint,
    rows,
    share,
)
from renderer.output.svg.images import data_uri
from renderer.scene import Texts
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


def texts_group(mark: Texts, outlines: bool) -> Element:
    """Halos come first, in a group of copies in the same order as the texts."""
    blocks = blocks_of(mark)
    sizes = np.array([block.size for block in blocks])
    setting: Attributes = {}
    if outlines:
        shapes, units = [_outlined(block, mark.font) for block in blocks], GRID / np.maximum(sizes, 1e-9)
    else:
        (setting, shapes), units = _real_texts(mark, blocks), np.ones_like(sizes)
    shared, own = share(paint(mark, units))
    children = _dressed(shapes, identity(mark) | own)
    if mark.halo is not None:
        halo = {"stroke": colors(mark.halo), "stroke-width": numbers(2 * mark.halo_width * sizes * units)}
        if np.any(np.not_equal(mark.opacity, 1)):
            halo["stroke-opacity"] = numbers(mark.opacity, 3)
        shared_halo, own_halo = share(halo)
        children.insert(0, Element("g", _HALO | shared_halo, _dressed(shapes, own_halo)))
    return Element("g", setting | shared, children)


def _dressed(shapes: list[Element], columns: Columns) -> list[Element]:
    return [
        Element(shape.elementname, row | shape.attribs, shape.elements, shape.text)
        for shape, row in zip(shapes, rows(columns, len(shapes)), strict=True)
    ]


def _real_texts(mark: Texts, blocks: list[Block]) -> tuple[Attributes, list[Element]]:
    """The font and anchor that a group can carry, and its `text` elements."""
    shared, own = share(
        {"text-anchor": ["middle" if block.right_to_left else block.anchor for block in blocks]}
    )
    font, awkward = font_attributes(mark.font), awkward_characters(mark.texts, mark.font)
    elements = []
    for text, block, attributes in zip(mark.texts, blocks, rows(own, len(blocks)), strict=True):
        # Only a text that needs fallbacks names them, or a viewer without our font would set all in one.
        if not awkward.isdisjoint(text):
            attributes |= font_attributes(mark.font, text).items() - font.items()
        elements.append(_real(block, mark.font, attributes))
    return font | shared, elements


def _real(block: Block, font: Font, attributes: Attributes) -> Element:
    attributes["font-size"] = number(block.size)
    if block.angle:
        attributes["transform"] = f"rotate({number(block.angle)} {number(block.x)} {number(block.y)})"
    if len(block.lines) == 1 and not (block.right_to_left or font.tracking):
        [(line, y)] = block.lines
        return Element("text", {"x": number(block.x), "y": number(y), **attributes}, text=line)
    xs = [block.x] * len(block.lines)
    if block.right_to_left:
        # Viewers disagree on which end of such a line is its start, but all agree on its middle.
        attributes["direction"] = "rtl"
        advances = widths([line for line, _ in block.lines], font) * block.size
        xs = (block.x + (0.5 - ANCHOR_SHARE[block.anchor]) * advances).tolist()
    places = [{"x": number(x), "y": number(y)} for x, (_, y) in zip(xs, block.lines, strict=True)]
    for place, (line, _) in zip(places, block.lines, strict=True):
        if tracking := tracking_of(line, font):
            place["letter-spacing"] = number(tracking * block.size, 3)
    if len(places) == 1:
        return Element("text", places[0] | attributes, text=block.lines[0][0])
    spans = [Element("tspan", place, text=line) for place, (line, _) in zip(places, block.lines, strict=True)]
    return Element("text", attributes, spans)


def _outlined(block: Block, font: Font) -> Element:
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
    turn = f"rotate({number(block.angle)})" if block.angle else ""
    transform = f"translate({number(block.x)} {number(block.y)}){turn}scale({number(block.size / GRID, 6)})"
    attributes = {"aria-label": " ".join(line for line, _ in block.lines), "transform": transform}
    path = {"d": "".join(data)}
    return (
        Element("g", attributes, [Element("path", path), *pictures])
        if pictures
        else Element("path", attributes | path)
    )
