import numpy as np
import pytest
from scipy import sparse

from renderer.data import factors
from renderer.errors import InputError
from renderer.spec.section import Spec

# Two circles of ten people, each with its own six items. Person p has missed one item of their circle.
SEEN = [(p, f"{'ab'[p // 10]}{item}") for p in range(20) for item in range(6) if item != p % 6]
FILES = {"v.csv": " / ".join(["user,item", *(f"{p},{item}" for p, item in SEEN)])}
SCORE = Spec({"field": "score"})


def test_the_missed_item_of_an_actors_circle_comes_first_and_is_explained(dataset_of):
    dataset = dataset_of(
        FILES, {"events": "v.csv"}, metrics={"score": {"type": "recommendation", "actor": 2}}
    )
    score, taste = dataset.metric("score"), dataset.taste(SCORE)
    assert taste.seen.tolist() == [0, 1, 3, 4, 5]
    assert score[2] > 0.3 > score[6:].max()
    assert [taste.contributions(node).sum() for node in range(12)] == pytest.approx(score)


def test_a_plain_field_has_no_actor(dataset_of):
    dataset = dataset_of(FILES, {"events": "v.csv"}, metrics={"score": {"type": "total"}})
    assert dataset.taste(SCORE) is None
    assert dataset.taste_of(Spec({"actor": "10"})).seen.tolist() == [6, 7, 8, 9, 11]


def test_factors_link_items_of_one_circle(dataset_of, by_id):
    dataset = dataset_of(
        FILES, {"events": "v.csv", "edges": {"type": "similarity", "measure": "factors", "nearest": 2}}
    )
    links = by_id(dataset, dataset.links())
    assert len(links) >= 12
    assert all(source[0] == target[0] for source, target, _ in links)


def test_an_unknown_actor_is_a_mistake(dataset_of):
    with pytest.raises(InputError, match=r"metrics\.score\.actor: .* actor '99'"):
        dataset_of(FILES, {"events": "v.csv"}, metrics={"score": {"type": "recommendation", "actor": 99}})


def test_gradient_steps_reach_the_weighted_least_squares_solution(monkeypatch):
    monkeypatch.setattr(factors, "_CELLS_AT_ONCE", 7)
    rng = np.random.default_rng(1)
    extra, fixed, solved = rng.integers(0, 3, (9, 8)) * 4.0, rng.normal(size=(8, 3)), np.zeros((9, 3))
    factors._improve(solved, fixed, sparse.csr_array(extra), 0.5)
    for row, weights in zip(solved, extra, strict=True):
        confidence = np.diag(1 + weights)
        system = fixed.T @ confidence @ fixed + 0.5 * np.eye(3)
        assert row == pytest.approx(np.linalg.solve(system, fixed.T @ confidence @ (weights > 0)))
