"""Labels for a crowded timeline: upright, in a row on either side of it."""

import numpy as np

from renderer.arrays import Bools, Floats, Ints
from renderer.geometry.callouts.occupancy import Ink
from renderer.geometry.circles.stringing import spread_along
from renderer.kinds.edge_map.lettering import Labels
from renderer.kinds.edge_map.view import RING, View

SPACING = 2.0


def in_rows(view: View, nodes: Ints, sizes: Floats, extents: Floats, is_source: Bools, links: Ink) -> Labels:
    """Each neighbour's label is on the side that the links leave clearer, while there is room on that side.

    `nodes` are the focus and then its neighbours, the most significant first. The focus's label stays level,
    like a flag on a pole that passes through the upper row.
    """
    x, y = view.centres[nodes].T
    radii = view.radii[nodes] + (nodes == nodes[0]) * RING
    widths = np.concatenate([[8], extents[1:, 1] + SPACING])
    axis = view.size[1] / 2
    clear = np.abs(view.centres[:, 1] - axis).max() + view.radii.max()
    above, below = (
        links.within(np.column_stack([x - 30, top]), np.column_stack([x + 30, top + extents[:, 0]]))
        for top in (axis - clear - extents[:, 0], np.full(len(x), axis + clear))
    )
    # With little to choose, a label is opposite its own link.
    goes_above = (above + np.where(is_source, -150, 150) < below) | (nodes == nodes[0])
    sides = _sides(widths, np.where(goes_above, -1, 1), view.size[0])
    positions, leaders = np.zeros((len(nodes), 2)), np.zeros((len(nodes), 6))
    for side in np.unique(sides[sides != 0]):
        row = np.flatnonzero(sides == side)
        row = row[np.argsort(x[row], kind="stable")]
        slots = spread_along(x[row], widths[row], 0, view.size[0])
        knee = axis + side * ((side * (view.centres[:, 1] - axis) + view.radii).max() + RING + 1)
        foot = knee + side * np.clip(0.4 * np.abs(slots - x[row]).max(), 4, 160)
        positions[row] = np.column_stack([slots, foot + side * (3 + extents[row, 0] / 2)])
        points = (x[row], y[row] + side * radii[row], x[row], knee, slots, foot)
        leaders[row] = np.column_stack(np.broadcast_arrays(*points))

    # Outgoing links rise to the right, so the flag flies to the left.
    width, height = extents[0]
    middle = np.clip(positions[0, 0] - width / 2 + 6, width / 2, view.size[0] - width / 2)
    beneath = (
        (sides < 0) & (np.abs(positions[:, 0] - middle) < (width + widths) / 2 + 4) & (nodes != nodes[0])
    )
    top = (positions[beneath, 1] - extents[beneath, 0] / 2 - 6).min(initial=leaders[0, 5])
    pole = np.array([[*leaders[0, 4:], *leaders[0, 4:], leaders[0, 4], top]])
    positions[0] = middle, top - 2 - height / 2
    shown = sides != 0
    upright = nodes[shown] != nodes[0]
    inside = np.zeros(len(upright), bool)
    all_leaders = np.concatenate([leaders[shown], pole])
    return Labels(nodes[shown], positions[shown].round(1), sizes[shown], inside, upright, all_leaders)


def _sides(widths: Floats, wanted: Ints, length: float) -> Ints:
    """-1 for above, 1 for below, and 0 where both rows are full."""
    room = {-1: length, 1: length}
    sides = np.zeros(len(widths), np.int64)
    for label, (width, first) in enumerate(zip(widths.tolist(), wanted.tolist(), strict=True)):
        side = next((side for side in (first, -first) if room[side] >= width), 0)
        if side:
            sides[label] = side
            room[side] -= width
    return sides
