import csv
import io
import json
import subprocess

import numpy as np
import polars as pl
import pygraphviz
import pytest
import shapely

from renderer.errors import InputError
from renderer.output.table import csv_text
from renderer.output.write import write
from renderer.scene import Geography

LABELS = ['say "hi"', "back\\N slash\\", "two\nlines", "R&amp;B <b>", "東京"]
IDS = ["node", 'a"b', "c\\d", "end\\", "007"]


@pytest.fixture
def atlas(scene):
    places = pl.DataFrame({"id": IDS, "label": LABELS, "country": list("aaabb")}).with_columns(
        x=pl.Series([10.0, 50, 80, 150, 190]),
        y=pl.Series([10.0, 80, 30, 60, 20]),
        font_size=14.0,
        width=36.0,
        height=18.0,
    )
    links = pl.DataFrame({"source": IDS[:-1], "target": IDS[1:], "weight": [1.0, 0.5, 1e-7, 2.0]})
    areas = [
        shapely.box(0, 0, 100, 100) - shapely.box(40, 40, 60, 60),
        shapely.box(100, 0, 200, 100, ccw=False),
    ]
    return scene(
        geography=Geography(places, links, ["a", "b"], ["A", "B"], ["#ff0000", "#00ff00"], np.array(areas))
    )


def test_csv_defuses_formulas_but_not_numbers():
    texts = ["=1+1", "@SUM(A1)", "-1+2", " +cmd", "\tx", "-12", "+1.5e3", 'a,"b"\nc', None]
    table = pl.DataFrame({"=id": texts, "count": [-2.0] * 8 + [float("nan")], "share": [-0.25] * 9})
    header, *rows = csv.reader(io.StringIO(csv_text(table)))
    assert header == ["'=id", "count", "share"]
    assert [row[0] for row in rows] == [*("'" + text for text in texts[:5]), *texts[5:8], ""]
    assert [rows[0][1:], rows[-1][1:]] == [["-2", "-0.25"], ["", "-0.25"]]


def test_csv_of_no_rows_has_its_header():
    assert csv_text(pl.DataFrame(schema={"id": pl.String, "x": pl.Float64})) == "id,x\n"


def test_geojson_is_valid_wound_by_the_right_hand_and_north_up(atlas, tmp_path):
    features = json.loads(write(atlas, tmp_path / "a.geojson")[0].read_bytes())["features"]
    west, east, *places = (shapely.geometry.shape(feature["geometry"]) for feature in features)
    assert [ring.is_ccw for ring in (west.exterior, east.exterior, *west.interiors)] == [True, True, False]
    assert (west.is_valid, west.bounds, west.area) == (True, (-10, -5, 0, 5), 96)
    assert places[0].coords[0] == (-9, 4)
    assert [feature["properties"]["label"] for feature in features[2:]] == LABELS


def test_dot_keeps_ids_positions_and_clusters(atlas, tmp_path):
    graph = pygraphviz.AGraph(str(write(atlas, tmp_path / "a.gv")[0]))
    assert graph.nodes() == [*IDS[:3], "end\\\\", "007"]
    assert [node.attr["cluster"] for node in graph] == list("11122")
    assert [graph.get_node("node").attr[name] for name in ("pos", "width")] == ["10.00,90.00", "0.500"]
    assert [float(edge.attr["weight"]) for edge in graph.edges()] == [1, 0.5, 1e-7, 2]


def test_gvmap_and_neato_accept_dot_and_show_the_labels(atlas, program, tmp_path):
    (path,) = write(atlas, tmp_path / "a.gv")
    mapped = subprocess.run([program("gvmap"), "-e", path], capture_output=True, check=True).stdout
    for source in (mapped, path.read_bytes()):
        drawn = subprocess.run(
            [program("neato"), "-n2", "-Tjson"], input=source, capture_output=True, check=True
        )
        nodes = json.loads(drawn.stdout)["objects"]
        assert [
            "\n".join(step["text"] for step in node["_ldraw_"] if "text" in step) for node in nodes
        ] == LABELS


@pytest.mark.parametrize("name", ["a.gv", "a.geojson"])
def test_only_a_map_has_geography(scene, tmp_path, name):
    with pytest.raises(InputError, match="only a map"):
        write(scene(), tmp_path / name)
