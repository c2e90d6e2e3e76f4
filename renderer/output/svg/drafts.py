"""SVG for our own rasteriser and PDF converter: bare layers, in the form that each draws best."""

from collections.abc import Sequence
from pathlib import Path

from renderer.output.svg.document import document, layer_group
from renderer.output.svg.elements import Element
from renderer.output.svg.texts import texts_group
from renderer.scene import Figure, Layer, Texts
from renderer.text.catalog import SANS, SERIF
from renderer.text.shaping import is_simple
from renderer.text.stack import stack_for

TEXT_MARKER = "data-text-mark"


def raster_draft(layers: Sequence[Layer], size: tuple[int, int], scale: float) -> tuple[str, list[Path]]:
    """A document for resvg, and the font files that it needs.

    resvg has its own ideas of fallback, direction and tracking, so all but simple text goes as outlines.
    """
    fonts = set()

    def letter(mark: Texts) -> Element:
        face = stack_for(mark.font).primary
        if face.family not in (SANS, SERIF) or mark.font.tracking:
            return texts_group(mark, [True] * len(mark.texts))
        fonts.add(face.path)
        awkward = {one for one in set("".join(mark.texts)) - {"\n"} if not is_simple(one, mark.font)}
        return texts_group(mark, [not awkward.isdisjoint(text) for text in mark.texts])

    groups = [layer_group(layer, letter, "pixels") for layer in layers]
    return document(size, (size[0] / scale, size[1] / scale), layers, groups), sorted(fonts)


def pdf_draft(figure: Figure, layer: Layer) -> tuple[str, list[Texts]]:
    """A document for CairoSVG, with a numbered marker in place of each text mark, and those marks."""
    marks: list[Texts] = []

    def letter(mark: Texts) -> Element:
        marks.append(mark)
        return Element("text", {TEXT_MARKER: str(len(marks) - 1)})

    size = (figure.width, figure.height)
    return document(size, size, [layer], [layer_group(layer, letter, "pdf")]), marks
