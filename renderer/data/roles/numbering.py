"""From the ids that tables mention to node numbers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import polars as pl

from renderer.data.guess.names import ID, NODE
from renderer.data.read.names import column as literal
from renderer.data.read.names import usual_name
from renderer.data.read.sourced import quoted
from renderer.data.read.tables.reader import Table
from renderer.data.roles.assign import counted
from renderer.spec.section import Spec

# Shorter tables are worked out once and kept; longer ones are streamed for each question.
MOST_ROWS_KEPT = 4_000_000
_NAMING_KEYS = {"id", "node", "header", "columns"}


class Mentions:
    """The ids in one column. Each is tidied once, however many rows hold it."""

    def __init__(self, table: Table, column: str) -> None:
        self.column = column
        cells = table.rows.group_by(literal(column)).agg(pl.len().alias(" rows"))
        self.cells = table.collect(cells.select(cell=literal(column), id=table.text(column), rows=" rows"))
        self.ids = self.cells["id"].drop_nulls()


@dataclass(frozen=True)
class Rows:
    """A table whose roles are found and checked, but whose nodes have no numbers yet."""

    table: Table
    section: Spec
    # The columns that name nodes, by the name that they will have.
    ends: dict[str, Mentions]
    values: dict[str, pl.Expr]
    # For the account of how the table was read: each role's column, and other columns that have a use.
    chosen: Mapping[str, str] = field(default_factory=dict)
    also_read: Sequence[str] = ()

    @property
    def count(self) -> int:
        return int(next(iter(self.ends.values())).cells["rows"].sum())

    def numbered(self, ids: pl.Series, **more: pl.Expr) -> pl.LazyFrame:
        """The rows that name known nodes, with node numbers in place of ids."""
        numbers = ids.rename("id").to_frame().with_row_index("number")
        cells = {f"{end} cell": literal(mentions.column) for end, mentions in self.ends.items()}
        rows = self.table.rows.select(**cells, **self.values, **more)
        for end, mentions in self.ends.items():
            known = mentions.cells.join(numbers, on="id").select(
                "cell", pl.col("number").cast(pl.Int32).alias(end)
            )
            rows = rows.join(known.lazy(), left_on=f"{end} cell", right_on="cell", build_side="force_right")
        rows = rows.select(*self.ends, *self.values, *more)
        return rows.collect().lazy() if self.count <= MOST_ROWS_KEPT else rows


def mentioned_ids(tables: Sequence[Rows]) -> pl.Series:
    columns = [mentions.ids for rows in tables for mentions in rows.ends.values()]
    return pl.concat([pl.Series("id", [], pl.String), *columns]).unique().sort()


def doubt_headers(tables: Sequence[Rows]) -> None:
    """Warns of a column of ids that is headed by one: the file has no header, and its first row was lost."""
    for rows in tables:
        column = rows.ends["node"].column if "node" in rows.ends else None
        if column is None or usual_name((*ID, *NODE), [column]) or rows.section.keys() & _NAMING_KEYS:
            continue
        if any(column in mentions.ids for other in tables for mentions in other.ends.values()):
            rows.section.warn(
                None,
                f"the first row of {rows.table.name} was taken for a header, but {quoted(column)} is a node",
                "If the file has no header, name its columns with `columns`. If it has one, set `header`.",
            )


def report_strays(rows: Rows, ids: pl.Series) -> None:
    """One warning for the rows that name no known node; a mistake if that is all of them."""
    stray_cells = {
        mentions.column: mentions.cells.filter(~pl.col("id").is_in(ids.implode()).fill_null(False))
        for mentions in rows.ends.values()
    }
    unknown = pl.concat([cells["id"] for cells in stray_cells.values()]).unique().sort(nulls_last=True)
    if unknown.is_empty():
        return
    is_stray = pl.any_horizontal(
        literal(column).is_in(cells["cell"].implode(), nulls_equal=True)
        for column, cells in stray_cells.items()
    )
    count = rows.table.rows.select(is_stray.sum()).collect().item()
    examples = ", ".join("a blank" if id_ is None else quoted(id_) for id_ in unknown.head(3))
    if are_blank := unknown.drop_nulls().is_empty():
        blank = " or ".join(quoted(column) for column, cells in stray_cells.items() if len(cells))
        cause, cure = f"no node in {blank}", "fill those cells"
    else:
        cause = f"a node that the nodes table lacks (such as {examples})"
        cure = "add the nodes or correct the ids"
    if count == rows.count:
        columns = " and ".join(f"'{column}'" for column in stray_cells)
        known = ", ".join(map(quoted, ids.head(3)))
        raise rows.section.error(
            None,
            f"every row of {rows.table.name} names {cause}",
            "Fill those cells, or name another column for the role."
            if are_blank
            else f"Check that {columns} and the nodes' `id` hold the same ids. The nodes' ids begin {known}.",
        )
    verb = "names" if count == 1 else "name"
    rows.section.warn(
        None,
        f"left out {counted(count, 'row')} of {rows.count:,} in {rows.table.name} that {verb} {cause}",
        f"The first is at {rows.table.locate(is_stray)}. To keep them, {cure}.",
    )
