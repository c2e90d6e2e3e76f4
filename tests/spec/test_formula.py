import contextlib
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from renderer.errors import InputError
from renderer.spec.formula import VARIABLES, evaluate

KNOWN = dict.fromkeys(VARIABLES, 1.0) | {"value": np.array([0.0, 25, 100]), "max": 100.0, "base": 14.0}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("base + 12 * sqrt(value / max)", [14, 20, 26]),
        ("clamp(value, 10, 50)", [10, 25, 50]),
        ("10 - 4 - 3", [3] * 3),
        ("24 / 4 / 2", [3] * 3),
        ("2 ^ 3 ** 2", [512] * 3),
        ("-2 ^ 2 + abs(-1e1) * .5", [1] * 3),
        ("2 ^ -1", [0.5] * 3),
        ("log(value)", [-math.inf, math.log(25), math.log(100)]),
        ("9 ^ 9 ^ 9 ^ 9", [math.inf] * 3),
        ("0 / 0", [math.nan] * 3),
        ("1" + "+1" * 249, [250] * 3),
    ],
    ids=lambda formula: str(formula)[:30],
)
def test_arithmetic(formula, expected):
    np.testing.assert_allclose(evaluate(formula, KNOWN), np.array(expected, float), strict=True)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("vaule", "Did you mean 'value'"),
        ("__import__('os')", "unknown name '__import__'"),
        ("value.real", "expected an operator, but found '.'"),
        ("2 value", "expected an operator"),
        ("max(value, 3)", "write clamp"),
        ("clamp(value, 3)", "wrong number of arguments"),
        ("(1 + 2", "but the formula ends"),
        ("", "but the formula ends"),
        ("(" * 200 + "1" + ")" * 200, "nested more than 32"),
        ("1+" * 250 + "1", "longer than 500"),
    ],
    ids=lambda formula: formula[:30],
)
def test_refusals(formula, expected):
    with pytest.raises(InputError, match=expected):
        evaluate(formula, KNOWN)


@settings(max_examples=500)
@given(st.text() | st.lists(st.sampled_from([*"+-*/^(),1. ", "value", "sqrt(", "clamp(", "e"])).map("".join))
def test_any_text_gives_numbers_or_our_error(formula):
    with contextlib.suppress(InputError):
        assert evaluate(formula, KNOWN).shape == (3,)
