"""One column of a table, as the readers of values see it."""

from dataclasses import dataclass
from functools import cached_property

import polars as pl

from renderer.data.read.names import column
from renderer.data.read.sourced import SourcedRows
from renderer.data.read.values.text import PADDING, as_id, as_text, composed, trimmed
from renderer.spec.section import Spec

# Among numbers and dates these can only mean that there is none. As ids they are names like any other.
NOTHING = (
    "na",
    "n/a",
    "#n/a",
    "n.a.",
    "<na>",
    "nan",
    "nat",
    "null",
    "none",
    "\\n",
    "-",
    "–",
    "—",
    ".",
    "..",
)


# Printable ASCII, with no space at either end and no `.0` at the last.
_PLAIN = r"^(?:[!-~][ -~]*)?(?:[!-/1-~]|[ -\-/1-~]0+)$|^0+$"


@dataclass(frozen=True)
class Column:
    table: SourcedRows
    name: str
    options: Spec

    @property
    def dtype(self) -> pl.DataType:
        return self.table.schema[self.name]

    @property
    def raw(self) -> pl.Expr:
        return column(self.name)

    @cached_property
    def label(self) -> pl.Expr:
        """The cells as tidy text."""
        if self.dtype != pl.String:
            return as_text(self.raw, self.dtype)
        text = trimmed(self.raw) if self._needs["trimming"] else self.raw
        text = composed(text) if self._needs["composing"] else text
        words = [value for value in self.missing if _number(value) is None]
        return pl.when(~text.is_in(words)).then(text) if words else text

    @property
    def text(self) -> pl.Expr:
        """The cells as ids, which join across files."""
        return as_id(self.label) if self.dtype == pl.String and self._needs["joining"] else self.label

    @property
    def value(self) -> pl.Expr:
        """The cells as text that should spell a number or a date."""
        return pl.when(~self.label.str.to_lowercase().is_in(NOTHING)).then(self.label)

    @property
    def missing(self) -> list[str]:
        return [str(value).strip() for value in self.options.get("missing", [])]

    def without_missing(self, numbers: pl.Expr) -> pl.Expr:
        markers = [number for value in self.missing if (number := _number(value)) is not None]
        return pl.when(~numbers.cast(pl.Float64).is_in(markers)).then(numbers) if markers else numbers

    def summary(self, **aggregates: pl.Expr) -> dict:
        return self.table.collect(self.table.rows.select(**aggregates)).row(0, named=True)

    def distinct(self, values: pl.Expr, among: pl.Expr | None = None) -> pl.Series:
        rows = self.table.rows if among is None else self.table.rows.filter(among)
        query = rows.select(values.alias("value")).drop_nulls().unique()
        return self.table.collect(query).to_series().sort()

    def refuse(self, predicate: pl.Expr, problem: str, remedy: str) -> None:
        self.table.refuse(predicate, self.name, problem, remedy)

    @cached_property
    def _needs(self) -> dict:
        # One look at the column spares every later scan the steps that would change nothing.
        steps = {
            "trimming": self.raw.str.contains(f"^[{PADDING}]|[{PADDING}]$|^$"),
            "composing": self.raw.str.contains(r"[^\x00-\x7f]"),
            "joining": self.raw.str.contains(r"\.0+\W*$|\xa0"),
        }
        if not self.table.any(~self.raw.str.contains(_PLAIN)):
            return dict.fromkeys(steps, False)
        return self.summary(**{step: needed.any() for step, needed in steps.items()})


def _number(text: str) -> float | None:
    try:
        return float(text) if any(map(str.isdigit, text)) else None
    except ValueError:
        return None
