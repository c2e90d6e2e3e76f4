"""The promises about real graphs, as an independent tool measures them in a browser."""

import runpy
from functools import partial
from pathlib import Path

import pytest

from renderer import render

JUDGE = Path(__file__).parents[3] / "benchmarks" / "judge_map.py"
LEAST_NEIGHBOURS = {
    "gmap/MUSIC_250": 0.53,
    "gmap/univ": 0.41,
    "gmap/gd": 0.56,
    "gmap/lastfm": 0.49,
    "gmap/books": 0.42,
    "cond-mat/cond-mat": 0.28,
}


@pytest.fixture
def judged(browser):
    return partial(runpy.run_path(JUDGE)["judge"], browser)


@pytest.mark.parametrize("name", LEAST_NEIGHBOURS)
def test_real_graphs(shared, program, judged, tmp_path, name):
    program("gvpr")
    graph, picture = shared / "data" / f"{name}.gv", tmp_path / "map.svg"
    table = render({"version": 1, "kind": "map", "data": {"graph": graph}}, picture).table
    found = judged(picture, graph)
    assert found["labels"] == len(table)
    assert found["pieces"] == found["countries"] == table["country"].n_unique()
    assert (found["overlaps"], found["strays"], found["clipped"]) == (0, 0, 0)
    assert found["ink"] >= 0.2
    assert found["neighbours"] >= LEAST_NEIGHBOURS[name]


def test_a_trend_map_shows_one_period_without_overlaps(shared, judged, tmp_path):
    render(shared / "specs" / "movies-trend.yaml", {"path": tmp_path / "map.svg", "seconds_per_period": 60})
    found = judged(tmp_path / "map.svg")
    assert (found["labels"], found["overlaps"], found["strays"], found["clipped"]) == (100, 0, 0, 0)
    assert found["pieces"] == found["countries"]
