"""The boxes that the author's notes point at."""

import numpy as np

from renderer.arrays import Ints
from renderer.kinds.pixel_matrix.counts import Order
from renderer.kinds.pixel_matrix.grid import Grid
from renderer.kinds.pixel_matrix.plot import Plot
from renderer.scene import Rects


def noted_glyphs(plot: Plot, grid: Grid, order: Order, pairs: Ints) -> Rects:
    """An unpainted box over the glyph of each pair of the dataset's nodes."""
    row, column = (plot.selection.indices(end) for end in pairs.T)
    corners = grid.corners(order.rows.ranks(row) * grid.across + order.columns.ranks(column))
    return Rects(
        boxes=np.hstack([corners, corners + grid.glyph_size]),
        role="noted",
        data={"source": [plot.ids[node] for node in row], "target": [plot.ids[node] for node in column]},
    )
