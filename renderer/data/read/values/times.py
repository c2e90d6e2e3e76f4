"""Cells as times in UTC, in whatever spelling the column uses."""

import re
from contextlib import suppress
from datetime import UTC, datetime

import numpy as np
import polars as pl

from renderer.data.read.dates import AmbiguousDateError, parse_moment, shows_day_first
from renderer.data.read.values.column import Column
from renderer.data.read.values.epochs import MOMENT, SCALES, times_from_numbers

_ORDERS = {"day_first": True, "month_first": False}
_SYNONYMS = {"%s": "seconds", "%Y": "years", "year": "years", "unix": "seconds"}
# Those of a fixed width come first: Polars reads them several times as fast.
_CLOCKS = ("", " %H:%M", " %H:%M:%S", "T%H:%M:%S", "T%H:%M:%SZ", " %I:%M:%S %p", " %I:%M %p")
_FRACTIONS = ("%.3f", "%.3fZ", "%.6f", "%.6fZ", "%.f", "%.f%#z")
_FINE_ISO = tuple(f"%Y-%m-%d{gap}%H:%M:%S{fraction}" for fraction in _FRACTIONS for gap in " T")
_CORRECT_IT = 'Correct it, list it under `missing`, or give its pattern, such as `time_format: "%d %b %Y"`.'


def times(cells: Column) -> pl.Expr:
    if isinstance(cells.dtype, pl.Datetime | pl.Date):
        return cells.raw.dt.epoch("ms").cast(MOMENT)
    stated = _stated_format(cells)
    if stated and "%" in stated:
        return _by_pattern(cells, stated)
    scale = stated if stated in SCALES else None
    if cells.dtype.is_integer():
        return times_from_numbers(cells, cells.raw.cast(pl.Int64, strict=False), scale)
    if cells.dtype.is_numeric():
        return times_from_numbers(cells, cells.raw.cast(pl.Float64).fill_nan(None), scale)
    plain = cells.label.cast(pl.Float64, strict=False)
    counts = cells.summary(
        cells=cells.label.count(), numbers=plain.is_finite().sum(), commas=cells.label.str.contains(",").any()
    )
    if scale or counts["numbers"] or counts["commas"]:
        number = plain if counts["numbers"] == counts["cells"] else _numbers_if_all(cells, scale)
        if number is not None and (scale or not _dotted_months(cells)):
            return times_from_numbers(cells, number, scale)
    return _spelt(cells, _ORDERS.get(stated or ""))


def _numbers_if_all(cells: Column, scale: str | None) -> pl.Expr | None:
    """The cells as numbers, or None if they are dates in words, among which there may be bare years."""
    number = cells.value.str.replace(r"^(\d+),(\d{4,}|\d\d?)$", "$1.$2").cast(pl.Float64, strict=False)
    wordy = cells.value.is_not_null() & ~number.is_finite().fill_null(False)
    counts = cells.summary(wordy=wordy.sum(), large=(number.abs() > 9999).sum())
    if counts["wordy"] and (scale or counts["large"] > counts["wordy"]):
        cells.refuse(wordy, "is not a time like the others, which are numbers", _CORRECT_IT)
    return None if counts["wordy"] else number


def _stated_format(cells: Column) -> str | None:
    stated = cells.options.get("time_format", "")
    stated = _SYNONYMS.get(stated, stated)
    if stated and "%" not in stated and stated not in (*_ORDERS, *SCALES):
        remedy = f'Use a pattern such as "%d/%m/%Y", or one of: {", ".join((*_ORDERS, *SCALES))}.'
        raise cells.options.error("time_format", f"'{stated}' is not a time format", remedy)
    return stated


def _dotted_months(cells: Column) -> bool:
    """Whether the cells are like 2020.03 or 03.2020, rather than fractions of years."""
    month = "(?:0[1-9]|1[0-2])"
    return not cells.table.any(~cells.label.str.contains(rf"^(?:\d{{4}}\.{month}|{month}\.\d{{4}})$"))


def _spelt(cells: Column, day_first: bool | None = None) -> pl.Expr:
    text = cells.value
    if day_first is None:
        day_first = _day_comes_first(cells)
    quick = _quick_reading(cells, day_first)
    rest = cells.distinct(text, among=quick.is_null())
    moments, ambiguous = {}, []
    for spelling in rest:
        try:
            moments[spelling] = int(parse_moment(spelling, day_first)[0].astype(np.int64))
        except AmbiguousDateError:
            ambiguous.append(spelling)
        except ValueError:
            continue
    if ambiguous:
        remedy = "Set `time_format: day_first` or `time_format: month_first`."
        cells.refuse(text.is_in(ambiguous), "is ambiguous: the day or the month may come first", remedy)
    order = "" if day_first is None else f" with the {'day' if day_first else 'month'} first"
    return _completed(cells, quick, rest, moments, f"is not a date{order}", _CORRECT_IT)


def _day_comes_first(cells: Column) -> bool | None:
    days = cells.distinct(cells.label.str.extract(r"^(\d\d?[/.-] ?\d\d?[/.-] ?\d{2,4})"))
    votes = [vote for day in days if (vote := shows_day_first(day)) is not None]
    return 2 * sum(votes) >= len(votes) if votes else None


def _quick_reading(cells: Column, day_first: bool | None) -> pl.Expr:
    """Polars reads the commonest spellings, which leaves Python few distinct values."""
    days = ["%Y-%m-%d", "%Y/%m/%d"]
    if day_first is not None:
        days += ["%d/%m/%Y", "%d.%m.%Y"] if day_first else ["%m/%d/%Y"]
    sample = cells.table.collect(cells.table.rows.select(text=cells.label).drop_nulls().head(100))
    patterns = [day + clock for day in days for clock in _CLOCKS] + list(_FINE_ISO)
    counts = sample.select(_strptime(pl.col("text"), pattern).count().alias(pattern) for pattern in patterns)
    best = patterns[int(np.argmax(counts.row(0)))]
    # Polars would take the 20 of 1/2/20 for the year 20.
    whole_year = r"^\d{4}\D" if best.startswith("%Y") else r"^\d+\D\d+\D\d{4}"
    return pl.when(cells.label.str.contains(whole_year)).then(_strptime(cells.label, best))


def _by_pattern(cells: Column, pattern: str) -> pl.Expr:
    quick = _strptime(cells.text, pattern.replace(".%f", "%.f"))
    try:
        cells.table.rows.head(1).select(quick).collect()
    except pl.exceptions.PolarsError:
        quick = pl.when(cells.text.is_null()).then(pl.lit(None, MOMENT))
    rest = cells.distinct(cells.value, among=quick.is_null())
    moments = {}
    for spelling in rest:
        with suppress(ValueError, OverflowError, re.error):
            moment = datetime.strptime(spelling, pattern)
            moments[spelling] = round(moment.replace(tzinfo=moment.tzinfo or UTC).timestamp() * 1000)
    remedy = "Correct it, list it under `missing`, or change `time_format`."
    return _completed(cells, quick, rest, moments, f"doesn't fit the pattern '{pattern}'", remedy)


def _completed(
    cells: Column, quick: pl.Expr, rest: pl.Series, moments: dict[str, int], problem: str, remedy: str
) -> pl.Expr:
    """The quick reading, filled in with what Python made of the rest."""
    if unread := [spelling for spelling in rest if spelling not in moments and spelling not in cells.missing]:
        cells.refuse(cells.label.is_in(unread), problem, remedy)
    moments = {spelling: moment for spelling, moment in moments.items() if spelling not in cells.missing}
    if not moments:
        return quick
    return quick.fill_null(
        cells.label.replace_strict(moments, default=None, return_dtype=pl.Int64).cast(MOMENT)
    )


def _strptime(text: pl.Expr, pattern: str) -> pl.Expr:
    return text.str.to_datetime(pattern, time_unit="ms", strict=False).dt.epoch("ms").cast(MOMENT)
