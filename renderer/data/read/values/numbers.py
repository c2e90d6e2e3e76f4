"""Cells as numbers, with either decimal mark and any grouping of thousands."""

import polars as pl

from renderer.data.read.names import column
from renderer.data.read.sourced import visible
from renderer.data.read.values.column import Column
from renderer.errors import warn

_MARKS = {"point": ".", ".": ".", "comma": ",", ",": ","}
_CURRENCY = "[$€£¥₹]"
_EITHER_WAY = r"^[+-]?[1-9]\d{0,2}[.,]\d{3}$"
_CORRECT_IT = "Correct it, or list it under `missing` if it means that there is no value."
_NAME_THE_MARK = (
    "Set `decimal: point` if 1,234.5 is how this file writes numbers, or `decimal: comma` for 1.234,5."
)


def numbers(cells: Column) -> pl.Expr:
    if cells.dtype.is_integer() or cells.dtype.is_decimal() or cells.dtype == pl.Boolean:
        return cells.without_missing(cells.raw.cast(pl.Float64))
    values = cells.raw.cast(pl.Float64) if cells.dtype.is_float() else _from_text(cells)
    if cells.dtype.is_float():
        cells.refuse(values.is_infinite(), "is not a finite number", "Correct it, or leave it empty.")
    return cells.without_missing(values.fill_nan(None))


def holds_numbers(cells: Column) -> bool:
    """Whether there are values, and each is a number under one decimal mark or the other."""
    if cells.dtype != pl.String:
        return cells.dtype.is_numeric()
    if _all_plain(cells):
        return cells.table.any(cells.value.is_not_null())
    bare = _bare(cells.value)
    neither = _spelt(bare, ".").is_null() & _spelt(bare, ",").is_null()
    return not cells.table.any(cells.value.is_not_null() & neither)


def _from_text(cells: Column) -> pl.Expr:
    mark = _MARKS.get(cells.options.get("decimal", ""))
    if mark != "," and _all_plain(cells):
        if not mark:
            _check_points(cells)
        return cells.label.cast(pl.Float64, strict=False)
    bare = _bare(cells.value)
    values = _spelt(bare, mark or _decimal_mark(cells, bare))
    bad = cells.value.is_not_null() & values.is_null()
    cells.refuse(
        bad & _spelt(bare, ".").is_null() & _spelt(bare, ",").is_null(), "is not a number", _CORRECT_IT
    )
    cells.refuse(bad, "has another decimal mark than the rest", f"Correct it. {_NAME_THE_MARK}")
    return values


def _all_plain(cells: Column) -> bool:
    def has_others(text: pl.Expr) -> bool:
        finite = text.cast(pl.Float64, strict=False).is_finite().fill_null(False)
        return cells.table.any(text.is_not_null() & ~finite)

    return not has_others(cells.label) or not has_others(cells.value)


def _bare(text: pl.Expr) -> pl.Expr:
    """Digits, marks and a leading sign alone: no currency, percent sign, brackets or spaces."""
    text = text.str.normalize("NFKC").str.replace_all("[−–]", "-")
    text = text.str.replace(rf"^([(+-]?){_CURRENCY} ?", "$1").str.replace(rf" ?(?:%|{_CURRENCY})$", "")
    text = text.str.replace(r"^\((.+)\)$|^(.+)-$", "-$1$2")
    grouped = text.str.contains(r"^[+-]?\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d*)?$")
    return pl.when(grouped).then(text.str.replace_all("[ '’]", "")).otherwise(text)


def _spelt(bare: pl.Expr, mark: str) -> pl.Expr:
    """The numbers under one decimal mark, and null where a cell doesn't fit it."""
    group = "," if mark == "." else "."
    # Groups of two are the Indian lakh and crore.
    whole = rf"(?:\d*|[1-9]\d{{0,2}}(?:[{group}]\d{{3}})+|[1-9]\d?(?:,\d\d)+[{group}]\d{{3}})"
    fits = bare.str.contains(rf"^[+-]?{whole}(?:[{mark}]\d*)?(?:[eE][+-]?\d+)?$")
    plain = bare.str.replace_all(group, "", literal=True).str.replace(mark, ".", literal=True)
    values = plain.cast(pl.Float64, strict=False)
    return pl.when(fits & values.is_finite()).then(values)


def _decimal_mark(cells: Column, bare: pl.Expr) -> str:
    point, comma = _spelt(bare, ".").is_not_null(), _spelt(bare, ",").is_not_null()
    votes = cells.summary(
        point=(point & ~comma).sum(), comma=(comma & ~point).sum(), open=bare.str.contains(",").any()
    )
    if not votes["point"] and not votes["comma"] and votes["open"]:
        _refuse_as_ambiguous(cells, bare)
    return "," if votes["comma"] > votes["point"] else "."


def _check_points(cells: Column) -> None:
    """If every point is as in `1.234`, it may group thousands in a file from a land of decimal commas."""
    pointed = cells.label.str.contains(".", literal=True)
    if cells.table.any(pointed & ~cells.label.str.contains(_EITHER_WAY)) or not cells.table.any(pointed):
        return
    schema = cells.table.rows.collect_schema()
    texts = [column(name) for name in visible(schema) if schema[name] == pl.String]
    if cells.table.any(pl.any_horizontal(text.str.contains(r"^\s*-?[\d.]+,\d\d?\s*$") for text in texts)):
        _refuse_as_ambiguous(cells, cells.label)
    if any(source.separator == ";" for source in cells.table.sources):
        problem = "points were read as decimal, but in a file with semicolons they may group thousands"
        warn(problem, _NAME_THE_MARK, cells.table.locate(pointed), f"column '{cells.name}'")


def _refuse_as_ambiguous(cells: Column, bare: pl.Expr) -> None:
    problem = "is ambiguous: its mark may be decimal or may group thousands"
    cells.refuse(bare.str.contains(_EITHER_WAY), problem, _NAME_THE_MARK)
