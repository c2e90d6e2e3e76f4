import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from renderer.geometry.callouts.occupancy import Ink
from renderer.geometry.callouts.search import Ground, place_callouts
from renderer.geometry.circles.separation import separate_circles
from renderer.geometry.overlap import bounds

SHEET = np.array([500.0, 400.0])
NO_BOXES = np.zeros((0, 4))


def place(centres, radii, sizes, ink=()):
    ground = Ground(SHEET, centres, radii, NO_BOXES, ink)
    return place_callouts(sizes, ground, np.arange(len(radii)), np.full(len(radii), np.inf))


def lone(**options):
    return place(np.array([[200.0, 200.0]]), np.array([10.0]), np.array([[60.0, 12.0]]), **options)


def test_a_label_with_room_sits_to_the_right_with_no_leader():
    placed = lone()
    assert placed.positions[0] == pytest.approx([200 + 10 + 30, 200], abs=6)
    assert np.isnan(placed.leaders).all()


def test_a_label_shuns_ink():
    assert lone(ink=[Ink.of_discs(np.array([[245.0, 200.0]]), np.array([35.0]))]).positions[0, 0] < 200


def test_a_label_that_is_shut_in_gets_a_leader_or_is_left_out():
    centres = 200 + np.array([[0.0, 0], [21, 0], [-21, 0], [0, 21], [0, -21]])
    ground, size, first = (
        Ground(SHEET, centres, np.full(5, 10.0), NO_BOXES),
        np.array([[60.0, 12]]),
        np.array([0]),
    )
    placed = place_callouts(size, ground, first, np.array([np.inf]))
    assert np.hypot(*(placed.leaders[0, :2] - 200)) == pytest.approx(10)
    assert np.isnan(place_callouts(size, ground, first, np.array([0])).positions).all()


def test_a_leader_crosses_lettering_only_as_a_last_resort():
    ground = Ground(SHEET, np.array([[200.0, 200]]), np.array([10.0]), np.array([[170.0, 170, 230, 230]]))
    arguments = np.array([[60.0, 12]]), ground, np.array([0]), np.array([np.inf])
    assert np.isnan(place_callouts(*arguments).positions).all()
    assert np.abs(place_callouts(*arguments, persist=True).positions - 200).max() > 36


@given(st.integers(0, 1000), st.integers(1, 40), st.sampled_from([1, 60, 190]))
def test_labels_collide_with_nothing(seed, count, spread):
    rng = np.random.default_rng(seed)
    radii, sizes = rng.uniform(2, 12, count), rng.uniform([10, 10], [90, 22], (count, 2))
    centres = separate_circles(SHEET / 2 + rng.uniform(-spread, spread, (count, 2)), radii)
    placed = place(centres, radii, sizes)
    shown = ~np.isnan(placed.positions[:, 0])
    assert shown.sum() >= min(count, 10)
    boxes = shapely.box(*bounds(placed.positions[shown], sizes[shown]).T)
    assert shapely.intersects(boxes[:, None], boxes).sum() == len(boxes)
    assert (shapely.distance(boxes[:, None], shapely.points(centres)) > radii).all()
    assert shapely.contains(shapely.box(0, 0, *SHEET), boxes).all()
    leaders = shapely.linestrings(placed.leaders[~np.isnan(placed.leaders[:, 0])].reshape(-1, 2, 2))
    assert not shapely.intersects(leaders[:, None], shapely.buffer(boxes, -1)).any()


def test_ink_adds_up_what_a_box_holds():
    ink = Ink(np.array([[10.0, 10], [50, 10], [50, 90]]), np.array([1.0, 2, 4]))
    low, high = np.array([[0.0, 0], [30, 0], [200, 200]]), np.array([[70.0, 30], [900, 900], [300, 300]])
    assert ink.within(low, high).tolist() == [3, 6, 0]
