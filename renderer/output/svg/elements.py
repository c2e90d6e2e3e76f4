"""SVG elements, and a mark's columns as their attributes."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import repeat

import numpy as np

from renderer.output.blocks import each
from renderer.scene import Mark, Numbers, Strings
from renderer.text.characters import printable

Attributes = dict[str, str]
Column = str | Sequence[str | None]
Columns = Mapping[str, Column]

_IN_TEXT = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})
_IN_VALUE = _IN_TEXT | str.maketrans({'"': "&quot;", "\r": "&#13;", "\n": "&#10;", "\t": "&#09;"})
_SPECIAL = re.compile('[&<>"\r\n\t]')


class Element:
    """An element of any tag. A child may be given as its markup."""

    __slots__ = ("attribs", "elementname", "elements", "text")

    def __init__(
        self, tag: str, attributes: Attributes, children: Iterable["Element | str"] = (), text: str = ""
    ) -> None:
        self.elementname, self.attribs, self.elements, self.text = tag, attributes, list(children), text

    def markup(self) -> str:
        inner = [child if isinstance(child, str) else child.markup() for child in self.elements]
        start = self.elementname + "".join(f' {name}="{_quoted(it)}"' for name, it in self.attribs.items())
        if not (self.text or inner):
            return f"<{start} />"
        return "".join([f"<{start}>", escaped(self.text), *inner, f"</{self.elementname}>"])


def markups(tag: Strings, columns: Columns, count: int, contents: Sequence[str] | None = None) -> list[str]:
    """Elements, written column by column, as there may be millions. `None` leaves an attribute out."""
    tags = each(tag, count)
    parts: list[Iterable[str]] = [["<" + name for name in tags]]
    for name, column in columns.items():
        if isinstance(column, str):
            parts.append(repeat(f' {name}="{_quoted(column)}"', count))
            continue
        values = each(column, count)
        if _SPECIAL.search("".join(filter(None, values))):
            values = [value and _quoted(value) for value in values]
        parts.append(["" if value is None else f' {name}="{value}"' for value in values])
    ends = zip(tags, contents or [""] * count, strict=True)
    parts.append([f">{content}</{name}>" if content else " />" for name, content in ends])
    return list(map("".join, zip(*parts, strict=True)))


def escaped(text: str) -> str:
    return text.translate(_IN_TEXT) if _SPECIAL.search(text) else text


def _quoted(value: str) -> str:
    return value.translate(_IN_VALUE) if _SPECIAL.search(value) else value


def number(value: float, digits: int = 2) -> str:
    return f"{value:z.{digits}f}".rstrip("0").rstrip(".")


def numbers(values: Numbers, digits: int = 2) -> Strings:
    rounded = np.asarray(values, dtype=float).round(digits) + 0.0
    return f"{rounded:.12g}" if rounded.ndim == 0 else [f"{value:.12g}" for value in rounded.tolist()]


def share(styles: Mapping[str, Strings]) -> tuple[Attributes, dict[str, Strings]]:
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
