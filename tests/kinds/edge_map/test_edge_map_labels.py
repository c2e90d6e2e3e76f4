import numpy as np
import polars as pl
import pytest
import shapely
from scipy.spatial.distance import pdist

from renderer.errors import FigureWarning
from renderer.geometry.overlap import bounds
from renderer.text.measure import boxes

LAYOUTS = ["similarity", "timeline"]


def assert_tidy(figure, marks, frame=0):
    """No circles overlap, no texts overlap, and no text leaves the plot. Gives the labelled and the lit."""
    [nodes] = marks(figure, "node", frame)
    first, second = np.triu_indices(len(nodes.radius), 1)
    assert (pdist(nodes.centres) > nodes.radius[first] + nodes.radius[second]).all()
    labels, corners = marks(figure, "label", frame), []
    for mark in [
        *labels,
        *(m for role in ("region-name", "year", "undated") for m in marks(figure, role, frame)),
    ]:
        sizes = boxes(mark.texts, mark.font) * np.reshape(mark.size, (-1, 1))
        corners.append(
            bounds(mark.positions, np.where(np.reshape(mark.angle, (-1, 1)), sizes[:, ::-1], sizes))
        )
    texts = shapely.box(*np.concatenate(corners).T)
    assert shapely.intersects(texts[:, None], texts).sum() == len(texts)
    assert shapely.contains(shapely.box(*figure.plot).buffer(1), texts).all()
    lit = {id for id, opacity in zip(nodes.data["id"], nodes.opacity, strict=True) if opacity == 1}
    return {id for mark in labels for id in mark.data["id"]}, lit


def assert_every_tour_stop_is_labelled(make, marks):
    ids = make().table["id"].to_list()
    figure = make(f"focus={ids}")
    for frame in range(len(ids)):
        labelled, lit = assert_tidy(figure, marks, frame)
        assert labelled == lit


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_language_has_all_its_neighbours_labelled(languages, marks, layout):
    assert_every_tour_stop_is_labelled(lambda *more: languages(f"layout.type={layout}", *more), marks)


@pytest.mark.parametrize("name", ["philosophers", "philosophers-timeline"])
def test_every_philosopher_has_all_their_neighbours_labelled(shared, draw, marks, name):
    assert_every_tour_stop_is_labelled(lambda *more: draw(shared / f"specs/{name}.yaml", *more), marks)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_with_no_focus_the_most_significant_are_labelled(languages, marks, layout):
    figure = languages(f"layout.type={layout}", "focus=[]")
    assert assert_tidy(figure, marks)[0] >= {"Lisp", "Haskell", "C", "Smalltalk", "Python"}
    [labels] = marks(figure, "label")
    size = dict(zip(labels.data["id"], labels.size, strict=True))
    assert size["Lisp"] > size["Scheme"] > min(labels.size)


def star(leaves, layout):
    names = [f"leaf {leaf}" for leaf in range(leaves)]
    nodes = pl.DataFrame({"id": ["hub", *names], "year": 1900 + np.arange(leaves + 1) % 100})
    edges = {"path": pl.DataFrame({"source": "hub", "target": names}), "directed": True}
    data = {"nodes": {"path": nodes, "time": "year"}, "edges": edges}
    return {"version": 1, "kind": "edge_map", "data": data, "layout": layout, "focus": "hub"}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_focus_with_two_hundred_neighbours(draw, marks, layout):
    assert len(assert_tidy(draw(star(200, layout)), marks)[0]) == 201


def test_names_that_find_no_room_are_counted(draw, marks, words):
    with pytest.warns(FigureWarning, match="no room to label"):
        figure = draw(star(700, "timeline"))
    labelled, _ = assert_tidy(figure, marks)
    assert "hub" in labelled
    assert f"no room for {701 - len(labelled)} of the names" in words(figure)


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("focus", [[], ["0"]])
@pytest.mark.parametrize(
    "labels", [["One"], ["W" * 60], ["A very long name indeed " * 5, "B"], list("ABCDEFGHI")]
)
def test_few_nodes_and_no_links(draw, marks, layout, focus, labels):
    nodes = {"path": pl.DataFrame({"id": range(len(labels)), "label": labels, "year": 2000}), "time": "year"}
    figure = draw(
        {"version": 1, "kind": "edge_map", "data": {"nodes": nodes}, "layout": layout, "focus": focus}
    )
    labelled, lit = assert_tidy(figure, marks)
    assert labelled == lit
    assert "legend" in [layer.role for layer in figure.frames[0].layers]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_labels_placed_in_batches_are_as_tidy(languages, marks, layout, monkeypatch):
    monkeypatch.setattr("renderer.kinds.edge_map.labels.LARGE", 0)
    assert_every_tour_stop_is_labelled(lambda *more: languages(f"layout.type={layout}", *more), marks)


def test_among_equals_the_labelled_are_spread_over_the_timeline(draw, marks):
    nodes = pl.DataFrame({"id": [f"n{node:04}" for node in range(1000)], "year": range(1001, 2001)})
    data = {"nodes": {"path": nodes, "time": "year"}}
    figure = draw({"version": 1, "kind": "edge_map", "data": data, "layout": "timeline"})
    assert {int(id[1:]) // 250 for id in assert_tidy(figure, marks)[0]} == {0, 1, 2, 3}
