"""The lie of the land under a landmass: how its ground is warped, and how high it stands."""

import numpy as np

from renderer.arrays import Floats
from renderer.geometry.atlas.noise import fractal

T = dict(big=0.07, warp=0.18, wdecay=0.61, relief=0.36, rdecay=0.66, fjord=0.45, soft=0.3, rift=0.7)


def warped(cells: Floats, cell: float, radius: float, span: float, rng: np.random.Generator) -> Floats:
    """The cells, displaced so that straight borders between them wander.

    `radius` is a typical country's and `span` the landmass's. One warp follows another: their sum would fold.
    """
    ground = cells
    for longest, shortest, strength in (
        (0.9 * span, 1.5 * radius, T["big"]),
        (1.3 * radius, 2 * cell, T["warp"]),
    ):
        if longest >= shortest:
            bends = [fractal(ground, longest, shortest, T["wdecay"], rng) for _ in range(2)]
            ground = ground + strength * longest / 1.3 * np.column_stack(bends)
    return ground


def relief(cells: Floats, ground: Floats, cell: float, radius: float, rng: np.random.Generator) -> Floats:
    """How much further than its due a coast reaches at each cell: capes where positive, bays where negative."""
    height = T["relief"] * fractal(cells, 1.1 * radius, 1.2 * cell, T["rdecay"], rng)
    span = float(np.abs(cells).max())
    if span > 3 * radius:
        height += 0.5 * fractal(cells, 0.7 * span, 1.5 * radius, 0.7, rng)
    # Valleys run where a second field crosses zero, and drown near the coast as inlets.
    height -= T["fjord"] * np.exp(-((fractal(ground, 1.6 * radius, 0.3 * radius, 0.5, rng) / 0.28) ** 2))
    # The ground sinks toward the frame, so that no coast runs straight along it.
    rim = (np.abs(cells / np.abs(cells).max(axis=0).clip(cell)) ** 3).sum(axis=1) ** (1 / 3)
    return radius * (height - 1.2 * np.maximum((rim - 0.75) / 0.25, 0) ** 2)
