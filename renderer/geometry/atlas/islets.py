"""Islands too small to grow a territory: their labels huddle first, and the land forms round them."""

import numpy as np

from renderer.arrays import Bools, Floats, Ints
from renderer.geometry.atlas.noise import fractal
from renderer.geometry.graph import mean_by, members, sum_by
from renderer.geometry.overlap import Contacts

_NOISE_CELLS = 128


def huddle(positions: Floats, sizes: Floats, islet: Ints, rng: np.random.Generator) -> Floats:
    """Boxes drawn close about each islet's origin, in the order of their positions."""
    centred = positions - mean_by(islet, positions)[islet] + rng.normal(0, 0.02, positions.shape)
    counts = np.bincount(islet)
    spread = np.sqrt(sum_by(islet, (centred**2).sum(axis=1)) / counts)
    radius = np.sqrt(sum_by(islet, sizes.prod(axis=1)) / np.pi)
    # Islets work side by side, too far apart to meet.
    slots = np.column_stack(np.divmod(islet, 32)) * (8 * radius.max() + 4 * sizes.max())
    centres = centred * (radius / spread)[islet, None]
    for squeeze in (0.85, 0.88, 0.92, 0.96, 1.0):
        centres = slots + centres * squeeze
        centres = Contacts(centres, sizes, np.ones(len(islet)), sizes[:, 1].max()).push(centres, 12) - slots
    return centres - mean_by(islet, centres)[islet]


def shores(
    centres: Floats, sizes: Floats, islet: Ints, cell: float, beach: float, rng: np.random.Generator
) -> list[Bools]:
    """Each islet's land, as a mask centred on its origin. `beach` is its usual width past a label."""
    lattice = np.mgrid[:_NOISE_CELLS, :_NOISE_CELLS].reshape(2, -1).T * cell
    relief = fractal(lattice, 4 * cell, 1.5 * cell, 0.6, rng).reshape(_NOISE_CELLS, _NOISE_CELLS)
    masks = []
    for own in members(islet):
        half = (np.abs(centres[own]) + sizes[own] / 2).max(axis=0)
        columns, rows = np.ceil((half + 3 * beach) / cell).astype(int)
        y, x = np.arange(-rows, rows + 1)[:, None], np.arange(-columns, columns + 1)
        across, down = (
            np.maximum(np.abs(steps[..., None] * cell - middles) - sides / 2, 0)
            for steps, middles, sides in zip((x, y), centres[own].T, sizes[own].T, strict=True)
        )
        distance = np.sqrt((across**2 + down**2).min(axis=-1))
        shift = rng.integers(_NOISE_CELLS, size=2)
        height = relief[(y + shift[0]) % _NOISE_CELLS, (x + shift[1]) % _NOISE_CELLS]
        # The beach is widest amidships, which rounds off the boxes' corners.
        bulge = np.maximum(1.5 - 1.3 * (x * cell / half[0]) ** 2, 0.3)
        masks.append(distance <= beach * np.clip(bulge + 0.7 * height, 0.1, 3))
    return masks
