import contextlib
import datetime
import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from renderer.errors import InputError
from renderer.kind_folders import kind_names
from renderer.spec.explain import explain
from renderer.spec.load import load_spec
from renderer.spec.rules import declared_keys, flatten
from renderer.spec.schema import definitions

EDGE_MAP = "version: 1\nkind: edge_map\ndata:\n  edges: links.csv\n"


def test_shorthand_gives_the_long_form(load):
    short = load("layout: timeline\nencodings: {size: true}\nfocus: a\noutput: a.svg", head=EDGE_MAP)
    long = load(
        "layout: {type: timeline}\nencodings: {size: {}}\nfocus: [a]\noutput: [{path: a.svg}]",
        head=EDGE_MAP.replace("links.csv", "{path: links.csv}"),
    )
    assert short.spec.plain == long.spec.plain
    assert short.spec["output"][0]["path"] == "a.svg"


def test_defaults_are_filled_in_and_are_not_stated(load):
    spec = load("layout: {top: 5.0}\nencodings:\n").spec
    assert (spec["seed"], spec["focus"], spec["layout"]["type"]) == (0, [], "auto")
    assert type(spec["layout"]["top"]) is int
    assert spec["layout"].stated("top")
    assert not spec["layout"].stated("type")
    assert spec["encodings"]["font_size"]["base"] == 14
    assert not spec["encodings"]["font_size"].stated("base")


def test_text_stays_as_typed(load):
    spec = load("title: 1.50\nfocus: [007, 1e5, 12, no, null, True, 2018-03-05]", head=EDGE_MAP).spec
    assert spec["title"] == "1.50"
    assert spec["focus"] == ["007", "1e5", "12", "no", "null", "True", "2018-03-05"]


def test_false_switches_a_part_off_and_a_child_can_switch_it_on(load):
    off = "encodings: {size: false}"
    assert load(off, head=EDGE_MAP).spec["encodings"]["size"] is False
    assert load(off, "encodings.size=true", head=EDGE_MAP).spec["encodings"]["size"]["field"] == "long_term"


def test_mistakes_come_together_in_the_order_of_their_lines(refusal):
    said = refusal("""\
        layout: {tpo: 3, type: stres}
        encodings:
          font_size: {base: -1, formula: 2 * vale}
          heat: {field: x, palette: wram}
          curvature: 0.3
        top: 5
    """)
    assert re.findall(r"^spec.yaml:(\d+:\d+: [\w.]+):", said, re.MULTILINE) == [
        "5:10: layout.tpo",
        "5:24: layout.type",
        "7:21: encodings.font_size.base",
        "7:34: encodings.font_size.formula",
        "8:29: encodings.heat.palette",
        "9:3: encodings.curvature",
        "10:1: top",
    ]
    assert re.findall(r"Did you mean '(\w+)'", said)[:4] == ["top", "stress", "value", "warm"]
    assert "kind map does not use this key; it belongs to edge_map" in said
    assert "Move it under `layout`" in said


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("version: 1\nkind: map\ndta: {edges: a.csv}", "spec.yaml:3:1: dta: unknown key"),
        ("version: 1\nkind: mpa\ndata: {edges: a.csv}\nlayout: {top: 3}", "Did you mean 'map'?"),
        ("kind: map\ndata: {edges: a.csv}", "spec.yaml:1:1: version: this key is missing"),
        (EDGE_MAP + "time: 1 year", "spec.yaml:5:1: time: kind edge_map does not use this key"),
        ("version: 2\nkind: globe\nnew: 1", "upgrade netatlas"),
    ],
)
def test_one_slip_is_one_mistake(refusal, text, expected):
    said = refusal(head=text)
    assert expected in said
    assert len(said.splitlines()) == 2


def test_precedence_and_merging(load, save):
    save("base/grand.yaml", EDGE_MAP + "title: grand\ncaption: grand\nseed: 1\nfocus: [a, b]\noutput: a.svg")
    save("base/parent.yaml", "extends: grand.yaml\ntitle: parent\nlayout: {top: 7, of: tags}")
    text = (
        "extends: base/parent.yaml\nseed: 2\nfocus: c\nlayout: timeline\ncaption: null\ndata: {nodes: n.csv}"
    )
    spec = load(text, "seed=3", "output.0.width=800", head="").spec
    assert (spec["title"], spec["seed"], spec["focus"], spec.get("caption")) == ("parent", 3, ["c"], None)
    assert spec["layout"].plain == {"type": "timeline", "top": 7, "of": ["tags"]}
    assert spec["data"]["edges"].path() == Path("base/links.csv")
    assert spec["data"]["nodes"].path() == Path("n.csv")
    assert (spec["output"][0].path(), spec["output"][0]["width"]) == (Path("base/a.svg"), 800)


def test_a_scalar_keeps_the_parents_other_keys_unless_they_name_a_type(load):
    text = "  nodes: {path: a.csv, id: key}\nmetrics: {long_term: {type: total}}"
    spec = load(
        text, "data.nodes=b.csv", "metrics.long_term=listeners", "data.edges={type: interlocking}"
    ).spec
    assert (spec["data"]["nodes"]["path"], spec["data"]["nodes"]["id"]) == ("b.csv", "key")
    assert spec["metrics"]["long_term"].get("type") != "total"
    assert "path" not in spec["data"]["edges"]


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        (["canvas=slide"], {"name": "slide"}),
        (["canvas.name=slide"], {"name": "slide"}),
        (["canvas={name: a4, width: 700}"], {"name": "a4", "width": 700}),
        (["canvas=a4", "canvas.height=500"], {"name": "a4", "height": 500}),
        (["canvas.name=null"], {"width": 1600, "height": 1100}),
    ],
)
def test_a_named_canvas_sheds_the_size_that_it_inherits(load, settings, expected):
    spec = load("canvas: {width: 1600, height: 1100, smallest_text: 14}", *settings).spec
    assert spec["canvas"].plain == expected | {"smallest_text": 14}


def test_a_value_replaces_the_parents_range(load):
    spec = load("", "data.nodes={path: a.csv, where: {year: {min: 2015}}}", "data.nodes.where.year=2010").spec
    assert spec["data"]["nodes"]["where"].plain == {"year": {"is": ["2010"]}}


@pytest.mark.parametrize(
    ("parent", "expected"),
    [
        ("extends: spec.yaml", "cycle: base.yaml -> spec.yaml -> base.yaml"),
        ("extends: [a, b]", "only one parent"),
        ("extends: bsae.yaml", "Did you mean 'base.yaml'?"),
        ("extends: https://example.invalid/a.yaml", "only local files"),
        ("extends: " + "x" * 5000, "there is no file"),
        ('extends: "a\\0"', "base.yaml:1:10"),
        ("seed: -1", "base.yaml:1:7: seed: must be at least 0"),
        ("encodings: {curvature: 1}", "write `curvature: null`"),
    ],
    ids=lambda text: text[:30],
)
def test_mistakes_in_a_parent(refusal, save, parent, expected):
    save("base.yaml", parent)
    assert expected in refusal("extends: base.yaml")


@pytest.mark.parametrize("title", ["Jazz: a map", "#1 = best", "007", "1.50", "[draft] two", "{frame}.png"])
def test_set_needs_no_quotes_of_its_own(load, title):
    assert load("", f"title={title}").spec["title"] == title


def test_set_takes_lists_quoted_keys_and_paths_from_the_working_folder(save):
    settings = ["focus=[007, b]", 'data.edges.where."a.b"=x', "data.nodes=n.csv"]
    spec = load_spec(save("sub/spec.yaml", EDGE_MAP), settings).spec
    assert spec["focus"] == ["007", "b"]
    assert list(spec["data"]["edges"]["where"]) == ["a.b"]
    assert (spec["data"]["nodes"].path(), spec["data"]["edges"].path()) == (
        Path("n.csv"),
        Path("sub/links.csv"),
    )


@pytest.mark.parametrize(
    ("setting", "expected"),
    [
        ("title", "--set: cannot read 'title'"),
        ("layout.tpo=3", "--set: layout.tpo: unknown key"),
        ("layuot.top=3", "--set: layuot: unknown key"),
        ("layout={top: [}", "--set: layout: this is not valid YAML"),
        ("output.3.width=5", "--set: output"),
    ],
)
def test_mistakes_in_set(refusal, setting, expected):
    assert expected in refusal("", setting)


def test_a_mapping_from_python():
    import numpy as np
    import polars as pl

    frame = pl.DataFrame({"source": ["a"], "target": ["b"]})
    data = {"edges": frame, "nodes": Path("n.csv")}
    stated = {"version": 1, "kind": "pixel_matrix", "data": data, "focus": (7, "b"), "seed": np.int64(3)}
    spec = load_spec(stated | {"time": {"start": datetime.date(2020, 1, 2)}}).spec
    assert spec["data"]["edges"].plain["path"] is frame
    assert spec["data"]["nodes"].path() == Path.cwd() / "n.csv"
    assert (spec["focus"], spec["seed"], spec["time"]["start"]) == (["7", "b"], 3, "2020-01-02")
    for misplaced in ({"title": frame}, {"theme": {"fonts": {"title": frame}}}):
        with pytest.raises(InputError, match="a DataFrame cannot be used here"):
            load_spec(stated | misplaced)


def test_explain_gives_the_same_spec_again(load, save):
    save("base/parent.yaml", EDGE_MAP + "theme: house.yaml\nfocus: ['1e5', 'no']")
    save("base/house.yaml", "colors: {ink: red}")
    first = load("extends: base/parent.yaml", head="")
    again = load_spec(save("again.yaml", explain(first)))
    assert again.spec["data"]["edges"].path() == Path("base/links.csv")
    assert again.spec["focus"] == ["1e5", "no"]
    assert again.theme == first.theme
    assert explain(again) == explain(first)
    assert "seed: 0" in explain(first)


def test_the_shared_specs_load_and_explain(shared, save):
    for path in (shared / "specs").glob("*.yaml"):
        explained = explain(load_spec(path))
        assert explain(load_spec(save("again.yaml", explained))) == explained


PATHS = sorted(declared_keys(flatten([definitions()["spec"]], branches=True)))
WORDS = st.sampled_from(sorted({path[-1] for path in PATHS} | {"0", "similarity", "total", "red", "~x", ""}))
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=4) | WORDS | st.just(object()),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(WORDS, inner, max_size=2),
    max_leaves=4,
)


@settings(max_examples=250)
@given(st.sampled_from(kind_names()), st.sampled_from(PATHS), VALUES)
def test_any_value_at_any_key_gives_a_spec_or_our_error(kind, keys, value):
    for key in keys[::-1]:
        value = {key: value}
    with contextlib.suppress(InputError):
        assert load_spec({"version": 1, "kind": kind, "data": {"edges": "a.csv"}} | value).spec["seed"] >= 0


@settings(max_examples=100)
@given(
    st.lists(st.sampled_from([*".=[]{}'\", :#0", "layout", "output", "theme", "title", "=x"])).map("".join)
)
def test_any_setting_gives_a_spec_or_our_error(setting):
    with contextlib.suppress(InputError):
        assert (
            load_spec({"version": 1, "kind": "map", "data": {"edges": "a"}}, [setting]).spec["kind"] == "map"
        )
