from itertools import pairwise

import numpy as np
import pytest
import shapely

from renderer.geometry.disc.contours import OUTERMOST, nested_contours


def contours(centres, group):
    count = len(centres)
    return nested_contours(
        np.array(centres, float), np.full((count, 2), 30.0), np.ones(count), np.array(group), 200, 3, 3
    )


def test_a_lone_kernel_gives_the_circle_of_its_height():
    outermost = contours([[20, -40]], [0])[0][0]
    assert outermost.centroid.coords[0] == pytest.approx((20, -40), abs=0.2)
    assert outermost.area == pytest.approx(np.pi * 30**2 * -2 * np.log(OUTERMOST), rel=0.01)


def test_levels_nest_and_groups_stay_apart_and_inside_the_disc():
    first, second = contours([[110, 0], [115, 20], [160, 0], [185, 30]], [0, 0, 1, 1])
    assert len(first) == len(second) == 3
    assert all(outer.contains(inner) for areas in (first, second) for outer, inner in pairwise(areas))
    assert first[0].disjoint(second[0])
    assert shapely.Point(0, 0).buffer(200).contains(second[0])


def test_dense_groups_stay_apart_too():
    first, second = contours([[-15, 0]] * 20 + [[15, 0]] * 20, [0] * 20 + [1] * 20)
    assert first[0].disjoint(second[0])
