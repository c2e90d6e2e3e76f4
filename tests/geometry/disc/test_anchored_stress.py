from itertools import combinations

import numpy as np
import pytest
from scipy.optimize import minimize
from scipy.spatial.distance import cdist

from renderer.geometry.disc.anchored_stress import AnchoredStress, stress


def test_it_reaches_the_minimum_that_a_general_optimiser_finds():
    rng = np.random.default_rng(1)
    anchors, hold = rng.normal(size=(6, 2)), rng.random(6)
    distances = cdist(*[anchors + 0.3 * rng.normal(size=(6, 2))] * 2)

    def equation_1(flat):
        x = flat.reshape(6, 2)
        pairs = combinations(range(6), 2)
        strain = sum((np.linalg.norm(x[i] - x[j]) / distances[i, j] - 1) ** 2 for i, j in pairs)
        return strain + hold @ ((x - anchors) ** 2).sum(axis=1)

    found = AnchoredStress(distances, hold).relax(anchors, anchors, 500)
    assert equation_1(found.ravel()) == pytest.approx(minimize(equation_1, anchors.ravel()).fun, abs=1e-6)


def test_stress_ignores_scale_and_counts_relative_error():
    line = np.array([[0.0, 0], [1, 0], [2, 0]])
    assert stress(7 * line, cdist(line, line)) == pytest.approx(0)
    # The ratios 1, 1 and 2 are best scaled by 2/3, which leaves errors of a third each.
    assert stress(line, 1 - np.eye(3)) == pytest.approx(1 / 9)
