import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from renderer.color import contrast, from_oklab, legible, over, ramp, saturate, to_oklab

COLORS = st.integers(0, 0xFFFFFF).map("#{:06x}".format)


def test_published_values():
    assert to_oklab(["#ff0000"])[0] == pytest.approx([0.628, 0.225, 0.126], abs=1e-3)
    assert contrast(["#000000", "#767676"], ["#ffffff"]).ravel() == pytest.approx([21, 4.54], abs=0.01)


@given(COLORS)
def test_oklab_round_trip(color):
    assert from_oklab(to_oklab([color])) == [color]


@given(COLORS, COLORS)
def test_any_colour_can_be_made_to_read_on_any_ground(color, ground):
    assert contrast([legible(color, ground)], [ground]) >= 4.5


def test_blending():
    assert ramp(["#102030", "#ff0000", "#ffffff"], np.array([0, 0.5, 1])) == ["#102030", "#ff0000", "#ffffff"]
    assert over("#000000", "#ffffff", 0.2) == "#cccccc"
    (grey,) = saturate(["#3070c0"], 0)
    assert grey[1:3] == grey[3:5] == grey[5:]
