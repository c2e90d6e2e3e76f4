import ctypes
import ctypes.util

import pytest
from hypothesis import given
from hypothesis import strategies as st

from renderer.text.bidi import is_right_to_left, levels, visual_order

HEBREW = str.maketrans("ABC", "אבג")


@pytest.mark.parametrize(
    ("logical", "visual"),
    [
        ("ab ABC cd", "ab CBA cd"),
        ("ABC 12.5!", "!12.5 CBA"),
        ("AB (cd) 7", "7 )cd( BA"),
        ("a AB 12 b", "a 12 BA b"),
    ],
)
def test_visual_order(logical, visual):
    line = logical.translate(HEBREW)
    assert "".join(logical[index] for index in visual_order(levels(line, is_right_to_left(line)))) == visual


@given(
    st.text("ab אבمر12٣,.+%!", min_size=1, max_size=12).map(lambda text: text.strip() or "a"), st.booleans()
)
def test_levels_agree_with_fribidi(line, right_to_left):
    library = ctypes.CDLL(ctypes.util.find_library("fribidi") or pytest.skip("FriBidi is not installed"))
    text, expected = (ctypes.c_uint32 * len(line))(*map(ord, line)), (ctypes.c_int8 * len(line))()
    direction = ctypes.c_uint32(0x111 if right_to_left else 0x110)
    library.fribidi_log2vis(text, len(line), ctypes.byref(direction), None, None, None, expected)
    assert levels(line, right_to_left) == list(expected)
