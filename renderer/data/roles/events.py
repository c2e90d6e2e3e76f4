"""The log of what actors did to nodes."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePath
from typing import TYPE_CHECKING

import polars as pl

from renderer.arrays import Ints
from renderer.data.guess.joins import Ids, column_of_ids
from renderer.data.guess.mentions import actor_column, plain_node_column, without_event_numbers
from renderer.data.guess.names import ACTOR, EVENT_WEIGHT, NODE
from renderer.data.guess.profile import named
from renderer.data.guess.time import event_time_names
from renderer.data.read.names import column as literal
from renderer.data.read.tables.reader import Table, read_table
from renderer.data.read.values.text import trimmed
from renderer.data.roles.assign import NO_TIME, Roles, snapshot_date
from renderer.data.roles.doubts import doubt_event_node, label_codes
from renderer.data.roles.numbering import MOST_ROWS_KEPT, Mentions, Rows
from renderer.data.roles.several import begins_with_lists, exploded, one_per_row
from renderer.data.sums import on_a_grid
from renderer.errors import suggest
from renderer.language.nouns import plural
from renderer.spec.section import Spec

if TYPE_CHECKING:
    from scipy.sparse import csr_array

    from renderer.data.factors import Factorisation, Taste

# What a log's rows are, by the name of one of its columns.
_TELLING = {
    "plays": r"(?i)ms_?played|played_?at|scrobble",
    "purchases": r"(?i)^(invoice|order|receipt)[ _]?(id|no|number)$",
}


@dataclass(frozen=True)
class EventTable:
    rows: Rows
    actor_column: str | None
    timed: bool
    # What a legend calls the rows.
    noun: str


def event_table(
    section: Spec, id_columns: Sequence[str], needs_time: bool, interlocking: bool, ids: Ids | None = None
) -> EventTable:
    """With `interlocking` the actors are the nodes, and what they edited takes the actors' place.

    `ids` are those of the nodes table, if there is one.
    """
    table = _read(section)
    roles = Roles(table, section, ("node", "actor", "time", "weight", "label"))
    label = roles.find("label", lambda _: None)
    time = roles.time(needs_time or interlocking, event_time_names(table.columns))
    if time is None and section.get("time") is not False:
        time = snapshot_date(table, section)
    weight = roles.weight(EVENT_WEIGHT)
    # A column named like the nodes' id is the best guess, unless it is just `id`: that numbers the events.
    like_id = [column for column in id_columns if column.casefold() != "id"]
    if "node" not in section:
        roles.keep(without_event_numbers(roles.free, like_id))
    if interlocking:
        node = roles.require("actor", lambda free: actor_column(free) or named(like_id, free))
        actor: str | None = roles.require("node", plain_node_column)
        if time is None:
            roles.require("time", lambda _: None)
    else:
        found = roles.find("node", lambda free: named(like_id, free))
        actor = roles.find("actor", actor_column)
        by_values = [] if found else column_of_ids(roles.free, ids, like_id)
        node = found or roles.require("node", lambda free: named(by_values, free) or plain_node_column(free))
    values = {"time": NO_TIME if time is None else time, "weight": weight}
    split = _splits(table, section, roles.chosen)
    if actor and (actor in split or begins_with_lists(table, actor)):
        table = exploded(table, actor, split.get(actor))
    table, mentions = one_per_row(table, node, split.get(node), None if label == node else label)
    if "node_pattern" in section:
        table = _with_parts(table, roles.chosen["node"], section)
        mentions = Mentions(table, node)
    if not (interlocking or id_columns or "git" in section):
        if table is roles.table:
            # Labels take another pass over the log, which a long one makes only when asked.
            label_codes(roles, "node", adopt=mentions.cells["rows"].sum() <= MOST_ROWS_KEPT)
        doubt_event_node(roles)
    rows = Rows(table, section, {"node": mentions}, values, roles.chosen)
    return EventTable(
        rows, actor, time is not None, "edits" if "git" in section else _noun(table.name, table.columns)
    )


def _splits(table: Table, section: Spec, chosen: Mapping[str, str]) -> dict[str, str]:
    """`split` is for the cells of `node`, or for those of `actor` if only they have the mark."""
    if (mark := section.get("split")) is None:
        return {}
    for column in filter(None, map(chosen.get, ("node", "actor"))):
        if table.any(table.label(column).str.contains(mark, literal=True)):
            return {column: mark}
    return {}


def _with_parts(table: Table, column: str, section: Spec) -> Table:
    pattern, cells = section["node_pattern"], table.label(column)
    remedy = 'Put brackets round the part that names the node, as in "^(.*?): Season".'
    try:
        groups = pl.Series([""]).str.extract_groups(pattern).struct.fields
    except pl.exceptions.PolarsError as error:
        reason = str(error).rpartition("error: ")[2].splitlines()[0]
        raise section.error("node_pattern", f"this is no regular expression: {reason}", remedy) from None
    if not groups:
        raise section.error("node_pattern", "the pattern has no group", remedy)
    part = trimmed(cells.str.extract(pattern, 1))
    if not table.any(part.is_not_null()):
        section.warn(
            "node_pattern", f"no cell of '{column}' matches, so all stay whole", "Check the pattern."
        )
    return table.with_rows(table.rows.with_columns(part.fill_null(cells)))


def _noun(file_name: str, columns: Sequence[str]) -> str:
    """A log is often named for its rows, as ratings.csv is. Failing that, a column may tell."""
    plurals = re.findall(
        r"(?<![a-z])[a-z]{2,}[^\W\d_sui]s(?![a-z])", PurePath(file_name).name.split(".")[0].lower()
    )
    if len(plurals) == 1 and plurals[0][:-1] not in (*ACTOR, *NODE):
        return plurals[0]
    telling = (noun for noun, pattern in _TELLING.items() if any(re.search(pattern, it) for it in columns))
    return next(telling, "events")


def _plural(column: str) -> str:
    """From userId or user_name to users."""
    word = re.sub(r"(?<=\w)[ _]?(id|name)$", "", column.lower()).replace("_", " ")
    return plural(word)


def _read(section: Spec) -> Table:
    if ("git" in section) == ("path" in section):
        raise section.error(None, "events come from one of `path` and `git`", "Give a table or a repository.")
    if "git" not in section and "existing" in section:
        raise section.error("existing", "`existing` is for a git repository", "Remove it.")
    if "git" in section:
        from renderer.data.roles.git import git_table

        return git_table(section)
    return read_table(section)


class Events:
    """`rows` has `node`, `time` and `weight`. Actors are numbered in order of id, and only when needed."""

    def __init__(self, source: EventTable, ids: pl.Series, seed: int) -> None:
        self._source, self._ids, self._seed = source, ids, seed
        self.table, self.section = source.rows.table, source.rows.section
        self.timed, self.has_actors = source.timed, source.actor_column is not None
        self.count = source.rows.count
        self.rows = source.rows.numbered(ids)
        self.noun, self.actor_noun = source.noun, _plural(source.actor_column or "actor")

    @cached_property
    def named(self) -> pl.LazyFrame:
        column = self._source.actor_column
        rows = self.rows_with(actor=pl.lit(None, pl.String) if column is None else self.table.text(column))
        return rows.select(pl.col("node").cast(pl.Int64), "actor", "time", pl.col("weight").cast(pl.Float64))

    def rows_with(self, among: Ints | None = None, **more: pl.Expr) -> pl.LazyFrame:
        """With `among`, only those nodes' rows, and the nodes go by their places in it."""
        return self._source.rows.numbered(self._ids if among is None else self._ids.gather(among), **more)

    def rows_with_actors(self, among: Ints | None = None, **more: pl.Expr) -> pl.LazyFrame:
        """The rows that have an actor, with the actor's number."""
        numbers = self.actors.to_frame().with_row_index("actor").cast({"actor": pl.Int32})
        known = self._actor_mentions.cells.join(numbers, on="id").select("cell", "actor")
        rows = self.rows_with(among, cell=literal(self._actor_mentions.column), **more)
        return rows.join(known.lazy(), on="cell", build_side="force_right").drop("cell")

    @cached_property
    def actors(self) -> pl.Series:
        return self._actor_mentions.ids.unique().sort()

    def actor_number(self, section: Spec, key: str = "actor") -> int:
        actor = pl.Series([section[key]]).str.strip_chars().str.normalize("NFC").item()
        if (number := self.actors.index_of(actor)) is None:
            remedy = suggest(actor, self.actors.head(100_000), "actors", most=5)
            raise section.error(key, f"no event in {self.table.name} has the actor '{actor}'", remedy)
        return number

    def matrix(self, among: Ints | None = None) -> "csr_array":
        """Nodes by actors, with the summed weights. With `among`, the other nodes' rows are empty."""
        from scipy.sparse import csr_array

        rows = self.rows_with_actors()
        if among is not None:
            rows = rows.filter(pl.col("node").is_in(pl.Series(among, dtype=pl.Int32).implode()))
        held = rows.select("node", "actor", "weight").collect()
        node, actor, weight = (held.drop_in_place(name).to_numpy() for name in held.columns)
        matrix = csr_array((on_a_grid(weight), (node, actor)), shape=(len(self._ids), len(self.actors)))
        matrix.eliminate_zeros()
        return matrix

    @cached_property
    def factorisation(self) -> "Factorisation":
        from renderer.data.factors import Factorisation

        return Factorisation(self.matrix(), self._seed)

    def taste(self, section: Spec) -> "Taste":
        actor = self.actor_number(section)
        return self.factorisation.taste(actor, self.actors[actor])

    def require_actors(self) -> str:
        if self._source.actor_column is None:
            raise self.section.error(
                None,
                f"no column of {self.table.name} looks like the `actor`",
                f"Name it with `actor:`. {suggest('actor', self.table.columns, 'columns')}",
            )
        return self._source.actor_column

    @cached_property
    def _actor_mentions(self) -> Mentions:
        return Mentions(self.table, self.require_actors())
