"""Some of the elements of a mark whose every style is a column."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, TypeVar

import numpy as np

from renderer.arrays import Ints
from renderer.scene import Rects, Texts

Marks = TypeVar("Marks", bound=Texts | Rects)


def subset(mark: Marks, rows: Ints) -> Marks:
    def some(values: Sequence[str]) -> list[str]:
        return [values[row] for row in rows]

    columns: dict[str, Any] = {
        "data": {key: some(values) for key, values in mark.data.items()},
        "fill": some(mark.fill or []),
    }
    if isinstance(mark, Texts):
        size = np.asarray(mark.size)[rows]
        return replace(mark, texts=some(mark.texts), positions=mark.positions[rows], size=size, **columns)
    return replace(mark, boxes=mark.boxes[rows], **columns)
