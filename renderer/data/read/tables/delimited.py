"""CSV, TSV and their like. Polars reads what is regular, and Python's csv module the rest."""

import csv
from dataclasses import replace
from itertools import zip_longest
from pathlib import Path

import polars as pl

from renderer.data.read.decode import read_text, wide_encoding
from renderer.data.read.limits import check_grid
from renderer.data.read.sourced import LINE, Source
from renderer.data.read.tables.dialect import BLANKS, Dialect
from renderer.data.read.tables.grid import Grid, cell_names, named_grid
from renderer.data.read.tables.header import Row
from renderer.data.read.tables.sniffing import with_short_separator
from renderer.data.read.tables.survey import SAMPLE_BYTES, survey
from renderer.data.read.unpack import is_packed, read_start
from renderer.errors import warn
from renderer.spec.section import Spec

# From this size on, a regular file is scanned each time it is needed instead of being held.
STREAMED_BYTES = 256 * 2**20


def read_delimited(path: Path, options: Spec, file_format: str) -> Grid:
    source = Source.of(path)
    if streamed := _streamed(path, options, file_format):
        return streamed
    text = with_short_separator(read_text(path, options.get("encoding")), path, options)
    dialect, header, width = survey(text, path, options, file_format)
    body = "".join(text.split("\n", header.data_line - 1)[header.data_line - 1 :])
    del text
    cells = _regular_cells(body, dialect, header.data_line, width)
    if cells is None:
        cells = _any_cells(body, dialect, header.data_line, source)
    return named_grid(cells.lazy(), header, replace(source, separator=dialect.separator))


def _streamed(path: Path, options: Spec, file_format: str) -> Grid | None:
    if path.stat().st_size < STREAMED_BYTES or "encoding" in options or is_packed(path):
        return None
    start = read_start(path, 2 * SAMPLE_BYTES)
    text = start.decode("utf-8-sig", "ignore").replace("\r\n", "\n")
    if wide_encoding(start) or "\r" in text[:-1] or with_short_separator(text, path, options) != text:
        return None
    source = Source.of(path)
    dialect, header, width = survey(text, path, options, file_format)
    if dialect.escape or not dialect.separator.isascii():
        return None
    cells = _scan(path, dialect, width, header.data_line - 1)
    marked = pl.col("0").str.contains("^[#%`]")
    odd = pl.any_horizontal(
        pl.all().str.contains('^ +"') if dialect.separator != BLANKS else pl.all().is_null()
    )
    try:
        found = cells.select(odd=(marked | odd).any(), breaks=_line_breaks().sum()).collect(
            engine="streaming"
        )
    except pl.exceptions.PolarsError:
        return None
    if found["odd"][0]:
        return None
    cells = _numbered(cells, header.data_line, found["breaks"][0] > 0)
    return named_grid(cells, header, replace(source, separator=dialect.separator))


def _regular_cells(body: str, dialect: Dialect, first_line: int, width: int) -> pl.DataFrame | None:
    """The cells, unless there are comments, stray quotes or overlong rows."""
    quoted = bool(dialect.quote and dialect.quote in body)
    whole = pl.Series([body])
    marked = whole.str.extract_all(r"(?m)^[#%`].*")[0]
    if dialect.escape or not dialect.separator.isascii() or any(dialect.is_comment(line) for line in marked):
        return None
    if dialect.separator == BLANKS:
        if quoted:
            return None
        whole = whole.str.replace_all(r"[ \t]{2,}|\t", " ").str.replace_all(r"(?m)^ | $", "")
    elif quoted:
        quote, separator = (f"\\x{ord(mark):02x}" for mark in (dialect.quote or "", dialect.separator))
        cell = rf"(?:{quote}(?:[^{quote}]|{quote}{quote})*{quote}|[^{quote}{separator}\n]*)"
        if not whole.str.contains(rf"^(?:{cell}[{separator}\n])*{cell}$")[0]:
            return None
    try:
        return _numbered(_scan(whole.cast(pl.Binary)[0], dialect, width), first_line, quoted).collect()
    except pl.exceptions.PolarsError:
        return None


def _scan(data: Path | bytes, dialect: Dialect, width: int, skip_lines: int = 0) -> pl.LazyFrame:
    return pl.scan_csv(
        data,
        has_header=False,
        separator=dialect.separator,
        quote_char=dialect.quote,
        skip_lines=skip_lines,
        schema=dict.fromkeys(cell_names(width), pl.String),
        missing_columns="insert",
        glob=False,
    )


def _line_breaks() -> pl.Expr:
    return pl.sum_horizontal(pl.exclude(LINE).str.count_matches("\n", literal=True))


def _numbered(cells: pl.LazyFrame, first_line: int, may_span_lines: bool) -> pl.LazyFrame:
    cells = cells.with_row_index(LINE, first_line)
    if not may_span_lines:
        return cells
    return cells.with_columns(pl.col(LINE) + _line_breaks().cum_sum() - _line_breaks())


def _any_cells(body: str, dialect: Dialect, first_line: int, source: Source) -> pl.DataFrame:
    doubtful: list[int] = []
    rows = list(dialect.rows(body, first_line, doubtful))
    _check_quotes_close(body, rows, dialect, first_line, source)
    if doubtful:
        problem = f"lines that begin with # or % were left out as comments ({len(doubtful):,} could be rows)"
        warn(problem, "To keep such a row, put quotes around its first cell.", source.place(doubtful[0]))
    check_grid(len(rows), max((len(row.cells) for row in rows), default=0), source)
    columns = list(zip_longest(*(row.cells for row in rows))) or [(None,) * len(rows)]
    cells = {
        name: pl.Series(values, dtype=pl.String)
        for name, values in zip(cell_names(len(columns)), columns, strict=True)
    }
    return pl.DataFrame({**cells, LINE: pl.Series([row.line for row in rows], dtype=pl.UInt32)})


def _check_quotes_close(
    body: str, rows: list[Row], dialect: Dialect, first_line: int, source: Source
) -> None:
    """A quote that is never closed would swallow the rows after it."""
    lines = body.split("\n")
    for row in rows:
        if row.last_line > row.line:
            try:
                list(
                    dialect.records(
                        (
                            line + "\n"
                            for line in lines[row.line - first_line : row.last_line - first_line + 1]
                        ),
                        strict=True,
                    )
                )
            except csv.Error:
                remedy = "Close it, or set `quote: none` if quotes mean nothing in this file."
                raise source.error("a quote that opens in this row is not closed", remedy, row.line) from None
