import numpy as np
import pytest
from svgelements import Path

from renderer.geometry.disc.wedges import best_turn, cluster_centre, sector_data, wedge_spans, wedge_starts


@pytest.mark.parametrize("seed", range(10))
def test_the_turn_matches_a_search_over_all_angles(seed):
    rng = np.random.default_rng(seed)
    fixed, turning, stiffness = rng.normal(size=(12, 2)), 5 * rng.normal(size=(12, 2)), rng.random(12)

    def energy(turn):
        rotation = np.array([[np.cos(turn), np.sin(turn)], [-np.sin(turn), np.cos(turn)]])
        return stiffness @ ((turning @ rotation - fixed) ** 2).sum(axis=1)

    searched = min(map(energy, np.radians(np.arange(0, 360, 0.25))))
    assert searched - 1e-3 < energy(best_turn(fixed, turning, stiffness)) <= searched + 1e-9


def test_the_centre_is_the_hull_s_centroid_without_outliers():
    crowded_corner = [[0, 0], [6, 0], [0, 6], [1, 1], [1, 2], [2, 1], [3, 3], [0, 3], [3, 0]]
    assert cluster_centre(np.array([*crowded_corner, [90, 90]], float)) == pytest.approx([2, 2])


@pytest.mark.parametrize(
    ("points", "centre"),
    [
        ([[3, 4]], [3, 4]),
        ([[0, 0], [2, 2]], [1, 1]),
        ([[1, 1]] * 3, [1, 1]),
        ([[0, 0], [1, 0], [4, 0]], [2, 0]),
    ],
)
def test_degenerate_clusters_have_a_centre(points, centre):
    assert cluster_centre(np.array(points, float)) == pytest.approx(centre)


def test_spans_follow_sizes_but_respect_their_least():
    sizes = np.array([1.0, 3, 6])
    assert wedge_spans(sizes, np.zeros(3)) / (2 * np.pi) == pytest.approx([0.1, 0.3, 0.6])
    assert wedge_spans(sizes, np.array([np.pi / 2, 0, 0])) == pytest.approx([np.pi / 2, np.pi / 2, np.pi])
    assert wedge_spans(sizes, np.full(3, 9.0)) == pytest.approx([2 * np.pi / 3] * 3)


def test_wedges_follow_the_angles_of_their_centres():
    south, north, east = [0, 1], [0, -1], [1, 0]
    assert wedge_starts(np.array([south, north, east]), np.array([1.0, 2, 3])).tolist() == [5, 0, 2]


@pytest.mark.parametrize(
    ("span", "box"),
    [(np.pi / 2, (100, 100, 120, 120)), (np.pi, (80, 100, 120, 120)), (2 * np.pi, (80, 80, 120, 120))],
)
def test_a_sector_covers_its_angle(span, box):
    assert Path(sector_data(0, span, 10, 20, 0, np.array([100, 100]))).bbox() == pytest.approx(box, abs=0.02)
