"""In a table that mentions nodes, as events, a series or a facet do: the node, the actor and the keyword."""

from collections.abc import Sequence

import polars as pl

from renderer.data.guess.checks import (
    holds_amounts,
    holds_dates,
    is_constant,
    is_fractional,
    is_serial,
    without_row_numbers,
)
from renderer.data.guess.names import ACTOR, AMOUNTS, KEYWORD, NODE, PLAIN_ID, words
from renderer.data.guess.profile import Values, combinations, named

_KEYWORDS = {"keyword", "tag", "term", "genre", "topic", "subject"}
_MEASURES = {"serie", "indicator", "variable", "measure", "metric", "element", "unit", "statistic"}


def node_column(
    free: Sequence[Values], id_columns: Sequence[str] = (), wide: bool = False, bold: bool = False
) -> Values | None:
    """A usual name, else the first column, or boldly the likeliest. A constant gives way to the likeliest.

    A log or a long series may follow a single node, so there a usual name holds even for a constant.
    """
    if not free:
        return None
    if bold:
        actor = named(ACTOR, free)
        free = [each for each in free if each is not actor] or free
    usual = named((*id_columns, *NODE), free)
    if usual and not wide:
        return _varied(usual, free, id_columns)
    first = usual or (_likeliest(free) if bold else free[0])
    if first is None or not (is_constant(first) or names_measures(first) or _is_amount(first)):
        return first
    varied = [each for each in free if each.is_key and len(each.distinct) > 1 and not each.is_measure]
    varied = [each for each in varied if not holds_dates(each)]
    varied = [each for each in varied if not names_measures(each)] or varied
    return named(NODE, varied) or _likeliest(varied) or first


def names_measures(column: Values) -> bool:
    """Whether it says what is measured, as the World Bank's `Series Name` does."""
    return bool(column.words) and column.words <= _MEASURES


def telling_apart(node: Values, time: pl.Expr | None, free: Sequence[Values]) -> Values | None:
    """A column of words that differs between the rows of one node and date."""
    texts = [
        each for each in free if node.profile.whole.schema[each.name] == pl.String and not holds_amounts(each)
    ]
    if not texts:
        return None
    table = node.profile.table
    keys = [table.text(node.name).alias("node"), *([] if time is None else [time.alias("time")])]
    pairs = table.collect(table.rows.select(pl.struct(keys))).to_series()
    distinct = pairs.n_unique()
    apart = [
        each for each in texts if pl.DataFrame({"a": pairs, "b": each.cells}).n_unique() > 1.2 * distinct
    ]
    return max(apart, key=lambda each: (names_measures(each), not each.is_code), default=None)


def other_node_column(node: Values, free: Sequence[Values]) -> Values | None:
    """In a log, a column that is named for another kind of thing, as `artist` is beside `track`."""
    kinds = [each for each in free if each.words - node.words - {"title", "label"}]
    other = named(NODE, kinds)
    return other if other and not named(PLAIN_ID[1:], [node]) and not is_constant(other) else None


def plain_node_column(free: Sequence[Values]) -> Values | None:
    """In a log any column could be the node, so it needs a usual name or to be the only one left."""
    if usual := named(NODE, free):
        return _varied(usual, free)
    return free[0] if len(free) == 1 else None


def facet_node_column(free: Sequence[Values], id_columns: Sequence[str]) -> Values | None:
    """All the keywords may be one node's, so a constant will do if it leaves no other choice."""
    if usual := named((*id_columns, *NODE), free):
        return _varied(usual, free, id_columns)
    things = [each for each in free if not named(AMOUNTS, [each])]
    if len(things) > 2 and is_constant(things[0]):
        return next((each for each in things if not is_constant(each)), things[0])
    return next(iter(things or free), None)


def actor_column(free: Sequence[Values], node: Values | None = None) -> Values | None:
    """A usual name. Given the `node`, also, boldly, the most varied column that is apart from it."""
    if node is None:
        return named(ACTOR, free)
    keys = [column for column in free if column.is_key and len(column.distinct) > 1]
    unnamed = (each for each in keys if not each.is_measure and each.variety < 0.9 and _is_apart(node, each))
    return named(ACTOR, keys) or max(unnamed, key=lambda column: column.variety, default=None)


def keyword_column(free: Sequence[Values], facet: str, node: Values | None = None) -> Values | None:
    """Named like the facet. Given the `node`, the guess is bold: words that are not just its name again."""
    if node is None:
        return named((facet, facet.removesuffix("s"), *KEYWORD), free)
    texts = [each for each in free if not each.numeric and each.is_key]
    texts = [each for each in texts if len(each.distinct) > 1 and _is_apart(node, each)]
    hints = _KEYWORDS | words(facet)
    return max(
        texts, key=lambda each: (not each.is_code, bool(each.words & hints), each.variety), default=None
    )


def without_event_numbers(free: Sequence[Values], id_columns: Sequence[str]) -> list[Values]:
    """An `id` that never repeats is the event's own, if another column could name the nodes."""
    if named((*id_columns, *NODE[: NODE.index("id")]), free):
        return list(free)
    id_ = named(["id"], free)
    others = [each for each in free if each not in (id_, named(ACTOR, free))]
    names_nodes = (
        each.name.lower().endswith("id") or not each.profile.whole.is_numeric(each.name) for each in others
    )
    if id_ and any(names_nodes) and is_serial(id_):
        free = [each for each in free if each is not id_]
    return without_row_numbers(free, 1)


def without_series_numbers(free: Sequence[Values], time: pl.Expr) -> list[Values]:
    """Over several dates a node's `id` would repeat, so one that doesn't is the row's."""
    id_ = named(["id"], free) if len(free) > 2 else None
    is_rows = id_ and id_.profile.whole.any(time != time.first()) and is_serial(id_)
    return [each for each in free if not (is_rows and each is id_)]


def _varied(usual: Values, free: Sequence[Values], id_columns: Sequence[str] = ()) -> Values:
    """A constant gives way to another column with a usual name."""
    others = [each for each in free if each is not usual and named(NODE, [each])]
    if not others or named(id_columns, [usual]) or not is_constant(usual):
        return usual
    return named(NODE, [each for each in others if not is_constant(each)]) or usual


def _is_amount(column: Values) -> bool:
    return is_fractional(column) or bool(named(AMOUNTS, [column]) and holds_amounts(column))


def _likeliest(free: Sequence[Values]) -> Values | None:
    """Words before numbers, and the more varied."""
    things = [column for column in free if not named(AMOUNTS, [column])]
    return max(things, key=lambda each: (not each.is_measure, not each.is_code, each.variety), default=None)


def _is_apart(node: Values, column: Values) -> bool:
    pairs = combinations(node, column)
    return pairs > 1.2 * len(node.distinct) or len(column.distinct) < 0.7 * len(node.distinct)
