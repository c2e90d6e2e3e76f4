"""Nested contours of a Gaussian kernel density for each group of boxes in a disc."""

import contourpy
import numpy as np
import shapely

from renderer.arrays import Bools, Floats, Ints

# A lone kernel peaks at 1. The outermost contour lies at this height, and the next at least a step higher.
OUTERMOST = 0.42
LEAST_STEP = 0.16
# How much of the strongest other group's density is taken off, which opens a channel between neighbours.
RIVALRY = 0.86
# In pixels: the width over which density falls away at the edge of the disc, and of the least area kept.
SHORE = 12
SPECK = 14


def kernel_densities(centres: Floats, widths: Floats, weight: Floats, group: Ints, axis: Floats) -> Floats:
    """A grid for each group, indexed by y and x. `widths` are each kernel's deviations along x and y."""
    across, down = (np.exp(-0.5 * ((axis - centres[:, [k]]) / widths[:, [k]]) ** 2) for k in (0, 1))
    down *= weight[:, None]
    densities = np.empty((group.max() + 1, len(axis), len(axis)))
    for number, density in enumerate(densities):
        np.matmul(down[group == number].T, across[group == number], out=density)
    return densities


def nested_contours(
    centres: Floats,
    widths: Floats,
    weight: Floats,
    group: Ints,
    radius: float,
    levels: int,
    cell: float,
    shore: float = SHORE,
) -> list[list[shapely.Geometry]]:
    """Each group's areas from the outermost in. No two groups' areas meet, and none leaves the disc."""
    axis = np.linspace(-radius, radius, int(2 * radius / cell) + 2)
    densities = kernel_densities(centres, widths, weight, group, axis)
    highest, second = np.zeros((2, len(axis), len(axis)))
    for density in densities:
        np.maximum(second, np.minimum(highest, density), out=second)
        np.maximum(highest, density, out=highest)
    inland = np.maximum(radius - np.hypot(axis, axis[:, None]), 0)
    taper = np.tanh(inland / shore)

    areas = []
    for density in densities:
        down, across = (_extent(density.max(axis=k) >= OUTERMOST) for k in (1, 0))
        own, first = density[down, across], highest[down, across]
        rival = np.where(own >= first, second[down, across], first)
        # The second term is zero where two groups are equal, which parts them however dense they are.
        field = np.minimum(own - RIVALRY * rival, 4 * (own - rival)) * taper[down, across]
        step = max((field.max() - OUTERMOST) / (levels - 0.25), LEAST_STEP)
        heights = OUTERMOST + step * np.arange(levels)
        tracer = contourpy.contour_generator(axis[across], axis[down], field, fill_type="OuterOffset")
        found = [_polygons(*tracer.filled(height, np.inf)) for height in heights[heights < field.max()]]
        whole = [shapely.multipolygons(polygons) for polygons in found if polygons]
        areas.append(list(shapely.simplify(whole, cell**2 / 140, preserve_topology=False)))
    return areas


def _extent(inside: Bools) -> slice:
    found = np.flatnonzero(inside)
    return slice(max(found[0] - 1, 0), found[-1] + 2) if len(found) else slice(0, 2)


def _polygons(outlines: list[Floats], offsets: list[Ints]) -> list[shapely.Polygon]:
    """Specks and pinholes are left out: they are accidents of the level, not features."""
    polygons = []
    for points, bounds in zip(outlines, offsets, strict=True):
        shell, *holes = np.split(points, bounds[1:-1])
        if np.ptp(shell, axis=0).min() > SPECK:
            polygons.append(shapely.Polygon(shell, [h for h in holes if np.ptp(h, axis=0).min() > 3 * SPECK]))
    return polygons
