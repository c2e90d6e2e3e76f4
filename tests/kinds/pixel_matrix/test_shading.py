import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from renderer.color import contrast, luminance, to_oklab
from renderer.kinds.pixel_matrix.shading import LEVELS, Inks, fitted_gamma, levels_of, mix_inks, samples
from renderer.spec.load import load_spec

amounts = st.lists(st.floats(1e-6, 1e12) | st.integers(1, 50).map(float), min_size=1).map(np.array)


def theme_named(name):
    return load_spec({"version": 1, "kind": "pixel_matrix", "data": {"edges": "x.csv"}, "theme": name}).theme


@pytest.mark.parametrize("name", ["paper", "dark", "print", "atlas"])
@pytest.mark.parametrize("palette", ["activity", "grey", "heat", "blues"])
def test_one_none_and_no_period_all_look_different(name, palette):
    theme = theme_named(name)
    inks = mix_inks(theme.palettes[palette], theme, filled=1)
    none, one, ground = to_oklab([*inks.levels[:2], inks.ground])
    assert contrast(inks.levels[:1], inks.levels[1:2])[0, 0] >= 1.29
    assert np.linalg.norm(one - ground) > 0.07
    assert np.linalg.norm(none - ground) > 0.035


def test_grey_darkens_from_white_and_heat_brightens_from_black_on_a_cool_ground():
    theme = theme_named("paper")
    grey, heat = (mix_inks(theme.palettes[name], theme, 1) for name in ("grey", "heat"))
    assert (grey.levels[0], grey.levels[-1]) == (heat.levels[-1], heat.levels[0]) == ("#ffffff", "#000000")
    assert (np.diff(luminance(grey.levels)) <= 0).all()
    assert (np.diff(luminance(heat.levels)) > 0).all()
    assert heat.ground[5:] > heat.ground[1:3]


def test_gamma_is_a_power_of_the_share_of_the_most():
    # The square roots of the shares are 0.25, 0.5 and 1, which are 0, 1/3 and all of the way from the floor.
    levels = levels_of(np.array([0.0, 1, 4, 16]), (1, 16), 0.5, Inks([], 0.25, ""))
    assert levels.tolist() == [0, 1, 22, 63]


@given(amounts, st.floats(0.01, 10))
def test_levels_rise_with_values_and_only_zero_is_none(values, gamma):
    values = np.sort(values)
    levels = levels_of(np.append(0, values), (values[0], values[-1]), gamma, Inks([], 0.2, "")).astype(int)
    assert (levels[0], levels[-1]) == (0, LEVELS - 1)
    assert levels[1] >= 1
    assert (np.diff(levels) >= 0).all()


@given(amounts)
def test_the_legend_runs_from_none_through_the_least_to_the_most(values):
    shown = samples(values, fitted_gamma(values))
    assert (shown[0], shown[1], shown[-1]) == (0, values.min(), values.max())
    assert (np.diff(shown) > 0).all()
    assert len(shown) <= 10


def test_gamma_is_fitted_to_the_tail():
    assert fitted_gamma(np.arange(1.0, 10)) == 1
    assert fitted_gamma(np.array([1.0] * 9 + [256])) == 0.25
