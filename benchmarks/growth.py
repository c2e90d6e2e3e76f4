"""How the cost of each kind grows: its usual size, and then ten times that, to SVG and to a page.

    python benchmarks/growth.py [KIND...]

Each size has a process of its own, with no cache, which first draws a tiny figure. CPU seconds and peak
memory count from there, so start-up does not hide the growth.
"""

import resource
import sys
import tempfile
import time
import warnings
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl
from made_up import write_network

from renderer import cache, render

USUAL_NODES = {"map": 1_000, "trend_map": 250, "edge_map": 500, "solar_map": 100, "pixel_matrix": 400}


def spec_of(kind: str, nodes: int, folder: Path) -> dict[str, Any]:
    write_network(folder, max(nodes, 320), 6)
    data: dict[str, Any] = {"nodes": str(folder / "nodes.csv"), "edges": str(folder / "edges.csv")}
    spec = {"version": 1, "kind": kind, "data": data, "layout": {"top": nodes}}
    if kind == "trend_map":
        data["series"] = {"path": str(folder / "plays.csv"), "wide": True, "cumulative": False}
        spec["time"] = "1 day"
    if kind == "pixel_matrix":
        # Ten times the links, in ten times the cells.
        edges = pl.read_csv(folder / "edges.csv")
        days = np.datetime64("2024-01-01") + np.arange(len(edges)) % 30
        data["edges"] = {"path": edges.with_columns(time=days)}
        spec["layout"] = {"top": round(nodes**0.5)}
    return spec


def costs(kind: str, nodes: int) -> list[float]:
    """The seconds to an SVG, the further seconds to a page, and the megabytes of both."""
    warnings.simplefilter("ignore")
    with tempfile.TemporaryDirectory() as name, cache.policy(enabled=False):
        for size in (30, nodes):
            spec = spec_of(kind, size, folder := Path(name))
            held, start = _peak_megabytes(), time.process_time()
            figure = render(spec)
            figure.save(folder / "figure.svg")
            drawn = time.process_time()
            figure.save(folder / "figure.html")
    return [drawn - start, time.process_time() - drawn, _peak_megabytes() - held]


def _peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def main() -> None:
    print("| kind | nodes | seconds to SVG | and to a page | more MB |\n|---|---|---|---|---|")
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as pool:
        for kind in sys.argv[1:] or USUAL_NODES:
            sizes = USUAL_NODES[kind], 10 * USUAL_NODES[kind]
            svg, page, memory = zip(*pool.map(partial(costs, kind), sizes), strict=True)
            cells = [(sizes, ","), (svg, ".2f"), (page, ".2f"), (memory, ".0f")]
            row = " | ".join(f"{usual:{style}} / {large:{style}}" for (usual, large), style in cells)
            print(f"| {kind} | {row} |", flush=True)


if __name__ == "__main__":
    main()
