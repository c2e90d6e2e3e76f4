"""One territory for each country of a landmass, grown on a grid from where the embedding puts it.

A country claims a cell by its reach less its distance, over warped ground, and the sea takes what nobody
claims. Reaches are tuned until each country has its area: a semi-discrete optimal transport.
"""

from dataclasses import dataclass

import numpy as np

from renderer.arrays import Bools, Floats, Ints
from renderer.geometry.atlas.discs import affinity, arrange
from renderer.geometry.atlas.ground import SEA
from renderer.geometry.atlas.terrain import T, relief, warped
from renderer.geometry.graph import Graph, rank_within

RIVALS = 5


@dataclass(frozen=True)
class Claimants:
    """The countries of one landmass. `shapes` are 2 by 2 matrices that take each one's oval to a circle."""

    centres: Floats
    areas: Floats
    shapes: Floats
    ties: Graph


def grow(
    claimants: Claimants, cell: float, land_share: float, aspect: float, rng: np.random.Generator
) -> Ints:
    """Each cell's country, on a grid of this `aspect` of which the land fills `land_share`."""
    half_frame = np.sqrt(claimants.areas.sum() / land_share * np.array([aspect, 1 / aspect])) / 2
    columns, rows = np.ceil(2 * half_frame / cell).astype(int)
    grid = np.mgrid[:rows, :columns].reshape(2, -1)[::-1].T
    cells = (grid - [(columns - 1) / 2, (rows - 1) / 2]) * cell
    radii = np.sqrt(claimants.areas / np.pi)
    centres = _fitted_centres(claimants, radii, half_frame)

    radius = float(np.sqrt(np.average(radii**2, weights=claimants.areas)))
    ground = warped(cells, cell, radius, float(np.sqrt(half_frame.prod())), rng)
    seats = np.clip((centres - cells[0]) / cell + 0.5, 0, [columns - 1, rows - 1]).astype(np.int64)
    rivals, distance = _nearest_claimants(
        ground, ground[seats[:, 1] * columns + seats[:, 0]], radii, claimants.shapes
    )
    height = relief(cells, ground, cell, radius, rng)
    return _settle_claims(-distance, rivals, height, radii, cell, columns, claimants.ties, radius).reshape(
        rows, columns
    )


def _fitted_centres(claimants: Claimants, radii: Floats, half_frame: Floats) -> Floats:
    if len(radii) == 1:
        return np.zeros((1, 2))
    centred = claimants.centres - np.average(claimants.centres, axis=0, weights=claimants.areas)
    spread = np.sqrt(np.average(centred**2, axis=0, weights=claimants.areas))
    spread = np.maximum(spread, 0.5 * spread.max() + 1e-9)
    centres = arrange(centred / spread * 0.45 * half_frame, radii, claimants.ties, half_frame * [0.92, 0.82])
    low, high = (centres - radii[:, None]).min(axis=0), (centres + radii[:, None]).max(axis=0)
    return centres - (low + high) / 2


def _nearest_claimants(ground: Floats, centres: Floats, radii: Floats, shapes: Floats) -> tuple[Ints, Floats]:
    """The few countries that might take each cell, and their distances, in a row for each rank."""
    count = min(RIVALS, len(radii))
    rivals, distances = [], []
    x, y, reach = (values.astype(np.float32) for values in (*centres.T, radii))
    (a, b), (c, d) = shapes.astype(np.float32).transpose(1, 2, 0)
    for block in np.array_split(ground.astype(np.float32), 1 + len(ground) * len(radii) // 200_000):
        dx, dy = block[:, :1] - x, block[:, 1:] - y
        distance = np.sqrt((a * dx + b * dy) ** 2 + (c * dx + d * dy) ** 2)
        nearest = np.argsort(distance - reach, axis=1)[:, :count]
        rivals.append(nearest)
        distances.append(np.take_along_axis(distance, nearest, axis=1))
    return np.concatenate(rivals).T.copy(), np.concatenate(distances).T.copy()


def _rifts(bids: Floats, rivals: Ints, ties: Graph, radii: Floats) -> Floats:
    """How far the ground sinks between countries that have little to do with each other, or rises between kin."""
    if len(bids) < 2:
        return np.zeros(bids.shape[1])
    best = np.argsort(-bids, axis=0)[:2]
    (first, second), (lead, runner_up) = (np.take_along_axis(rows, best, axis=0) for rows in (rivals, bids))
    strangeness = np.clip(1 - ties.matrix(affinity(ties))[first, second] / 0.2, -1, 1)
    width = np.minimum(radii[first], radii[second])
    return T["rift"] * width * strangeness * np.exp(-(((lead - runner_up) / (0.35 * width)) ** 2))


def _settle_claims(
    claim: Floats,
    rivals: Ints,
    height: Floats,
    radii: Floats,
    cell: float,
    columns: int,
    ties: Graph,
    radius: float,
) -> Ints:
    reach, lost = radii.astype(np.float32), np.float32(-1e9)
    blend = np.float32(T["soft"] * radius)
    for step in range(48):
        bids = claim + reach[rivals]
        if step == 10:
            height = height - _rifts(bids, rivals, ties, radii)
        best, owner = bids[0], rivals[0]
        for bid, rival in zip(bids[1:], rivals[1:], strict=True):
            owner, best = np.where(bid > best, rival, owner), np.maximum(bid, best)
        # Neighbours lift the ground together, so a coast runs on past a border instead of pinching in.
        lift = blend * np.log(np.exp(np.maximum((bids - best) / blend, -20)).sum(axis=0))
        owner = np.where(best + lift + height > 0, owner, SEA)
        if step in (18, 25, 32, 39, 47):
            exclave = _exclaves(owner, columns)
            claim[exclave & (rivals == owner)] = lost
            owner[exclave] = SEA
        held = np.bincount(owner + 1, minlength=len(radii) + 1)[1:] * cell**2
        shortfall = radii - np.sqrt(held / np.pi)
        # A shortfall that all share can only be made up from the sea, which takes a longer stride.
        reach += (
            (0.7 if step < 40 else 0.4) * (shortfall + 0.6 * np.average(shortfall, weights=radii))
        ).astype(np.float32)
    for landless in np.flatnonzero(held == 0):
        spare = np.bincount(owner + 1)[owner + 1] > 1
        owner[np.where(spare, np.where(rivals == landless, claim, lost).max(axis=0), -np.inf).argmax()] = (
            landless
        )
    import os

    if os.environ.get("DBG"):
        print(
            "area err %.2f %.2f" % ((held / (np.pi * radii**2)).min(), (held / (np.pi * radii**2)).max()),
            end=" ",
        )
    return owner


def _exclaves(owner: Ints, columns: int) -> Bools:
    """Land that is cut off from the bulk of its country, or hangs on it by a thread one cell wide."""
    grid = owner.reshape(-1, columns)
    corner = grid[:-1, :-1]
    solid = (corner != SEA) & (corner == grid[1:, :-1]) & (corner == grid[:-1, 1:]) & (corner == grid[1:, 1:])
    block = np.flatnonzero(np.pad(solid, (0, 1)))
    links = np.concatenate([block + 1, block + columns, block + columns + 1])
    piece = Graph(len(owner), np.tile(block, 3), links, np.ones(len(links))).components()
    size = np.bincount(piece)[piece]
    is_largest = rank_within(owner + 1, size) == 0
    bulk = np.isin(piece, piece[is_largest])
    # A country too small to have a block of four keeps what it has.
    too_small = np.isin(owner, owner[is_largest & (size == 1)])
    return (owner != SEA) & ~bulk & ~too_small
