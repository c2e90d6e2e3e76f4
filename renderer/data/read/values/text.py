"""Cells as text: trimmed, with composed accents, and otherwise as typed."""

import polars as pl

# Blanks, and what exports leave unseen at a cell's ends: NULs, byte-order marks, zero-width spaces.
PADDING = " \t\n\r\f\v\0\xa0\u2002\u2003\u2007\u2009\u200b\u202f\u3000\ufeff"
_POINT_ZERO = r"^(0|-?[1-9][0-9]*)\.0+$"


def trimmed(text: pl.Expr) -> pl.Expr:
    """Without padding, and null when nothing is left."""
    return text.str.strip_chars(PADDING).replace("", None)


def composed(text: pl.Expr) -> pl.Expr:
    return text.str.normalize("NFC")


def as_id(text: pl.Expr) -> pl.Expr:
    """A spreadsheet's `12.0` is the id `12`, and a no-break space is a space."""
    return text.str.replace(_POINT_ZERO, "$1").str.replace_all("\xa0", " ", literal=True)


def as_text(values: pl.Expr, dtype: pl.DataType) -> pl.Expr:
    """A typed column as a person would write it."""
    if dtype.is_float() or dtype.is_decimal():
        values = values.fill_nan(None) if dtype.is_float() else values
        whole = values.cast(pl.Int64, strict=False)
        return pl.when(whole == values).then(whole.cast(pl.String)).otherwise(values.cast(pl.String))
    if isinstance(dtype, pl.Datetime):
        return values.dt.to_string("%Y-%m-%d %H:%M:%S%.f").str.strip_suffix(" 00:00:00")
    if isinstance(dtype, pl.Duration):
        return values.dt.to_string()
    if isinstance(dtype, pl.List):
        return values.list.eval(as_text(pl.element(), dtype.inner)).list.join(", ")  # type: ignore[arg-type]
    if isinstance(dtype, pl.Struct):
        return values.struct.json_encode()
    return values.cast(pl.String)
