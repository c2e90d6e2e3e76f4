"""Which two columns are the ends of a link, where their names don't say."""

import re
from collections.abc import Sequence

import polars as pl

from renderer.data.read.first_row import are_paired
from renderer.data.read.typed import Table

# What pandas and R call a column of row numbers, once it has been saved and read again.
_UNNAMED = re.compile(r"column 1|Unnamed: 0|\.\.\.1|index|(?:edge|link|row)[ _]?(?:id)?|#", re.I)


def row_numbers(table: Table, columns: Sequence[str]) -> list[str]:
    """Those of the columns that only number the rows."""
    return [name for name in columns if _UNNAMED.fullmatch(name) and is_serial(table, name)]


def is_serial(table: Table, name: str) -> bool:
    """Whether every row has a whole number of its own."""
    number = table.text(name).cast(pl.Int64, strict=False)
    if table.any(number.is_null()):
        return False
    return bool(table.collect(table.rows.select(number.n_unique() == pl.len())).item())


def likely_ends(table: Table, columns: Sequence[str]) -> list[str]:
    """The columns in order, without any that stand before the ends: row numbers, a link's id, a measure."""
    names = list(columns)
    for name in row_numbers(table, names[:-2]):
        names.remove(name)
    if len(names) > 2 and not are_paired(*names[:2]) and _go_together(table, *names[1:3]):
        is_id = names[0].casefold() == "id"
        if is_id or (table.is_numeric(names[0]) and not table.is_numeric(names[1])):
            return names[1:]
    return names


def _go_together(table: Table, first: str, second: str) -> bool:
    if table.is_numeric(first) != table.is_numeric(second):
        return False
    # Columns of numbers share values by chance.
    shared = table.text(first).is_in(table.text(second).implode())
    return are_paired(first, second) or (not table.is_numeric(first) and table.any(shared))
