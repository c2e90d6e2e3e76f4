import base64
import io
import re

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
from fontTools.ttLib.tables.TupleVariation import TupleVariation
from PIL import Image

from renderer.errors import FigureWarning, InputError
from renderer.text.font import Font
from renderer.text.lettering import font_attributes, font_css, warn_of_missing_characters
from renderer.text.measure import widths
from renderer.text.outlines import picture
from renderer.text.stack import stack_for


def block_font():
    """A font whose one letter, A, is a square in an advance of 0.9 em."""
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0))
    for point in [(0, 800), (800, 800), (800, 0)]:
        pen.lineTo(point)
    pen.closePath()
    builder, square = FontBuilder(1000), pen.glyph()
    builder.setupGlyphOrder([".notdef", "A", "part"])
    builder.setupCharacterMap({65: "A"})
    builder.setupGlyf({".notdef": TTGlyphPen(None).glyph(), "A": square, "part": square})
    builder.setupHorizontalMetrics(dict.fromkeys([".notdef", "A", "part"], (900, 0)))
    builder.setupHorizontalHeader()
    builder.setupNameTable({"familyName": "Block", "styleName": "Regular"})
    builder.setupOS2()
    builder.setupPost()
    return builder


def embedded(lettering):
    return [
        TTFont(io.BytesIO(base64.b64decode(data)))
        for data in re.findall(r"base64,(.*?)\)", font_css(lettering))
    ]


@pytest.mark.parametrize("flavor", [None, "woff", "woff2"])
def test_a_font_file_is_used_and_the_bundled_font_fills_its_gaps(tmp_path, flavor):
    builder, path = block_font(), tmp_path / f"it's<mine>.{flavor or 'ttf'}"
    builder.font.flavor = flavor
    builder.save(path)
    font = Font((str(path),))
    assert widths(["AAb"], font) == pytest.approx(1.8 + widths(["b"], Font()))
    assert font_attributes(font, "Ab")["font-family"].startswith("'it_s_mine_','Source Sans Pro',")


def test_a_variable_font_is_measured_and_embedded_at_its_weight(tmp_path):
    builder = block_font()
    builder.setupFvar([("wght", 400, 400, 800, "Weight")], [])
    builder.setupGvar({"A": [TupleVariation({"wght": (0, 1, 1)}, [(0, 0)] * 5 + [(200, 0), (0, 0), (0, 0)])]})
    builder.save(tmp_path / "variable.ttf")
    font = Font((str(tmp_path / "variable.ttf"),), 600)
    assert widths(["A"], font) == pytest.approx([1.0])
    (subset,) = embedded({font: "A"})
    assert subset["hmtx"]["A"][0] == 1000


def test_a_colour_glyph_becomes_a_picture(tmp_path):
    builder = block_font()
    builder.setupCPAL([[(1, 0, 0, 1)]])
    builder.setupCOLR({"A": [("part", 0)]})
    builder.save(tmp_path / "colour.ttf")
    drawn = picture(stack_for(Font((str(tmp_path / "colour.ttf"),))).primary, 1)
    assert drawn[1:] == pytest.approx((0, -0.8, 0.8, 0.8))
    assert Image.open(io.BytesIO(drawn.png)).getpixel((60, 60)) == (255, 0, 0, 255)


@pytest.mark.parametrize("content", [None, b"", b"not a font", b"wOF2 damaged"])
def test_a_file_that_is_no_font_is_a_mistake(tmp_path, content):
    if content is not None:
        (tmp_path / "bad.ttf").write_bytes(content)
    with pytest.raises(InputError, match=r"bad\.ttf' as a font"):
        widths(["a"], Font((str(tmp_path / "bad.ttf"),)))


def test_an_unknown_family_warns_and_falls_back():
    with pytest.warns(FigureWarning, match="(?s)'Sorce Serif Pro' is not installed.*mean 'Source Serif Pro'"):
        assert widths(["abc"], Font(("Sorce Serif Pro",))) == widths(["abc"], Font())


@pytest.mark.parametrize(("asked", "found"), [(100, 200), (450, 400), (500, 400), (550, 600), (800, 900)])
def test_weights_match_as_in_css(asked, found):
    assert stack_for(Font(weight=asked)).primary.weight == found


def test_only_the_letters_used_are_embedded():
    (subset,) = embedded({Font(): "ab\nc", Font(tracking=0.1): "d"})
    assert {chr(code) for code in subset.getBestCmap()} - {"◌"} == set(" abcd")


def test_one_warning_names_the_characters_that_nothing_covers():
    with pytest.warns(FigureWarning) as caught:
        warn_of_missing_characters({Font(): "a\U000e1000", Font(weight=700): "\U000e1001\u200d"})
    assert [re.findall(r"U\+\w+", str(one.message)) for one in caught] == [["U+E1000", "U+E1001"]]
