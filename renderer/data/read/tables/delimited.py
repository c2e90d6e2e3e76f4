"""CSV, TSV and their like. Polars reads what is regular, and Python's csv module the rest."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice, zip_longest
from pathlib import Path

import polars as pl

from renderer.data.read.decode import read_text, wide_encoding
from renderer.data.read.names import SOURCE_NAMES, usual_name
from renderer.data.read.sourced import LINE, Source
from renderer.data.read.tables.dialect import BLANKS, COMMENT_MARKS, SEPARATOR_LINE, Dialect, find_dialect
from renderer.data.read.tables.grid import Grid, cell_names, named_grid
from renderer.data.read.tables.header import Header, Row, find_header, stated_names
from renderer.data.read.tables.records import check_size
from renderer.data.read.unpack import is_packed, read_start
from renderer.data.read.values.text import PADDING
from renderer.errors import warn
from renderer.spec.section import Spec

# From this size on, a regular file is scanned each time it is needed instead of being held.
STREAMED_BYTES = 256 * 2**20
_SAMPLE_BYTES = 2**20
_SAMPLE_ROWS = 200


def read_delimited(path: Path, options: Spec, file_format: str) -> Grid:
    source = Source.of(path)
    if streamed := _streamed(path, options, file_format):
        return streamed
    text = read_text(path, options.get("encoding"))
    dialect, header, width = _survey(text, source, options, file_format)
    body = "".join(text.split("\n", header.data_line - 1)[header.data_line - 1 :])
    del text
    cells = _regular_cells(body, dialect, header.data_line, width)
    if cells is None:
        cells = _any_cells(body, dialect, header.data_line, source)
    return named_grid(cells.lazy(), header, source)


def _survey(text: str, source: Source, options: Spec, file_format: str) -> tuple[Dialect, Header, int]:
    """The dialect, the header and the greatest width, as the start of the text shows them."""
    start = text[: text.find("\n", _SAMPLE_BYTES) + 1 or None]
    dialect = find_dialect(start, options, file_format)
    start = SEPARATOR_LINE.sub("\n", start, 1) if SEPARATOR_LINE.match(start) else start
    lines = start.split("\n")
    preamble = _preamble_length(lines, dialect)
    if "header" in options:
        preamble = min(options["header"] - 1, len(lines))
        lines[preamble:] = [_uncommented(line) for line in lines[preamble : preamble + 1]] + lines[
            preamble + 1 :
        ]
    records = _records("\n".join(lines[preamble:]), dialect, preamble + 1, [])
    sample = [
        Row([cell.strip(PADDING) for cell in row.cells], row.line, row.last_line)
        for row in islice(records, _SAMPLE_ROWS)
    ]
    header = find_header(sample, source, options)
    if preamble and "columns" not in options and "header" not in options:
        header = _commented_header(lines[preamble - 1], preamble, dialect, header, options)
    width = max((len(row.cells) for row in sample if row.line >= header.data_line), default=1)
    return dialect, header, max(width, len(header.names or ()))


def _preamble_length(lines: list[str], dialect: Dialect) -> int:
    """The comments at the top. Where spaces part cells, `#two words` is a row only if later rows begin alike."""
    length = next(
        (i for i, line in enumerate(lines) if line.strip() and not line.startswith(COMMENT_MARKS)), 0
    )
    tagged = any(line.startswith(COMMENT_MARKS) and not dialect.is_comment(line) for line in lines[length:])
    if dialect.separator == BLANKS and not tagged:
        return length
    return next((i for i, line in enumerate(lines) if line.strip() and not dialect.is_comment(line)), 0)


def _commented_header(comment: str, line: int, dialect: Dialect, header: Header, options: Spec) -> Header:
    """NumPy and SNAP put the header in the last comment."""
    if not dialect.fits(_uncommented(comment)):
        return header
    names = [cell.strip() for cell in next(dialect.records([_uncommented(comment)]))]
    expected = [*stated_names(options), *SOURCE_NAMES, "id", "node"]
    fitting = usual_name(expected, names) and not usual_name(expected, header.names or ())
    if dialect.separator == BLANKS:
        fitting = fitting and usual_name(expected, names[:1])
    return (
        Header(names, line + 1)
        if fitting or (header.names is None and dialect.separator != BLANKS)
        else header
    )


def _uncommented(line: str) -> str:
    return re.sub(r"^[#%]+ +|^#(?=\w)", "", line)


def _streamed(path: Path, options: Spec, file_format: str) -> Grid | None:
    if path.stat().st_size < STREAMED_BYTES or "encoding" in options or is_packed(path):
        return None
    start = read_start(path, 2 * _SAMPLE_BYTES)
    text = start.decode("utf-8-sig", "ignore").replace("\r\n", "\n")
    if wide_encoding(start) or "\r" in text[:-1]:
        return None
    source = Source.of(path)
    dialect, header, width = _survey(text, source, options, file_format)
    cells = _scan(path, dialect, width, header.data_line - 1)
    marked = pl.col("0").str.contains("^[#%`]")
    odd = pl.any_horizontal(
        pl.all().str.contains('^ +"') if dialect.separator != BLANKS else pl.all().is_null()
    )
    try:
        survey = cells.select(odd=(marked | odd).any(), breaks=_line_breaks().sum()).collect(
            engine="streaming"
        )
    except pl.exceptions.PolarsError:
        return None
    if survey["odd"][0]:
        return None
    return named_grid(_numbered(cells, header.data_line, survey["breaks"][0] > 0), header, source)


def _regular_cells(body: str, dialect: Dialect, first_line: int, width: int) -> pl.DataFrame | None:
    """The cells, unless there are comments, stray quotes or overlong rows."""
    quoted = bool(dialect.quote and dialect.quote in body)
    whole = pl.Series([body])
    marked = whole.str.extract_all(r"(?m)^[#%`].*")[0]
    if not dialect.separator.isascii() or any(dialect.is_comment(line) for line in marked):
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
    rows = list(_records(body, dialect, first_line, doubtful))
    _check_quotes_close(body, rows, dialect, first_line, source)
    if doubtful:
        problem = f"lines that begin with # or % were left out as comments ({len(doubtful):,} could be rows)"
        warn(problem, "To keep such a row, put quotes around its first cell.", source.place(doubtful[0]))
    check_size(len(rows), max((len(row.cells) for row in rows), default=0), source)
    columns = list(zip_longest(*(row.cells for row in rows))) or [[None] * len(rows)]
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


def _records(text: str, dialect: Dialect, first_line: int, doubtful: list[int]) -> Iterator[Row]:
    """Every row but the comments. Those with the shape of a row are noted in `doubtful`."""
    number, start = first_line - 1, 0

    def lines() -> Iterator[str]:
        nonlocal number, start
        for line in io.StringIO(text):
            number += 1
            if not start and dialect.is_comment(line.rstrip("\n")):
                if dialect.separator != BLANKS and dialect.width > 1 and dialect.fits(line):
                    doubtful.append(number)
                continue
            start = start or number
            yield line

    for cells in dialect.records(lines()):
        yield Row(cells, start, number)
        start = 0
