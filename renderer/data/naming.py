"""Finds the nodes that a spec names by id or label."""

from collections.abc import Iterable

import numpy as np
import polars as pl

from renderer.arrays import Ints
from renderer.errors import Mistakes, suggest
from renderer.spec.section import Spec


def find_nodes(nodes: pl.DataFrame, section: Spec, key: str) -> Ints:
    """Those that `section[key]` lists, in the spec's order, each once."""
    found = find_each(nodes, section, key, section.get(key) or ())
    return np.array(list(dict.fromkeys(found.tolist())), np.int64)


def find_each(nodes: pl.DataFrame, section: Spec, key: str, names: Iterable[str]) -> Ints:
    """A node for each name. An id wins, then a `new` label, an old one or a name, then a loose spelling."""
    found: list[int] = []
    mistakes = Mistakes()
    for text in names:
        with mistakes.gather():
            found.append(_find(nodes, str(text), section, key))
    mistakes.raise_any()
    return np.array(found, np.int64)


def _find(nodes: pl.DataFrame, text: str, section: Spec, key: str) -> int:
    for spelling in SPELLINGS:
        for column in filter(nodes.columns.__contains__, ("id", "new", "label", "name")):
            matches = nodes.with_row_index().filter(spelling(pl.col(column)) == spelling(pl.lit(text)))
            if matches.height == 1:
                return int(matches["index"].item())
            if matches.height:
                ids = ", ".join(matches["id"].head(10))
                raise section.error(
                    key, f"'{text}' fits {matches.height:,} nodes", f"Use one of their ids: {ids}."
                )
    raise section.error(key, f"no node has the id or label '{text}'", remedy_for(nodes, text))


def remedy_for(nodes: pl.DataFrame, text: str) -> str:
    labels = nodes.select(_tidy(pl.col("label"))).to_series()
    # Part of a label, such as a title without its year, is a better lead than a near spelling.
    partly = labels.filter(
        nodes.select(_loose(pl.col("label")).str.contains(_loose(pl.lit(text)), literal=True)).to_series()
    )
    if len(partly):
        return f"Did you mean {' or '.join(f'{label!r}' for label in partly.head(3))}?"
    return suggest(
        text, pl.concat([labels, nodes["id"]]).unique(maintain_order=True), "labels and ids", most=5
    )


def _tidy(text: pl.Expr) -> pl.Expr:
    return text.str.normalize("NFC").str.replace_all(r"\s+", " ").str.strip_chars()


def _loose(text: pl.Expr) -> pl.Expr:
    return _tidy(text).str.normalize("NFKD").str.replace_all(r"[\u0300-\u036f]", "").str.to_lowercase()


SPELLINGS = (_tidy, _loose)
