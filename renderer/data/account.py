"""How the data was read, in words: one line for every run, and the whole of it for `--check`.

It tells only what is known already or quick to count, so derived links are described and not counted.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from renderer.data.guess.names import OTHER_NAMES
from renderer.data.read.names import usual_name
from renderer.data.read.sourced import quoted
from renderer.data.roles.assign import counted
from renderer.data.roles.numbering import Rows
from renderer.data.roles.series import SeriesTable
from renderer.data.roles.sources import Sources
from renderer.spec.section import Spec

if TYPE_CHECKING:
    from renderer.data.dataset import Dataset

_MOST_ROWS_PAIRED = 200_000
_MOST_LISTED = 30
_ORDER = ("id", "source", "target", "node", "actor", "field", "label", "time", "start", "end", "weight")
# These never move a mark, so the short line leaves them out.
_MINOR = ("name", "description", "url", "image")
_DERIVED = {"similarity": "similarity", "interlocking": "who answered whom", "cooccurrence": "co-occurrence"}


@dataclass(frozen=True)
class Reading:
    """One table, under the key that it has in `data`."""

    key: str
    rows: Rows
    roles: Mapping[str, str]
    # The parts of the spec, besides its own section, that can name its columns.
    named_in: Any = ()
    # Whether it is part of a graph file, whose format says what its ids, ends and weights are.
    is_defined: bool = False

    def is_guess(self, role: str) -> bool:
        is_wide = role in ("weight", "measure") and self.rows.section.get("wide")
        return role not in self.rows.section and not is_wide


def short_account(spec: Spec, dataset: "Dataset") -> str:
    """Such as `read 34 nodes, 78 links, 3 periods; edges: source 'From', target 'To', time 'Sent'`."""
    parts = [f"read {_counts(spec, dataset)}"]
    for reading in _readings(spec, _sources(dataset)):
        guesses = [
            _role(role, column)
            for role, column in reading.roles.items()
            if reading.is_guess(role) and role not in _MINOR and not (reading.is_defined and column == role)
        ]
        if guesses:
            parts.append(f"{reading.key}: {', '.join(guesses)}")
    return "; ".join(parts)


def full_account(spec: Spec, dataset: "Dataset") -> str:
    lines = [f"read {_counts(spec, dataset)}"]
    if papers := _sources(dataset).papers:
        rows = papers.nodes.rows
        lines.append(f"  papers: {counted(rows.count, 'paper')} of {rows.table.name}")
        lines.append(f"    topics: {', '.join(papers.topics)}")
    for reading in _readings(spec, _sources(dataset)):
        rows = reading.rows
        lines.append(f"  {reading.key}: {counted(rows.count, 'row')} of {rows.table.name}")
        lines += [
            f"    {_role(role, column)}{' (guessed)' if reading.is_guess(role) else ''}"
            for role, column in reading.roles.items()
        ]
        used = {part for column in reading.roles.values() for part in (column, *column.split(" + "))}
        asked = {*map(rows.table.find, _texts([rows.section.plain, reading.named_in]))}
        used |= {*rows.also_read, *(mentions.column for mentions in rows.ends.values())}
        others = [column for column in rows.table.columns if column not in used]
        for heading, is_read in (("also read", True), ("unused", False)):
            if columns := [column for column in others if (column in asked) == is_read]:
                more = f" and {len(columns) - _MOST_LISTED:,} more" if len(columns) > _MOST_LISTED else ""
                lines.append(f"    {heading}: {', '.join(map(quoted, columns[:_MOST_LISTED]))}{more}")
    return "\n".join(lines)


def _sources(dataset: "Dataset") -> Sources:
    return dataset.sources or Sources()


def _role(role: str, column: str) -> str:
    return f"{role} {quoted(column)}" if column else f"{role} from the row's number"


def _counts(spec: Spec, dataset: "Dataset") -> str:
    sources, parts = _sources(dataset), [counted(dataset.size, "node")]
    everyone = dataset.scope.everyone if dataset.scope else dataset.size
    if topic := dataset.topic:
        parts = [f"{len(topic.documents.ids):,} {topic.noun} with {everyone:,} {topic.plural}"]
    if everyone != dataset.size:
        parts = [f"{parts[0] if topic else counted(everyone, 'node')} ({dataset.size:,} kept)"]
    parts.append(_links(spec, dataset))
    if sources.events:
        parts.append(counted(sources.events.rows.count, "event"))
    if (periods := dataset.periods) is not None:
        first, last = periods.names[0], periods.names[-1]
        # A period's name is its start, which would pass for its whole where it is several units long.
        lead = "" if periods.step and periods.step.count == 1 else "starting "
        starts = first if first == last else f"{first} to {last}"
        parts.append(f"{counted(len(periods), 'period')} ({lead}{starts})")
    return ", ".join(parts)


def _links(spec: Spec, dataset: "Dataset") -> str:
    rule, stated = spec["data"].get("edges", {}).get("type"), _sources(dataset).edges
    is_topic, papers = dataset.topic is not None, _sources(dataset).papers
    if not dataset.has_edges:
        return "no links"
    if papers and dataset.directed and not (rule or stated):
        return "links by citation" if is_topic else counted(dataset.links().height, "citation")
    if rule or not stated:
        implied = "cooccurrence" if is_topic else "interlocking" if dataset.directed else "similarity"
        return f"links by {_DERIVED[rule or implied]}"
    noun, rows = "directed link" if dataset.directed else "link", stated.rows.count
    if is_topic:
        return f"{counted(rows, 'row')} of links between documents"
    if rows > _MOST_ROWS_PAIRED:
        return f"{rows:,} rows of {noun}s"
    pairs = dataset.links().height
    return counted(pairs, noun) + ("" if pairs == rows else f" from {counted(rows, 'row')}")


def _readings(spec: Spec, sources: Sources) -> Iterator[Reading]:
    data, metrics = spec["data"], spec.plain["metrics"]
    derived = {key: data.plain.get(key) for key in ("facets", "edges") if "path" not in data.get(key, {})}
    fields = {**spec.plain, "data": derived}
    for key, nodes in (("nodes", sources.nodes), ("graph's nodes", sources.graph_nodes)):
        if nodes and not (sources.papers and nodes is sources.nodes):
            # A given layout finds its fields under other names too.
            is_given = spec.get("layout", {}).get("type") == "given"
            placed = (
                usual_name((name, *others), nodes.table.columns) for name, others in OTHER_NAMES.items()
            )
            also = list(filter(None, placed)) if is_given else []
            numbered = {"id": ""} if nodes.numbered else {}
            yield Reading(key, nodes.rows, numbered | dict(nodes.rows.chosen), [fields, also], key != "nodes")
    if edges := sources.edges:
        key = "edges" if "edges" in data else "graph's edges"
        yield Reading(key, edges.rows, _roles(edges.rows), is_defined=not edges.is_table)
    if events := sources.events:
        yield Reading("events", events.rows, _roles(events.rows), metrics)
    if (series := sources.series) and "series" in data:
        yield Reading("series", series.rows, _roles(series.rows) | _measure(spec, series), metrics)
    for name, rows in sources.facets.items():
        yield Reading(name, rows, _roles(rows))


def _roles(rows: Rows) -> dict[str, str]:
    roles = rows.chosen or {end: mentions.column for end, mentions in rows.ends.items()}
    return {role: roles[role] for role in (*_ORDER, *roles) if role in roles}


def _measure(spec: Spec, series: SeriesTable) -> dict[str, str]:
    """The first, where no metric names one."""
    asked = {series.rows.table.find(text) for text in _texts(spec.plain["metrics"])}
    if series.dates:
        return {"measure": " to ".join(dict.fromkeys([series.columns[0], series.columns[-1]]))}
    if not series.measures or asked & set(series.columns):
        return {}
    return {"measure": series.measures[0]}


def _texts(value: Any) -> Iterator[str]:
    """Whatever in a spec could name a column."""
    if isinstance(value, str):
        yield value
    elif isinstance(value, list):
        for item in value:
            yield from _texts(item)
    elif isinstance(value, dict):
        for key, item in value.items():
            if key in ("where", "facets", "on") and isinstance(item, dict):
                yield from item
            if key not in ("title", "subtitle", "caption", "kind", "type", "path", "output"):
                yield from _texts(item)
