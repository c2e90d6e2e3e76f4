"""Nested contours of a Gaussian kernel density for each group of boxes in a disc."""

import contourpy
import numpy as np
import shapely

from renderer.arrays import Floats, Ints

# A lone kernel peaks at 1. The outermost contour lies at this height, and the next at least a step higher.
OUTERMOST = 0.42
LEAST_STEP = 0.16
# How much of the strongest other group's density is taken off, which opens a channel between neighbours.
RIVALRY = 0.82
SHORE = 16


def kernel_densities(centres: Floats, widths: Floats, weight: Floats, group: Ints, axis: Floats) -> Floats:
    """A grid for each group, indexed by y and x. `widths` are each kernel's deviations along x and y."""
    across, down = (np.exp(-0.5 * ((axis - centres[:, [k]]) / widths[:, [k]]) ** 2) for k in (0, 1))
    down *= weight[:, None]
    return np.stack([down[group == g].T @ across[group == g] for g in range(group.max() + 1)])


def nested_contours(
    centres: Floats, widths: Floats, weight: Floats, group: Ints, radius: float, levels: int, cell: float
) -> list[list[shapely.Geometry]]:
    """Each group's areas from the outermost in. No two groups' areas meet, and none leaves the disc."""
    axis = np.linspace(-radius, radius, int(2 * radius / cell) + 2)
    densities = kernel_densities(centres, widths, weight, group, axis)
    highest, second = np.zeros((2, len(axis), len(axis)))
    for density in densities:
        second = np.maximum(second, np.minimum(highest, density))
        highest = np.maximum(highest, density)
    inland = np.maximum(radius - np.hypot(axis, axis[:, None]), 0)
    taper = np.tanh(inland / SHORE)

    areas = []
    for density in densities:
        field = (density - RIVALRY * np.where(density >= highest, second, highest)) * taper
        step = max((field.max() - OUTERMOST) / (levels - 0.25), LEAST_STEP)
        heights = OUTERMOST + step * np.arange(levels)
        tracer = contourpy.contour_generator(axis, axis, field, fill_type="OuterOffset")
        found = [_area(*tracer.filled(height, np.inf), cell) for height in heights[heights < field.max()]]
        areas.append([area for area in found if not area.is_empty])
    return areas


def _area(outlines: list[Floats], offsets: list[Ints], cell: float) -> shapely.Geometry:
    """Specks and pinholes are left out: they are accidents of the level, not features."""
    polygons = []
    for points, bounds in zip(outlines, offsets, strict=True):
        rings = [ring for ring in np.split(points, bounds[1:-1]) if np.ptp(ring, axis=0).min() > SHORE]
        if rings:
            polygons.append(shapely.Polygon(rings[0], rings[1:]))
    return shapely.simplify(shapely.MultiPolygon(polygons), cell / 40, preserve_topology=False)
