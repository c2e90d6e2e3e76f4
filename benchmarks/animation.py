"""Time the writers alone, on a made-up trend map: animation.py FORMAT... [--periods N] [--labels N]

Each format is written by a process of its own, whose time and peak memory include its workers'.
Formats joined by a plus, as in gif+mp4, share a process, as a spec's outputs do.
"""

import argparse
import multiprocessing
import os
import tempfile
import time
from pathlib import Path

import numpy as np
import polars as pl
import shapely
from scipy.spatial import KDTree

from renderer.geometry.path_data import polygon_data, segments_data
from renderer.output.write import Options, write
from renderer.scene import Figure, Frame, Layer, Paths, Texts
from renderer.text.font import Font
from renderer.text.measure import boxes, wrap

HEAT = np.array(["#fdf0e6", "#fcd5bd", "#f9b394", "#f28d6d", "#e5684e"])
INKS = np.array(["#1d4c75", "#7d3c0e", "#17503e", "#6e2a50", "#47356b"])
SYLLABLES = ["an", "bel", "cor", "di", "el", "fa", "gri", "ho", "ka", "lin", "mo", "nes", "ra", "sto", "tu"]


def made_up_names(count: int, random: np.random.Generator) -> list[str]:
    words = ["".join(random.choice(SYLLABLES, random.integers(2, 5))).title() for _ in range(2 * count)]
    return [f"{first} {last}" for first, last in zip(words[::2], words[1::2], strict=True)]


def made_up_figure(labels: int, periods: int) -> Figure:
    """Each period shows `labels` of half as many again, with three transition frames before it."""
    random = np.random.default_rng(0)
    count = labels if periods == 1 else labels * 3 // 2
    width, height = np.array([85, 64]) * count**0.5
    points = random.uniform(0.05, 0.95, (count, 2)) * [width, height]
    cells = shapely.get_parts(shapely.voronoi_polygons(shapely.multipoints(points), ordered=True))
    cells = shapely.segmentize(shapely.clip_by_rect(cells, 20, 20, width - 20, height - 20), 8)
    areas = np.array(polygon_data(shapely.transform(cells, lambda xy: xy + 3 * np.sin(xy[:, ::-1] / 9))))
    names, started = made_up_names(count, random), time.process_time()
    wrapped = np.array(wrap(names, Font(), 6))
    boxes(wrapped.tolist(), Font())
    print(f"{count:,} labels wrapped and measured in {time.process_time() - started:.2f} s of CPU")
    land = Layer("land", [Paths(d=areas.tolist(), fill="#ffffff")])
    borders = Layer("borders", [Paths(d=areas[::7].tolist(), stroke="#6b665e")])
    frames = []
    for period in range(periods):
        shown, heat = np.sort(random.permutation(count)[:labels]), HEAT[random.integers(0, 5, labels)]
        starts = np.repeat(points[shown], 2, axis=0)
        ends = points[shown][KDTree(points[shown]).query(points[shown], [2, 3])[1].ravel()]
        edges = Paths(d=[segments_data(starts, ends)], stroke="#3d3a35", opacity=0.16)
        for step in range(4) if period else [3]:
            fills = heat.copy()
            fills[step::5] = ("#7db4e6", "#ffffff", "#ffe14d", HEAT[0])[step]
            texts = Texts(
                texts=wrapped[shown].tolist(),
                positions=points[shown],
                size=10 + shown % 7 + period / periods,
                font=Font(),
                fill=INKS[shown % 5].tolist(),
                role="label",
                data={"id": shown.astype(str).tolist()},
            )
            layers = [land, Layer("heat", [Paths(d=areas[shown].tolist(), fill=fills.tolist())]), borders]
            layers.append(Layer("labels", [edges, texts]))
            frames.append(Frame(layers, str(2000 + period)) if step == 3 else Frame(layers, hold=0.2))
    words = {"title": "Benchmark", "description": "Made-up data", "background": "#e4eef2"}
    return Figure(
        width=width, height=height, plot=(0, 0, width, height), frames=frames, table=pl.DataFrame(), **words
    )


def time_one(suffix: str, labels: int, periods: int) -> None:
    figure = made_up_figure(labels, periods)
    with tempfile.TemporaryDirectory() as folder:
        before, started = os.times(), time.perf_counter()
        options = Options(width=1600 if periods > 1 else None)
        paths = [write(figure, Path(folder, f"figure.{one}"), options)[0] for one in suffix.split("+")]
        wall, cpu = time.perf_counter() - started, sum(os.times()[:4]) - sum(before[:4])
        megabytes = sum(path.stat().st_size for path in paths) / 1e6
    print(
        f"{suffix}: {len(figure.frames)} frames, {wall:.1f} s, {cpu:.1f} s of CPU, {megabytes:.1f} MB on disk"
    )


def resident_bytes(pid: int) -> int:
    """The memory of a process and all its descendants, from Linux's /proc."""
    try:
        own = int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")
        children = " ".join(path.read_text() for path in Path(f"/proc/{pid}/task").glob("*/children"))
    except OSError:
        return 0
    return own + sum(resident_bytes(int(child)) for child in children.split())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("formats", nargs="+")
    parser.add_argument("--periods", type=int, default=13)
    parser.add_argument("--labels", type=int, default=250)
    arguments = parser.parse_args()
    for suffix in arguments.formats:
        child = multiprocessing.get_context("spawn").Process(
            target=time_one, args=(suffix, arguments.labels, arguments.periods)
        )
        child.start()
        peak = 0
        while child.is_alive():
            peak = max(peak, resident_bytes(child.pid))
            child.join(0.05)
        print(f"{suffix}: {peak / 1e6:.0f} MB at most", flush=True)


if __name__ == "__main__":
    main()
