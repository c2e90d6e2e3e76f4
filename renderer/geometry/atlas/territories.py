"""One territory for each country of a landmass, grown on a grid from where the embedding puts it."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from renderer.arrays import Floats, Ints
from renderer.geometry.atlas.claims import Claims
from renderer.geometry.atlas.discs import affinity, arrange, spanning
from renderer.geometry.atlas.relief import relief, warped
from renderer.geometry.graph import Graph, mean_by
from renderer.geometry.sunflower import sunflower

RIVALS = 5
DRIFTS = 4
# Countries with this affinity are joined by land. With less, the sea may get between them.
KINSHIP = 0.2
# On a steady map, the most countries that share an oval; and its points, its area over theirs, and its blur.
MOST_STEADY, PLOTS, OVAL, BLUR = 200, 600, 1.25, 0.04


@dataclass(frozen=True)
class Claimants:
    """The countries of one landmass. `shapes` are 2 by 2 matrices that take each one's oval to a circle."""

    centres: Floats
    areas: Floats
    shapes: Floats
    ties: Graph
    is_steady: bool = False


def grow(
    claimants: Claimants, cell: float, land_share: float, aspect: float, rng: np.random.Generator
) -> Ints:
    """Each cell's country, on a grid of this `aspect` of which the land fills `land_share`."""
    half_frame = np.sqrt(claimants.areas.sum() / land_share * np.array([aspect, 1 / aspect])) / 2
    columns, rows = np.ceil(2 * half_frame / cell).astype(int) + 1
    grid = np.mgrid[:rows, :columns].reshape(2, -1)[::-1].T
    cells = (grid - [(columns - 1) / 2, (rows - 1) / 2]) * cell
    radii = np.sqrt(claimants.areas / np.pi)
    usual_radius = float(np.sqrt(np.average(radii**2, weights=claimants.areas)))

    ground = warped(cells, cell, usual_radius, float(np.sqrt(half_frame.prod())), rng)
    seats = np.clip(
        (_fitted_centres(claimants, radii, half_frame) - cells[0]) / cell + 0.5, 0, [columns - 1, rows - 1]
    )
    centres = ground[seats.astype(np.int64) @ [1, columns]]
    height = relief(cells, ground, cell, usual_radius, rng)
    reach = radii
    kin = np.column_stack([claimants.ties.source, claimants.ties.target])
    kin = kin[spanning(claimants.ties) & (affinity(claimants.ties) >= KINSHIP)]

    def claims_on(chosen: Ints, size: float) -> Claims:
        rivals, distance = _nearest_claimants(ground[chosen], centres, reach, claimants.shapes)
        always_land = np.zeros(len(chosen), bool)
        for pair, way in _isthmuses(ground[chosen], height[chosen], centres, radii, kin):
            always_land[way] = True
            # A third country must not wedge itself between the two.
            distance[:, way] -= 0.5 * radii[pair].min() * np.isin(rivals[:, way], pair)
        lengths = (-distance / size, height[chosen] / size, radii / size, reach / size)
        return Claims(rivals, always_land, *lengths, usual_radius / size)

    # On a coarser grid first, where each country moves toward the middle of what it wins.
    stride = max(1, int(np.sqrt(len(cells) / (2000 + 120 * len(radii)))))
    coarse = np.flatnonzero((grid % stride == stride // 2).all(axis=1))
    for _ in range(DRIFTS if len(radii) > 1 else 0):
        claims = claims_on(coarse, stride * cell)
        owner = claims.bid()
        middles = mean_by(owner + 1, ground[coarse], size=len(radii) + 1)[1:]
        centres = np.where(np.isin(np.arange(len(radii)), owner)[:, None], (centres + middles) / 2, centres)
        reach = claims.reach * stride * cell
    return claims_on(np.arange(len(cells)), cell).settle(claimants.ties, columns).reshape(rows, columns)


def _fitted_centres(claimants: Claimants, radii: Floats, half_frame: Floats) -> Floats:
    if len(radii) == 1:
        return np.zeros((1, 2))
    centred = claimants.centres - np.average(claimants.centres, axis=0, weights=claimants.areas)
    spread = np.sqrt(np.average(centred**2, axis=0, weights=claimants.areas))
    spread = np.maximum(spread, 0.5 * spread.max() + 1e-9)
    # Ties draw countries into a ball, so the frame that holds them is flatter than the page.
    flatness = np.clip(np.log(half_frame[0] / half_frame[1]) / np.log(1.6), -1, 1)
    held = half_frame * (0.85 + 0.09 * flatness * np.array([1, -1]))
    if claimants.is_steady and len(radii) <= MOST_STEADY:
        return _poured(centred / spread, claimants.areas, half_frame)
    centres = arrange(centred / spread * 0.45 * half_frame, radii, claimants.ties, held)
    low, high = (centres - radii[:, None]).min(axis=0), (centres + radii[:, None]).max(axis=0)
    return centres - (low + high) / 2


def _poured(centres: Floats, areas: Floats, half_frame: Floats) -> Floats:
    """The countries' middles when they share an oval by optimal transport.

    Discs that jostle may end in quite another order when one of them grows a little. This cannot.
    """
    plots = sunflower(PLOTS) * half_frame * np.sqrt(OVAL * areas.sum() / np.pi / half_frame.prod())
    cost = (((centres * plots.std(axis=0))[:, None] - plots) ** 2).sum(axis=2) / (
        BLUR * plots.var(axis=0).sum()
    )
    plan = np.exp(np.maximum(cost.min(axis=1, keepdims=True) - cost, -200))
    for _ in range(300):
        plan *= (areas / plan.sum(axis=1))[:, None]
        plan /= plan.sum(axis=0)
    return plan @ plots / plan.sum(axis=1, keepdims=True)


def _isthmuses(
    ground: Floats, height: Floats, centres: Floats, radii: Floats, kin: Ints
) -> Iterator[tuple[Ints, Ints]]:
    """Pairs of kin that lie near each other, and the cells between them: more where the ground is high."""
    points, centres = (ground @ [1, 1j]).astype(np.complex64), (centres @ [1, 1j]).astype(np.complex64)
    for pair in kin:
        (start, end), radius = centres[pair], radii[pair].min()
        length = abs(end - start)
        if 0 < length < 1.6 * radii[pair].sum():
            near = np.flatnonzero(np.abs(points - (start + end) / 2) < length / 2)
            aside = np.abs(((points[near] - start) * (end - start).conjugate()).imag) / length
            yield pair, near[aside < np.clip(0.4 * radius + 0.25 * height[near], 0.25 * radius, 0.6 * radius)]


def _nearest_claimants(ground: Floats, centres: Floats, reach: Floats, shapes: Floats) -> tuple[Ints, Floats]:
    """The few countries that might take each cell, and their distances, in a row for each rank."""
    count, numbers = min(RIVALS, len(reach)), np.arange(len(reach), dtype=np.int32)[:, None]
    bits = len(reach).bit_length()
    rivals, distances = [], []
    x, y, lead = (values.astype(np.float32)[:, None] for values in (*centres.T, reach.max() - reach))
    (a, b), (c, d) = shapes.astype(np.float32).transpose(1, 2, 0)[..., None]
    for block in np.array_split(ground.T.astype(np.float32), 1 + len(ground) * len(reach) // 100_000, axis=1):
        dx, dy = block[0] - x, block[1] - y
        distance = np.sqrt((a * dx + b * dy) ** 2 + (c * dx + d * dy) ** 2)
        # Positive floats are in the order of their bits, of which the lowest can carry the country's number.
        keys = (distance + lead).view(np.int32) >> bits << bits | numbers
        nearest, cell = np.empty((count, block.shape[1]), np.int32), np.arange(block.shape[1])
        for rank in range(count):
            nearest[rank] = keys.min(axis=0) & ((1 << bits) - 1)
            keys[nearest[rank], cell] = np.iinfo(np.int32).max
        rivals.append(nearest)
        distances.append(distance[nearest, cell])
    return np.hstack(rivals), np.hstack(distances)
