"""Times pixel matrices on generated data, each as a whole `render` process: python benchmarks/pixel_matrix.py

The targets: an SVG of 100 by 100 nodes by 365 periods under 5 MB; a million events in under 10 s and 1 GB.
"""

import tempfile
from functools import partial
from pathlib import Path

import numpy as np
import polars as pl
from measure import RENDER, measure

START = np.datetime64("2023-01-01", "s")
YEAR = 365 * 86_400
EVENTS = 1_000_000
LINKS = "{edges: {path: data.csv, directed: true}}"
EDITS = "{events: {path: data.csv, node: page}, edges: {type: interlocking}}"


def popular(random: np.random.Generator, count: int) -> np.ndarray:
    """An id for each event, by Zipf's law."""
    odds = 1 / np.arange(1, count + 1)
    return random.choice(count, EVENTS, p=odds / odds.sum())


def moments(seconds: np.ndarray) -> np.ndarray:
    return (START + seconds).astype("datetime64[ms]")


def noise(random: np.random.Generator) -> pl.DataFrame:
    """Every pixel has a weight of its own, which is the worst case for compression."""
    source, target, day = np.indices((100, 100, 365)).reshape(3, -1)
    weight = random.integers(1, 1000, len(day))
    return pl.DataFrame({"source": source, "target": target, "time": moments(day * 86_400), "weight": weight})


def messages(random: np.random.Generator) -> pl.DataFrame:
    times = moments(random.integers(0, YEAR, EVENTS))
    return pl.DataFrame({"source": popular(random, 5000), "target": popular(random, 5000), "time": times})


def edits(pages: int, random: np.random.Generator) -> pl.DataFrame:
    times = moments(random.integers(0, YEAR, EVENTS))
    return pl.DataFrame({"page": popular(random, pages), "user": popular(random, 5000), "time": times})


CASES = [
    ("100 x 100 x 365, all noise", noise, LINKS, 100, ["svg"]),
    ("100 x 100 x 365, a million links", messages, LINKS, 100, ["svg"]),
    ("a million links, top 20", messages, LINKS, 20, ["svg", "html"]),
    ("a million edits of 20,000 pages, top 20", partial(edits, 20_000), EDITS, 20, ["svg", "html"]),
    ("a million edits of one page, top 20", partial(edits, 1), EDITS, 20, ["svg", "html"]),
]


def run(folder: Path, data: str, top: int, suffixes: list[str]) -> str:
    spec = folder / "figure.yaml"
    spec.write_text(f"version: 1\nkind: pixel_matrix\ndata: {data}\ntime: 1 day\nlayout: {{top: {top}}}\n")
    outputs = [spec.with_suffix(f".{suffix}") for suffix in suffixes]
    cost = measure([*RENDER, "--no-cache", spec, *(word for path in outputs for word in ("-o", path))])
    sizes = ", ".join(f"{path.suffix[1:]} {path.stat().st_size / 1e6:.2f} MB" for path in outputs)
    return f"{cost}; {sizes}"


if __name__ == "__main__":
    for name, make, data, top, suffixes in CASES:
        with tempfile.TemporaryDirectory() as scratch:
            make(np.random.default_rng(0)).write_csv(Path(scratch) / "data.csv", datetime_format="%F %T")
            print(f"{name:42}{run(Path(scratch), data, top, suffixes)}", flush=True)
