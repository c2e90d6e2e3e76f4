"""Runs netatlas as whole processes, beside Graphviz where it can, and prints the costs as Markdown.

    python benchmarks/run.py [PART[:WORD]...] [--shared FOLDER]

A WORD keeps only the rows that name it, as in `maps:lastfm` or `watch:movies`. The last three parts are slow,
and run only by name. Rows are skipped where their real data (see docs/benchmarks.md), Graphviz or Chromium is
absent. Nothing uses the cache but `watch`.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from made_up import write_log, write_network
from measure import RENDER, Command, Cost, in_turn, measure
from watching import delays, summary

HERE = Path(__file__).resolve().parent
GRAPHS = ["gmap/MUSIC_250", "gmap/gd", "gmap/lastfm", "gmap/books", "cond-mat/cond-mat"]
GVMAP = (
    'sfdp -Goverlap=prism -Nshape=plaintext -Nmargin=0 -Nwidth=0 -Nheight=0 "$1"'
    ' | gvmap -e | neato -n2 -Tsvg >"$2"'
)
QUALITIES = ["pieces", "countries", "overlaps", "strays", "clipped", "ink", "neighbours", "modularity"]
NETWORK = (
    "data: {nodes: nodes.csv, edges: edges.csv, series: {path: plays.csv, wide: true, cumulative: false}}"
)
COSTS = ["work", "seconds", "MB", "CPU seconds"]


@dataclass(frozen=True)
class Bench:
    scratch: Path
    shared: Path
    word: str

    def wants(self, row: object, *needs: Path) -> bool:
        if self.word not in str(row):
            return False
        if absent := [path for path in needs if not path.exists()]:
            print(f"skipped: {absent[0]} is absent", file=sys.stderr)
        return not absent

    def spec(self, kind: str, *lines: str) -> Path:
        (path := self.scratch / "spec.yaml").write_text("\n".join(["version: 1", f"kind: {kind}", *lines]))
        return path

    def render(self, spec: Path, suffix: str = "svg") -> Command:
        return [*RENDER, spec, "--no-cache", "-o", self.scratch / f"figure.{suffix}"]

    def shared_specs(self) -> list[Path]:
        found = sorted(self.shared.glob("specs/*.yaml")) or [self.shared / "specs/*.yaml"]
        return [path for path in found if self.wants(path.name, path)]


def maps(bench: Bench, graphs: Iterable[str] = GRAPHS, longest: str = "cond-mat") -> None:
    """Each cell is ours / gvmap's, which is left out for the `longest`."""
    head("graph", "seconds", "gvmap's time over ours", "MB", *QUALITIES, "t-SNE's neighbours")
    for graph in (bench.shared / "data" / f"{name}.gv" for name in graphs):
        if not bench.wants(graph.stem, graph):
            continue
        pictures = [bench.scratch / "figure.svg", bench.scratch / "gvmap.svg"]
        commands = [bench.render(bench.spec("map", f"data: {{graph: {json.dumps(str(graph))}}}"))]
        if shutil.which("gvmap") and graph.stem != longest:
            commands.append(["sh", "-c", GVMAP, "sh", graph, pictures[1]])
        is_large = graph.stem == "cond-mat"
        costs = in_turn(commands, runs=1 if is_large else 7 if graph.stem == "MUSIC_250" else 3)
        judged = [
            judge(picture, graph, ceiling=picture == pictures[0] and not is_large)
            for picture in pictures[: len(costs)]
        ]
        row(
            graph.stem,
            " / ".join(f"{cost.seconds:.2f}" for cost in costs),
            f"{costs[1].seconds / costs[0].seconds:.2f}" if costs[1:] else "",
            " / ".join(f"{cost.megabytes:.0f}" for cost in costs),
            *(" / ".join(str(each.get(key, "")) for each in judged) for key in QUALITIES),
            judged[0].get("ceiling", ""),
        )


def judge(picture: Path, graph: Path, ceiling: bool) -> dict[str, float]:
    if not (shutil.which("chromium") and shutil.which("gvpr")):
        return {}
    command = [sys.executable, HERE / "judge_map.py", picture, "--edges", graph, "--json"]
    return json.loads(
        subprocess.run(command + ["--ceiling"] * ceiling, stdout=subprocess.PIPE, check=True).stdout
    )


def startup(bench: Bench) -> None:
    head(*COSTS)
    if bench.wants(what := "`render --help`"):
        show(what, measure([*RENDER, "--help"], runs=7))
    if bench.wants(what := "a spec with a typo"):
        typo = bench.spec("map", "data: {edges: links.csv}", "layout: {tpo: 100}")
        show(what, measure([*RENDER, typo], runs=7, status=2))
    if bench.wants(what := "`render --init` on MovieLens", films := bench.shared / "data/movielens"):
        show(what, measure([*RENDER, "--init", films]))


def specs(bench: Bench) -> None:
    head(*COSTS)
    for spec in bench.shared_specs():
        show(spec.name, measure(bench.render(spec)))


def watch(bench: Bench) -> None:
    head("seconds from saving to the SVG", "words", "colours", "notes")
    for spec in bench.shared_specs():
        row(spec.name, *map(summary, delays(spec, bench.scratch).values()))


def rasters(bench: Bench) -> None:
    head(*COSTS, "times its SVG's")
    for spec, suffixes in (
        (bench.shared / "specs/lastfm-map.yaml", ["png"]),
        (HERE.parent / "specs/names.yaml", ["gif", "mp4"]),
    ):
        if bench.wants(spec.name, spec):
            svg, *costs = in_turn([bench.render(spec, suffix) for suffix in ["svg", *suffixes]], runs=5)
            for suffix, cost in zip(["svg", *suffixes], [svg, *costs], strict=True):
                show(f"{spec.name} to {suffix.upper()}", cost, f"{cost.seconds / svg.seconds:.1f}")


def trends(bench: Bench) -> None:
    head(*COSTS)
    for nodes, top, periods, suffixes in (
        (2_000, 250, 13, ["gif", "mp4"]),
        (18_000, 250, 30, ["mp4"]),
        (180_000, 1_000, 30, ["mp4"]),
    ):
        formats = " and ".join(map(str.upper, suffixes))
        what = f"{top:,} shown of {nodes:,} nodes, {periods} periods, to {formats}"
        if bench.wants(what):
            write_network(bench.scratch, nodes, periods)
            outputs = ", ".join(f"{{path: film.{suffix}, width: 1600}}" for suffix in suffixes)
            spec = bench.spec(
                "trend_map", NETWORK, "time: 1 day", f"layout: {{top: {top}}}", f"output: [{outputs}]"
            )
            show(what, measure([*RENDER, spec, "--no-cache"]))


def logs(bench: Bench, millions: int = 50) -> None:
    head(*COSTS)
    for kind, data in (
        ("trend_map", "data: {events: log/*}"),
        ("pixel_matrix", "data: {edges: {path: log/*, source: node, target: peer, directed: true}}"),
    ):
        if bench.wants(what := f"{millions} million events in Parquet to a {kind.replace('_', ' ')}"):
            if not (log := bench.scratch / "log").exists():
                write_log(log, millions)
            show(what, measure(bench.render(bench.spec(kind, data, "time: 1 month"))))


def papers(bench: Bench) -> None:
    from papers import RUNS, cost_of

    head(*COSTS)
    for name, topic in (run.split(":") for run in RUNS):
        if bench.wants(what := f"50,000 papers from {name} to a map of {topic}"):
            show(what, cost_of(bench.scratch, name, topic))


def similarity(bench: Bench) -> None:
    from similarity import cost_of, made_up

    head(*COSTS, "true links found")
    cost, recall = cost_of(made_up(100_000, is_noise=False))
    show("links among 100,000 vectors of 384 numbers", cost, f"{recall:.1%}")


def canvas(bench: Bench) -> None:
    from map_canvas import cost_of

    head(*COSTS)
    for what, sort in (("given points", "points"), ("linked nodes", "nodes")):
        if bench.wants(what := f"100,000 {what} on `double_column`, to PNG"):
            show(what, cost_of(bench.scratch, sort, 100_000))


def gvmap(bench: Bench) -> None:
    maps(bench, GRAPHS[-1:], longest="")


def million(bench: Bench) -> None:
    head(*COSTS[:3])
    subprocess.run([sys.executable, HERE / "million_nodes.py"], check=True)


def growth(bench: Bench) -> None:
    subprocess.run([sys.executable, HERE / "growth.py"], check=True)
    if bench.wants(what := "an edge map of all MovieLens films", films := bench.shared / "data/movielens"):
        data = {
            "nodes": {"path": str(films / "movies.csv"), "id": "movieId", "label": "title"},
            "events": {"path": str(films / "ratings.csv"), "node": "movieId", "actor": "userId"},
        }
        spec = bench.spec("edge_map", f"data: {json.dumps(data)}", "layout: {top: 10000}")
        print()
        head(*COSTS)
        for suffix in ("svg", "html"):
            show(f"{what}, to {suffix.upper()}", measure(bench.render(spec, suffix)))


def long_logs(bench: Bench) -> None:
    """Needs 10 GB of disk."""
    logs(bench, 500)


def head(*titles: str) -> None:
    row(*titles)
    print("|---" * len(titles) + "|", flush=True)


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def show(what: str, cost: Cost, *more: str) -> None:
    row(what, f"{cost.seconds:.2f}", f"{cost.megabytes:,.0f}", f"{cost.cpu_seconds:.2f}", *more)


def main() -> None:
    usual = [startup, maps, specs, watch, rasters, trends, logs, papers, similarity, canvas, growth]
    parts = {part.__name__: part for part in [*usual, gvmap, million, long_logs]}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"of {', '.join(parts)}")
    parser.add_argument("--shared", type=Path, default=HERE.parents[1] / "shared")
    arguments = parser.parse_args()
    chosen = [word.partition(":")[::2] for word in arguments.parts or [part.__name__ for part in usual]]
    if unknown := [name for name, _ in chosen if name not in parts]:
        parser.error(f"there is no part {', '.join(unknown)}")
    # An installed package has its bytecode.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    failed = []
    for name, word in chosen:
        print(f"\n## {name}\n", flush=True)
        start = time.perf_counter()
        with tempfile.TemporaryDirectory() as scratch:
            os.environ["NETATLAS_CACHE"] = scratch
            try:
                parts[name](Bench(Path(scratch), arguments.shared.resolve(), word))
            except (SystemExit, subprocess.CalledProcessError) as error:
                print(error, file=sys.stderr)
                failed.append(name)
        print(f"({name} took {time.perf_counter() - start:.0f} s)", file=sys.stderr)
    sys.exit(f"failed: {', '.join(failed)}" if failed else 0)


if __name__ == "__main__":
    main()
