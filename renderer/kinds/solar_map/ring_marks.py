"""The marks round the disc: wedges and their keywords, the rim that names them, and the closed rings."""

from dataclasses import dataclass

import numpy as np

from renderer.arrays import Floats
from renderer.geometry.disc.wedges import polar, sector_data
from renderer.geometry.graph import members
from renderer.kinds.solar_map.disc import Cloud
from renderer.kinds.solar_map.inks import Ink
from renderer.kinds.solar_map.ring import Ring
from renderer.kinds.solar_map.spokes import INSET
from renderer.kinds.solar_map.stage import CLOSED, CLOSED_GAP, RIM, Stage
from renderer.scene import Paths, Primitive, Texts
from renderer.text.measure import shorten, widths

WEDGE_GAP = 3
NAME_SIZE, TITLE_SIZE = 11.5, 12.5
TOP, TURN = -np.pi / 2, 2 * np.pi


@dataclass(frozen=True)
class Wedge:
    id: str
    ink: Ink
    title: str
    count: int
    number: str
    start: float
    span: float


def wedges_of(stage: Stage, cloud: Cloud, ring: Ring) -> list[Wedge]:
    """A cluster is called after its largest entity."""
    clusters, labels = cloud.clusters, stage.disc.series.topic.labels
    degree = cloud.snapshot.graph.strength()
    wedges = []
    for index, rows in enumerate(members(clusters.wedge) if clusters.ids else []):
        color = clusters.colors[index]
        leader = rows[
            np.lexsort((-degree[rows], -np.nan_to_num(cloud.snapshot.values[rows], nan=-np.inf)))[0]
        ]
        title = "Others" if color is None else " ".join(labels[cloud.snapshot.entities[leader]].split())
        id, count = clusters.ids[index], 0 if color is None else len(rows)
        number = id if count and stage.inks.need_numbers and len(clusters.ids) > 1 else ""
        wedges.append(
            Wedge(id, stage.inks[color], title, count, number, ring.starts[index], ring.spans[index])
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
        positions=polar(ring.angles, stage.disc.radius + INSET) + stage.centre,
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
    shown = [(w.id, w.ink.wedge, w.ink.solid, w.ink.closed, w.start, w.span) for w in wedges]
    empty = ("", theme.colors["panel"], theme.colors["faint"], theme.colors["panel"], 0.0, TURN)
    ids, tints, solids, closed, starts, spans = zip(*(shown or [empty]), strict=True)
    opening = _opening(stage, 1 + len(stage.closed))

    def band(role: str, facet: str, fills: tuple[str, ...], low: float, high: float, gap: float) -> Paths:
        paths = [
            "".join(
                sector_data(*arc, low, high, WEDGE_GAP, stage.centre)
                for arc in _arcs(start, span, gap / high)
            )
            for start, span in zip(starts, spans, strict=True)
        ]
        return Paths(role=role, data={"cluster": ids, "ring": [facet] * len(ids)}, d=paths, fill=fills)

    key = stage.rings.facet.key
    return [
        band("wedge" if wedges else "ring", key, tints, inner, outer, 0),
        band("lip", key, solids, inner, inner + 1.6, 0),
        band("rim", key, solids, outer, outer + RIM, _opening(stage, 1)),
        *(
            band("ring", facet.key, closed, middle - CLOSED / 2, middle + CLOSED / 2, opening)
            for facet, middle in zip(stage.closed, _middles(stage)[1:], strict=True)
        ),
    ]


def ring_names(stage: Stage) -> Texts:
    theme, middles = stage.inks.theme, _middles(stage)
    return Texts(
        role="ring-name",
        data={"ring": [facet.key for facet in (stage.rings.facet, *stage.closed)]},
        texts=_names(stage),
        positions=polar(np.full(len(middles), TOP), middles - 1) + stage.centre,
        size=[NAME_SIZE + 1.5] + [NAME_SIZE] * len(stage.closed),
        font=theme.fonts["region"],
        fill=[theme.colors["ink"]] + [theme.colors["muted"]] * len(stage.closed),
    )


def wedge_titles(stage: Stage, wedges: list[Wedge]) -> Texts:
    """Straight text in the curved rim: only as long as stays inside it."""
    font, radius = stage.inks.theme.fonts["strong"], _middles(stage)[0]
    longest = np.sqrt(8 * radius * (RIM - TITLE_SIZE - 2))
    rows = []
    for wedge in wedges:
        arcs = _arcs(wedge.start, wedge.span, _opening(stage, 1) / radius)
        start, span = max(arcs, key=lambda arc: arc[1], default=(0, 0))
        room = min(span * radius - 14, longest) / TITLE_SIZE
        title = f"{wedge.number} · {wedge.title}" if wedge.number else wedge.title
        texts = [f"{title} +{wedge.count - 1}"] * (wedge.count > 1) + [title]
        fitting = [text for text in texts if widths([text], font)[0] <= room]
        text = fitting[0] if fitting else shorten(title, font, room) if room >= 6 else wedge.number
        if text and room > 0:
            rows.append((wedge.id, text, start + span / 2))
    angles, texts = np.array([angle for *_, angle in rows]), [text for _, text, _ in rows]
    bulge = (widths(texts, font) * TITLE_SIZE) ** 2 / (8 * radius)
    return Texts(
        role="cluster-name",
        data={"cluster": [id for id, *_ in rows]},
        texts=texts,
        positions=polar(angles, radius - bulge / 2) + stage.centre,
        size=TITLE_SIZE,
        font=font,
        angle=upright(angles + np.pi / 2),
        fill=stage.inks.theme.colors["background"],
    )


def _middles(stage: Stage) -> Floats:
    rim = stage.disc.radius + stage.rings.depth + RIM
    return np.array(
        [rim - RIM / 2, *(rim - CLOSED / 2 + (CLOSED + CLOSED_GAP) * np.arange(1, len(stage.closed) + 1))]
    )


def _names(stage: Stage) -> list[str]:
    font = stage.inks.theme.fonts["region"]
    return [shorten(f.name.replace("_", " ").upper(), font, 17) for f in (stage.rings.facet, *stage.closed)]


def _opening(stage: Stage, rings: int) -> float:
    """The width of the gap that the names of the first few rings need."""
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
