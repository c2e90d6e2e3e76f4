"""What every graph parser fills in, and how it becomes two tables."""

from dataclasses import dataclass, field
from typing import Any

import polars as pl

from renderer.data.read.sourced import LINE, Part, Source, quoted
from renderer.data.read.tables.records import frame_of, text_series
from renderer.errors import warn

Attributes = dict[str, Any]


@dataclass(frozen=True)
class GraphParts:
    nodes: Part
    edges: Part
    directed: bool


@dataclass
class ParsedGraph:
    source: Source
    directed: bool = False
    nodes: dict[str, Attributes] = field(default_factory=dict)
    node_lines: dict[str, int | None] = field(default_factory=dict)
    edges: list[tuple[str, str, Attributes, int | None]] = field(default_factory=list)
    """The two ends, the attributes and the line."""
    _two_way: list[int] = field(default_factory=list)

    def add_node(self, name: str | None, attributes: Attributes, line: int | None) -> None:
        if name is None or not name.strip():
            raise self.source.error("this node has no id", "Give every node an id.", line)
        if name in self.nodes:
            problem = f"the id {quoted(name)} was already used at {self.source.place(self.node_lines[name])}"
            raise self.source.error(problem, "Give every node an id of its own.", line)
        self.nodes[name] = attributes
        self.node_lines[name] = line

    def add_edge(
        self, tail: str | None, head: str | None, attributes: Attributes, line: int | None, directed: bool
    ) -> None:
        """An undirected edge among directed ones will run both ways."""
        if not tail or not head:
            end = "target" if tail else "source"
            raise self.source.error(f"this edge has no {end}", "Give every edge both of its ends.", line)
        self.directed |= directed
        if not directed:
            self._two_way.append(len(self.edges))
        self.edges.append((tail, head, attributes, line))

    def parts(self) -> GraphParts:
        edges = self.edges
        if self.directed:
            two_way = map(self.edges.__getitem__, self._two_way)
            edges = edges + [(head, tail, *rest) for tail, head, *rest in two_way if head != tail]  # type: ignore[misc]
        tails, heads, attributes, lines = ([edge[index] for edge in edges] for index in range(4))
        links = _with_keys(frame_of(attributes, lines, self.source), source=tails, target=heads)  # type: ignore[arg-type]
        nodes = frame_of(list(self.nodes.values()), list(self.node_lines.values()), self.source)
        nodes = self._with_undeclared(_with_keys(nodes, id=list(self.nodes)), links)
        return GraphParts(Part(nodes.lazy(), self.source), Part(links.lazy(), self.source), self.directed)

    def _with_undeclared(self, nodes: pl.DataFrame, links: pl.DataFrame) -> pl.DataFrame:
        ends = ends_of(links.lazy(), pl.col("source"), pl.col("target")).collect()
        undeclared = ends.join(nodes, on="id", how="anti", maintain_order="left")
        if len(undeclared) and len(nodes):
            name, line = undeclared.row(0)
            problem = (
                f"edges name nodes that are not listed: {len(undeclared):,}, the first being {quoted(name)}"
            )
            warn(problem, "They were added. List them to give them labels.", self.source.place(line))
        return pl.concat([nodes, undeclared], how="diagonal")


def ends_of(links: pl.LazyFrame, source: pl.Expr, target: pl.Expr) -> pl.LazyFrame:
    """The nodes that the links mention, each with the first line that does."""
    ends = pl.concat([links.select(end.alias("id"), LINE) for end in (source, target)]).drop_nulls("id")
    return ends.group_by("id").agg(pl.col(LINE).min()).sort(LINE, "id")


def _with_keys(attributes: pl.DataFrame, **keys: list) -> pl.DataFrame:
    """The keys first. An attribute that has a key's name becomes, say, `id attribute`."""
    clashes = [name for name in attributes.columns if name.casefold() in keys]
    renames = {name: f"{name} attribute" for name in clashes if f"{name} attribute" not in attributes.columns}
    rest = attributes.rename(renames).drop(keys, strict=False)
    return pl.DataFrame({name: text_series(values) for name, values in keys.items()}).hstack(rest)
