"""SVG elements, and a mark's columns as their attributes."""

from collections.abc import Iterable, Mapping
from typing import Any
from xml.etree import ElementTree

import numpy as np
from svgwrite.base import BaseElement
from svgwrite.params import Parameter

from renderer.output.blocks import each
from renderer.scene import Mark, Numbers, Strings
from renderer.text.characters import printable

Attributes = dict[str, str]
Columns = Mapping[str, Strings]

# svgwrite's validator refuses `data-*` attributes.
_UNVALIDATED = Parameter(debug=False)


class Element(BaseElement):
    """An element of any tag. svgwrite's own classes cost several times as much to make."""

    def __init__(
        self, tag: str, attributes: Attributes, children: Iterable[Any] = (), text: str = ""
    ) -> None:
        self._parameter = _UNVALIDATED
        self.elementname, self.attribs, self.elements, self.text = tag, attributes, list(children), text

    def get_xml(self) -> ElementTree.Element:
        xml = ElementTree.Element(self.elementname, self.attribs)
        xml.text = self.text
        xml.extend([child.get_xml() for child in self.elements])
        return xml


def number(value: float, digits: int = 2) -> str:
    return f"{value:z.{digits}f}".rstrip("0").rstrip(".")


def numbers(values: Numbers, digits: int = 2) -> Strings:
    rounded = np.round(np.asarray(values, dtype=float), digits) + 0.0
    return f"{rounded:.12g}" if rounded.ndim == 0 else [f"{value:.12g}" for value in rounded.tolist()]


def rows(columns: Columns, count: int) -> list[Attributes]:
    """Each element's attributes. A value of `None` leaves one out."""
    values = (
        zip(*(each(column, count) for column in columns.values()), strict=True) if columns else [()] * count
    )
    return [
        {name: value for name, value in zip(columns, row, strict=True) if value is not None} for row in values
    ]


def share(styles: Columns) -> tuple[Attributes, dict[str, Strings]]:
    """Splits styles into those that a group can carry for all its elements, and the rest."""
    shared, own = {}, {}
    for name, column in styles.items():
        distinct = {column} if isinstance(column, str) else set(column)
        # A group's `opacity` would fade its elements as one picture, where they should build up.
        if len(distinct) == 1 and name != "opacity":
            shared[name] = distinct.pop()
        else:
            own[name] = column
    return shared, own


def identity(mark: Mark) -> dict[str, Strings]:
    """The class and data attributes by which people style and script a mark."""
    role = {"class": mark.role} if len(mark.role) else {}
    return role | {
        f"data-{name}": [printable(str(value)) for value in column] for name, column in mark.data.items()
    }


def paint(mark: Mark, stroke_scale: Numbers = 1.0) -> dict[str, Strings]:
    """`stroke_scale` is how many of the elements' own units make a pixel."""
    styles = {"fill": colors(mark.fill)}
    if mark.stroke is not None:
        styles["stroke"] = colors(mark.stroke)
        styles["stroke-width"] = numbers(np.multiply(mark.stroke_width, stroke_scale), 3)
        styles["stroke-linejoin"] = "round"
        if mark.dash:
            styles["stroke-dasharray"] = " ".join(map(number, mark.dash))
    if np.any(np.not_equal(mark.opacity, 1)):
        # The two inherited forms spare a viewer an offscreen buffer for every element.
        name = "fill-opacity" if mark.stroke is None else "stroke-opacity" if mark.fill is None else "opacity"
        styles[name] = numbers(mark.opacity, 3)
    return styles


def colors(values: Strings | None) -> Strings:
    return (
        (values or "none")
        if values is None or isinstance(values, str)
        else [value or "none" for value in values]
    )
