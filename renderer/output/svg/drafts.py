"""SVG for our own rasteriser and PDF converter: bare layers, in the form that each draws best."""

from collections.abc import Sequence
from functools import partial

from renderer.output.svg.document import document, layer_group
from renderer.output.svg.elements import Element
from renderer.output.svg.texts import texts_group
from renderer.scene import Figure, Layer, Texts

TEXT_MARKER = "data-text-mark"


def raster_draft(layers: Sequence[Layer], window: tuple[int, int, int, int], scale: float) -> str:
    """A document for resvg, of a window given in pixels.

    Text goes as outlines, since resvg has its own ideas of fallback and direction.
    """
    left, top, right, bottom = window
    size = (right - left, bottom - top)
    groups = [layer_group(layer, partial(texts_group, outlines=True), "pixels") for layer in layers]
    return document(size, [pixels / scale for pixels in (left, top, *size)], layers, groups)


def pdf_draft(figure: Figure, layer: Layer) -> tuple[str, list[Texts]]:
    """A document for CairoSVG, with a numbered marker in place of each text mark, and those marks."""
    marks: list[Texts] = []

    def letter(mark: Texts) -> Element:
        marks.append(mark)
        return Element("text", {TEXT_MARKER: str(len(marks) - 1)})

    size = (figure.width, figure.height)
    return document(size, (0, 0, *size), [layer], [layer_group(layer, letter, "pdf")]), marks
