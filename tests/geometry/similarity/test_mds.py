import numpy as np
import pytest
from scipy import sparse
from scipy.spatial.distance import pdist

from renderer.geometry.graph import Graph
from renderer.geometry.similarity.link_profiles import link_profiles
from renderer.geometry.similarity.mds import scale_to_plane


def flat_in_ten_dimensions(count):
    rng = np.random.default_rng(1)
    return rng.normal(size=(count, 2)) * [3, 1] @ np.linalg.qr(rng.normal(size=(10, 2)))[0].T


@pytest.mark.parametrize("form", [np.asarray, sparse.csr_array])
def test_points_that_lie_in_a_plane_keep_their_distances(form):
    vectors = flat_in_ten_dimensions(40)
    points = scale_to_plane(form(vectors), seed=0)
    assert pdist(points) == pytest.approx(pdist(vectors), abs=1e-3)
    assert points[:, 0].std() > points[:, 1].std()


def test_landmarks_place_the_rest():
    vectors = flat_in_ten_dimensions(1200)
    points = scale_to_plane(vectors, seed=0, landmarks=80)
    assert np.linalg.norm(pdist(points) - pdist(vectors)) < 0.01 * np.linalg.norm(pdist(vectors))


def test_landmarks_are_not_set_apart_from_the_rest():
    # Points that are all equally far apart fill a disc, most thickly at its rim.
    radius = np.hypot(*scale_to_plane(sparse.eye_array(1500, format="csr"), 0, landmarks=150).T)
    assert np.median(radius) > 0.6 * radius.max()


def test_a_tetrahedron_becomes_the_square_of_least_stress():
    # Four sides s and two diagonals s√2 against distances of √2: least squares gives s = (1 + √2) / 2.
    side = (1 + np.sqrt(2)) / 2
    assert np.sort(pdist(scale_to_plane(np.eye(4), 0))) == pytest.approx(
        [side] * 4 + [side * np.sqrt(2)] * 2, abs=0.01
    )


@pytest.mark.parametrize("count", [1, 2, 700])
def test_equal_rows_all_lie_at_the_origin(count):
    assert not scale_to_plane(sparse.csr_array(np.full((count, 3), 0.1)), 0).any()


def test_equal_rows_among_others_share_a_place():
    points = scale_to_plane(np.eye(6)[[0, 1, 2, 3, 4, 5, 0, 0]], 0)
    assert points[6] == pytest.approx(points[0]) == points[7]


@pytest.mark.parametrize("size", [10, 150])
def test_nodes_that_share_links_have_near_profiles(size):
    source, target = np.triu_indices(size, 1)
    ends = np.concatenate([source, source + size, [0]]), np.concatenate([target, target + size, [size]])
    profiles = link_profiles(Graph.simple(2 * size + 1, *ends, np.ones(len(ends[0]))), 0)
    assert np.linalg.norm(profiles[1] - profiles[2]) < 0.1
    assert np.linalg.norm(profiles[1] - profiles[size + 1]) > 1.1
    assert not profiles[-1].any()
