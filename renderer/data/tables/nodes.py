"""The tables that describe nodes, and their columns in the order of the node numbers."""

import copy
import re
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

import numpy as np
import polars as pl

from renderer.arrays import Bools
from renderer.data.read.names import find_name, usual_name
from renderer.data.read.table import Table, names_files
from renderer.data.tables.numbering import Mentions, Rows
from renderer.data.tables.roles import ID, LABEL, NO_TIME, TIME, Roles, counted, snapshot_date
from renderer.errors import InputError, Mistake, suggest
from renderer.spec.section import Spec

_TEXT_ROLES = {
    "label": LABEL,
    "name": ("full_name", "long_name", "name", "title"),
    "description": ("description", "abstract", "summary", "tooltip"),
    "url": ("url", "link", "href", "homepage", "website"),
    "image": ("image", "image_url", "picture", "photo", "thumbnail"),
}
_OTHER_NAMES = {
    "x": ("lon", "lng", "long", "longitude"),
    "y": ("lat", "latitude"),
    "cluster": ("group", "community", "modularity_class", "partition"),
}


class NodeTable:
    """A `nodes` table or a graph's nodes. Of several snapshots, the latest that has a value wins."""

    def __init__(self, table: Table, section: Spec, id_names: Sequence[str] = ID) -> None:
        self.table, self.section = table, section
        roles = Roles(table, section, ("id", "time", *_TEXT_ROLES))
        self.id_column = roles.require("id", id_names, fits=lambda _: True)
        self.date = snapshot_date(table, section)
        self.rows = Rows(table, section, {"node": Mentions(table, self.id_column)}, {})
        self.roles = {
            role: table.label(column)
            for role, names in _TEXT_ROLES.items()
            if (column := roles.find(role, names))
        }
        if (time := roles.time(needed=False, names=(*TIME, "published", "born", "birth_year"))) is not None:
            self.roles["time"] = time

    def refuse_duplicates(self) -> None:
        id_ = self.table.text(self.id_column)
        key = id_ if self.date is None else pl.struct(id_.alias("id"), self.date.alias("date"))
        again = ~key.is_first_distinct() & id_.is_not_null()
        repeated = self.table.rows.filter(again).select(id_).collect().to_series()
        if not repeated.is_empty():
            others = (
                f", and {counted(len(repeated) - 1, 'more row')} repeat an id" if len(repeated) > 1 else ""
            )
            raise InputError(
                Mistake(
                    f"duplicate id '{repeated[0]}' in column '{self.id_column}'{others}",
                    f"It first appears at {self.table.locate(id_ == repeated[0])}. Give each node one row, "
                    "name another column with `id:`, or keep part of the table with `where`.",
                    self.table.locate(again),
                    self.section.mistake("id", "", "").key,
                )
            )

    def aligned(self, ids: pl.Series, **values: pl.Expr) -> pl.DataFrame:
        """A row for each node, null where this table lacks it."""
        rows = self.table.rows.select(id=self.table.text(self.id_column), **values, date=self._date_or_none)
        if self.date is not None or self.rows.count > self.rows.ends["node"].ids.n_unique():
            rows = rows.group_by("id").agg(
                pl.col(name).sort_by("date").drop_nulls().last() for name in values
            )
        wanted = ids.rename("id").to_frame().lazy()
        return wanted.join(rows, on="id", how="left", maintain_order="left").select(*values).collect()

    @property
    def _date_or_none(self) -> pl.Expr:
        return NO_TIME if self.date is None else self.date


class Nodes:
    """Every node's id, and the columns of the tables that describe it. The first table with a column wins."""

    def __init__(self, ids: pl.Series, tables: Sequence[NodeTable]) -> None:
        self.ids, self.tables = ids.rename("id"), tables
        self.columns = list(dict.fromkeys(column for source in tables for column in source.table.columns))
        self.facets: dict[str, pl.DataFrame] = {}

    @cached_property
    def frame(self) -> pl.DataFrame:
        frame = self.ids.to_frame().with_columns(
            **dict.fromkeys(_TEXT_ROLES, pl.lit(None, pl.String)), time=NO_TIME
        )
        for source in self.tables:
            if source.roles:
                found = source.aligned(self.ids, **source.roles)
                if "image" in source.roles:
                    found = found.with_columns(_absolute(found["image"], source.section))
                frame = frame.with_columns(pl.col(role).fill_null(found[role]) for role in source.roles)
        label = pl.coalesce("label", "id")
        return frame.select("id", label, pl.coalesce("name", label), "time", "description", "url", "image")

    def find(self, field: str) -> tuple[NodeTable, str] | None:
        for source in self.tables:
            if (column := source.table.find(field)) is not None:
                return source, column
        for source in self.tables:
            if column := usual_name(_OTHER_NAMES.get(field, ()), source.table.columns):
                return source, column
        return None

    def require(
        self, section: Spec, key: str, field: str, others: Sequence[str] = ()
    ) -> tuple[NodeTable, str]:
        """`others` are the names besides columns that would have done."""
        if found := self.find(field):
            return found
        known = dict.fromkeys([*others, *self.facets, *self.columns])
        raise section.error(key, f"there is no field '{field}'", suggest(field, known, "fields"))

    def facet(self, name: str) -> pl.DataFrame | None:
        return self.facets.get(find_name(name, list(self.facets)) or name)

    def require_facet(self, section: Spec, key: str | None, name: str) -> pl.DataFrame:
        if (facet := self.facet(name)) is None:
            remedy = suggest(name, self.facets, "facets") if self.facets else "Define it under `data.facets`."
            raise section.error(key, f"there is no facet '{name}'", remedy)
        return facet

    def matching(self, where: Spec) -> Bools:
        """Which nodes meet every condition. On a facet, `is` and `not` ask about any keyword."""
        kept = np.ones(len(self.ids), bool)
        for field, condition in where.items():
            if (facet := self.facet(field)) is not None and condition.keys() <= {"is", "not"}:
                for key, values in condition.items():
                    holders = facet.filter(
                        pl.col("value").str.to_lowercase().is_in([v.lower() for v in values])
                    )
                    kept &= np.isin(np.arange(len(kept)), holders["node"].to_numpy(), invert=key == "not")
            else:
                source, alone = self.require(where, field, field)[0], copy.copy(where)
                alone.plain = {field: where.plain[field]}
                meets = source.aligned(self.ids, value=source.table.matching(alone))["value"]
                kept &= meets.fill_null(False).to_numpy()
        return kept

    def numbers(self, source: NodeTable, column: str) -> pl.Series:
        values = source.aligned(self.ids, value=source.table.number(column))["value"]
        return values.set(values.is_infinite().fill_null(False), None)

    def texts(self, source: NodeTable, column: str) -> pl.Series:
        return source.aligned(self.ids, value=source.table.text(column))["value"]


def _absolute(images: pl.Series, section: Spec) -> pl.Series:
    """A picture's path is relative to the table that states it."""
    folder = section.path().parent if names_files(section) else Path.cwd()
    # A scheme has two letters or more: one letter is a drive.
    paths = [
        image
        if image is None or re.match(r"[A-Za-z][\w+.-]+:|//", image)
        else str((folder / image).absolute())
        for image in images
    ]
    return pl.Series(images.name, paths, pl.String)
