"""A document's root, title, styles and clips, which svgwrite writes, round the markup of its layers."""

from collections.abc import Iterable
from typing import cast
from xml.etree import ElementTree

from svgwrite.base import BaseElement

from renderer.output.svg.elements import Element


class _Part(BaseElement):
    """svgwrite's own classes would sort the attributes, add some, and refuse `data-*`."""

    def __init__(self, element: Element) -> None:
        self._element = element

    def get_xml(self) -> ElementTree.Element:
        xml = ElementTree.Element(self._element.elementname, self._element.attribs)
        xml.text = self._element.text
        xml.extend([_Part(cast(Element, child)).get_xml() for child in self._element.elements])
        return xml


def enveloped(root: Element, body: Iterable[str]) -> str:
    """The root, with `body` after its own children."""
    start = _Part(root).tostring()
    start = start.removesuffix("</svg>") if root.elements else start.removesuffix(" />") + ">"
    return "".join([start, *body, "</svg>"])
