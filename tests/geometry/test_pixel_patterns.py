import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from renderer.geometry.pixel_patterns import PATTERNS, fold

# The step at which each cell is reached, row by row.
FOUR_BY_FOUR = {
    "rows": "0 1 2 3 / 4 5 6 7 / 8 9 10 11 / 12 13 14 15",
    "rows_snake": "0 1 2 3 / 7 6 5 4 / 8 9 10 11 / 15 14 13 12",
    "columns": "0 4 8 12 / 1 5 9 13 / 2 6 10 14 / 3 7 11 15",
    "columns_snake": "0 7 8 15 / 1 6 9 14 / 2 5 10 13 / 3 4 11 12",
    "diagonal": "0 1 3 6 / 2 4 7 10 / 5 8 11 13 / 9 12 14 15",
    "diagonal_snake": "0 2 3 9 / 1 4 8 10 / 5 7 11 14 / 6 12 13 15",
    "hilbert": "0 1 14 15 / 3 2 13 12 / 4 7 8 11 / 5 6 9 10",
    "z": "0 1 4 5 / 2 3 6 7 / 8 9 12 13 / 10 11 14 15",
}
sides = st.integers(1, 40)


def steps(pattern, rows, columns):
    return np.abs(np.diff(np.column_stack(np.divmod(fold(pattern, rows, columns), columns)), axis=0))


@pytest.mark.parametrize("pattern", PATTERNS)
def test_four_by_four(pattern):
    expected = [int(step) for step in FOUR_BY_FOUR[pattern].replace("/", "").split()]
    assert np.argsort(fold(pattern, 4, 4)).tolist() == expected


@pytest.mark.parametrize("pattern", PATTERNS)
@given(sides, sides)
def test_every_cell_is_reached_once_from_the_top_left(pattern, rows, columns):
    cells = fold(pattern, rows, columns)
    assert cells[0] == 0
    assert sorted(cells) == list(range(rows * columns))


@pytest.mark.parametrize("pattern", ["rows_snake", "columns_snake", "diagonal_snake", "hilbert"])
@given(sides, sides)
def test_snakes_and_hilbert_never_leap(pattern, rows, columns):
    assert steps(pattern, rows, columns).max(initial=0) <= 1


@pytest.mark.parametrize("side", [2, 8, 32])
def test_hilbert_fills_each_quarter_before_the_next(side):
    row, column = np.divmod(fold("hilbert", side, side), side)
    quarters = 2 * (row >= side // 2) + (column >= side // 2)
    assert quarters.tolist() == np.repeat([0, 2, 3, 1], side * side // 4).tolist()
    assert set(steps("hilbert", side, side).sum(axis=1)) == {1}
