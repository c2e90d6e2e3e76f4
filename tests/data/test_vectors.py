from fractions import Fraction

import numpy as np
import pytest
from scipy import sparse

from renderer.data import vectors


def by_brute_force(rows, count, measure):
    """In exact arithmetic, so that ties are ties."""

    def likeness(a, b):
        if measure == "jaccard":
            return Fraction(int((a * b > 0).sum()), int((a + b > 0).sum()) or 1)
        return Fraction(int(a @ b) ** 2, int((a @ a) * (b @ b)) or 1)

    links = {}
    for i, row in enumerate(rows):
        ranked = sorted((-likeness(row, other), j) for j, other in enumerate(rows) if j != i)
        for score, j in ranked[:count]:
            if score:
                links[min(i, j), max(i, j)] = float(-score) ** (1 if measure == "jaccard" else 0.5)
    return dict(sorted(links.items()))


@pytest.mark.parametrize("measure", ["cosine", "jaccard"])
@pytest.mark.parametrize(("width", "density"), [(4, 0.5), (60, 0.04), (300, 0.004), (400, 0.04)])
@pytest.mark.parametrize("cells", [150, 100_000])
def test_nearest_agrees_with_brute_force(measure, width, density, cells, monkeypatch):
    monkeypatch.setattr(vectors, "_CELLS_AT_ONCE", cells)
    rng = np.random.default_rng(width)
    rows = rng.integers(1, 3, (45, width)) * (rng.random((45, width)) < density)
    expected = by_brute_force(rows, 3, measure)
    source, target, weight = vectors.nearest(sparse.csr_array(rows), 3, measure)
    assert list(zip(source, target, strict=True)) == list(expected)
    np.testing.assert_allclose(weight, list(expected.values()))


@pytest.mark.parametrize(
    "rows", [np.zeros((0, 2)), np.ones((1, 2)), np.zeros((3, 2)), np.zeros((3, 0)), [[1], [-1]]]
)
def test_rows_with_nothing_in_common_give_no_links(rows):
    assert [len(part) for part in vectors.nearest(sparse.csr_array(np.array(rows)), 5)] == [0, 0, 0]
