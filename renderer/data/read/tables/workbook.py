"""A sheet of a workbook, as a grid of text."""

import io
import re
import zipfile
import zlib
from pathlib import Path

import fastexcel
import polars as pl

from renderer.data.read.sourced import LINE, Source
from renderer.data.read.tables.grid import Grid, cell_names, named_grid
from renderer.data.read.tables.header import Row, find_header
from renderer.data.read.tables.records import check_size
from renderer.data.read.unpack import check_unpacked_size, read_bytes
from renderer.data.read.values.text import PADDING
from renderer.errors import suggest
from renderer.spec.section import Spec

_SAMPLE_ROWS = 200


def read_workbook(path: Path, options: Spec) -> Grid:
    source = Source.of(path)
    data = read_bytes(path)
    try:
        _check_limits(data, path, source)
        book = fastexcel.read_excel(data)
        cells = (
            _cells(book, _stated_sheet(book, options)) if "sheet" in options else _first_table(book, options)
        )
    except (fastexcel.FastExcelError, zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError) as error:
        problem = f"it can't be read as a workbook: {str(error).splitlines()[0]}"
        raise source.error(problem, "Check that it is complete and has no password.") from None
    top = cells.head(_SAMPLE_ROWS + options.get("header", 0))
    sample = [Row([(cell or "").strip(PADDING) for cell in row], line, line) for *row, line in top.rows()]
    header = find_header(sample, source, options)
    return named_grid(cells.lazy().filter(pl.col(LINE) >= header.data_line), header, source)


def _check_limits(data: bytes, path: Path, source: Source) -> None:
    if not data.startswith(b"PK"):
        return
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        check_unpacked_size(path, sum(member.file_size for member in archive.infolist()))
        for name in archive.namelist():
            # A sheet is held as a full grid out to its furthest cell with a value.
            if "worksheets/" in name and (
                found := re.findall(rb'<c r="([A-Z]{1,3})(\d{1,9})"[^>/]*>', archive.read(name))
            ):
                letters = max({letters for letters, _ in found}, key=lambda letters: (len(letters), letters))
                width = sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))
                check_size(int(found[-1][1]), width, source)


def _stated_sheet(book: fastexcel.ExcelReader, options: Spec) -> str:
    stated = str(options["sheet"])
    choices = {str(number): name for number, name in enumerate(book.sheet_names, 1)}
    choices |= {name.strip().casefold(): name for name in book.sheet_names}
    if found := choices.get(stated.strip().casefold()):
        return found
    raise options.error("sheet", f"there is no sheet '{stated}'", suggest(stated, book.sheet_names, "sheets"))


def _first_table(book: fastexcel.ExcelReader, options: Spec) -> pl.DataFrame:
    """The first sheet on view with more than one column, which passes over a cover sheet."""
    on_view = [name for name in book.sheet_names if book.load_sheet(name, n_rows=0).visible == "visible"]
    fallback = pl.DataFrame()
    for name in on_view or book.sheet_names:
        cells = _cells(book, name)
        if cells.width > 2:
            if len(on_view) > 1:
                options.warn(
                    "path",
                    f"of the workbook's sheets, '{name}' was read",
                    f"Set `sheet` to one of: {', '.join(on_view)}.",
                )
            return cells
        fallback = cells if fallback.is_empty() else fallback
    return fallback


def _cells(book: fastexcel.ExcelReader, sheet: str) -> pl.DataFrame:
    texts, numbers = (
        pl.DataFrame(book.load_sheet(sheet, header_row=None, skip_rows=0, dtypes=dtype))  # type: ignore[arg-type]
        for dtype in ("string", "float")
    )
    columns = []
    for name, text, number in zip(cell_names(texts.width), texts, numbers, strict=True):
        # As text, a number is cut to nine decimals.
        cut = (text.cast(pl.Float64, strict=False) != number).fill_null(False)
        exact = number.cast(pl.String).zip_with(cut, text)
        columns.append(exact.str.replace(r"^(\d{4}-\d\d-\d\d) 00:00:00$", "$1").alias(name))
    return pl.DataFrame(columns).with_columns(pl.int_range(1, pl.len() + 1, dtype=pl.UInt32).alias(LINE))
