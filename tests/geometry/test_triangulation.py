import numpy as np
import pytest
from scipy.spatial import Delaunay

from renderer.geometry import triangulation
from renderer.geometry.graph import order_of


def sides(corners, beyond):
    """Each side, in its direction, with the corners of the triangle beyond it."""
    return {
        (row[k], row[(k + 1) % 3]): frozenset(corners[others[k]].tolist()) if others[k] >= 0 else None
        for row, others in zip(corners.tolist(), beyond.tolist(), strict=True)
        for k in range(3)
    }


@pytest.mark.parametrize("seed", range(6))
def test_strips_join_into_the_triangles_of_the_whole(seed):
    rng = np.random.default_rng(seed)
    islands = rng.uniform(0, 100, (12, 1, 2)) + rng.normal(0, 1 + seed, (12, 60, 2))
    points = islands.reshape(-1, 2)
    found, whole = triangulation._in_strips(points, 2 + seed), Delaunay(points)
    assert sides(found.corners, found.beyond) == sides(whole.simplices, whole.neighbors[:, [2, 0, 1]])


@pytest.mark.parametrize("columns", [3, 30])
def test_a_lattice_with_repeated_points_is_covered_once(monkeypatch, columns):
    monkeypatch.setattr(triangulation, "STRIP_SCALE", 10)
    lattice = np.mgrid[:columns, :30].reshape(2, -1).T.astype(float)
    points = np.concatenate([lattice, lattice[[5, 40, 70]]])
    corners, beyond, twins = triangulation.triangulate(points)
    a, b, c = (points @ [1, 1j])[corners].T
    assert ((b - a).conj() * (c - a)).imag.tolist() == [1] * (2 * (columns - 1) * 29)
    assert (beyond < 0).sum() == 2 * (columns - 1 + 29)
    assert len(twins) == 3
    assert (points[twins[:, 0]] == points[twins[:, 1]]).all()


@pytest.mark.parametrize("most", [1, 7, 2**40, 2**62])
def test_the_quick_order_is_the_stable_one(most):
    keys = np.random.default_rng(0).integers(most, size=500).tolist()
    assert order_of(np.array(keys)).tolist() == sorted(range(500), key=keys.__getitem__)
