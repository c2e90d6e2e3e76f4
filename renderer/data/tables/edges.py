"""A table of links, or a graph's edges."""

from dataclasses import dataclass

from renderer.data.read.names import SOURCE_NAMES, TARGET_NAMES
from renderer.data.read.table import Table
from renderer.data.tables.numbering import Mentions, Rows
from renderer.data.tables.roles import NO_TIME, WEIGHT, Roles, holds_dates, snapshot_date
from renderer.spec.section import Spec


@dataclass(frozen=True)
class EdgeTable:
    rows: Rows
    directed: bool
    timed: bool
    # Whether each date's rows state the graph anew, rather than add to it.
    snapshots: bool


def edge_table(
    table: Table, section: Spec, directed: bool, needs_time: bool, in_graph: bool = False
) -> EdgeTable:
    roles = Roles(table, section, ("source", "target", "weight", "time"))
    # Graph formats define an edge with no weight to have weight 1.
    weight = roles.weight(WEIGHT, default=1.0 if in_graph else None)
    time = roles.time(needs_time)
    source, target = roles.find("source", SOURCE_NAMES), roles.find("target", TARGET_NAMES)
    source = source or roles.require(
        "source", SOURCE_NAMES, fits=lambda column: not holds_dates(table, column)
    )
    target = target or roles.require(
        "target", TARGET_NAMES, fits=lambda column: not holds_dates(table, column)
    )
    date = snapshot_date(table, section) if time is None and section.get("time") is not False else None
    time = date if time is None else time
    ends = {"source": Mentions(table, source), "target": Mentions(table, target)}
    rows = Rows(table, section, ends, {"weight": weight, "time": NO_TIME if time is None else time})
    return EdgeTable(rows, directed, timed=time is not None, snapshots=date is not None)
