"""The base map on a canvas: every node on the land, and names for as many as have room."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
import shapely

from renderer.arrays import Bools, Floats, Ints
from renderer.basemap.build import BaseMap, Labels, measure_labels
from renderer.basemap.checks import Givens
from renderer.basemap.countries import is_stateless
from renderer.basemap.drawings import Cartographer
from renderer.basemap.names import Names, name_countries
from renderer.basemap.polity import polity_of
from renderer.cache import cached
from renderer.canvas import Canvas
from renderer.data.dataset import Dataset
from renderer.furniture import Room, too_small
from renderer.geometry.atlas.allotment import LAND, land_needed
from renderer.geometry.atlas.chart import Chart, Packed
from renderer.geometry.atlas.demand import Demand
from renderer.geometry.atlas.plotting import chart_plotted
from renderer.geometry.graph import rank_within
from renderer.spec.section import Spec
from renderer.text.font import Font

Tiled = Literal["none", "labels", "all"]

# In squares of the smallest text: the canvas that a label usually takes, and the least that one can.
USUAL_LABEL, LEAST_LABEL = 36, 5
# How far type may grow where all of it fits: on a canvas of a set height, and on one that can end sooner.
MOST_GROWTH, SHRINKING = (2.6, 1.3), 0.85
# A map's height over its width, at the least and the most, where the canvas leaves that open.
FLATTEST, TALLEST = 0.55, 1.35
MOST_LINES = 3
# In square ems. A longer name waits longer for its turn.
USUAL_NAME = 12


@dataclass(frozen=True)
class Wishes:
    """What a kind wants named. `order` and `forced` are places in `nodes`, and the rest run parallel to it.

    `order` is by claim on room, and those that it omits are never named. `padding` is the pixels that a label
    needs round it. `share` scales the room for labels. `strong` is another font, and who is set in it.
    """

    nodes: Ints
    font: Font
    font_sizes: Floats
    order: Ints
    forced: Ints
    padding: Floats | None = None
    share: float = 1.0
    strong: tuple[Font, Bools] | None = None


def likely_count(canvas: Canvas) -> int:
    """About how many labels a map on this canvas has room for."""
    return int(canvas.width * canvas.height / canvas.smallest_text**2 / USUAL_LABEL)


def draft_base_map(
    spec: Spec,
    dataset: Dataset,
    givens: Givens,
    wishes: Wishes,
    name_font: Font,
    canvas: Canvas,
    whole_graph: bool,
    zoom: float = 1.0,
) -> BaseMap:
    """A map with no land yet, enough to draft a legend by. It is meant for `zoom` times the canvas."""
    nodes, least = wishes.nodes, canvas.smallest_text
    polity = polity_of(spec, dataset, givens, nodes, whole_graph)
    area = 0.8 * canvas.width * min(canvas.height, TALLEST * canvas.width) * zoom**2
    shares = np.full((len(nodes), 2), np.sqrt(0.4 * min(area / len(nodes), 80 * least**2)))
    names = name_countries(
        spec, dataset, givens.tags, nodes, polity.country, polity.keys, shares, least, name_font
    )
    candidates = wishes.order[: int(area / least**2 / LEAST_LABEL)]
    measured = np.unique(np.concatenate([wishes.forced, candidates, _leaders(polity.country, wishes, names)]))
    labels = _measured(dataset, wishes, measured.astype(np.int64))
    usual = wishes.font_sizes[wishes.order[: likely_count(canvas)]]
    labels = replace(labels, em=max(float(np.median(usual)), least) if len(usual) else least)
    nowhere = Chart(np.zeros((0, 2)), np.empty(0, object), shapely.MultiPolygon(), np.empty(0, object))
    ids = dataset.nodes["id"].gather(nodes).to_list()
    return BaseMap(labels, ids, polity, names, nowhere, (0, 0, 0, 0), np.ones(len(ids), bool), canvas)


def fit_draft(spec: Spec, draft: BaseMap, wishes: Wishes, room: Room, tiled: Tiled) -> BaseMap:
    """The map that fills this room, with its sea's corner at the origin."""
    size, (order, forced) = len(draft.ids), _claims(draft, wishes)
    growth, frame = _growth_and_frame(draft, order, room, wishes.share, draft.polity.is_given)
    while True:
        labels, names = _grown(draft, growth)
        crowd = draft.polity.crowd(
            labels.sizes, names.shown, names.sizes, names.font_sizes, labels.em, labels.ink
        )
        demand = Demand(crowd, order, forced, frame, wishes.share, tiled != "none", tiled == "all")
        found = _charted(draft, demand, spec["seed"])
        # Type that has grown must not cost a name.
        if growth == 1 or (found and found[0][order].all()):
            break
        growth = max(round(SHRINKING * growth, 2), 1.0)
    if not found:
        problem = f"the map has no room for the {forced:,} labels that it must show"
        raise too_small(spec, problem, "ask for fewer recommendations, notes or nodes in `focus`")
    is_set, chart = found[0], Chart.unpacked(found[1:])
    kept = np.flatnonzero(is_set[size:])
    names = replace(
        names,
        capitals=names.capitals[is_set[names.capitals]],
        shown=names.shown[kept],
        texts=[names.texts[index] for index in kept],
        font_sizes=names.font_sizes[kept],
        sizes=names.sizes[kept],
    )
    chart = replace(chart, centres=np.concatenate([chart.centres[:size], chart.centres[size + kept]]))
    sea = 0, 0, float(frame[0]), float(frame[1])
    return replace(
        draft,
        labels=labels,
        names=names,
        chart=chart,
        sea=sea,
        named=is_set[:size],
        growth=growth,
        names_left_out=int((~is_set[size:]).sum()),
    )


def _grown(draft: BaseMap, growth: float) -> tuple[Labels, Names]:
    labels, names = draft.labels, draft.names
    return (
        replace(labels, sizes=labels.sizes * growth, em=labels.em * growth),
        replace(names, sizes=names.sizes * growth, font_sizes=np.round(names.font_sizes * growth, 2)),
    )


def _charted(draft: BaseMap, demand: Demand, seed: int) -> Packed:
    polity = draft.polity
    if not polity.is_given:
        return Cartographer(polity, draft.ids, demand.crowd, seed).fitted(demand)
    stateless = np.array([is_stateless(key) for key in polity.keys])
    return cached(chart_plotted, demand, polity.positions, stateless, seed)


def _measured(dataset: Dataset, wishes: Wishes, which: Ints) -> Labels:
    """Only these labels are wrapped and measured: the others could never be set."""
    nodes = wishes.nodes
    texts, sizes, ink = dataset.nodes["label"].gather(nodes).to_list(), np.zeros((len(nodes), 2)), 0.0
    if len(which):
        strong = (wishes.strong[0], wishes.strong[1][which]) if wishes.strong else None
        labels = measure_labels(
            dataset, nodes[which], wishes.font, wishes.font_sizes[which], MOST_LINES, strong
        )
        sizes[which], ink = labels.sizes, labels.ink
        for place, text in zip(which.tolist(), labels.texts, strict=True):
            texts[place] = text
    if wishes.padding is not None:
        sizes[which] += wishes.padding[which]
    return Labels(nodes, texts, sizes, 0.0, ink)


def _leaders(country: Ints, wishes: Wishes, names: Names) -> Ints:
    """The capitals, and the first to be named in each of the larger countries."""
    firsts = wishes.order[np.unique(country[wishes.order], return_index=True)[1]]
    members = np.bincount(country)
    is_large = rank_within(np.zeros(len(members), np.int64), members) < 500
    leaders = np.union1d(firsts, names.capitals)
    return leaders[is_large[country[leaders]]]


def _claims(draft: BaseMap, wishes: Wishes) -> tuple[Ints, int]:
    """The boxes in order of their claim on room, and how many of the first must have it.

    A country with a twentieth of the nodes has its name set before the tenth label, its capital before the
    twentieth, and any other leader before the fortieth.
    """
    size, names = len(draft.ids), draft.names
    turn = np.full(size + len(names.shown), np.inf)
    turn[wishes.order] = np.arange(len(wishes.order))
    due = size / np.bincount(draft.country)
    if len(wishes.order):
        leaders = _leaders(draft.country, wishes, names)
        wait = np.where(np.isin(leaders, names.capitals), 1, 2) * due[draft.country[leaders]]
        turn[leaders] = np.minimum(turn[leaders], wait)
    bulk = 1 if draft.floats else np.maximum(names.sizes.prod(axis=1) / names.font_sizes**2 / USUAL_NAME, 1)
    turn[size:], turn[wishes.forced] = 0.5 * due[names.shown] * bulk, -1
    turn[:size][draft.labels.sizes[:, 0] == 0] = np.inf
    claiming = np.flatnonzero(np.isfinite(turn))
    return claiming[np.argsort(turn[claiming], kind="stable")], int((turn < 0).sum())


def _growth_and_frame(
    draft: BaseMap, order: Ints, room: Room, share: float, is_given: bool
) -> tuple[float, Floats]:
    """How much type grows, where there is room to spare, and the size of the sea."""
    width, height, is_fixed = room.width, float(room.height), room.canvas.is_fixed
    boxes = np.concatenate([draft.labels.sizes, 1.2 * draft.names.sizes])[order]
    needed = (2.6 if is_given else 1.35) * land_needed(boxes, draft.em).sum() / LAND / share
    needed = needed if (order < len(draft.ids)).sum() == len(draft.ids) else np.inf
    if not is_fixed and is_given:
        across, down = np.ptp(draft.polity.positions, axis=0)
        shape = down / across if across else TALLEST
        height = min(height, max((width - 5 * draft.em) * shape + 5 * draft.em, 0.3 * width))
    elif not is_fixed:
        tall = needed * MOST_GROWTH[1] ** 2 / width
        height = min(height, float(np.clip(tall, FLATTEST * width, TALLEST * width)))
    most = min(MOST_GROWTH[not is_fixed], 0.5 * width / boxes[:, 0].max(initial=1))
    growth = max(min(float(np.sqrt(width * height / needed)), most), 1.0)
    return round(growth, 2), np.floor([width, height])
