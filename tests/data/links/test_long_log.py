import numpy as np
import polars as pl
import pytest

from renderer.data.links import compared, long_log
from renderer.data.links.similarity import LongLogLinks
from renderer.data.load import load_dataset
from renderer.data.metrics import catalogue, totals
from renderer.spec.load import load_spec

NODES, ACTORS = 150, 40


@pytest.fixture(autouse=True)
def every_log_is_long(monkeypatch):
    monkeypatch.setattr(compared, "MOST_EVENTS_HELD", 0)
    monkeypatch.setattr(long_log, "EVENTS_AT_ONCE", 700)


def dataset_of(node, actor, weight, measure="cosine"):
    log = pl.DataFrame({"node": [f"n{n:03}" for n in node], "actor": actor, "weight": weight})
    nodes = pl.DataFrame({"id": [f"n{n:03}" for n in range(NODES)]})
    edges = {"type": "similarity", "of": "events", "nearest": 3, "measure": measure}
    data = {"nodes": nodes, "events": {"path": log, "actor": "actor", "weight": "weight"}, "edges": edges}
    dataset = load_dataset(load_spec({"version": 1, "kind": "map", "data": data}).spec)
    assert isinstance(dataset._links, LongLogLinks)
    return dataset


def by_definition(table, among, measure):
    def likeness(one, other):
        if measure == "jaccard":
            return (one * other > 0).sum() / max((one + other > 0).sum(), 1)
        return one @ other / (np.linalg.norm(one) * np.linalg.norm(other) or 1)

    links = {}
    for one in among:
        others = sorted((-round(likeness(table[one], table[it]), 12), it) for it in among if it != one)
        links |= {(min(one, it), max(one, it)): -value for value, it in others[:3] if value}
    return links


@pytest.mark.parametrize(
    ("measure", "weights", "step"),
    [("cosine", [1], 1), ("cosine", [0, 1, 2.5], 3), ("jaccard", [0, 1, 4], 1)],
)
def test_streamed_links_are_those_of_the_definition(measure, weights, step):
    random = np.random.default_rng(1)
    # The last nodes have no events.
    node, actor = random.integers(NODES - 5, size=2000), random.integers(ACTORS, size=2000)
    weight, table = random.choice(weights, 2000), np.zeros((NODES, ACTORS))
    np.add.at(table, (node, actor), weight)
    among = np.arange(0, NODES, step)
    found = dataset_of(node, actor, weight, measure).links(among)
    assert {row[:2]: row[2] for row in found.rows()} == pytest.approx(by_definition(table, among, measure))


@pytest.mark.parametrize("count", [4099, 50_001])
def test_counts_too_large_for_32_bits_stay_exact(monkeypatch, count):
    monkeypatch.setattr(long_log, "EVENTS_AT_ONCE", count // 3)
    events = [count, 1, count + 2, 7]
    node, actor = np.repeat([0, 0, 1, 1], events), np.repeat([9, 1, 9, 1], events)
    [(_, _, weight)] = dataset_of(node, actor, np.ones(len(node), int)).links().rows()
    cosine = (count * (count + 2) + 7) / np.hypot(count, 1) / np.hypot(count + 2, 7)
    assert weight == pytest.approx(cosine, abs=2e-12)


def test_the_cache_tells_logs_apart():
    for actors, link in (([1, 1, 2], (0, 1, 1.0)), ([1, 2, 2], (1, 2, 1.0))):
        assert dataset_of([0, 1, 2], actors, [1, 1, 1]).links().rows() == [link]


def test_a_streamed_log_is_added_up_once_for_totals_and_changes(monkeypatch):
    passes, usual = [], totals.running_sums
    monkeypatch.setattr(catalogue, "MOST_ROWS_KEPT", 0)
    monkeypatch.setattr(totals, "running_sums", lambda *given: passes.append(1) or usual(*given))
    days = ["2023-12-30", "2024-01-05", "2024-02-01", "2024-02-20", "2024-03-09", "2024-03-31"]
    log = pl.DataFrame({"node": list("aabaab"), "actor": list("xyzxyz"), "time": days})
    metrics = {"recent": {"type": "change", "over": "6 weeks"}}
    spec = {"version": 1, "kind": "trend_map", "data": {"events": {"path": log}}, "metrics": metrics}
    dataset = load_dataset(load_spec(spec | {"time": {"start": "2024-01", "step": "1 month"}}).spec)
    assert dataset.metric_by_period("long_term").tolist() == [[2, 0], [3, 1], [4, 2]]
    assert dataset.metric_by_period("short_term").tolist() == [[1, 0], [1, 1], [1, 1]]
    assert len(passes) == 1
    assert dataset.metric("recent").tolist() == [2, 1]
