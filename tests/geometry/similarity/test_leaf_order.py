import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from renderer.geometry.similarity.leaf_order import leaf_order, row_distances


def test_distances_are_summed_over_periods():
    # Period 0 has the rows (3, 0) and (0, 4); period 7 has (1, 0) and (0, 0). The third row is empty.
    distances = row_distances(
        np.array([0, 1, 0]), np.array([0, 1, 0]), np.array([0, 0, 7]), np.array([3.0, 4, 1]), 3
    )
    assert distances.tolist() == [[0, 6, 4], [6, 0, 4], [4, 4, 0]]


@given(st.integers(0, 1000))
def test_distances_match_the_dense_sum(seed):
    cube = np.random.default_rng(seed).poisson(0.4, (5, 5, 4)).astype(float)
    expected = np.linalg.norm(cube[:, None] - cube[None], axis=2).sum(axis=2)
    assert row_distances(*np.nonzero(cube), cube[cube > 0], 5) == pytest.approx(expected)


def test_no_entries():
    none = np.array([], int)
    assert row_distances(none, none, none, np.array([]), 2).tolist() == [[0, 0], [0, 0]]


@given(st.lists(st.integers(0, 500), min_size=1, max_size=12, unique=True))
def test_points_on_a_line_come_back_in_line(places):
    places = np.array(places, float)
    ordered = places[leaf_order(np.abs(places[:, None] - places))].tolist()
    assert ordered in (sorted(places), sorted(places, reverse=True))


@pytest.mark.parametrize("size", [0, 1, 2, 5])
def test_identical_rows_are_all_kept(size):
    assert sorted(leaf_order(np.zeros((size, size)))) == list(range(size))
