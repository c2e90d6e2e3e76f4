"""Lines in the gaps between glyphs, which therefore hide no pixel."""

import numpy as np

from renderer.arrays import Ints
from renderer.geometry.path_data import segments_data
from renderer.kinds.pixel_matrix.grid import Grid
from renderer.scene import Paths, Rects

THICKEST = 2


def outline_focus(grid: Grid, ranks: Ints, ids: list[str], color: str) -> Rects:
    """A frame round the row of each node and, in a matrix, round its column."""
    ends = [(ranks * grid.across, (ranks + 1) * grid.across - 1)]
    if grid.across > 1:
        ends.append((ranks, ranks + grid.slots - grid.across))
    half = grid.gap / 2
    frames = [
        np.hstack([grid.corners(first) - half, grid.corners(last) + grid.glyph_size + half])
        for first, last in ends
    ]
    return Rects(
        boxes=np.vstack(frames),
        stroke=color,
        stroke_width=min(grid.gap, THICKEST),
        role="focus",
        data={"id": ids * len(ends)},
    )


def part_groups(grid: Grid, firsts: Ints, color: str) -> Paths:
    """A rule above and to the left of each rank of a matrix at which a group begins."""
    x, y = (grid.corners(firsts * (grid.across + 1)) - grid.gap / 2).T
    left, top = np.full(len(x), grid.left + grid.gap / 2), np.full(len(x), grid.top + grid.gap / 2)
    starts = np.column_stack([np.append(left, x), np.append(y, top)])
    lengths = np.repeat([[grid.width - grid.gap, 0], [0, grid.height - grid.gap]], len(x), axis=0)
    return Paths(d=[segments_data(starts, starts + lengths)], stroke=color, role="group-rule")
