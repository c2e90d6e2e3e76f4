"""Frames cut into sheets: the parts that are rasterised apart, each once however many frames show it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import filterfalse, pairwise

from renderer.scene import Circles, Frame, Layer, Paths, Primitive, Rects, Texts

# In a layer that is drawn once, fewer texts than this are quicker left among their neighbours.
MANY_TEXTS = 40
_FEW_BOXES = 60


@dataclass(frozen=True)
class Shapes:
    """Layers for resvg. A frame's `lowest` lie on the background; the others are transparent."""

    layers: tuple[Layer, ...]
    lowest: bool


# The marks that we can draw without resvg.
Stamped = Texts | Rects
Sheet = Shapes | Stamped
_Part = Layer | Stamped


def sheets_of(frames: Sequence[Frame]) -> list[list[Sheet]]:
    """Each frame's sheets from the bottom up. Layers that always come together share one."""
    still = set.intersection(*(set(frame.layers) for frame in frames))
    parts_of = cache(lambda layer: _parts(layer, is_moving=layer not in still))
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
            if isinstance(part, Stamped):
                sheets.append(part)
            elif isinstance(last, Shapes) and (
                not last.layers or len(above[last.layers[-1]]) == len(below[part]) == 1
            ):
                sheets[-1] = replace(last, layers=(*last.layers, part))
            else:
                sheets.append(Shapes((part,), lowest=False))
        return sheets

    return [joined(stack) for stack in stacks]


def _parts(layer: Layer, is_moving: bool) -> list[_Part]:
    parts: list[_Part] = []
    for mark in filterfalse(_is_empty, layer.marks):
        last = parts[-1] if parts else None
        if not layer.clip and _is_worth_stamping(mark, is_moving, isinstance(last, Stamped)):
            assert isinstance(mark, Stamped)
            parts.append(mark)
        elif isinstance(last, Layer):
            parts[-1] = replace(last, marks=[*last.marks, mark])
        else:
            parts.append(replace(layer, marks=[mark]))
    return parts


def _is_worth_stamping(mark: Primitive, is_moving: bool, is_on_stamps: bool) -> bool:
    if not isinstance(mark, Stamped) or mark.stroke is not None:
        return False
    if isinstance(mark, Texts):
        return is_moving or len(mark.texts) >= MANY_TEXTS
    # Above stamps, even a few boxes would cost resvg another pass over all the ground between them.
    return (is_moving or is_on_stamps) and len(mark.boxes) <= _FEW_BOXES and not (mark.corner or mark.crisp)


def _is_empty(mark: Primitive) -> bool:
    match mark:
        case Paths(d=items) | Circles(centres=items) | Rects(boxes=items) | Texts(texts=items):
            return not len(items)
    return False
