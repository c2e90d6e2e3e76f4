from pathlib import Path

import font_source_sans_pro
import pytest
from fontTools.ttLib import TTFont
from hypothesis import given
from hypothesis import strategies as st

from renderer.text.breaking import break_points
from renderer.text.font import Font
from renderer.text.measure import boxes, shorten, widths, wrap

FONT = Font()


def advance(letter, style="Regular"):
    font = TTFont(Path(font_source_sans_pro.font_directory, f"SourceSansPro-{style}.ttf"))
    return font["hmtx"][font.getBestCmap()[ord(letter)]][0] / 1000


def test_widths_are_the_fonts_advances_with_kerning_and_tracking():
    assert widths(["HHH", ""], FONT) == pytest.approx([3 * advance("H"), 0])
    assert widths(["HHH"], Font(weight=700, tracking=0.1)) == pytest.approx([3 * advance("H", "Bold") + 0.3])
    assert widths(["AV"], FONT)[0] < advance("A") + advance("V")


def test_white_space_collapses_as_in_a_viewer():
    assert len(set(widths(["a b", " a \t b "], FONT))) == 1


def test_a_box_holds_the_widest_line_and_every_line():
    expected = [10 * advance("H"), 9.2, 40 * advance("H"), 39.4]
    assert boxes(["H", "H\r\nHH"], FONT, [10, 20]).ravel() == pytest.approx(expected)
    assert boxes([], FONT).shape == (0, 2)


@pytest.mark.parametrize(
    ("text", "width", "most", "expected"),
    [
        ("one two", 20, None, "one two"),
        ("nn nn nn nn", 4, None, "nn nn\nnn nn"),
        ("a\nb c", 20, None, "a\nb c"),
        ("Radiohead", 3, None, "Radiohead"),
        ("Rimsky-Korsakov", 5, None, "Rimsky-\nKorsakov"),
        ("nn nn nn nn nn nn", 1.2, 2, "nn\nn…"),
    ],
)
def test_wrap(text, width, most, expected):
    assert wrap([text], FONT, width + (0.4 if most else 0), most) == [expected]


def test_japanese_breaks_between_characters_but_not_before_closing_marks():
    assert break_points("「東京」、カー") == ["「東", "京」、", "カー"]
    assert break_points("방탄 소년단") == ["방탄 ", "소년단"]
    assert wrap(["東京都千代田"], FONT, 4) == ["東京都\n千代田"]


def test_shorten_keeps_as_much_as_fits():
    assert shorten("HHHHHHHH", FONT, 3.5 * advance("H") + advance("…")) == "HHH…"
    assert shorten("a\nb", FONT, 9) == "a b"


@given(st.lists(st.text("abcHW", min_size=1, max_size=4), min_size=1, max_size=20), st.floats(4, 15))
def test_wrapped_lines_fit_and_lose_nothing(words, width):
    (wrapped,) = wrap([" ".join(words)], FONT, width)
    assert wrapped.split() == words
    assert widths([wrapped], FONT)[0] <= width


@given(st.text(max_size=30))
def test_any_text_can_be_measured_and_wrapped(text):
    (wrapped,) = wrap([text], Font(tracking=0.1), 3, 2)
    assert wrapped.count("\n") <= 1
    assert (boxes([wrapped], FONT) >= 0).all()
