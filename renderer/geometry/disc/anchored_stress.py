"""Stress with a stability term (Cao et al., equation 1), over all pairs of a small graph."""

import numpy as np
from scipy.spatial.distance import cdist

from renderer.arrays import Floats


class AnchoredStress:
    """Minimises the sum of (|Xi - Xj| - dij)² / dij² over pairs, plus the sum of hold_i |Xi - X'i|².

    `hold` must be positive somewhere, which pins the layout in the plane.
    """

    def __init__(self, distances: Floats, hold: Floats) -> None:
        weights = pair_weights(distances)
        self._wanted = weights * distances
        self._hold = hold[:, None]
        self._inverse = np.linalg.inv(np.diag(weights.sum(axis=1) + hold) - weights)

    def relax(self, points: Floats, anchors: Floats, rounds: int) -> Floats:
        """Steps of majorisation, none of which raises the energy."""
        push = np.empty_like(self._wanted)
        for _ in range(rounds):
            np.divide(self._wanted, np.maximum(cdist(points, points, out=push), 1e-9, out=push), out=push)
            points = self._inverse @ (
                push.sum(axis=1)[:, None] * points - push @ points + self._hold * anchors
            )
        return points


def pair_weights(distances: Floats) -> Floats:
    return np.divide(1, distances**2, out=np.zeros_like(distances), where=distances > 0)


def stress(points: Floats, distances: Floats) -> float:
    """The mean squared relative error of the distances between points, at the scale that suits them best."""
    pairs = np.triu_indices(len(points), 1)
    ratio = cdist(points, points)[pairs] / distances[pairs]
    return float(1 - ratio.mean() ** 2 / (ratio**2).mean()) if ratio.any() else 0.0
