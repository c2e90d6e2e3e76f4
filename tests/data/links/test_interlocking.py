from collections import Counter

import numpy as np
import pytest

from renderer.data.links import interlocking
from renderer.errors import InputError

DATA = {"events": "v.csv", "edges": {"type": "interlocking"}}


def log(edits):
    return {"v.csv": " / ".join(["page,year,user", *(f"{page},{year},{user}" for page, year, user in edits)])}


def by_definition(edits):
    latest, answered, links = {}, set(), []
    for number, (page, year, user) in enumerate(sorted(edits)):
        for other, edit in latest.setdefault(page, {}).items():
            if other != user and (user, edit) not in answered:
                answered.add((user, edit))
                links.append((user, other, year))
        latest[page][user] = number
    return links


def test_the_authors_example(dataset_of, by_id):
    dataset = dataset_of(log(("p", 2000 + index, user) for index, user in enumerate("uxuvuuxuvx")), DATA)
    expected = [("u", "v", 1), ("u", "x", 2), ("v", "u", 2), ("v", "x", 2), ("x", "u", 3), ("x", "v", 2)]
    assert by_id(dataset, dataset.links()) == expected
    assert dataset.metric("long_term").tolist() == [5, 2, 3]


@pytest.mark.parametrize("seed", range(6))
def test_links_degrees_and_activity_follow_the_definition(dataset_of, by_id, monkeypatch, seed):
    monkeypatch.setattr(interlocking, "_AT_ONCE", (5, 1000)[seed % 2])
    rng = np.random.default_rng(seed)
    edits = [
        (f"p{rng.integers(1 + seed)}", 2000 + int(rng.integers(12)), f"u{rng.integers(9)}")
        for _ in range(20 + 30 * seed)
    ]
    metrics = {"into": {"type": "in_degree", "weighted": True}, "partners": {"type": "out_degree"}}
    dataset = dataset_of(
        log(edits), DATA, time={"start": 2003, "end": 2008, "step": "2 years"}, metrics=metrics
    )
    ids, links, among = dataset.nodes["id"].to_list(), by_definition(edits), np.array([0, 2, 3])
    chosen = {ids[node] for node in among}
    inside = [(source, target, (year - 2003) // 2) for source, target, year in links if 2003 <= year <= 2008]

    def counts(frame):
        return {row[:-1]: row[-1] for row in by_id(dataset, frame)}

    assert counts(dataset.links()) == Counter(link[:2] for link in links)
    assert counts(dataset.timed_links(among)) == Counter(link for link in inside if {*link[:2]} <= chosen)
    assert counts(dataset.activity(among)) == Counter(link[::2] for link in inside if link[0] in chosen)
    assert dataset.timed_degree().tolist() == [sum(user in link for link in inside) for user in ids]
    assert dataset.metric_by_period("into").tolist() == [
        [sum(target == user and year < end for _, target, year in links) for user in ids]
        for end in (2005, 2007, 2009)
    ]
    assert dataset.metric("partners").tolist() == [
        len({target for source, target, year in links if source == user and year < 2009}) for user in ids
    ]


def test_a_crowded_page_gives_degrees_without_listing_pairs(dataset_of, monkeypatch):
    monkeypatch.setattr(interlocking, "MOST_LINKS", 100)
    dataset = dataset_of(log(("p", 2000, f"u{user}") for user in range(20_000)), DATA, time={})
    assert set(dataset.timed_degree()) == {19_999}
    assert dataset.timed_links(np.arange(10)).height == 45
    with pytest.raises(InputError, match=r"layout\.top"):
        dataset.links()


def test_one_edit_gives_no_links(dataset_of):
    dataset = dataset_of(
        log([("p", 2000, "u")]), {"events": "v.csv"}, {"edges": {"type": "interlocking"}}, time={}
    )
    assert dataset.nodes["id"].to_list() == ["u"]
    assert (dataset.links().height, dataset.timed_links().height, dataset.timed_degree().sum()) == (0, 0, 0)


def test_the_wiki(shared, dataset_of, by_id):
    dataset = dataset_of({}, {**DATA, "events": str(shared / "data/wiki/edits.csv")})
    links = dataset.links()
    assert (links["weight"].sum(), links.height) == (21_087, 1_673)
    assert by_id(dataset, links.top_k(1, by="weight")) == [("U79", "U35", 819)]
