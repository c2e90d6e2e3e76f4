import os
import time
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
import shapely

from renderer import cache, pipeline
from renderer.cli import watch
from renderer.data import load


@pytest.fixture
def watching(render, monkeypatch):
    """Watches while a script of edits runs, which is resumed once the watcher has had time for each."""

    def run(script, *words):
        naps = iter(range(1, 1000))

        def nap(_):
            if next(naps) % 4 == 1 and next(script, "done") == "done":
                raise KeyboardInterrupt

        monkeypatch.setattr(watch, "time", SimpleNamespace(sleep=nap))
        return render("--watch", *words)

    return run


def test_watch_follows_everything_and_survives_mistakes(watching, project):
    def script():
        picture = Path("a.svg")
        good = picture.read_text()
        project.write_text(project.read_text() + "extends: base.yaml\n")
        yield
        assert picture.read_text() == good
        Path("maps/base.yaml").write_text("title: Inherited\ntheme: house.yaml")
        Path("maps/house.yaml").write_text("colors: {background: '#fedcba'}")
        yield
        assert "Inherited" in picture.read_text()
        Path("maps/house.yaml").write_text("colors: {background: '#abcdef'} ")
        yield
        assert "#abcdef" in picture.read_text()
        Path("maps/links2.csv").write_text("source,target\na,newcomer\n")
        yield
        assert "newcomer" in picture.read_text()
        Path("maps/unrelated.csv").write_text("")
        yield

    status, printed, said = watching(script(), "-o", "a.svg")
    assert status == 0
    assert printed.count("wrote a.svg") == 4
    assert "there is no file maps/base.yaml" in said


def test_a_change_during_a_rendering_is_not_missed(watching, monkeypatch):
    monkeypatch.setattr(
        pipeline, "prepare", lambda *_: Path("maps/links2.csv").exists() or Path("maps/links2.csv").touch()
    )
    assert watching(iter([None]), "--check")[1].count(": ok") == 2


SPEC = """\
version: 1
kind: edge_map
title: First
data:
  nodes: nodes.csv
  edges: links*.csv
  facets:
    tags: {field: tags, split: ";", synonyms: thesaurus.txt}
labels: {gone: Nobody}
metrics: {ties: {type: degree, label: ties}, long_term: ties}
encodings: {color: tags}
"""


@pytest.fixture
def loads(project, monkeypatch):
    """The specs that data has been loaded for, in a project with a thesaurus and a warning."""
    Path("maps/nodes.csv").write_text("id,tags,other\na,cats,Ann\nb,felines,Bob\nc,dogs,Cy\nd,dogs,Di\n")
    Path("maps/thesaurus.txt").write_text("cats|felines\n")
    project.write_text(SPEC)
    found, usual = [], load.load_dataset
    monkeypatch.setattr(load, "load_dataset", lambda spec, **more: found.append(spec) or usual(spec, **more))
    return found


def replace_in(name, old, new):
    path = Path("maps", name)
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def rewrite_in_disguise():
    before = Path("maps/links.csv").stat()
    time.sleep(0.02)
    replace_in("links.csv", "d,a", "d,b")
    os.utime("maps/links.csv", ns=(before.st_atime_ns, before.st_mtime_ns))


def spec_with(more):
    return lambda: replace_in("ring.yaml", "title: First", more)


@pytest.mark.parametrize(
    ("edit", "is_kept"),
    [
        (spec_with("title: Second\nsubtitle: Lines move down"), True),
        (spec_with("theme: dark"), True),
        (spec_with("notes: [{at: c, text: Look here}]"), True),
        (lambda: replace_in("ring.yaml", "color: tags", "color: {field: tags, palette: [red, blue]}"), True),
        (spec_with("focus: c"), True),
        (spec_with("words: {node: pet, nodes: pets}"), True),
        (spec_with("words: {link: road, links: roads}"), False),
        (spec_with("language: de"), False),
        (lambda: replace_in("ring.yaml", "gone", "a"), True),
        (lambda: replace_in("ring.yaml", "label: ties", "label: bonds, unit: km"), True),
        (lambda: replace_in("ring.yaml", "type: degree", "type: betweenness"), False),
        (lambda: replace_in("ring.yaml", "nodes.csv", "{path: nodes.csv, label: other}"), False),
        (lambda: replace_in("thesaurus.txt", "cats|felines", "felines|cats"), False),
        (lambda: replace_in("nodes.csv", "d,dogs", "d,cats"), False),
        (lambda: Path("maps/links2.csv").write_text("source,target\na,c\n"), False),
        (rewrite_in_disguise, False),
    ],
)
def test_after_an_edit_all_is_as_in_a_fresh_run(watching, render, loads, edit, is_kept):
    def script():
        first.append(Path("a.svg").read_text())
        edit()
        yield

    first = []
    _, printed, said = watching(script(), "-o", "a.svg")
    assert (printed.count("wrote a.svg"), len(loads)) == (2, 1 if is_kept else 2)
    fresh = render("-o", "b.svg", "--no-cache")[2]
    assert first[0] != Path("a.svg").read_text() == Path("b.svg").read_text()
    assert said.count("read ") == 2
    assert said.endswith(fresh + "Stopped.\n")


def test_a_file_that_only_the_data_reads_stays_watched(watching, loads):
    def script():
        spec_with("title: Second")()
        yield
        replace_in("thesaurus.txt", "cats|", "tigers|cats|")
        yield
        assert "tigers" in Path("a.svg").read_text()

    assert watching(script(), "-o", "a.svg")[0] == 0
    assert len(loads) == 2


def test_a_new_note_brings_its_node_into_a_topic(watching, project, loads):
    Path("maps/nodes.csv").write_text("id,tags\na,x;y\nb,x;y\nc,x;y;rarity\nd,x;y\n")
    replace_in("ring.yaml", "encodings: {color: tags}", "layout: {topic: tags, top: 2}")

    def script():
        assert 'data-id="rarity"' not in Path("a.svg").read_text()
        spec_with("notes: [{at: rarity, text: Look here}]")()
        yield
        assert 'data-id="rarity"' in Path("a.svg").read_text()

    assert watching(script(), "-o", "a.svg")[0] == 0


def test_memory_tells_shapes_apart_and_forgets_what_goes_unused():
    ring = [(x, x * x) for x in range(50)]
    one, other = (np.array([shapely.Polygon([*ring, (0, top)])]) for top in (3000, 4000))
    memory, calls = cache.Memory(), []

    def area(shapes):
        calls.append(shapes)
        return shapes[0].area

    for shapes, count in ((one, 1), (one, 1), (other, 2), (one, 3)):
        with memory.run():
            assert cache.remembered(area, shapes) == shapes[0].area
        assert len(calls) == count


def test_a_missing_font_is_reported_in_every_run(watching, project):
    project.write_text(project.read_text() + "theme: {fonts: {label: {family: Nowhere Grotesque}}}\n")

    def script():
        project.write_text(project.read_text() + "title: Second\n")
        yield

    assert watching(script(), "-o", "a.svg")[2].count("'Nowhere Grotesque' is not installed") == 2


@pytest.mark.parametrize("layout", ["{topic: tags, top: 2}", "{connected: true}"])
def test_a_metric_is_reworded_where_some_nodes_are_left_out(watching, render, project, loads, layout):
    Path("maps/nodes.csv").write_text("id,tags,other\na,x;y,1\nb,x;y,2\nc,x;y;z,3\nd,x;y,4\ne,z,5\n")
    replace_in("ring.yaml", "encodings: {color: tags}", f"layout: {layout}")

    def script():
        replace_in("ring.yaml", "label: ties", "label: bonds")
        yield

    watching(script(), "-o", "a.svg")
    render("-o", "b.svg", "--no-cache")
    assert "bonds" in Path("a.svg").read_text().lower()
    assert Path("a.svg").read_text() == Path("b.svg").read_text()
