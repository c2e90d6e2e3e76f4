"""Which keywords characterise each cluster, and which the focused entities have in common."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from renderer.arrays import Floats, Ints

MOST_RANKED = 200
# A keyword is marked down where it scores below this share of its best, so that wedges seldom repeat.
ECHO = 0.6
MOST_SHARED = 10
MOST_OWN = 6


@dataclass(frozen=True)
class Ranking:
    """A cluster's keywords, the most characteristic first, with weights from 1 down toward 0."""

    keywords: Ints
    weights: Floats


@dataclass(frozen=True)
class Comparison:
    """The keywords that must be on the ring for the focus. `strength` has a row for each focused entity."""

    keywords: Ints
    shared: int
    strength: Floats


def profiles(weights: sparse.csr_array) -> sparse.csr_array:
    """Rows of unit length, damped so that no heavy keyword or prolific entity rules a cluster."""
    lengths = np.sqrt(np.maximum(weights.sum(axis=1), 1e-300))
    return sparse.csr_array(weights.sqrt() / lengths[:, None])


def rank_keywords(profile: sparse.csr_array, wedge: Ints, count: int) -> list[Ranking]:
    """A keyword scores by its mean weight in a cluster, and by how much commoner it is there."""
    if not count:
        return []
    used = np.unique(profile.indices)
    belongs = sparse.csr_array((np.ones(len(wedge)), (wedge, np.arange(len(wedge)))), (count, len(wedge)))
    totals = (belongs @ profile[:, used]).toarray()
    means = totals / np.bincount(wedge)[:, None]
    lift = means / (totals.sum(axis=0) / len(wedge))
    scores = means * np.log1p(lift**2)
    scores = (scores * np.minimum(1, scores / (ECHO * scores.max(axis=0)))).round(12)
    rankings = []
    for score, raised in zip(scores, lift, strict=True):
        order = np.argsort(-score, kind="stable")[: min(MOST_RANKED, np.count_nonzero(score))]
        # The first three stay even if commoner elsewhere, or a cluster might have nothing to say.
        order = order[(raised[order] > 0.95) | (np.arange(len(order)) < 3)]
        rankings.append(Ranking(used[order], _weights(score[order])))
    return rankings


def _weights(scores: Floats) -> Floats:
    """Falling scores as shares of the range of sizes. A crowd of equals is set smaller: none stands out."""
    if not len(scores):
        return scores
    floor = 0.9 * scores[min(len(scores) - 1, 24)]
    shares = np.clip((scores - floor) / max(scores[0] - floor, 0.45 * scores[0]), 0, 1) ** 0.75
    _, level, equals = np.unique(scores, return_inverse=True, return_counts=True)
    return np.minimum.accumulate(shares / np.sqrt(np.maximum(equals[level] / 3, 1)))


def compare(profile: sparse.csr_array, focused: Ints, room: int) -> Comparison:
    """The keywords most strongly shared, then each entity's strongest: about `room` in all."""
    used = np.unique(profile[focused].indices)
    strength = profile[focused][:, used].toarray()
    owners = np.count_nonzero(strength, axis=0)
    weakest = np.where(strength > 0, strength, np.inf).min(axis=0, initial=np.inf)
    # Among equals, what few others have says most.
    common = np.bincount(profile.indices, minlength=profile.shape[1])[used]
    by_sharing = np.lexsort((common, -weakest.round(12), -owners))
    shared = by_sharing[owners[by_sharing] > 1][: int(np.clip(2 * room // 3, 5, MOST_SHARED))].tolist()

    chosen = dict.fromkeys(shared)
    each = int(np.clip((room - len(shared)) // max(len(focused), 1), 1, MOST_OWN * (1 if shared else 2)))
    for row in strength:
        strongest = np.lexsort((common, -row))[: np.count_nonzero(row)].tolist()
        chosen.update(dict.fromkeys(strongest[:3] + [k for k in strongest if k not in shared][:each]))
    columns = np.array(list(chosen), dtype=np.int64)
    return Comparison(used[columns], len(shared), strength[:, columns])
