"""Labels at given positions, and the ground that forms round them."""

import numpy as np
from scipy.ndimage import distance_transform_edt

from renderer.arrays import Floats
from renderer.geometry.atlas.crowd import Crowd, Spacing
from renderer.geometry.atlas.ground import OPEN_SEA, SEA, Ground
from renderer.geometry.atlas.noise import fractal
from renderer.geometry.graph import mean_by, rank_within
from renderer.geometry.overlap import overlapping_pairs, separate

# The least and the most of the positions' bounding box that labels may cover.
SPARSEST, DENSEST = 0.04, 0.35


def follow_given(
    crowd: Crowd, positions: Floats, spacing: Spacing, rng: np.random.Generator
) -> tuple[Ground, Floats]:
    """The ground and the boxes' centres: the positions at one scale, then moved just clear of each other."""
    country, gap = crowd.country[: crowd.graph.size], spacing.padding * crowd.em / 2
    nodes = _scaled(positions, crowd.padded(spacing)[: crowd.graph.size])
    # A name starts beside the member nearest its country's middle, which may itself be abroad.
    is_central = rank_within(country, -np.hypot(*(nodes - mean_by(country, nodes)[country]).T)) == 0
    capitals = np.zeros((country.max() + 1, 2))
    capitals[country[is_central]] = nodes[is_central] + [0, crowd.em]
    centres = np.concatenate([nodes, capitals[crowd.country[crowd.is_name]]])
    centres = separate(centres, crowd.sizes, gap, np.where(crowd.is_name, 3.0, 1.0))

    cell = max(crowd.em, float(np.sqrt(np.ptp(centres, axis=0).prod() / 300_000)))
    shore = max(1.6 * crowd.em, 0.25 * float(np.sqrt(np.ptp(centres, axis=0).prod() / len(centres))), cell)
    margin = 4 * shore + OPEN_SEA * cell
    centres = centres - (centres - crowd.sizes / 2).min(axis=0) + margin
    columns, rows = np.ceil(((centres + crowd.sizes / 2).max(axis=0) + margin) / cell).astype(int)
    return _ground_round(crowd, centres, Ground(np.full((rows, columns), SEA), cell), shore, rng), centres


def _scaled(positions: Floats, sizes: Floats) -> Floats:
    """At the smallest scale, within limits, at which no labels overlap."""
    extent = np.ptp(positions, axis=0)
    if not extent.any():
        return np.zeros_like(positions)
    # Positions along a line have no area of their own.
    unit = (positions - positions.min(axis=0)) / extent.max()
    area = max((extent / extent.max()).prod(), 2 * sizes[:, 1].mean() / sizes[:, 0].sum())
    for ink in np.geomspace(DENSEST, SPARSEST, 12):
        scaled = unit * np.sqrt(sizes.prod(axis=1).sum() / ink / area)
        # Where a few are still crowded, moving them costs less than a sparser map.
        if len(overlapping_pairs(scaled, sizes)[0]) <= 0.4 * len(sizes) * (ink < 0.12):
            break
    return scaled


def _ground_round(
    crowd: Crowd, centres: Floats, ground: Ground, shore: float, rng: np.random.Generator
) -> Ground:
    box, cell = ground.around(centres, crowd.sizes, ground.cell / 2)
    ground.owner.ravel()[cell] = crowd.country[box]
    distance, nearest = distance_transform_edt(ground.owner == SEA, ground.cell, return_indices=True)
    # Swelling the land and shrinking it again fills the gaps between labels but not the open sea.
    inland = distance_transform_edt(distance < 3 * shore, ground.cell) - 2 * shore
    cells = ground.centres(np.arange(ground.owner.size))
    height = (
        0.45 * shore * fractal(cells, 4 * shore, 1.5 * ground.cell, 0.65, rng).reshape(ground.owner.shape)
    )
    return Ground(
        np.where((inland + height > 0) | (distance == 0), ground.owner[tuple(nearest)], SEA), ground.cell
    )
