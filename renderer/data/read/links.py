"""Tables of links, which may also come as an adjacency matrix or as an edge list with no header."""

import polars as pl

from renderer.data.read.names import SOURCE_NAMES, TARGET_NAMES, column, find_name, usual_name
from renderer.data.read.sourced import LINE, Part, join_parts
from renderer.data.read.table import read_parts, table_of
from renderer.data.read.tables.grid import Grid
from renderer.data.read.tables.header import is_plainly_header, is_value, stated_names
from renderer.data.read.tables.matrix import as_matrix
from renderer.data.read.typed import Table
from renderer.spec.section import Spec

__all__ = ["JSON_KEYS", "SOURCE_NAMES", "TARGET_NAMES", "as_links", "read_links"]

JSON_KEYS = ("links", "edges", "data", "results")
_MEASURES = ("weight", "value", "count", "type")


def read_links(section: Spec) -> Table:
    """As `read_table`, but a matrix or a bare edge list gets the columns source, target and weight."""
    return table_of([as_links(part, section) for part in read_parts(section, JSON_KEYS)], section)


def as_links(part: Part, section: Spec) -> Part:
    """The part with a link in each row."""
    if "columns" in section or _names_its_ends(part, section):
        return part
    if matrix := as_matrix(part, section):
        return matrix
    if isinstance(part, Grid) and len(part.columns) > 1 and "header" not in section:
        if part.header.names is None:
            return _with_usual_names(part.rows, part)
        if _header_is_a_link(part, section):
            return _with_usual_names(_with_header_as_row(part), part)
    return part


def _names_its_ends(part: Part, section: Spec) -> bool:
    if any(find_name(name, part.columns) for name in stated_names(section)):
        return True
    return bool(usual_name(SOURCE_NAMES, part.columns) and usual_name(TARGET_NAMES, part.columns))


def _header_is_a_link(grid: Grid, section: Spec) -> bool:
    cells = [cell for cell in grid.header.names or () if cell]
    if len(cells) < 2 or is_plainly_header(cells) or usual_name(_MEASURES, cells):
        return False
    if any(is_value(cell) or cell.startswith("{") for cell in cells):
        return True
    table = Table(join_parts([grid]), section)
    if table.any(pl.any_horizontal(table.label(name).is_in(cells[:2]) for name in grid.columns[:2])):
        return True
    if any(table.is_numeric(name) for name in grid.columns):
        return False
    # Nothing tells: a CSV nearly always has a header, and a bare list nearly never.
    path = grid.source.path
    return path is not None and not {".csv", ".tsv", ".xlsx"} & {suffix.lower() for suffix in path.suffixes}


def _with_header_as_row(grid: Grid) -> pl.LazyFrame:
    cells = [cell for cell in grid.header.names or () if cell]
    first = pl.LazyFrame(dict(zip(grid.columns, ([cell] for cell in cells), strict=False)))
    first = first.with_columns(pl.lit(grid.header.data_line - 1, pl.UInt32).alias(LINE))
    return pl.concat([first, grid.rows], how="diagonal").select(*map(column, grid.columns), LINE)


def _with_usual_names(rows: pl.LazyFrame, grid: Grid) -> Part:
    """The ends, then a weight and a time in either order, as SNAP, KONECT and networkx write them."""
    source, target, *others = grid.columns
    columns = {"source": column(source), "target": column(target)}
    sample = rows.head(200).collect()
    if others and sample[others[0]].str.starts_with("{").any():
        attributes = pl.concat_str(map(column, others), separator=" ", ignore_nulls=True)
        keys = sample.select(attributes.str.extract_all(r"'\w+':")).to_series().explode().drop_nulls()
        for key in keys.unique(maintain_order=True):
            value = attributes.str.extract(key + r" ('[^']*'|[^,}]*)").str.strip_chars("'")
            columns.setdefault(key[1:-2], value)
        others = []
    for number, name in enumerate(others, 3):
        values = sample[name].drop_nulls().str.strip_chars()
        timed = values.str.contains(r"^(?:\d{9,}(?:\.\d+)?$|\d+[-/]\d+[-/]\d)").all()
        role = "time" if timed else "weight" if any(map(is_value, values)) else None
        columns[role if role and role not in columns else f"column {number}"] = column(name)
    return Part(rows.select(LINE, **columns), grid.source)
