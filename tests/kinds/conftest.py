"""Draws figures from small tables written in the tests."""

from xml.etree import ElementTree

import pytest
import yaml

import renderer


@pytest.fixture
def figure_of(tmp_path):
    """Takes a spec's keys and `files`, whose lines may be divided by ` / `."""

    def build(files, **keys):
        for name, text in files.items():
            (tmp_path / name).write_text(text.replace(" / ", "\n") + "\n", encoding="utf-8")
        spec = tmp_path / "spec.yaml"
        spec.write_text(yaml.safe_dump({"version": 1, **keys}, sort_keys=False), encoding="utf-8")
        return renderer.render(spec)

    return build


@pytest.fixture
def elements_of(tmp_path):
    """The elements of a figure's SVG that have a class, with the attributes that they inherit."""

    def walk(element, inherited):
        attributes = {**inherited, **element.attrib}
        yield {**attributes, "own": element.get("class", "").split(), "lines": list(element.itertext())}
        for child in element:
            yield from walk(child, attributes)

    def select(figure, role):
        figure.save(tmp_path / "figure.svg")
        return [
            found
            for found in walk(ElementTree.parse(tmp_path / "figure.svg").getroot(), {})
            if role in found["own"]
        ]

    return select


@pytest.fixture
def villages():
    """Three groups of eight, each wholly linked, joined in a chain. Node `a0` is the most famous."""
    names = [f"{group}{number}" for group in "abc" for number in range(8)]
    tags = {"a": "all|rock|loud", "b": "all|jazz|cool", "c": "all|folk|calm"}
    nodes = [f"{name},Name {name},{24 - i},{name[0]}land,{tags[name[0]]}" for i, name in enumerate(names)]
    links = [f"{a},{b}" for a in names for b in names if a < b and a[0] == b[0]] + ["a7,b0", "b7,c0"]
    files = {
        "nodes.csv": "\n".join(["id,label,fame,region,tags", *nodes]),
        "links.csv": "\n".join(["source,target", *links]),
    }
    return files, {"nodes": "nodes.csv", "edges": "links.csv"}
