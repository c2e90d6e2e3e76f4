"""Maps on a canvas: every node on the land, the largest named, and the rest dots."""

from pathlib import Path

import numpy as np
import polars as pl
import pytest
import shapely

from renderer import FigureWarning, InputError, render
from renderer.scene import Circles, Image, Texts
from tests.fitting import misfits


def towns(size, groups=5, loners=0):
    """Rings of linked towns, joined in a chain. Fame falls with the number, and the famous share a group."""
    number = np.arange(size + loners)
    nodes = pl.DataFrame({"id": number, "label": [f"Town {n}" for n in number], "fame": 1e6 / (number + 1)})
    span, source = size // groups, np.repeat(np.arange(size), 3)
    target = source // span * span + (source + np.tile([1, 7, 19], size)) % span
    bridges = np.arange(1, groups) * span
    edges = pl.DataFrame({"source": np.append(source, bridges), "target": np.append(target, bridges - 1)})
    return {
        "version": 1,
        "kind": "map",
        "data": {
            "nodes": nodes.with_columns(group=number // span + (number >= size) * number),
            "edges": edges,
        },
        "metrics": {"long_term": "fame"},
        "layout": {"countries": "group"},
    }


def marks(figure, kind, role):
    found = (mark for layer in figure._drawing.figure.frames[0].layers for mark in layer.marks)
    return [mark for mark in found if isinstance(mark, kind) and role in ("*", mark.role)]


def ids_of(figure, kind, role):
    return [node for mark in marks(figure, kind, role) for node in mark.data["id"]]


def words(figure):
    return " ".join(" ".join(text for mark in marks(figure, Texts, "*") for text in mark.texts).split())


def are_home(figure):
    land, table = figure._drawing.figure.geography, figure.table
    areas = dict(zip(land.countries, land.areas, strict=True))
    return shapely.contains_xy([areas[key] for key in table["country"]], *table["x", "y"].to_numpy().T)


@pytest.mark.parametrize("canvas", ["column", "slide", "phone"])
def test_the_largest_are_named_and_the_rest_are_dots_at_home(canvas):
    figure = render(towns(1000, loners=40) | {"canvas": canvas})
    scene, named, dots = (
        figure._drawing.figure,
        ids_of(figure, Texts, "label"),
        ids_of(figure, Circles, "place"),
    )
    assert misfits(scene) == []
    assert sorted(map(int, named + dots)) == sorted(map(int, figure.table["id"])) == list(range(1040))
    assert {str(n) for n in range(20)} <= set(named)
    assert set(figure.table.drop_nulls("font_size")["id"]) == set(named)
    assert are_home(figure).all()
    assert (shapely.get_num_geometries(scene.geography.areas) == 1).all()
    plot, land = shapely.box(*scene.plot), shapely.union_all(scene.geography.areas)
    assert plot.contains(land)
    assert land.area > 0.5 * plot.area
    assert f"{len(named)} of 1,040 items are labelled" in words(figure)


def test_a_small_map_names_everyone_and_takes_only_the_height_it_needs():
    figure = render(towns(40, groups=2) | {"canvas": "double_column"})
    assert len(ids_of(figure, Texts, "label")) == 40
    assert "Dots" not in words(figure)
    assert figure._drawing.figure.height < 500


def test_heat_gives_every_dot_an_area_and_leaves_no_land_blank():
    figure = render(towns(300) | {"canvas": "column", "encodings": {"heat": "fame"}})
    assert are_home(figure).all()
    assert figure.table["heat_bin"].value_counts()["count"].to_list() == [60] * 5


def test_a_close_up_on_a_phone_names_its_focus_however_small():
    figure = render(towns(600) | {"canvas": "phone", "focus": ["599"]})
    assert misfits(figure._drawing.figure) == []
    assert "599" in ids_of(figure, Texts, "label")
    assert len(figure.table) < 300


def test_a_close_up_shifts_rather_than_cut_a_neighbours_label():
    airports = Path(__file__).parents[3] / "specs" / "airports.yaml"
    bare = {"title": "Juneau", "subtitle": None, "caption": None, "notes": None, "legend": False}
    canvas = {"width": "420 px", "height": "300 px", "smallest_text": "8 px"}
    figure = render({"extends": airports, **bare, "canvas": canvas, "seed": 0, "focus": "JNU"})
    assert {"ANC", "KTN", "SIT", "YAK"} <= set(ids_of(figure, Texts, "label"))


def test_foci_far_apart_are_all_in_view():
    figure = render(towns(600) | {"canvas": "column", "focus": ["100", "350", "599"]})
    assert {"100", "350", "599"} <= set(ids_of(figure, Texts, "label"))


def test_too_many_that_must_be_named_is_an_error():
    with pytest.raises(InputError, match="no room for the 200 labels that it must show"):
        render(towns(200, groups=2) | {"canvas": "phone", "focus": [str(n) for n in range(200)]})


def test_very_many_dots_are_one_image_and_still_at_home():
    figure = render(towns(21_000) | {"canvas": "column"})
    assert len(marks(figure, Image, "places")) == 1
    assert not marks(figure, Circles, "place")
    assert len(figure.table) == 21_000
    assert are_home(figure).all()


def test_given_positions_hold_and_noise_is_no_country():
    rng = np.random.default_rng(0)
    cluster = rng.integers(4, size=2000)
    points = np.array([[0, 0], [9, 0], [4, 6], [4, 2]])[cluster] + rng.normal(size=(2000, 2))
    names = np.array(["Oak", "Elm", "Ash", "Unlabelled"])[cluster]
    nodes = pl.DataFrame({"id": np.arange(2000), "x": points[:, 0], "y": points[:, 1], "topic": names})
    layout = {"type": "given", "countries": "topic"}
    figure = render(
        {"version": 1, "kind": "map", "data": {"nodes": nodes}, "layout": layout, "canvas": "article"}
    )
    drawn = figure.table.sort(pl.col("id").cast(int))["x", "y"].to_numpy()
    scale = np.ptp(drawn[:, 0]) / np.ptp(points[:, 0])
    assert np.ptp(drawn - scale * points * [1, -1], axis=0).max() < 0.1
    assert sorted(marks(figure, Texts, "country-name")[0].texts) == ["ASH", "ELM", "OAK"]
    assert not marks(figure, Texts, "label")
    assert are_home(figure)[figure.table["country"] != "Unlabelled"].all()
    assert shapely.contains_xy(shapely.union_all(figure._drawing.figure.geography.areas), *drawn.T).all()


def test_a_map_with_no_links_says_so():
    nodes = pl.DataFrame({"id": [f"n{n}" for n in range(400)]})
    with pytest.warns(FigureWarning, match=r"(?s)no links join these 400 nodes.*layout\.countries"):
        figure = render({"version": 1, "kind": "map", "data": {"nodes": nodes}, "canvas": "column"})
    assert are_home(figure).all()
    assert "closely linked" not in words(figure)


def test_lastfm_in_a_journal(shared):
    figure = render({"extends": str(shared / "specs" / "lastfm-map.yaml"), "canvas": "double_column"})
    named = set(ids_of(figure, Texts, "label"))
    assert len(named) >= 120
    assert len(named & set(figure.table.top_k(50, by="long_term")["id"])) >= 45
    assert misfits(figure._drawing.figure) == []


@pytest.mark.parametrize("canvas", ["phone", "double_column"])
def test_recommendations_and_reasons_are_always_named(shared, canvas):
    figure = render({"extends": str(shared / "specs" / "movies-recommend.yaml"), "canvas": canvas})
    picks = figure.table.drop_nulls("recommended_rank")
    assert {*picks["id"], *"|".join(picks["because_of"]).split("|")} <= set(ids_of(figure, Texts, "label"))
    assert misfits(figure._drawing.figure) == []


@pytest.mark.parametrize("seed", range(3))
def test_type_grows_only_while_every_node_keeps_its_name(seed):
    canvas = {"width": "420 px", "height": "300 px", "smallest_text": "8 px"}
    parent = Path(__file__).parents[3] / "specs/airports.yaml"
    plain = {"encodings": None, "notes": None, "subtitle": None, "caption": None, "legend": False}
    figure = render({"extends": parent, "layout": {"top": 14}, "canvas": canvas, "seed": seed} | plain)
    assert len(ids_of(figure, Texts, "label")) == 14
    assert figure.table["font_size"].min() > 8
