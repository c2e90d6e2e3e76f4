import pytest

from renderer.data.load import load_dataset
from renderer.errors import InputError
from renderer.spec.load import load_spec

FLU = """---
date: 2020-03-01
tags: [viral, seasonal]
season: winter
---
# The *flu*

An infection.

## Symptoms
- High fever
- [Cough](https://example.org)

### Rare
- Delirium

## Treatment
Most people need bed rest and fluids.

```
## Not a heading
```
"""
COLD = (
    "---\ntags: [viral]\n---\nCold\n====\n\nsymptoms\n--------\n* cough\n\n"
    "## Treatment\nBed rest.\n\n## Lore\nNone.\n"
)


@pytest.fixture
def load(tmp_path):
    def load(files, nodes=None, **data):
        for name, text in files.items():
            (tmp_path / name).write_text(text, encoding="utf-8")
        nodes = {"path": str(tmp_path / f"*{name[name.rindex('.') :]}"), **(nodes or {})}
        return load_dataset(
            load_spec({"version": 1, "kind": "solar_map", "data": {"nodes": nodes, **data}}).spec
        )

    return load


def keywords(dataset, facet, id):
    rows = dataset.facets[facet]
    node = dataset.nodes["id"].to_list().index(id)
    return {value.lower() for value in rows.filter(rows["node"] == node)["value"]}


def test_shared_sections_and_lists_in_front_matter_become_facets(load):
    dataset = load({"flu.md": FLU, "cold.md": COLD})
    assert dataset.nodes.select("id", "label").rows() == [("cold", "Cold"), ("flu", "The flu")]
    assert dataset.nodes["description"][1] == "An infection."
    assert dataset.nodes["time"][1].isoformat() == "2020-03-01T00:00:00"
    assert [name.lower() for name in dataset.facets] == ["symptoms", "treatment", "tags"]
    assert keywords(dataset, next(iter(dataset.facets)), "flu") == {"high fever", "cough", "delirium"}
    assert "bed rest" in keywords(dataset, "Treatment", "flu") & keywords(dataset, "Treatment", "cold")
    assert keywords(dataset, "tags", "flu") == {"viral", "seasonal"}


def test_a_section_is_a_field_that_a_vocabulary_can_search(load, tmp_path):
    (tmp_path / "terms.csv").write_text("rest, bed rest\nwater, fluids\n")
    facets = {"cures": {"field": "treatment", "extract": str(tmp_path / "terms.csv")}}
    dataset = load({"flu.md": FLU, "cold.md": COLD}, facets=facets)
    assert list(dataset.facets) == ["cures"]
    assert keywords(dataset, "cures", "flu") == {"rest", "water"}


def test_where_filters_by_front_matter(load):
    assert load({"flu.md": FLU, "cold.md": COLD}, {"where": {"season": "winter"}}).size == 1


def test_plain_text_has_headings_in_capitals_or_before_a_colon(load):
    dataset = load({"a.txt": "Intro.\nSYMPTOMS\n  • fever\n", "b.txt": "Symptoms:\n    a dry cough\n"})
    assert keywords(dataset, "Symptoms", "a") == {"fever"}
    assert keywords(dataset, "Symptoms", "b") == {"dry cough"}


def test_text_with_no_sections_gets_keyphrases(load):
    dataset = load({"a.txt": "The red planet.", "b.txt": "On a red planet.", "empty.txt": ""})
    assert dataset.size == 3
    assert keywords(dataset, "keyphrases", "b") == {"red planet"}


def test_a_glob_of_tables_in_txt_files_is_still_a_table(load):
    dataset = load({"a.txt": "id\tsize\nx\t1\n", "b.txt": "id\tsize\ny\t2\n"})
    assert dataset.nodes["id"].to_list() == ["x", "y"]


def test_broken_front_matter_is_an_error_with_its_line(load):
    with pytest.raises(InputError, match=r"a.md:3: the front matter"):
        load({"a.md": "---\ntitle: fine\nnote: a: b\n---\nText"})
