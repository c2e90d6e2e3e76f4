"""What differs from one picture to the next, which is all that GIF and WebP need to store."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from PIL import Image

from renderer.arrays import Bools, Ints


class Change(NamedTuple):
    """A patch of the picture: its corner, its colours as 0xBBGGRR, and which of them are new."""

    left: int
    top: int
    colors: Ints
    changed: Bools


def changes(pictures: Iterable[Image.Image]) -> Iterator[Change]:
    """The first is the whole picture. Corners are even, as WebP requires."""
    before = None
    for picture in pictures:
        colors = np.frombuffer(picture.tobytes("raw", "RGBX"), "<u4").reshape(picture.height, -1) & 0xFFFFFF
        changed: Bools = np.ones(colors.shape, bool) if before is None else colors != before
        rows, columns = (_span(changed, axis) for axis in (1, 0))
        yield Change(columns.start, rows.start, colors[rows, columns], changed[rows, columns])
        before = colors


def _span(changed: Bools, axis: int) -> slice:
    found = np.flatnonzero(changed.any(axis=axis))
    return slice(int(found[0]) & ~1, int(found[-1]) + 1) if len(found) else slice(0, 1)
