"""Which kinds suit some data, and what a first spec of each kind says beyond `data`."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from renderer.errors import InputError, Mistake

# More labels than this are slow to lay out and can't be read at once.
_MAP_TOP = 1000
_PERIOD_TOP = 100
_LOG_PERIODS = 6
_EDGE_MAP_TOP = 400
_MATRIX_TOP = 20
_PEOPLE = re.compile(r"author|people|person|actor|cast|director|member|artist|writer|inventor", re.I)


@dataclass
class Traits:
    """What the data has, whichever files hold it."""

    nodes: int = 0
    named: bool = False
    long_labels: bool = False
    graph: bool = False
    links: bool = False
    directed: bool = False
    timed_links: bool = False
    events: bool = False
    actors: bool = False
    timed_events: bool = False
    # The measure of a series.
    measure: str | None = None
    facets: list[str] = field(default_factory=list)
    # Columns of the nodes: all that hold numbers, one that says how big a node is, and one that groups them.
    numbers: list[str] = field(default_factory=list)
    size: str | None = None
    groups: str | None = None


@dataclass
class Advice:
    """Values by their dotted keys, each with a comment. `unused` are the parts of `data` to leave out."""

    settings: dict[str, tuple[Any, str]] = field(default_factory=dict)
    unused: tuple[str, ...] = ()
    # What a focus does, if the figure is better with its largest node as one.
    focus_note: str | None = None


def fitting_kinds(traits: Traits) -> list[str]:
    """The kinds that the data can give, the most telling first."""
    favoured = {
        "trend_map": traits.measure or (traits.timed_events and not traits.actors and not traits.links),
        # A map of bare numbers says little, but who follows whom does.
        "pixel_matrix": traits.timed_links or (traits.events and not traits.named and not traits.links),
        "edge_map": traits.directed and traits.facets and traits.nodes <= _EDGE_MAP_TOP,
        "solar_map": len(traits.facets) > 1 and not (traits.links or traits.events),
        "map": True,
    }
    possible = [kind for kind in _KINDS if not _lack(kind, traits)]
    return [kind for kind in favoured if favoured[kind] and kind in possible] + [
        kind for kind in possible if not favoured[kind]
    ]


def advise(kind: str, traits: Traits) -> Advice:
    if lack := _lack(kind, traits):
        others = fitting_kinds(traits)
        instead = f", or choose a kind that fits: {', '.join(others)}" if others else ""
        raise InputError(Mistake(f"kind {kind} needs {lack}", f"Add a file that has them{instead}."))
    return _KINDS[kind](traits)


def _lack(kind: str, traits: Traits) -> str | None:
    alike = traits.links or traits.actors or traits.measure or traits.facets
    met, need = {
        "map": (alike or traits.graph or traits.groups, "links, events with actors, a series or keywords"),
        "trend_map": (
            traits.measure or traits.timed_events or traits.timed_links,
            "dates: a series, or events or links with a time",
        ),
        "edge_map": (alike or len(traits.numbers) > 1, "links, or keywords or numbers to compare nodes by"),
        "solar_map": (traits.facets, "keywords: a column of lists, or a table of nodes and their tags"),
        "pixel_matrix": (
            traits.links or (traits.actors and traits.timed_events),
            "links, or events with an actor and a time",
        ),
    }[kind]
    return None if met else f"{need}, and this data has none"


def _map(traits: Traits) -> Advice:
    settings = _similarity(traits) | _sizes(traits) | _countries(traits) | _top(traits, _MAP_TOP)
    return Advice(settings)


def _trend_map(traits: Traits) -> Advice:
    settings = _similarity(traits) | _sizes(traits) | _countries(traits)
    if traits.measure:
        settings["metrics.short_term"] = ({"type": "change", "field": traits.measure}, "heat")
    else:
        # A log's favourites come and go, and the map keeps room for them all.
        settings["time.at_most"] = (_LOG_PERIODS, "periods; or give a `start`, an `end` and a `step`")
    if traits.nodes > 30:
        settings["layout.top"] = (min(_PERIOD_TOP, traits.nodes // 2), "how many nodes each period shows")
    return Advice(settings)


def _edge_map(traits: Traits) -> Advice:
    settings = _similarity(traits) | _sizes(traits)
    if alike := traits.facets or ([] if traits.links or settings.get("data.edges") else traits.numbers):
        settings["layout.of"] = (alike, "nodes that are alike in these lie close together")
    focus_note = "the node whose links are drawn" if traits.links else None
    return Advice(settings | _top(traits, _EDGE_MAP_TOP), focus_note=focus_note)


def _solar_map(traits: Traits) -> Advice:
    settings: dict[str, tuple[Any, str]] = {}
    rings = list(traits.facets)
    if traits.long_labels and len(rings) > 1:
        topic = next((facet for facet in rings if _PEOPLE.search(facet)), rings[-1])
        rings.remove(topic)
        settings["layout.topic"] = (topic, "what stands in the disc; `nodes` gives the rows themselves")
    settings["layout.ring"] = (rings[0], "the facet whose keywords are spelt out")
    return Advice(settings)


def _pixel_matrix(traits: Traits) -> Advice:
    if traits.links:
        return Advice(_top(traits, _MATRIX_TOP), unused=("events", "series", "facets"))
    settings: dict[str, tuple[Any, str]] = {
        "data.edges": ({"type": "interlocking"}, "links each actor to those whom they followed on a node"),
        "layout.top": (_MATRIX_TOP, "how many of the busiest actors to draw"),
    }
    # The actors become the nodes, so what describes the items has no place.
    return Advice(settings, unused=("graph", "nodes", "series", "facets"))


def _similarity(traits: Traits) -> dict[str, tuple[Any, str]]:
    of = ["events"] if traits.actors else traits.facets or (["series"] if traits.measure else [])
    if traits.links or not of:
        return {}
    return {"data.edges": ({"type": "similarity", "of": of}, "links each node to those most like it")}


def _sizes(traits: Traits) -> dict[str, tuple[Any, str]]:
    if traits.measure:
        return {"metrics.long_term": ({"type": "total", "field": traits.measure}, "size")}
    if traits.size and not traits.events:
        return {"metrics.long_term": (traits.size, "the column that sets a node's size")}
    return {}


def _countries(traits: Traits) -> dict[str, tuple[Any, str]]:
    note = "remove this to have countries found from the links"
    return {"layout.countries": (traits.groups, note)} if traits.groups else {}


def _top(traits: Traits, most: int) -> dict[str, tuple[Any, str]]:
    # Leaving out a few would gain nothing.
    is_large = traits.nodes > 1.25 * most
    return {"layout.top": (most, "only the largest nodes; raise it for more")} if is_large else {}


_KINDS: dict[str, Callable[[Traits], Advice]] = {
    "map": _map,
    "trend_map": _trend_map,
    "edge_map": _edge_map,
    "solar_map": _solar_map,
    "pixel_matrix": _pixel_matrix,
}
KINDS = tuple(_KINDS)
