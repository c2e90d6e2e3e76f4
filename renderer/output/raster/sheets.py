"""Frames cut into sheets: the parts that are rasterised apart, each once however many frames show it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import groupby, pairwise

from renderer.scene import Frame, Layer, Primitive, Texts

# Fewer texts than this are quicker left among their neighbours than made to split them into two sheets.
MANY_TEXTS = 40


@dataclass(frozen=True)
class Shapes:
    """Layers for resvg. A frame's `lowest` lie on the background; the others are transparent."""

    layers: tuple[Layer, ...]
    lowest: bool


Sheet = Shapes | Texts
_Part = Layer | Texts


def sheets_of(frames: Sequence[Frame]) -> list[list[Sheet]]:
    """Each frame's sheets from the bottom up. Layers that always come together share one."""
    parts_of = cache(_parts)
    stacks = [[part for layer in frame.layers for part in parts_of(layer)] for frame in frames]
    above: dict[_Part | None, set[_Part | None]] = defaultdict(set)
    below: dict[_Part | None, set[_Part | None]] = defaultdict(set)
    for stack in stacks:
        for lower, upper in pairwise([None, *stack, None]):
            above[lower].add(upper)
            below[upper].add(lower)

    def joined(stack: list[_Part]) -> list[Sheet]:
        sheets: list[Sheet] = [Shapes((), lowest=True)]
        for part in stack:
            last = sheets[-1]
            if isinstance(part, Texts):
                sheets.append(part)
            elif isinstance(last, Shapes) and (
                not last.layers or len(above[last.layers[-1]]) == len(below[part]) == 1
            ):
                sheets[-1] = replace(last, layers=(*last.layers, part))
            else:
                sheets.append(Shapes((part,), lowest=False))
        return sheets

    return [joined(stack) for stack in stacks]


def _parts(layer: Layer) -> list[_Part]:
    def stands_alone(mark: Primitive) -> bool:
        return (
            isinstance(mark, Texts)
            and len(mark.texts) >= MANY_TEXTS
            and mark.stroke is None
            and not layer.clip
        )

    parts: list[_Part] = []
    for alone, marks in groupby(layer.marks, stands_alone):
        if alone:
            parts += [mark for mark in marks if isinstance(mark, Texts)]
        else:
            parts.append(replace(layer, marks=list(marks)))
    return parts
