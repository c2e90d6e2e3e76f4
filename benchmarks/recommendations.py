"""Precision at 10 of the recommendations, beside that of recommending the most popular.

Each actor's latest fifth of events is held out. Run it on MovieLens with

    python benchmarks/recommendations.py PATH/TO/ratings.csv
"""

import argparse
import time
from collections.abc import Callable

import numpy as np
import polars as pl

from renderer import cache
from renderer.arrays import Floats
from renderer.data.dataset import Dataset
from renderer.data.load import load_dataset
from renderer.spec.load import load_spec
from renderer.spec.section import Spec

SHOWN = 10


def dataset_of(data: dict, seed: int = 0) -> Dataset:
    return load_dataset(load_spec({"version": 1, "kind": "map", "seed": seed, "data": data}).spec)


def precision(known: Dataset, held_out: pl.DataFrame, scores: Callable[[Spec], Floats]) -> float:
    hits = []
    for (actor,), wanted in held_out.group_by("actor"):
        section = Spec({"actor": actor})
        unseen = scores(section).copy()
        unseen[known.taste_of(section).seen] = -np.inf
        hits.append(np.isin(known.top(SHOWN, unseen), wanted["node"]).sum())
    return float(np.mean(hits)) / SHOWN


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("events", help="a table with an actor, a node and a time under their usual names")
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()

    whole = dataset_of({"events": arguments.events})
    assert whole.events is not None
    events = whole.events.sort("actor", "time", "node").collect()
    late = (pl.int_range(pl.len()) >= pl.len() - pl.len() // 5).over("actor")
    ids, early, held_out = whole.nodes["id"], events.filter(~late), events.filter(late)
    data = {"nodes": ids.to_frame(), "events": early.with_columns(node=ids.gather(early["node"]))}
    known = dataset_of(data, arguments.seed)

    started = time.process_time()
    with cache.policy(enabled=False):
        known.taste_of(Spec({"actor": early["actor"][0]}))
    print(f"factorised {early.height:,} events in {time.process_time() - started:.1f} s of CPU time")
    popularity = known.metric("long_term")
    print(f"precision at {SHOWN} over {held_out['actor'].n_unique():,} actors")
    print(f"  most popular    {precision(known, held_out, lambda _: popularity):.4f}")
    print(f"  recommendation  {precision(known, held_out, lambda actor: known.taste_of(actor).scores):.4f}")


if __name__ == "__main__":
    main()
