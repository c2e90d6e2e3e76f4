"""The SVG writer. Nothing outside this package knows svgwrite."""

from renderer.output.svg.document import lettering_of, svg_text
from renderer.output.svg.images import png_uri

__all__ = ["lettering_of", "png_uri", "svg_text"]
