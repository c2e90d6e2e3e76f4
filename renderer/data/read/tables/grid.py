"""From a grid of text cells, as delimited files and sheets give it, to named columns."""

import re
from dataclasses import dataclass

import polars as pl

from renderer.data.read.names import tidy_names
from renderer.data.read.sourced import LINE, Part, Source
from renderer.data.read.tables.header import SAMPLE_ROWS, Header, Row, find_header, is_plainly_header
from renderer.data.read.values.text import PADDING
from renderer.errors import warn
from renderer.spec.section import Spec

TOTAL = re.compile(r"(?:grand )?totals?:?|sum:?|summe|gesamt", re.I)
_MOST_NOTES = 10
_NOTE = re.compile(
    r"(?:(?:data )?(?:source|note|nota|fuente|fonte)s?|quellen?|bron|anmerkung) ?: |©|\*+ ", re.I
)


@dataclass(frozen=True)
class Grid(Part):
    """A table that was read from cells. Its header is as written, or None if it had none."""

    header: Header


def cell_names(width: int) -> list[str]:
    return [str(index) for index in range(width)]


def grid_of(cells: pl.DataFrame, source: Source, options: Spec) -> Grid:
    """The table within a sheet of cells, which has `LINE` as its last column."""
    top = cells.head(SAMPLE_ROWS + options.get("header", 0))
    sample = [Row([(cell or "").strip(PADDING) for cell in row], line, line) for *row, line in top.rows()]
    header = find_header(sample, source, options)
    return named_grid(cells.lazy().filter(pl.col(LINE) >= header.data_line), header, source)


def named_grid(cells: pl.LazyFrame, header: Header, source: Source) -> Grid:
    """Names the cells under the header, and leaves out blank rows, blank columns and a footer."""
    positions = cell_names(len(cells.collect_schema()) - 1)
    names = list(header.names) if header.names is not None else [""] * len(positions)
    filled = [pl.col(position).str.strip_chars(PADDING).fill_null("") != "" for position in positions]
    # The first cell nearly always settles it, which spares a look at the others.
    if _first_line(cells, ~filled[0]):
        cells = cells.filter(pl.any_horizontal(filled))
    if is_plainly_header(names) and _first_line(cells, pl.col("0") == names[0]):
        # Files that were joined end to end repeat their header.
        same = [
            pl.col(position).fill_null("") == name for position, name in zip(positions, names, strict=False)
        ]
        cells = cells.filter(~pl.all_horizontal(same))
    if len(names) < len(positions) and (line := _first_line(cells, pl.any_horizontal(filled[len(names) :]))):
        raise source.error(
            f"this row has more cells than the {len(names)} columns that are named",
            "Put quotes around a value that holds the separator, or set `separator`, `header` or `columns`.",
            line,
        )
    columns = [
        (pl.col(positions[index]) if index < len(positions) else pl.lit(None, pl.String)).alias(tidy)
        for index, (name, tidy) in enumerate(zip(names, tidy_names(names), strict=True))
        if name or (index < len(positions) and _first_line(cells, filled[index]))
    ]
    if footer := _footer_line(cells, filled, source):
        cells = cells.filter(pl.col(LINE) < footer)
    return Grid(cells.select(*columns, LINE), source, header)


def _first_line(cells: pl.LazyFrame, predicate: pl.Expr) -> int | None:
    first = cells.filter(predicate).select(LINE).head(1).collect(engine="streaming")
    return first.item() if len(first) else None


def _footer_line(cells: pl.LazyFrame, filled: list[pl.Expr], source: Source) -> int | None:
    """Where the data gives way to a row of totals, or to notes that are headed so or follow a blank line."""
    if len(filled) < 2:
        return None
    alone = ~pl.any_horizontal(filled[1:])
    last = (
        cells.tail(_MOST_NOTES).select(pl.col("0").fill_null(""), LINE, alone.alias("alone")).collect().rows()
    )
    footer: list[tuple[str, int, bool]] = []
    while len(last) > 1 and last[-1][2]:
        footer.insert(0, last.pop())
    if len(last) > 2 and TOTAL.fullmatch(last[-1][0].strip()) and _adds_up(cells, line := last[-1][1]):
        problem = f"this row of totals was left out{', with the lines under it' if footer else ''}"
        warn(problem, "Remove it to be rid of this warning.", source.place(line))
        return line
    if not footer or last[-1][2]:
        return None
    text, line, _ = footer[0]
    is_headed = _NOTE.match(text.lstrip())
    if (
        not (is_headed or (line > last[-1][1] + 1 and " " in text.strip()))
        or _first_line(cells, alone) != line
    ):
        return None
    cure = "fill another cell of the first" if is_headed else "remove the blank line above them"
    remedy = f"If these are rows of the table, {cure}."
    warn("the lines from here on were taken for notes, and left out", remedy, source.place(line))
    return line


def _adds_up(cells: pl.LazyFrame, line: int) -> bool:
    values = pl.exclude(LINE).str.strip_chars().cast(pl.Float64, strict=False)
    sums = cells.filter(pl.col(LINE) < line).select(values.sum()).collect().row(0)
    totals = cells.filter(pl.col(LINE) == line).select(values).collect().row(0)
    return any(
        total and abs(total - whole) <= 1e-3 * abs(total) for total, whole in zip(totals, sums, strict=True)
    )
