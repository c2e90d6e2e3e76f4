"""Columns of text from records, as JSON and graph files give them."""

import gc
import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import chain
from typing import Any

import polars as pl

from renderer.data.read.limits import check_grid
from renderer.data.read.names import tidy_names
from renderer.data.read.sourced import LINE, Source

Record = Mapping[Any, Any]


@contextmanager
def collector_paused() -> Iterator[None]:
    """Python would search millions of new records for cycles, again and again, and find none."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def frame_of(records: Sequence[Record], lines: Sequence[int | None], source: Source) -> pl.DataFrame:
    keys = [key for key in dict.fromkeys(chain.from_iterable(records)) if key != LINE]
    check_grid(len(records), len(keys), source)
    columns = {
        name: text_series([record.get(key) for record in records])
        for key, name in zip(keys, tidy_names(map(_well_formed, map(str, keys))), strict=True)
    }
    return pl.DataFrame({**columns, LINE: pl.Series(lines, dtype=pl.UInt32)})


def text_series(values: Sequence[Any]) -> pl.Series:
    if set(map(type, values)) <= {str, type(None)} and all(map(str.isascii, filter(None, values))):
        return pl.Series(values, dtype=pl.String)
    return pl.Series([text_of(value) for value in values], dtype=pl.String)


def text_of(value: Any) -> str | None:
    """A value as a cell would hold it. A list is written as JSON, which `Table.lists` reads."""
    if isinstance(value, str):
        return _well_formed(value)
    if hasattr(value, "tolist") and not hasattr(value, "isoformat"):
        value = value.tolist()
    if value is None or value != value:
        return None
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, set | frozenset):
        value = sorted(value, key=str)
    if isinstance(value, list | tuple):
        items = [item.get("name", item.get("id")) if isinstance(item, dict) else item for item in value]
        return json.dumps([text_of(item) for item in items], ensure_ascii=False)
    return _well_formed(str(value))


def flattened(record: Record, prefix: str = "") -> dict[str, Any]:
    """Nested objects become columns such as `stats.listeners`."""
    flat: dict[str, Any] = {}
    for key, value in record.items():
        if isinstance(value, dict):
            flat |= flattened(value, f"{prefix}{key}.")
        elif key != LINE:
            flat[f"{prefix}{key}"] = value
    return flat


def _well_formed(text: str) -> str:
    """JSON can spell half a surrogate pair, which is no character."""
    return text if text.isascii() else text.encode(errors="replace").decode()
