"""An adjacency matrix as a table of links."""

from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from renderer.data.read.names import column
from renderer.data.read.sourced import LINE, Part, join_parts
from renderer.data.read.tables.grid import Grid
from renderer.data.read.tables.header import is_value
from renderer.data.read.typed import Table
from renderer.data.read.values.column import NOTHING
from renderer.data.read.values.text import as_id, as_text, composed, trimmed
from renderer.spec.section import Spec

# Headers are trimmed, so no node's column has one of these names.
_ROW, _COLUMN, _CELL = " row", " column", " cell"


@dataclass(frozen=True)
class Matrix(Part):
    """A row for each cell that is not zero. A matrix is directed unless it is symmetric or a triangle."""

    nodes: Sequence[str]
    directed: bool


def as_matrix(part: Part, section: Spec) -> Matrix | None:
    """A symmetric matrix gives each link once, unless the section says `directed`."""
    schema = part.rows.collect_schema()
    texts = part.rows.select(
        LINE, *(as_text(column(name), schema[name]).alias(name) for name in part.columns)
    )
    cells = _labelled(texts, part) if len(part.columns) > 1 else None
    if cells is None:
        return None
    heads = [name for name in cells.columns if name not in (LINE, _ROW)]
    nodes = pl.DataFrame({"id": [*heads, *cells[_ROW]]}).select(_id(pl.col("id"))).to_series()
    nodes = nodes.drop_nulls().unique(maintain_order=True)
    long = cells.unpivot(index=[LINE, _ROW], variable_name=_COLUMN, value_name=_CELL).filter(
        pl.col(_CELL) != "0"
    )
    long = long.select(LINE, source=_id(pl.col(_ROW)), target=_id(pl.col(_COLUMN)), weight=_CELL)
    long = long.sort(LINE, maintain_order=True)
    weight = Table(join_parts([Part(long.lazy(), part.source)]), section).number("weight")
    links = long.with_columns(weight).filter(pl.col("weight") != 0)
    mirrored = links.join(
        links, left_on=["source", "target", "weight"], right_on=["target", "source", "weight"], how="semi"
    )
    ahead = pl.col("source").cast(pl.Enum(nodes)) <= pl.col("target").cast(pl.Enum(nodes))
    if len(mirrored) == len(links) and not section.get("directed"):
        links = links.filter(ahead)
    halves = links.filter(pl.col("source") != pl.col("target")).select(ahead.n_unique()).item()
    return Matrix(links.lazy(), part.source, nodes.to_list(), halves > 1)


def _labelled(texts: pl.LazyFrame, part: Part) -> pl.DataFrame | None:
    """The cells with a column for each node and each row's node in `_ROW`, or None if this is no matrix."""
    names = part.columns
    # One row more than a square has: a long table of links is never collected.
    top = texts.head(len(names) + 1).drop(LINE).select(trimmed(pl.all())).collect()
    corner = [cell for row in top[:20, 1:20].rows() for cell in row if cell and cell.lower() not in NOTHING]
    if not corner or 2 * sum(map(is_value, corner)) <= len(corner):
        return None
    header = part.header.names if isinstance(part, Grid) else names
    labels = top.select(_id(pl.first())).to_series().drop_nulls().to_list()
    if header is not None and len(set(labels)) == len(labels):
        heads = pl.DataFrame({"id": names[1:]}).select(_id(pl.first())).to_series().to_list()
        if len(labels) > 1 and set(labels) <= set(heads):
            return texts.rename({names[0]: _ROW}).collect()
        if len(labels) > 1 and [label.casefold() for label in labels] == [head.casefold() for head in heads]:
            return texts.rename(dict(zip(names, [_ROW, *labels], strict=True))).collect()
        if not header[0] and not all(map(is_value, labels)):  # Rows and columns are different nodes.
            return texts.rename({names[0]: _ROW}).collect()
    if len(top) == len(names) and all(map(is_value, labels)):
        diagonal = {top[index, index] or "0" for index in range(len(names))}
        # Three rows of three numbers are more often three links.
        if (len(diagonal) == 1 and len(names) > 3) or (diagonal <= {"0", "0.0"} and len(names) > 2):
            nodes = names if header else [str(number + 1) for number in range(len(names))]
            square = texts.collect().rename(dict(zip(names, nodes, strict=True)))
            return square.with_columns(pl.Series(_ROW, nodes))
    return None


def _id(text: pl.Expr) -> pl.Expr:
    return as_id(composed(trimmed(text)))
