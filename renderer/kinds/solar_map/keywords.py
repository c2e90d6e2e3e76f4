"""Which keywords characterise each cluster, and which the focused entities have in common."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from renderer.arrays import Floats, Ints

MOST_RANKED = 200
# A keyword stays out of a wedge where its score is below this share of its score in another.
ECHO = 0.4
MOST_SHARED = 10
MOST_OWN = 6


@dataclass(frozen=True)
class Ranking:
    """A cluster's keywords, the most characteristic first, and how many of its entities have each."""

    keywords: Ints
    scores: Floats
    holders: Ints


@dataclass(frozen=True)
class Comparison:
    """The keywords that must be on the ring for the focus. `strength` has a row for each focused entity."""

    keywords: Ints
    shared: int
    strength: Floats


def profiles(weights: sparse.csr_array) -> sparse.csr_array:
    """Rows of unit length, damped so that neither one heavy keyword nor one prolific entity rules a cluster."""
    lengths = np.sqrt(np.maximum(weights.sum(axis=1), 1e-300))
    return sparse.csr_array(weights.sqrt() / lengths[:, None])


def rank_keywords(profile: sparse.csr_array, wedge: Ints, count: int) -> list[Ranking]:
    """A keyword scores by its mean weight in the cluster, and by how much commoner it is there than overall."""
    if not count:
        return []
    used = np.unique(profile.indices)
    belongs = sparse.csr_array((np.ones(len(wedge)), (wedge, np.arange(len(wedge)))), (count, len(wedge)))
    totals = (belongs @ profile[:, used]).toarray()
    holders = (belongs @ (profile[:, used] > 0).astype(float)).toarray().astype(int)
    means = totals / np.bincount(wedge)[:, None]
    lift = means / (totals.sum(axis=0) / len(wedge))
    scores = (means * np.log1p(lift**2)).round(12)
    rankings = []
    for score, held in zip(scores, holders, strict=True):
        order = np.argsort(-score, kind="stable")[: min(MOST_RANKED, np.count_nonzero(score))]
        echoes = score[order] < ECHO * scores[:, order].max(axis=0, initial=0)
        # The first three stay whatever other wedges hold, or a cluster might have nothing to say.
        order = order[~echoes | (np.arange(len(order)) < 3)]
        rankings.append(Ranking(used[order], score[order], held[order]))
    return rankings


def compare(profile: sparse.csr_array, focused: Ints, room: int) -> Comparison:
    """The keywords most strongly shared, then each entity's strongest: about `room` of them, if that is enough."""
    used = np.unique(profile[focused].indices)
    strength = profile[focused][:, used].toarray()
    owners = np.count_nonzero(strength, axis=0)
    weakest = np.where(strength > 0, strength, np.inf).min(axis=0, initial=np.inf)
    # Among equals, what few others have says most.
    common = np.bincount(profile.indices, minlength=profile.shape[1])[used]
    by_sharing = np.lexsort((common, -weakest.round(12), -owners))
    shared = by_sharing[owners[by_sharing] > 1][: int(np.clip(room // 2, 5, MOST_SHARED))].tolist()

    chosen = dict.fromkeys(shared)
    each = int(np.clip((room - len(shared)) // max(len(focused), 1), 1, MOST_OWN * (1 if shared else 2)))
    for row in strength:
        strongest = np.lexsort((common, -row))[: np.count_nonzero(row)].tolist()
        chosen.update(dict.fromkeys(strongest[:3] + [k for k in strongest if k not in shared][:each]))
    columns = np.array(list(chosen), dtype=np.int64)
    return Comparison(used[columns], len(shared), strength[:, columns])
