"""Settles labels in their territories, near their graph neighbours and clear of one another."""

import numpy as np
from scipy.ndimage import distance_transform_edt

from renderer.arrays import Bools, Floats, Ints
from renderer.geometry.atlas.crowd import Crowd, Spacing
from renderer.geometry.atlas.embedding import closeness
from renderer.geometry.atlas.ground import SEA, Ground, nearest_compatriot
from renderer.geometry.atlas.tethers import Tethers
from renderer.geometry.atlas.transport import spread, spread_steadily
from renderer.geometry.graph import Graph, mean_by, rank_within, sum_by
from renderer.geometry.overlap import Contacts, overlapping_pairs, separate

SPREADINGS = 4
# Epochs of pushing: those in which borders hold labels in, and the most that are worth waiting for.
HELD, PATIENCE = 10, 100
# The share of its last move that a box keeps, once the borders have let go.
MOMENTUM = 0.75
# On a steady map, how hard each box is drawn back to its home instead.
SPRING = 0.4


def settle(
    crowd: Crowd, start: Floats, placed: Bools, ground: Ground, spacing: Spacing, insist: bool
) -> Floats | None:
    """Centres at which no boxes overlap. Those already `placed` only shuffle.

    With too little room the result is `None`, unless we `insist`, and labels leave their ground.
    """
    centres, is_clear = jostle(crowd, homes(crowd, start, placed, ground, spacing), ground, spacing)
    if is_clear:
        return centres
    return separate(centres, _least(crowd, spacing), 0) if insist else None


def homes(crowd: Crowd, start: Floats, placed: Bools, ground: Ground, spacing: Spacing) -> Floats:
    """A place for each box amid its own share of its country. Boxes may still overlap."""
    home = start.copy()
    names, moving = crowd.is_name & ~placed, ~crowd.is_name & ~placed
    if names.any():
        home[names] = _heartlands(ground)[crowd.country[names]]
    if moving.any():
        _disperse(crowd, crowd.padded(spacing), home, moving, ground)
    return home


def jostle(
    crowd: Crowd, home: Floats, ground: Ground, spacing: Spacing, frame: Floats | None = None
) -> tuple[Floats, bool]:
    """The boxes pushed apart, and whether they came clear. They stay between the corners of a `frame`."""
    centres, sizes, least = home, crowd.sizes + spacing.air * spacing.gap * crowd.em, _least(crowd, spacing)
    mobility = np.where(crowd.is_name, 0.1, 1) / sizes.prod(axis=1)
    frontier = 0.8 * spacing.air * spacing.padding * crowd.em
    tethers = Tethers(crowd.graph, crowd.country, float(sizes.prod(axis=1).mean()) / spacing.fill)
    limits = None if frame is None else np.array([frame[0] + crowd.sizes / 2, frame[1] - crowd.sizes / 2])
    contacts = None
    for epoch in range(PATIENCE):
        if contacts is None or epoch < HELD or not contacts.hold_for(centres):
            contacts = Contacts(centres, sizes, mobility, 2 * crowd.em, crowd.country, frontier)
        # The hold of the borders fades, so that the last overlaps can always give.
        hold = np.clip(1.2 - epoch / HELD, 0, 1) * spacing.cell * crowd.em
        for _ in range(4 if hold else 1):
            if epoch < HELD and crowd.seats is not None:
                centres = centres + SPRING * (1 - epoch / HELD) * (home - centres)
            elif epoch < HELD:
                centres = centres + np.sqrt(1 - epoch / HELD) * tethers.steps(centres, home)
            if hold:
                centres = centres + hold * _homeward(crowd.country, sizes, centres, home, ground)
            centres = contacts.push(centres, 4 if hold else 16, 0 if hold else MOMENTUM, limits)
        if epoch < HELD or contacts.any_overlap(centres, least):
            continue
        if not len(overlapping_pairs(centres, least)[0]):
            return centres, True
    return centres, False


def _least(crowd: Crowd, spacing: Spacing) -> Floats:
    return crowd.sizes + 0.45 * spacing.gap * crowd.em


def _heartlands(ground: Ground) -> Floats:
    """The point of each country with most room round it, room to the sides counting most."""
    owner = ground.owner
    inner = owner != SEA
    for axis, shift in ((0, 1), (0, -1), (1, 1), (1, -1)):
        inner &= owner == np.roll(owner, shift, axis=axis)
    land = np.flatnonzero(owner != SEA)
    depth = distance_transform_edt(inner, sampling=(1, 0.45)).ravel()[land]
    holder, cells = owner.ravel()[land], ground.centres(land)
    most = np.zeros(owner.max() + 1)
    np.maximum.at(most, holder, depth)
    # Of the cells that are nearly the deepest, the midmost: the very deepest jumps about as a coast changes.
    share = (depth + 1e-9) / (most[holder] + 1e-9)
    middles = mean_by(holder, cells, share**3)
    best = rank_within(holder, np.where(share >= 0.75, -np.hypot(*(cells - middles[holder]).T), -np.inf)) == 0
    points = np.zeros((owner.max() + 1, 2))
    points[holder[best]] = cells[best]
    return points


def _disperse(crowd: Crowd, sizes: Floats, centres: Floats, moving: Bools, ground: Ground) -> None:
    """Spreads the moving boxes over their territories, round the names.

    Spreading tears neighbourhoods apart, so it alternates with drawing neighbours together again.
    """
    free = ground.owner.ravel().copy()
    _, under_name = ground.around(centres[crowd.is_name], sizes[crowd.is_name], 0)
    left = np.bincount(np.delete(free, under_name) + 1, minlength=crowd.country.max() + 2)
    free[under_name[left[free[under_name] + 1] > 0]] = SEA
    cells = np.flatnonzero(np.isin(free, crowd.country[moving]))
    land, holder = ground.centres(cells), free[cells]
    areas = sizes[moving].prod(axis=1)
    graph, nodes = crowd.graph, np.flatnonzero(moving)
    pull = closeness(graph) * np.where(crowd.country[graph.source] == crowd.country[graph.target], 1, 0.3)
    points = centres[: graph.size]
    turns = SPREADINGS if len(graph.source) else 1
    # Until the last turn, some of the cells do as well as all.
    stride = int(np.clip(len(cells) / len(nodes) / 4, 1, 7)) | 1
    rough = np.union1d(np.arange(0, len(cells), stride), np.unique(holder, return_index=True)[1])
    for turn in range(turns):
        if turn:
            points = _drawn_together(graph, pull, centres[: graph.size], 2 * float(np.sqrt(areas.mean())))
        some = rough if turn < turns - 1 else slice(None)
        centres[nodes] = (spread if crowd.seats is None else spread_steadily)(
            points[nodes], areas, crowd.country[nodes], land[some], holder[some]
        )
    # The middle of a share that curves round a bay may lie in the water.
    adrift = nodes[ground.owner_at(*centres[nodes].T) != crowd.country[nodes]]
    if len(adrift):
        centres[adrift] = land[nearest_compatriot(centres[adrift], crowd.country[adrift], land, holder)]


def _drawn_together(graph: Graph, pull: Floats, points: Floats, reach: float) -> Floats:
    """Steps toward the mean of each node's neighbours, in which those beyond `reach` hardly count."""
    source, target, size, places = graph.source, graph.target, graph.size, points.T.copy()
    for _ in range(8):
        offsets = [axis[target] - axis[source] for axis in places]
        weight = pull / (1 + (offsets[0] ** 2 + offsets[1] ** 2) / reach**2)
        total = sum_by(source, weight, size) + sum_by(target, weight, size) + 0.02
        for axis, offset in zip(places, offsets, strict=True):
            offset *= weight
            axis += 0.5 * (sum_by(source, offset, size) - sum_by(target, offset, size)) / total
    return places.T.copy()


def _homeward(country: Ints, sizes: Floats, centres: Floats, home: Floats, ground: Ground) -> Floats:
    """A short step away from each corner that is abroad, and toward home if the centre is."""
    x, y = centres.T
    half_width, half_height = sizes.T / 2
    step = np.zeros((2, len(centres)))
    for across, down in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
        abroad = ground.owner_at(x + across * half_width, y + down * half_height) != country
        step[0] -= 0.2 * across * abroad
        step[1] -= 0.1 * down * abroad
    lost = np.flatnonzero(ground.owner_at(x, y) != country)
    way = (home[lost] - centres[lost]).T
    step[:, lost] += 0.5 * way / np.maximum(np.hypot(*way), 1)
    return step.T
