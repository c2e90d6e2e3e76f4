"""The open ring of one period: a wedge for each cluster, each with a radial tag cloud."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from renderer.arrays import Floats, Ints
from renderer.geometry.disc.wedges import best_turn, cluster_centre, polar, wedge_spans, wedge_starts
from renderer.geometry.graph import members
from renderer.kinds.solar_map.corpus import Facet
from renderer.kinds.solar_map.disc import Cloud, Disc
from renderer.kinds.solar_map.keywords import Comparison, Ranking, compare, profiles, rank_keywords
from renderer.kinds.solar_map.relations import external
from renderer.kinds.solar_map.spokes import INSET, WEDGE_MARGIN, Spoke, Typesetter, fan_out
from renderer.spec.section import Spec
from renderer.text.font import Font
from renderer.text.measure import widths

# The depth of the open ring, in ems of its largest keywords, and the least arc of a wedge, in pixels.
SHALLOWEST, DEEPEST = 3.6, 8.2
NARROWEST_WEDGE = 44


@dataclass(frozen=True, eq=False)
class Ring:
    """`starts` and `spans` are the wedges'. `wedge` and `angles` run parallel to `spokes`."""

    starts: Floats
    spans: Floats
    spokes: list[Spoke]
    wedge: Ints
    angles: Floats
    profile: sparse.csr_array
    rankings: list[Ranking]
    comparison: Comparison


@dataclass(frozen=True, eq=False)
class Rings:
    """One facet's ring in every period. It is `depth` pixels deep in them all."""

    facet: Facet
    depth: float
    periods: list[Ring]


def lay_out_rings(section: Spec, disc: Disc, facet: Facet, font: Font) -> Rings:
    found = []
    for period, cloud in enumerate(disc.clouds):
        profile = profiles(
            external(disc.series.topic, facet, cloud.snapshot.entities, cloud.snapshot.documents, period)
        )
        found.append((profile, rank_keywords(profile, cloud.clusters.wedge, len(cloud.clusters.ids))))
    leading = [facet.labels[k] for _, rankings in found for ranking in rankings for k in ranking.keywords[:8]]
    largest = section.get("size") or float(np.clip(disc.radius / 22, 16, 19))
    smallest = min(max(11.5, 0.6 * largest), 0.75 * largest)
    usual = np.quantile(widths(leading, font), 0.8) * 0.9 if leading else 0
    depth = round(float(np.clip(usual, SHALLOWEST, DEEPEST)) * largest) + 2 * INSET
    typesetter = Typesetter(facet.labels, font, smallest, largest, disc.radius + INSET, depth - 2 * INSET)
    periods = [
        _lay_out(disc, cloud, profile, rankings, typesetter, section.get("top"))
        for cloud, (profile, rankings) in zip(disc.clouds, found, strict=True)
    ]
    return Rings(facet, depth, periods)


def _lay_out(
    disc: Disc,
    cloud: Cloud,
    profile: sparse.csr_array,
    rankings: list[Ranking],
    setter: Typesetter,
    top: int | None,
) -> Ring:
    wedge, focused = cloud.clusters.wedge, np.flatnonzero(np.isin(cloud.snapshot.entities, disc.focus))
    if not len(wedge):
        return Ring(
            np.zeros(0), np.zeros(0), [], wedge, np.zeros(0), profile, [], compare(profile, focused, 0)
        )
    counts = np.bincount(wedge)
    centres = np.array([cluster_centre(cloud.points[rows]) for rows in members(wedge)])
    arc = 2 * np.pi * setter.radius * counts[np.unique(wedge[focused])].sum() / len(wedge)
    comparison = compare(profile, focused, int(arc / (1.25 * setter.largest)))
    reserved = _reserve(comparison, rankings, cloud.points[focused], wedge[focused], centres, setter)
    needed = np.array([sum(spoke.span for spoke in spokes) for spokes in reserved])
    spans = wedge_spans(
        counts, np.maximum(needed + 2 * WEDGE_MARGIN / setter.radius, NARROWEST_WEDGE / setter.radius)
    )
    starts = wedge_starts(centres, spans)

    fans = [
        fan_out(middle, setter.spokes_of(ranking, middle, span, top), span, setter.radius)
        for middle, ranking, span in zip(reserved, rankings, spans, strict=True)
    ]
    spokes = [spoke for fan, _ in fans for spoke in fan]
    holder = np.repeat(np.arange(len(fans)), [len(fan) for fan, _ in fans])
    angles = starts[holder] + np.concatenate([offsets for _, offsets in fans])

    # A spring joins each entity to its keywords in its own wedge, and a weak one to the wedge's middle.
    related = profile[:, [spoke.keyword for spoke in spokes]].toarray() * (wedge[:, None] == holder)
    ends = related @ polar(angles, 1) + 0.01 * polar(starts + spans / 2, 1)[wedge]
    turn = best_turn(cloud.points, ends, 1 / (related.sum(axis=1) + 0.01))
    return Ring(starts + turn, spans, spokes, holder, angles + turn, profile, rankings, comparison)


def _reserve(
    comparison: Comparison,
    rankings: list[Ranking],
    points: Floats,
    wedge: Ints,
    centres: Floats,
    setter: Typesetter,
) -> list[list[Spoke]]:
    """The focus's keywords, each in the wedge of its strongest holder and on that holder's side of it."""
    reserved: list[list[Spoke]] = [[] for _ in centres]
    if not len(comparison.keywords):
        return reserved
    strength = comparison.strength
    owner = strength.argmax(axis=0)
    shared = np.arange(len(owner)) < comparison.shared
    total = strength.sum(axis=0)
    typical = [
        rankings[home].weights[rankings[home].keywords == keyword].sum()
        for home, keyword in zip(wedge[owner], comparison.keywords, strict=True)
    ]
    weights = np.where(
        shared, 0.2 + 0.8 * total / total.max(), np.maximum(typical, 0.4 * total / total.max())
    )
    spokes = setter.reserved(comparison.keywords, weights, shared)
    sideways = (centres[wedge] * points[:, ::-1]) @ [1, -1]
    for home in np.unique(wedge):
        side = np.zeros(len(wedge))
        side[wedge == home] = (
            np.argsort(np.argsort(sideways[wedge == home])) - ((wedge == home).sum() - 1) / 2
        )
        lean = np.where(shared, 0, side[owner])
        # Each run is heaviest toward the middle, where the shared keywords stand together.
        hand = np.where(lean == 0, np.argsort(np.argsort(-total)) % 2 - 0.5, np.sign(lean))
        order = np.lexsort((hand / total, np.where(shared, 0, lean + hand / 4)))
        reserved[home] = [spokes[k] for k in order if wedge[owner[k]] == home]
    return reserved
