"""How far a solar map's entities move between periods, and its stress, beside independent layouts.

    python benchmarks/solar_stability.py [SPEC] [--seeds N] [--set KEY=VALUE]

Both are measured on the labels as drawn, in radii of the disc. An independent layout is the same method run
on one period alone. It is also reported after turning or mirroring each period to match the one before.
"""

import argparse
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import numpy as np
from scipy.linalg import orthogonal_procrustes

from renderer.data.load import load_dataset
from renderer.geometry.disc.anchored_stress import stress
from renderer.geometry.disc.layout import ideal_distances
from renderer.kinds.solar_map import KIND
from renderer.kinds.solar_map.disc import Cloud, Disc, Draft
from renderer.kinds.solar_map.snapshots import series_of
from renderer.spec.load import load_spec

INFOVIS = Path(__file__).resolve().parents[2] / "shared" / "specs" / "infovis.yaml"


def in_radii(disc: Disc) -> list[Cloud]:
    return [replace(cloud, points=cloud.points / disc.radius) for cloud in disc.clouds]


def movement(clouds: list[Cloud], aligned: bool = False) -> float:
    steps = []
    for old, new in pairwise(clouds):
        _, stays, arrives = np.intersect1d(old.snapshot.entities, new.snapshot.entities, return_indices=True)
        before, after = old.points[stays], new.points[arrives]
        if aligned and len(stays):
            after = after @ orthogonal_procrustes(after, before)[0]
        steps += np.hypot(*(after - before).T).tolist()
    return float(np.mean(steps))


def mean_stress(clouds: list[Cloud]) -> float:
    stresses = [
        stress(cloud.points, ideal_distances(cloud.snapshot.graph, cloud.clusters.community))
        for cloud in clouds
        if len(cloud.points) > 2
    ]
    return float(np.mean(stresses))


def measure(path: Path, overrides: list[str]) -> list[float]:
    loaded = load_spec(path, overrides)
    spec, font = loaded.spec, loaded.theme.fonts["label"]
    plan = KIND.check(spec, load_dataset(spec, topics=KIND.topics))
    focus = plan.focus
    series = series_of(spec, plan.documents, plan.facets, plan.topic, focus, spec["layout"].get("top"))
    steady = in_radii(Draft(spec, series, focus, font).grown())
    alone = [
        in_radii(Draft(spec, replace(series, snapshots=[snapshot]), focus, font).grown())[0]
        for snapshot in series.snapshots
    ]
    return [movement(steady), movement(alone), movement(alone, True), mean_stress(steady), mean_stress(alone)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("spec", nargs="?", type=Path, default=INFOVIS)
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--set", action="append", default=[])
    options = parser.parse_args()
    runs = [measure(options.spec, [*options.set, f"seed={seed}"]) for seed in range(options.seeds)]
    moved, moved_alone, moved_aligned, strained, strained_alone = np.mean(runs, axis=0)
    print(f"{options.spec.name}, mean of {options.seeds} seeds")
    print("| measure | anchored | independent | ratio |\n|---|---|---|---|")
    for name, ours, theirs in (
        ("movement", moved, moved_alone),
        ("movement, independent layouts aligned", moved, moved_aligned),
        ("stress", strained, strained_alone),
    ):
        print(f"| {name} | {ours:.3f} | {theirs:.3f} | {ours / theirs:.2f} |")


if __name__ == "__main__":
    main()
