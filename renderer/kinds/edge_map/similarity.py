"""The similarity map: the network's likeness, scaled to a sheet, with no circles overlapping."""

from dataclasses import replace

import numpy as np

from renderer.arrays import Floats
from renderer.cache import cached
from renderer.geometry.circles.separation import separate_circles
from renderer.kinds.edge_map.network import Network
from renderer.kinds.edge_map.view import SMALLEST_FOCUS, View, proportions, radii_within, unit_for

COVER = 0.085
# Room for the labels of the outermost circles, to each side and above and below.
MARGIN = np.array([76.0, 28.0])


def similarity_view(network: Network, label_shapes: Floats, curvature: float) -> View:
    """`label_shapes` are each label's width and height in ems."""
    span = np.ptp(network.likeness, axis=0).max()
    most_links = np.bincount(np.concatenate([network.source, network.target]), minlength=1).max()
    most_neighbours = most_links if network.directed else most_links / 2
    side = min(max(980 * (network.size / 200) ** 0.2, 80 * np.sqrt(most_neighbours)), 2600)
    unit = unit_for(side + 2 * MARGIN[0])
    shares = proportions(network.values, network.size)
    radii = radii_within(shares, COVER * side**2, 3.2 if network.size < 3000 else 2.2, 24 + side / 70)
    if span:
        (centres,) = cached(_separated, network.likeness * side / span, radii)
    else:
        # With nothing to tell the nodes apart, they are spaced to leave room for their labels.
        (centres,) = cached(_separated, network.likeness, radii + min(24, 0.3 * side / np.sqrt(network.size)))

    view = View("similarity", centres, radii, np.zeros(2), curvature, unit)
    # Any label must fit above or below its circle, even as the focus.
    extents = label_shapes * np.maximum(view.type_sizes, SMALLEST_FOCUS * unit)[:, None]
    reach = np.maximum(radii[:, None] + MARGIN * unit, extents * [0.5, 1.2] + 12 + np.outer(radii, [0, 1]))
    outline = [centres - reach, centres + reach]
    source, target = (ends[network.source != network.target] for ends in (network.source, network.target))
    if len(source):
        for upward in (True, False) if network.directed else (True,):
            along = view.arcs(source, target, upward).points(9)
            outline.append(np.array([along.min(axis=0) - 8, along.max(axis=0) + 8]))
    low, high = np.concatenate(outline).min(axis=0), np.concatenate(outline).max(axis=0)
    return replace(view, centres=(centres - low).round(1), size=np.ceil(high - low))


def _separated(centres: Floats, radii: Floats) -> tuple[Floats]:
    return (separate_circles(centres, radii, gap=3.0),)
