"""What an edge map says about itself, in its legend, above its plot and to screen readers."""

from renderer.data.dataset import Dataset
from renderer.kinds.edge_map.dates import precision, spell
from renderer.kinds.edge_map.network import Network
from renderer.spec.section import Spec
from renderer.spec.theme import Theme


def size_heading(spec: Spec, dataset: Dataset) -> str:
    size = spec["encodings"]["size"]
    return size.get("title") or capitalised(dataset.describe(size["field"]))


def link_names(spec: Spec, network: Network) -> tuple[str | None, str]:
    """The words for a link in, which an undirected graph has none of, and for a link out."""
    names = spec["encodings"]["link_names"]
    if not network.directed:
        return None, names.get("outgoing", "linked with")
    return names.get("incoming", "linked from"), names.get("outgoing", "links to")


def color_words(network: Network, layout: str, theme: Theme) -> tuple[str, str]:
    """The heading and the text of the colour key."""
    basis, on_map = _basis(network), layout == "similarity"
    if theme.style["saturation"] < 0.25:
        if on_map:
            return "Place and shade", f"Near means alike in {basis}. Strong shades are unusual."
        return "Shade", f"Strong shades are unusual in {basis}."
    if on_map:
        return "Place and colour", f"Near in place and hue means alike in {basis}. Grey is middling."
    return "Colour", f"Near in hue means alike in {basis}. Grey is middling."


def dates_of(network: Network) -> list[str | None]:
    unit = precision(network.times)
    known = network.nodes["time"].is_not_null()
    return [
        spell(time, unit) if is_known else None for time, is_known in zip(network.times, known, strict=True)
    ]


def focus_facts(spec: Spec, network: Network, focus: int, date: str | None, unlabelled: int) -> str:
    """`1724 · linked from 9 · links to 54`."""
    incoming, outgoing = link_names(spec, network)
    facts = [
        date,
        incoming and f"{incoming} {len(network.incoming(focus)):,}",
        f"{outgoing} {len(network.outgoing(focus)):,}",
        unlabelled and f"no room for {unlabelled:,} of the names",
    ]
    return "  ·  ".join(fact for fact in facts if fact)


def description(spec: Spec, network: Network) -> str:
    is_timeline = spec["layout"]["type"] == "timeline"
    order = "in the order of their dates" if is_timeline else f"placed by likeness in {_basis(network)}"
    names = [network.nodes["name"][node] for node in network.focus]
    links = f", with the links of {_listed(names)}{' in turn' * (len(names) > 1)}" if names else ""
    return f"An edge map of {network.size:,} node{'s' * (network.size > 1)} {order}{links}."


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def _basis(network: Network) -> str:
    if len(network.alike_by) > 3:
        return f"{len(network.alike_by)} fields"
    return _listed([name.replace("_", " ") for name in network.alike_by] or ["shared links"])


def _listed(names: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
