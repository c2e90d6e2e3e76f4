import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.distance import pdist

from renderer.geometry.circles.separation import separate_circles
from renderer.geometry.circles.stringing import spread_along, string_circles


def least_gap(centres, radii):
    first, second = np.triu_indices(len(radii), 1)
    return (pdist(centres) - radii[first] - radii[second]).min(initial=np.inf)


@given(st.lists(st.tuples(st.integers(0, 4), st.integers(0, 4), st.floats(1, 30)), min_size=1, max_size=30))
def test_no_circles_overlap(circles):
    rows = np.array(circles, float)
    assert least_gap(separate_circles(10 * rows[:, :2], rows[:, 2], gap=2), rows[:, 2]) > 0.999


def test_circles_with_room_stay_where_they_are():
    centres = np.array([[0.0, 0], [25, 0], [0, 40], [300, 300], [300, 300]])
    moved = separate_circles(centres, np.array([10.0, 10, 10, 20, 3]))
    assert moved[:3] == pytest.approx(centres[:3], abs=0.01)
    assert np.linalg.norm(moved[3] - centres[3]) < 2
    assert 24 <= np.linalg.norm(moved[4] - moved[3]) < 28


@pytest.mark.parametrize("spread", [0, 20])
def test_a_crowd_spreads_no_further_than_it_must(spread):
    centres, radii = np.random.default_rng(0).normal(size=(1500, 2)) * spread, np.full(1500, 3.0)
    moved = separate_circles(centres, radii, gap=2)
    assert least_gap(moved, radii) > 0.999
    # 1,500 discs of radius 4 that cover half the ground fill a disc of radius 219.
    assert np.linalg.norm(moved, axis=1).max() < 219
    assert not spread or np.corrcoef(centres[:, 0], moved[:, 0])[0, 1] > 0.9


def test_beads_take_room_by_their_size():
    assert string_circles(np.array([1.0, 4, 2]), 17, gap=1).tolist() == [[1.5, 0], [7.5, 0], [14.5, 0]]
    assert string_circles(np.array([1.0, 4, 2]), 23, gap=1)[:, 0].tolist() == [2.5, 10.5, 19.5]


@given(st.lists(st.floats(1, 20), min_size=1, max_size=80))
def test_a_string_keeps_its_order_and_its_circles_apart(radii):
    radii = np.array(radii)
    centres = string_circles(radii, 200, gap=1)
    assert (np.diff(centres[:, 0]) > 0).all()
    assert least_gap(centres, radii) > 0.999
    assert centres[radii.argmax(), 1] == 0


def test_spans_that_collide_share_the_move():
    wanted, widths = np.array([10.0, 50, 52, 99]), np.full(4, 10.0)
    assert spread_along(wanted, widths, 0, 100).tolist() == [10, 46, 56, 95]
