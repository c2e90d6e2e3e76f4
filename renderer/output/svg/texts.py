"""Text marks, as real text or as outlines."""

from collections.abc import Sequence

import numpy as np

from renderer.output.blocks import ANCHOR_SHARE, Block, blocks_of, placed_runs
from renderer.output.svg.elements import (
    Attributes,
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
from renderer.scene import Strings, Texts
from renderer.text.font import Font
from renderer.text.lettering import font_attributes
from renderer.text.measure import widths
from renderer.text.outlines import GRID, outline, picture

_HALO = {"fill": "none", "stroke-linejoin": "round", "aria-hidden": "true", "pointer-events": "none"}


def texts_group(mark: Texts, outlined: Sequence[bool]) -> Element:
    """`outlined` says which texts become shapes. Halos come first, in a group that runs parallel to the texts."""
    blocks, count = blocks_of(mark), len(mark.texts)
    sizes = np.array([block.size for block in blocks])
    units = np.where(outlined, GRID / np.maximum(sizes, 1e-9), 1.0)
    anchors, own_anchors = share({"text-anchor": ["middle" if b.right_to_left else b.anchor for b in blocks]})
    shapes = [
        _outlined(block, mark.font) if as_outline else _real(block, mark.font, anchor)
        for block, as_outline, anchor in zip(blocks, outlined, rows(own_anchors, count), strict=True)
    ]
    shared, own = share(paint(mark, units))
    children = [
        _dressed(shape, row) for shape, row in zip(shapes, rows(identity(mark) | own, count), strict=True)
    ]
    if mark.halo is not None:
        halo: dict[str, Strings] = {"stroke": colors(mark.halo)}
        halo["stroke-width"] = numbers(2 * mark.halo_width * sizes * units)
        if np.any(np.not_equal(mark.opacity, 1)):
            halo["stroke-opacity"] = numbers(mark.opacity, 3)
        shared_halo, own_halo = share(halo)
        copies = [_dressed(shape, row) for shape, row in zip(shapes, rows(own_halo, count), strict=True)]
        children.insert(0, Element("g", _HALO | {"style": "user-select:none"} | shared_halo, copies))
    font = {} if all(outlined) else font_attributes(mark.font, "\n".join(mark.texts)) | anchors
    return Element("g", font | shared, children)


def _dressed(shape: Element, attributes: Attributes) -> Element:
    return Element(shape.elementname, attributes | shape.attribs, shape.elements, shape.text)


def _real(block: Block, font: Font, attributes: Attributes) -> Element:
    attributes["font-size"] = number(block.size)
    if font.tracking:
        attributes["letter-spacing"] = number(font.tracking * block.size, 3)
    if block.angle:
        attributes["transform"] = f"rotate({number(block.angle)} {number(block.x)} {number(block.y)})"
    xs = [block.x] * len(block.lines)
    if block.right_to_left:
        # Viewers disagree on which end of such a line is its start, but all agree on its middle.
        attributes["direction"] = "rtl"
        advances = widths([line for line, _ in block.lines], font) * block.size
        xs = (block.x + (0.5 - ANCHOR_SHARE[block.anchor]) * advances).tolist()
    places = [{"x": number(x), "y": number(y)} for x, (_, y) in zip(xs, block.lines, strict=True)]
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
    attributes = {
        "aria-label": " ".join(line for line, _ in block.lines),
        "transform": f"translate({number(block.x)} {number(block.y)}){turn}scale({number(block.size / GRID, 6)})",
    }
    path = {"d": "".join(data)}
    return (
        Element("g", attributes, [Element("path", path), *pictures])
        if pictures
        else Element("path", attributes | path)
    )
