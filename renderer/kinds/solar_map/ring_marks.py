"""The marks round the disc: wedges and their keywords, the rim that names them, and the closed rings."""

from dataclasses import dataclass

import numpy as np

from renderer.arrays import Floats
from renderer.cache import remembered
from renderer.geometry.disc.wedges import polar, sector_data
from renderer.kinds.solar_map.disc import Cloud
from renderer.kinds.solar_map.gauge import CLOSED, CLOSED_GAP
from renderer.kinds.solar_map.inks import Ink
from renderer.kinds.solar_map.ring import Ring
from renderer.kinds.solar_map.stage import Stage
from renderer.language import say
from renderer.scene import Paths, Primitive, Texts
from renderer.text.measure import shorten, widths

WEDGE_GAP = 3
NAME_SIZE = 11.5
TOP, TURN = -np.pi / 2, 2 * np.pi


@dataclass(frozen=True)
class Wedge:
    id: str
    ink: Ink
    title: str
    # How many members the title does not name.
    more: int
    number: str
    start: float
    span: float


def wedges_of(stage: Stage, cloud: Cloud, ring: Ring) -> list[Wedge]:
    """A cluster that the author has not named is called after its largest entity."""
    clusters, crowd, labels = cloud.clusters, cloud.crowd, stage.disc.series.topic.labels
    snapshot, wedge, degree = crowd.whole, crowd.whole_clusters.wedge, crowd.whole.graph.strength()
    largest_first = np.lexsort((-degree, -np.nan_to_num(snapshot.values, nan=-np.inf)))
    wedges = []
    for index, (id, color, name) in enumerate(
        zip(clusters.ids, clusters.colors, clusters.names, strict=True)
    ):
        leader = snapshot.entities[largest_first[wedge[largest_first] == crowd.wedges[index]][0]]
        title = say("solar_others") if color is None else " ".join((name or labels[leader]).split())
        more = 0 if color is None or name else int(crowd.counts[index]) - 1
        number = id if color is not None and stage.inks.need_numbers and len(clusters.ids) > 1 else ""
        wedges.append(
            Wedge(id, stage.inks[color], title, more, number, ring.starts[index], ring.spans[index])
        )
    return wedges


def keyword_marks(stage: Stage, cloud: Cloud, ring: Ring) -> Texts:
    """Keywords read outward on the right and inward on the left, so that none is upside down."""
    left = np.cos(ring.angles) < 0
    return Texts(
        role="keyword",
        data={
            "cluster": [cloud.clusters.ids[wedge] for wedge in ring.wedge],
            "keyword": [stage.rings.facet.ids[spoke.keyword] for spoke in ring.spokes],
        },
        texts=[spoke.text for spoke in ring.spokes],
        positions=polar(ring.angles, stage.disc.radius + stage.disc.gauge.inset) + stage.centre,
        size=[spoke.size for spoke in ring.spokes],
        font=stage.inks.theme.fonts["label"],
        anchor=np.where(left, "end", "start").tolist(),
        angle=upright(ring.angles),
        fill=[stage.inks[cloud.clusters.colors[wedge]].text for wedge in ring.wedge],
    )


def upright(angles: Floats) -> Floats:
    """Degrees for text along these directions, turned about where it would be upside down."""
    return np.degrees(angles + np.pi * (np.cos(angles) < 0) + np.pi) % 360 - 180


def ring_marks(stage: Stage, wedges: list[Wedge]) -> list[Primitive]:
    """The open ring's wedges, and the bands outside them, with a gap at the top for their names."""
    theme, inner = stage.inks.theme, stage.disc.radius
    outer = inner + stage.rings.depth
    shown = [(w.id, w.ink.wedge, w.ink.solid, w.ink.closed, w.start, w.span) for w in wedges if w.span]
    empty = ("", theme.colors["panel"], theme.colors["faint"], theme.colors["panel"], 0.0, TURN)
    ids, tints, solids, closed, starts, spans = zip(*(shown or [empty]), strict=True)
    opening = _opening(stage, 1 + len(stage.closed))

    def band(role: str, facet: str, fills: tuple[str, ...], low: float, high: float, gap: float) -> Paths:
        paths = remembered(_sectors, np.array([starts, spans]), low, high, gap, stage.centre)
        return Paths(role=role, data={"cluster": ids, "ring": [facet] * len(ids)}, d=paths, fill=fills)

    key = stage.rings.facet.key
    return [
        band("wedge" if shown else "ring", key, tints, inner, outer, 0),
        band("lip", key, solids, inner, inner + 1.6, 0),
        band("rim", key, solids, outer, outer + stage.disc.gauge.rim, _opening(stage, 1)),
        *(
            band("ring", facet.key, closed, middle - CLOSED / 2, middle + CLOSED / 2, opening)
            for facet, middle in zip(stage.closed, _middles(stage)[1:], strict=True)
        ),
    ]


def _sectors(arcs: Floats, low: float, high: float, gap: float, centre: Floats) -> list[str]:
    return [
        "".join(sector_data(*arc, low, high, WEDGE_GAP, centre) for arc in _arcs(start, span, gap / high))
        for start, span in arcs.T.tolist()
    ]


def ring_names(stage: Stage) -> list[Texts]:
    if not stage.disc.gauge.has_ring_names:
        return []
    theme, middles = stage.inks.theme, _middles(stage)
    names = Texts(
        role="ring-name",
        data={"ring": [facet.key for facet in (stage.rings.facet, *stage.closed)]},
        texts=_names(stage),
        positions=polar(np.full(len(middles), TOP), middles - 1) + stage.centre,
        size=[NAME_SIZE + 1.5] + [NAME_SIZE] * len(stage.closed),
        font=theme.fonts["region"],
        fill=[theme.colors["ink"]] + [theme.colors["muted"]] * len(stage.closed),
    )
    return [names]


def open_arcs(stage: Stage, wedge: Wedge) -> list[tuple[float, float]]:
    """The parts of a wedge's rim that the ring's name leaves."""
    return _arcs(wedge.start, wedge.span, _opening(stage, 1) / _middles(stage)[0])


def _middles(stage: Stage) -> Floats:
    width = stage.disc.gauge.rim
    rim = stage.disc.radius + stage.rings.depth + width
    return np.array(
        [rim - width / 2, *(rim - CLOSED / 2 + (CLOSED + CLOSED_GAP) * np.arange(1, len(stage.closed) + 1))]
    )


def _names(stage: Stage) -> list[str]:
    font = stage.inks.theme.fonts["region"]
    return [shorten(f.name.replace("_", " ").upper(), font, 17) for f in (stage.rings.facet, *stage.closed)]


def _opening(stage: Stage, rings: int) -> float:
    """The width of the gap that the names of the first few rings need."""
    if not stage.disc.gauge.has_ring_names:
        return 0
    return float(
        widths(_names(stage)[:rings], stage.inks.theme.fonts["region"]).max() * (NAME_SIZE + 1.5) + 16
    )


def _arcs(start: float, span: float, opening: float) -> list[tuple[float, float]]:
    """The parts of an arc, as start and span, that lie outside an opening at the top."""
    if not opening:
        return [(start, span)]
    first, room = TOP + opening / 2, TURN - opening
    if span >= TURN - 1e-9:
        return [(first, room)]
    offset = (start - first) % TURN
    parts = [(max(offset - lap, 0), min(offset + span - lap, room)) for lap in (0, TURN)]
    return [(first + low, high - low) for low, high in parts if high - low > 0.022]
