"""The numbers behind a figure, as CSV."""

import polars as pl

# A spreadsheet runs a cell that starts with one of these, but takes a plain signed number as a number.
_FORMULA = r"^(\s*[=+\-@＝＋－＠]|[\t\r])"
_NUMBER = r"^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?$"


def csv_text(table: pl.DataFrame) -> str:
    columns = []
    for name, kind in table.schema.items():
        column = table[name]
        if kind.is_float():
            column = _tidy(column)
        elif kind == pl.List:
            column = _defused(column.cast(pl.List(pl.String)).list.join("; "))
        elif kind in (pl.String, pl.Categorical, pl.Enum):
            column = _defused(column.cast(pl.String))
        columns.append(column)
    header = pl.DataFrame(
        [[name] for name in _defused(pl.Series(table.columns, dtype=pl.String))], orient="col"
    )
    return header.write_csv(include_header=False) + pl.DataFrame(columns).write_csv(include_header=False)


def _defused(text: pl.Series) -> pl.Series:
    runs = text.str.contains(_FORMULA) & ~text.str.contains(_NUMBER)
    return pl.select(pl.when(runs).then("'" + text).otherwise(text).alias(text.name)).to_series()


def _tidy(numbers: pl.Series) -> pl.Series:
    """Missing numbers are empty cells, and a column of counts has no decimal points."""
    numbers = numbers.fill_nan(None)
    is_whole = ((numbers == numbers.floor()) & (numbers.abs() < 2**53)).all()
    return numbers.cast(pl.Int64) if is_whole else numbers
