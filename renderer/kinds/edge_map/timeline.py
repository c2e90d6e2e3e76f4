"""The timeline: nodes strung in the order of their dates, with the undated apart at the end."""

import numpy as np

from renderer.arrays import Floats, Ints
from renderer.geometry.circles.stringing import string_circles
from renderer.kinds.edge_map.network import Network
from renderer.kinds.edge_map.view import View, proportions, radii_within, unit_for

SHORTEST, LONGEST = 960, 1560
GAP = 1.0
SMALLEST = 1.6
# Where the largest circle on a single string would be smaller than this, the string becomes a swarm.
TOO_SMALL = 9.0
MARGIN = 44
UNDATED_GAP = 64
LABEL_ROOM = 300


def timeline_view(network: Network, curvature: float) -> View:
    dated, undated = in_order(network)
    radii = _radii(proportions(network.values, network.size))
    widths = 2 * radii + GAP
    length = np.clip((widths + 8).sum(), SHORTEST, LONGEST)
    unit = unit_for(length + 2 * MARGIN)
    room = widths + max(length - widths.sum(), 0) / network.size

    centres, left = np.zeros((network.size, 2)), MARGIN * unit
    for nodes in (dated, undated) if len(undated) else (dated,):
        share = max(length * room[nodes].sum() / room.sum(), 2 * widths[nodes].max())
        centres[nodes] = string_circles(radii[nodes], share, GAP) + np.array([left, 0])
        left += share + UNDATED_GAP * unit
    half = np.ceil((np.abs(centres[:, 1]) + radii).max() + LABEL_ROOM * unit)
    size = np.array([np.ceil(left + (MARGIN - UNDATED_GAP) * unit), 2 * half])
    return View("timeline", (centres + np.array([0, half])).round(2), radii, size, curvature, unit)


def in_order(network: Network) -> tuple[Ints, Ints]:
    """The dated nodes by date, and the undated by significance."""
    nodes = network.by_significance
    is_dated = ~np.isnat(network.times[nodes])
    dated = nodes[is_dated]
    return dated[np.argsort(network.times[dated], kind="stable")], nodes[~is_dated]


def _radii(shares: Floats) -> Floats:
    """The largest radii that fit on one string, or failing that in a swarm."""
    uniform = not np.ptp(shares)
    for largest in np.arange(12 if uniform else 30, 2.5 if uniform else TOO_SMALL, -0.1):
        radii = np.maximum(largest * shares, SMALLEST if len(shares) > 120 else 2.5).round(2)
        if (2 * radii + GAP).sum() <= LONGEST:
            return radii
    return radii_within(shares, LONGEST * 3.5 * np.sqrt(len(shares)), 2.2, 28)
