"""A clearing between the focus and the ring, so that its lines cross no labels."""

import numpy as np

from renderer.arrays import Floats, Ints

# In pixels: the clearing's depth, how much it widens toward the ring, and between the points that mark it.
DEPTH, FLARE, SPACING = 84, 90, 22
MOST_ABREAST = 3


def room_for_clearing(area: Floats, community: Ints, focused: Ints) -> Floats:
    """The labels' areas, with that of the clearing added to the focus's cluster if it can have one."""
    if not _can_clear(community, focused):
        return area
    crowd = community == community[focused[0]]
    return area + crowd * DEPTH * (FLARE + 50 * len(focused)) / crowd.sum()


def cleared(
    points: Floats, sizes: Floats, community: Ints, focused: Ints, radius: float
) -> tuple[Floats, Floats]:
    """The points with the focus abreast at the front of its cluster, and points that mark the clearing.

    A cluster that does not reach the ring is left as it is: other clusters would have to make way.
    """
    untouched = points, np.zeros((0, 2))
    if not _can_clear(community, focused):
        return untouched
    crowd = np.flatnonzero(community == community[focused[0]])
    turn = np.arctan2(*points[crowd].mean(axis=0)[::-1])
    axes = np.array([[np.cos(turn), np.sin(turn)], [-np.sin(turn), np.cos(turn)]])
    out, along = (points @ axes.T).T
    depth, width = (np.abs(axes) @ sizes[focused].mean(axis=0)).tolist()
    front, back = radius - DEPTH - depth / 2, out[crowd].min()
    if out[crowd].max() < front - DEPTH / 2 or back < 0:
        return untouched
    if back < front - depth / 2:
        out[crowd] = np.interp(out[crowd], [back, out[crowd].max()], [back, front - depth / 2])
    pitch = min(1.1 * width, 2.2 * (sizes[focused].max(axis=0) / np.maximum(np.abs(axes[1]), 1e-9)).min())
    out[focused] = front
    along[focused] = (np.argsort(np.argsort(along[focused])) - (len(focused) - 1) / 2) * pitch

    stones = []
    for share in np.linspace(0.25, 1, 4):
        half = (pitch * (len(focused) - 1) + FLARE * share) / 2
        across = np.linspace(-half, half, int(2 * half / SPACING) + 2)
        stones.append(np.column_stack([np.full(len(across), radius - DEPTH * (1 - share)), across]))
    return np.column_stack([out, along]) @ axes, np.vstack(stones) @ axes


def _can_clear(community: Ints, focused: Ints) -> bool:
    return 0 < len(focused) <= MOST_ABREAST and len(np.unique(community[focused])) == 1
