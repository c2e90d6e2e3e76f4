from dataclasses import replace

import numpy as np
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from svgelements import Path

from renderer import InputError
from renderer.canvas import NAMED
from renderer.furniture import Sheet, note_key, ramp_key, room_for, swatch_key
from renderer.furniture.refit import refitted
from renderer.geometry.path_data import moved_data
from renderer.scene import Frame, Layer, Rects
from renderer.spec.canvas import canvas_of
from renderer.spec.load import load_output, load_spec
from renderer.spec.schema import definitions
from tests.fitting import misfits

WORDS = {
    "title": "A title that is long enough to wrap",
    "subtitle": "And a line",
    "caption": "Source: made up",
}
LEGEND = [
    ramp_key("Heat", ["#000000", "#ffffff"], [(0, "cool"), (0.5, "mild"), (1, "hot")]),
    swatch_key("Groups", ["#ff0000"] * 4, ["an entry"] * 4),
    note_key("Note", "word " * 14),
]


def loaded(**keys):
    return load_spec({"version": 1, "kind": "map", "data": {"edges": "a.csv"}, **WORDS, **keys})


def filled(spec, theme, periods=(None,), draft=LEGEND):
    """A figure whose plot is a box that fills its room, with its period in the middle."""
    room = room_for(spec, theme, draft)
    width, height = (room.width, room.height) if room else (400, 300)
    sheet = Sheet(spec, theme, width, height, LEGEND, room=room)
    x, y = sheet.origin + np.array([width, height]) / 2
    box = Rects(role="box", boxes=np.array([sheet.plot]))
    frames = [Frame([Layer("plot", [box, sheet.pen.write([str(p)], x, y)])], p) for p in periods]
    return sheet.figure(frames, pl.DataFrame({"period": periods}), "Boxes")


def boxes_of(figure):
    return np.array([m.boxes[0] for layer in figure.frames[0].layers for m in layer.marks if m.role == "box"])


def test_the_schema_names_every_canvas():
    assert set(definitions()["canvas"]["properties"]["name"]["enum"]) == set(NAMED)


@pytest.mark.parametrize(
    ("stated", "width", "height", "is_fixed", "smallest"),
    [
        ("column", 336.38, 642.52, False, 8),
        ("a4_landscape", 1122.52, 793.70, True, 8),
        ("letter", 816, 1056, True, 8),
        ("phone", 360, 576, False, 11),
        ({"width": "5 in"}, 480, 768, False, 8),
        ({"width": 500, "height": "2.54cm"}, 500, 96, True, 11),
        ({"name": "double_column", "smallest_text": "7.5pt"}, 691.65, 642.52, False, 10),
    ],
)
def test_lengths(stated, width, height, is_fixed, smallest):
    canvas = canvas_of(loaded(canvas=stated).spec)
    assert (canvas.width, canvas.height, canvas.smallest_text) == pytest.approx(
        (width, height, smallest), abs=0.01
    )
    assert canvas.is_fixed == is_fixed


@pytest.mark.parametrize(
    ("stated", "message"),
    [
        ({"width": "9 furlongs"}, "canvas.width: '9 furlongs' is not a length"),
        ({"width": 8.9}, "too small"),
        ({"height": "9 cm"}, "needs a width"),
        ("colum", "Did you mean 'column'"),
        ({"width": 200, "height": 100}, "leave no room for the plot"),
    ],
)
def test_mistakes(stated, message):
    with pytest.raises(InputError, match=message):
        filled((found := loaded(canvas=stated)).spec, found.theme)


@pytest.mark.parametrize("name", NAMED)
def test_furniture_fits_and_leaves_most_of_the_canvas_to_the_plot(name):
    found = loaded(canvas=name)
    figure = filled(found.spec, found.theme)
    assert misfits(figure) == []
    left, top, right, bottom = figure.plot
    assert (right - left) * (bottom - top) > 0.5 * figure.width * figure.height


@pytest.mark.parametrize("name", ["phone", "slide"])
def test_a_legend_that_outgrows_its_draft_takes_room_from_the_plot(name):
    found = loaded(canvas=name)
    assert misfits(refitted(found.spec, lambda spec: filled(spec, found.theme, draft=[]))) == []


def test_the_check_of_fit_finds_each_fault():
    found = loaded(canvas="phone")
    figure = filled(found.spec, found.theme)
    text = figure.frames[0].layers[0].marks[1]
    faults = [
        text,
        replace(text, texts=["tiny"], size=5),
        replace(text, texts=["far"], positions=np.zeros((1, 2))),
    ]
    assert misfits(replace(figure, width=300, frames=[Frame([Layer("", faults)])])) == [
        "the figure is 300 by 576",
        "'tiny' is too small",
        "'far' is clipped",
        "'None' overlaps 'tiny'",
    ]


@pytest.mark.parametrize(("name", "is_beside"), [("slide", True), ("story", False), ("column", False)])
def test_the_legend_stands_where_a_round_plot_gets_most(name, is_beside):
    found = loaded(canvas=name)
    assert bool(room_for(found.spec, found.theme, LEGEND, aspect=1).aside) == is_beside


def test_the_legend_can_go_and_the_description_can_be_the_authors():
    found = loaded(legend=False, description="My words")
    figure = filled(found.spec, found.theme)
    assert [layer.role for layer in figure.frames[0].layers] == ["plot", "header", "footer"]
    assert figure.description == "My words"


@pytest.mark.parametrize("canvas", ["a4_landscape", "double_column", False])
@pytest.mark.parametrize(
    ("panels", "periods"), [(3, "2001 2003 2005"), ([2004, 2002], "2004 2002"), (1, "2005")]
)
def test_panels_are_equal_apart_and_under_one_legend(canvas, panels, periods):
    found = loaded()
    output = load_output({"path": "a.svg", "canvas": canvas, "panels": panels})
    spec = found.spec.borrowing(output, "canvas", "panels")
    figure = filled(spec, found.theme, [str(year) for year in range(2001, 2006)])
    [frame] = figure.frames
    assert [(layer.panel, *layer.marks[1].texts) for layer in frame.layers if layer.panel] == [
        (period, period) for period in periods.split()
    ]
    assert figure.table["period"].to_list() == sorted(periods.split())
    assert sum(layer.role == "legend" for layer in frame.layers) == len(LEGEND)
    low, high = boxes_of(figure)[:, :2], boxes_of(figure)[:, 2:]
    assert len(np.unique(high - low, axis=0)) == 1
    assert ((low[:, None] < high) & (low < high[:, None])).all(axis=-1).sum() == len(low)
    assert (high < [figure.width, figure.height]).all()


@pytest.mark.parametrize(("panels", "message"), [(9, "only 2 periods"), ([2003], "no period '2003'")])
def test_panels_that_the_figure_lacks(panels, message):
    found = loaded()
    spec = found.spec.borrowing(load_output({"path": "a.svg", "panels": panels}), "panels")
    with pytest.raises(InputError, match=message):
        filled(spec, found.theme, ["2001", "2002"])


@given(st.integers(-999, 999), st.integers(-999, 999))
def test_moved_paths_agree_with_an_svg_library(x, y):
    data = "M1.5-2l3-4 5 6zM0 0H9V-3C1 2 3 4 5 6Q1,2 3,4A8 8 0 0 1 9.25 7L1 1 2 2h5"
    moved = Path(moved_data(data, x, y))
    for before, after in zip(Path(data), moved, strict=True):
        assert (after.end.x, after.end.y) == pytest.approx((before.end.x + x, before.end.y + y))
    assert moved.length(error=1e-3) == pytest.approx(Path(data).length(error=1e-3), abs=0.01)
