import re

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from svgelements import Path

from renderer.geometry.circles.arcs import arrows, bow, tapers


def arc(start, end, lift=0.25, upward=True, covered=0):
    return bow(np.array([start], complex), np.array([end], complex), np.array([covered]), lift, upward)


def polygon(d):
    return shapely.Polygon(
        [point for piece in Path(d)[1:] for point in piece.npoint(np.linspace(0, 0.98, 50))]
    )


@pytest.mark.parametrize(
    ("start", "end", "upward", "control"),
    [
        (0, 200, True, 100 - 50j),
        (200, 0, True, 100 - 50j),
        (0, 200, False, 100 + 50j),
        (0, 200j, True, 50 + 100j),
        (200j, 0, False, -50 + 100j),
    ],
)
def test_the_control_point_is_off_the_middle_by_a_share_of_the_distance(start, end, upward, control):
    assert arc(start, end, upward=upward).control[0] == pytest.approx(control)


@given(st.floats(0, 6.28), st.floats(1, 300), st.floats(2, 40), st.floats(2, 40), st.floats(0, 1))
def test_a_link_runs_from_rim_to_rim_and_always_shows(angle, gap, first, second, lift):
    end = (first + second + gap) * np.exp(1j * angle)
    shown = arc(0, end, lift, covered=first + second).between(first, second)
    assert abs(shown.start[0]) == pytest.approx(first, abs=0.05)
    assert abs(shown.end[0] - end) == pytest.approx(second, abs=0.05)
    assert abs(shown.end[0] - shown.start[0]) > 2.5


def test_an_arrow_is_a_line_and_a_head():
    numbers = np.array(re.findall(r"-?[\d.]+", arrows(arc(0, 100, lift=0), 2, 10)[0]), float).reshape(-1, 2)
    corners = [[0, 1], [92.5, 1], [90, 4], [100, 0], [90, -4], [92.5, -1], [0, -1]]
    assert np.delete(numbers, [1, 7], axis=0) == pytest.approx(np.array(corners), abs=0.02)


def test_a_curved_line_keeps_its_width():
    # A parabola 300 wide and 75 high is 344.3 long.
    shape = polygon(arrows(arc(0, 300, lift=0.5), 2, 0)[0])
    assert shape.is_valid
    assert shape.area == pytest.approx(2 * 344.3, rel=0.07)


def test_a_band_is_notched_and_tapers():
    shape = polygon(tapers(arc(0, 200, lift=0), np.array([10.0]), 1)[0])
    assert shape.area == pytest.approx(200 * 5.5 - 10 * 6 / 2, rel=0.01)
    assert [shape.contains(shapely.Point(*at)) for at in [(3, 0), (3, 4), (8, 0), (190, 2)]] == [0, 1, 1, 0]
