"""Similarity by the actors of a log that is too long to hold.

One pass deals the events into files by actor. Each file then adds its share to the product of every pair of
nodes, so memory depends on the number of nodes and not on the number of events.
"""

import math
import tempfile
from pathlib import Path

import numpy as np
import polars as pl
from scipy.sparse import csr_array

from renderer.arrays import Floats, Ints
from renderer.cache import cached
from renderer.data.links.products import Products
from renderer.data.roles.events import Events
from renderer.data.sums import on_a_grid
from renderer.data.vectors import links_to_largest

# Their products take 2.5 GB, or half that for plain counts.
MOST_NODES = 25_000
# Few enough that the processor's cache holds much of a part.
EVENTS_AT_ONCE = 3_000_000
# An event is stored as one number of 32 bits: its actor's place in its part, and then its node's.
_NODE_BITS, _ACTOR_BITS = 15, 17


def nearest_in_log(events: Events, nodes: Ints, count: int, measure: str) -> tuple[Ints, Ints, Floats]:
    """What `nearest` gives for those nodes' rows of `events.matrix`."""
    with tempfile.TemporaryDirectory(prefix="netatlas-") as folder:
        return cached(_nearest, _Dealt(events, nodes, Path(folder)), count, measure)


class _Dealt:
    """Events in parts that share no actor. Nodes go by their place in `nodes`."""

    def __init__(self, events: Events, nodes: Ints, folder: Path) -> None:
        self.size, self._folder, self._largest, self._digest = len(nodes), folder, 0.0, 0
        self.count = math.ceil(max(events.count / EVENTS_AT_ONCE, len(events.actors) / 2**_ACTOR_BITS))
        actor, place = pl.col("actor").cast(pl.UInt32), pl.col("node").cast(pl.UInt32)
        rows = events.rows_with_actors(among=nodes).select(
            "weight", part=actor % self.count, cell=actor // self.count * 2**_NODE_BITS + place
        )
        for batch in rows.collect_batches(chunk_size=2_000_000, maintain_order=False):
            self._deal(batch)

    def _deal(self, batch: pl.DataFrame) -> None:
        self._largest = max(self._largest, batch["weight"].to_numpy().max(initial=0))
        for (part,), rows in batch.partition_by("part", as_dict=True, include_key=False).items():
            # Most logs have no weights. Their parts are smaller, and quicker to add up.
            is_counted = (rows["weight"] == 1).all()
            columns = {"cells": rows["cell"]}
            if not is_counted:
                columns = {"weighed": rows["cell"], "weights": rows["weight"].cast(pl.Float64)}
            hashes = pl.DataFrame(columns).hash_rows(part).to_numpy()
            self._digest = (self._digest + int(hashes.sum())) % 2**64
            for name, column in columns.items():
                with (self._folder / f"{part}.{name}").open("ab") as file:
                    file.write(column.to_numpy().data)

    def __repr__(self) -> str:
        """What the cache knows these events by."""
        return f"{self._digest} {self.size} {self.count} {pl.__version__}"

    def matrix(self, part: int) -> csr_array:
        """Actors by nodes, with the summed weights, and each row's nodes in order."""
        counted, weighed, weights = (
            np.fromfile(path, dtype)
            if (path := self._folder / f"{part}.{name}").exists()
            else np.zeros(0, dtype)
            for name, dtype in (("cells", np.uint32), ("weighed", np.uint32), ("weights", np.float64))
        )
        cells: Ints = np.concatenate([counted, weighed])
        if len(weights):
            cells, which = np.unique(cells, return_inverse=True)
            sums = np.bincount(
                which, on_a_grid(np.concatenate([np.ones(len(counted)), weights]), self._largest)
            )
            cells, sums = cells[sums != 0], sums[sums != 0]
        else:
            cells, sums = np.unique(cells, return_counts=True)
        starts = np.concatenate([[0], np.bincount(cells >> _NODE_BITS).cumsum()]).astype(np.int32)
        nodes = (cells & 2**_NODE_BITS - 1).astype(np.int32)
        return csr_array((sums, nodes, starts), shape=(len(starts) - 1, self.size))


def _nearest(dealt: _Dealt, count: int, measure: str) -> tuple[Ints, Ints, Floats]:
    products = Products(dealt.size, is_binary=measure == "jaccard")
    products.add(dealt.matrix, dealt.count)
    return links_to_largest(products.similarities(count), dealt.size, count)
