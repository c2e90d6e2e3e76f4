"""A sheet of a workbook, as a grid of text."""

import io
import re
import zipfile
import zlib
from pathlib import Path

import fastexcel
import polars as pl

from renderer.data.read.limits import check_grid, check_unpacked_size
from renderer.data.read.sourced import LINE, Source
from renderer.data.read.tables.grid import Grid, cell_names, grid_of
from renderer.data.read.unpack import read_bytes
from renderer.errors import suggest, warn
from renderer.spec.section import Spec

_CELL = re.compile(rb'<c r="([A-Z]{1,3})(\d{1,9})"[^>/]*>')
_ERROR_CELL = re.compile(rb'<c r="(\w+)"[^>]*t="e"[^>]*>(?:<f[^<]*(?:</f>)?)?<v>(#(?!N/A)[A-Z/0!?]+)')


def read_workbook(path: Path, options: Spec) -> Grid:
    source = Source.of(path)
    data = read_bytes(path)
    try:
        _inspect(data, path, source)
        book = fastexcel.read_excel(data)
        cells = (
            _cells(book, _stated_sheet(book, options)) if "sheet" in options else _first_table(book, options)
        )
    except (fastexcel.FastExcelError, zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError) as error:
        problem = f"it can't be read as a workbook: {str(error).splitlines()[0]}"
        raise source.error(problem, "Check that it is complete and has no password.") from None
    return grid_of(cells, source, options)


def _inspect(data: bytes, path: Path, source: Source) -> None:
    """What fastexcel doesn't tell: how much room the sheets will take, and which cells hold errors."""
    if not data.startswith(b"PK"):
        return
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        check_unpacked_size(path, sum(member.file_size for member in archive.infolist()))
        for sheet in (archive.read(name) for name in archive.namelist() if "worksheets/" in name):
            # A sheet is held as a full grid, out to its furthest cell.
            if cells := _CELL.findall(sheet):
                letters = max({letters for letters, _ in cells}, key=lambda letters: (len(letters), letters))
                width = sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))
                check_grid(max(int(row) for _, row in cells), width, source)
            if b't="e"' in sheet and (error := _ERROR_CELL.search(sheet)):
                problem = f"cell {error[1].decode()} holds {error[2].decode()}; such cells count as empty"
                warn(problem, "Correct the formula, or clear the cell.", source.place(None))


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
        pl.DataFrame(book.load_sheet(sheet, header_row=None, skip_rows=0, dtypes=dtype))
        for dtype in ("string", "float")
    )
    columns = []
    for name, text, number in zip(cell_names(texts.width), texts, numbers, strict=True):
        # As text, a number is cut to nine decimals.
        cut = (text.cast(pl.Float64, strict=False) != number).fill_null(False)
        exact = number.cast(pl.String).zip_with(cut, text)
        columns.append(exact.str.replace(r"^(\d{4}-\d\d-\d\d) 00:00:00$", "$1").alias(name))
    return pl.DataFrame(columns).with_columns(pl.int_range(1, pl.len() + 1, dtype=pl.UInt32).alias(LINE))
