import colorsys

import numpy as np
import polars as pl
import pytest
from scipy.spatial.distance import pdist
from svgelements import Path

from renderer.color import contrast, to_oklab, to_rgb
from renderer.errors import FigureWarning, InputError
from renderer.output.svg import svg_text


def rows(figure):
    return {row["id"]: row for row in figure.table.iter_rows(named=True)}


def place(row):
    return complex(row["x"], row["y"])


def ends(mark):
    return list(zip(mark.data["source"], mark.data["target"], strict=True))


def test_only_the_focus_has_links_and_the_rest_dim(thinkers, marks):
    figure = thinkers()
    [incoming], [outgoing], [nodes] = (marks(figure, r) for r in ("edge incoming", "edge outgoing", "node"))
    assert ends(incoming) == [("hume", "kant"), ("plato", "kant")]
    assert sorted(ends(outgoing)) == [("kant", name) for name in ("hegel", "hume", "kant", "zizek")]
    assert outgoing.fill == rows(figure)["kant"]["color"]
    assert incoming.fill == [rows(figure)[name]["color"] for name in ("hume", "plato")]
    assert incoming.opacity < outgoing.opacity
    assert [id for id, opacity in zip(nodes.data["id"], nodes.opacity, strict=True) if opacity < 1] == [
        "anon",
        "thales",
    ]
    labelled = {id for mark in marks(figure, "label") for id in mark.data["id"]}
    assert labelled == {"kant", "hume", "plato", "hegel", "zizek"}


@pytest.mark.parametrize(("overrides", "curvature"), [((), 0.5), (("encodings.curvature=0.3",), 0.3)])
def test_a_wave_rises_and_falls_by_half_its_control_offset(thinkers, marks, overrides, curvature):
    figure = thinkers("layout.type=timeline", *overrides)
    kant, plato, zizek = (place(rows(figure)[name]) for name in ("kant", "plato", "zizek"))
    [incoming], [outgoing] = marks(figure, "edge incoming"), marks(figure, "edge outgoing")
    top = Path(outgoing.d[outgoing.data["target"].index("zizek")]).bbox()[1]
    bottom = Path(incoming.d[incoming.data["source"].index("plato")]).bbox()[3]
    assert kant.imag - top == pytest.approx(curvature * abs(zizek - kant) / 2, abs=1)
    assert bottom - kant.imag == pytest.approx(curvature * abs(plato - kant) / 2, abs=6)


def test_area_follows_the_size(thinkers):
    by_degree, by_fame = rows(thinkers()), rows(thinkers("encodings.size=fame"))
    assert by_degree["kant"]["radius"] / by_degree["plato"]["radius"] == pytest.approx(2, rel=0.01)
    assert by_fame["plato"]["radius"] / by_fame["thales"]["radius"] == pytest.approx(4, rel=0.01)
    assert thinkers("encodings.size=false").table["radius"].n_unique() == 1


def test_twins_part_just_enough(thinkers):
    kant, hegel = (rows(thinkers())[name] for name in ("kant", "hegel"))
    assert 1 < abs(place(kant) - place(hegel)) - kant["radius"] - hegel["radius"] < 8
    assert kant["color"] == hegel["color"]


def test_numeric_fields_are_not_stretched(draw):
    nodes = pl.DataFrame({"id": list("abcd"), "p": [0, 0, 1, 1], "q": [0, 1, 0, 1], "r": [0, 1, 0, 1]})
    table = draw(
        {"version": 1, "kind": "edge_map", "data": {"nodes": nodes}, "layout": {"of": list("pqr")}}
    ).table
    distances = pdist(table.select("x", "y"))
    assert distances / distances.min() == pytest.approx(np.sqrt([2, 1, 3, 3, 1, 2]), abs=0.01)


def test_colour_is_grey_in_the_middle_and_turns_with_the_angle(languages):
    table = languages().table
    offset = table.select("x", "y").to_numpy() @ [1, -1j]
    offset -= offset.mean()
    tint = to_oklab(table["color"].to_list())[:, 1:] @ [1, 1j]
    assert np.corrcoef(np.abs(offset), np.abs(tint))[0, 1] > 0.7
    assert abs(np.exp(1j * np.angle(tint / offset)).mean()) > 0.97
    assert colorsys.rgb_to_hsv(*to_rgb([table["color"][int(np.abs(offset).argmin())]])[0])[1] < 0.25
    assert languages("layout.type=timeline").table["color"].equals(table["color"])


@pytest.mark.parametrize("theme", ["paper", "dark", "print"])
def test_labels_read_on_what_is_beneath_them(languages, marks, theme):
    figure = languages(f"theme={theme}", "focus=[]")
    [labels] = marks(figure, "label")
    assert np.diag(contrast(labels.fill, labels.halo)).min() >= 4.5
    assert (np.ptp(to_rgb(figure.table["color"].to_list()), axis=1).max() < 0.01) == (theme == "print")


def test_colour_by_category(thinkers, words):
    figure = thinkers("encodings.color={field: school, palette: ['#ff0000', '#0000ff']}")
    assert [rows(figure)[name]["color"] for name in ("kant", "plato")] == ["#ff0000", "#0000ff"]
    assert "German Greek 1 more or unknown" in words(figure)


def test_colour_by_number(languages, words):
    figure = languages("encodings.color={field: year, palette: ['#ff0000', '#0000ff']}")
    assert [rows(figure)[name]["color"] for name in ("FLOW-MATIC", "Mojo")] == ["#ff0000", "#0000ff"]
    assert "Year 1955 2023" in words(figure)
    assert languages("encodings.color=long_term").table["color"].n_unique() > 10


def test_regions_are_named_where_their_keyword_is(languages, marks):
    figure = languages()
    [names] = marks(figure, "region-name")
    at = complex(*names.positions[names.texts.index("SCRIPTING")])
    assert abs(at - place(rows(figure)["Perl"])) < abs(at - place(rows(figure)["Haskell"])) / 2
    assert not marks(languages("encodings.region_names=false"), "region-name")


def test_a_list_of_focuses_is_a_tour_over_nodes_that_stay_put(thinkers, marks):
    figure = thinkers("focus=[Plato, kant]")
    assert [frame.period for frame in figure.frames] == ["plato", "kant"]
    assert ends(marks(figure, "edge outgoing", 0)[0]) == [("plato", "kant")]
    assert figure.table.equals(thinkers("focus=[]").table)


def test_an_undirected_link_is_one_line(thinkers, marks, words):
    figure = thinkers("data.edges.directed=false")
    assert not marks(figure, "edge incoming")
    assert sorted(marks(figure, "edge outgoing")[0].data["target"]) == [
        "hegel",
        "hume",
        "kant",
        "plato",
        "zizek",
    ]
    assert "linked with 5" in words(figure)


def test_top_keeps_the_focus(thinkers):
    assert thinkers("layout.top=1", "focus=anon").table["id"].to_list() == ["anon", "kant"]


def test_row_order_changes_nothing(draw):
    links = pl.DataFrame(np.random.default_rng(0).integers(0, 150, (400, 2)), ["source", "target"])
    spec = {"version": 1, "kind": "edge_map", "focus": str(links[0, 0])}
    first, second = (svg_text(draw({**spec, "data": {"edges": frame}})) for frame in (links, links.reverse()))
    assert first == second


def test_mistakes_come_together(thinkers):
    with pytest.raises(InputError) as caught:
        thinkers("layout.of=tag", "encodings.size=fme", "encodings.region_names=nope", "focus=Kent")
    assert len(caught.value.mistakes) == 4


def test_a_timeline_needs_dates(draw):
    spec = {
        "version": 1,
        "kind": "edge_map",
        "data": {"nodes": pl.DataFrame({"id": ["a"]})},
        "layout": "timeline",
    }
    with pytest.raises(InputError, match="a timeline needs dates"):
        draw(spec)


def test_sizes_that_no_area_can_show_are_reported(thinkers):
    with pytest.warns(FigureWarning, match="missing or negative for 3 of 7"):
        thinkers("encodings.size=year")


def test_the_philosophers_meet_the_target_for_stress(shared, draw, marks):
    figure = draw(shared / "specs/philosophers.yaml")
    people = figure.table.join(pl.read_csv(shared / "data/philosophers/philosophers.csv"), on="id")
    sets = [set((text or "").split("|")) - {""} for text in people["interests"]]
    wanted = np.sqrt([len(one ^ other) for index, one in enumerate(sets) for other in sets[index + 1 :]])
    drawn = pdist(people.select("x", "y"))
    assert np.sqrt(1 - (drawn @ wanted) ** 2 / (drawn @ drawn) / (wanted @ wanted)) <= 0.36
    timeline = draw(shared / "specs/philosophers-timeline.yaml")
    counts = [
        len(marks(f, f"edge {way}")[0].d) for f in (figure, timeline) for way in ("outgoing", "incoming")
    ]
    assert counts == [54, 9, 25, 10]
