import io
from xml.etree import ElementTree

import pytest
from PIL import Image

from tests.browsing import save

SVG = "{http://www.w3.org/2000/svg}"


def test_the_saved_svg_has_the_view_the_furniture_and_the_fonts(open_page, film):
    tab = open_page(film, hash="period=2002&view=600,400,4")
    root = ElementTree.fromstring(save(tab, "SVG"))
    texts = ["".join(text.itertext()) for text in root.iter(f"{SVG}text")]
    assert texts == [
        "Singers",
        "Six of them",
        "2002",
        "Björk",
        "Sigur Rós",
        "A circle is a singer",
        "Source: made up",
    ]
    assert "src:url(data:font/" in root.find(f"{SVG}style").text
    left, top, width, height = map(float, root.find(f"{SVG}svg").get("viewBox").split())
    assert (left + width / 2, top + height / 2) == pytest.approx((600, 400))
    assert width == pytest.approx(tab.locator("#stage").bounding_box()["width"] / 4, abs=0.1)


def test_the_saved_png_shows_what_is_in_sight(open_page, make_figure):
    tab = open_page(make_figure(), hash="view=200,200,8")
    image = Image.open(io.BytesIO(save(tab, "PNG"))).convert("RGB")
    areas = {color: count for count, color in image.getcolors(10**6)}
    # One circle of radius 20, at a scale of 8, on a screen twice as dense.
    assert areas[43, 108, 163] == pytest.approx(3.1416 * (20 * 8 * 2) ** 2, rel=0.02)
    assert image.getpixel((0, 0)) == (251, 250, 247)


def test_a_long_title_wraps_and_odd_text_leaves_the_file_well_formed(open_page, make_figure):
    title = " ".join(["<R&B>"] * 40)
    tab = open_page(make_figure(["a\x01b", "</svg>"], title=title), phone=True)
    root = ElementTree.fromstring(save(tab, "SVG"))
    lines = [line.text for line in root.find(f"{SVG}text")]
    assert len(lines) > 3
    assert " ".join(lines) == title
    assert [label.text for label in root.iterfind(".//*[@class='label']")] == ["a\u2401b", "</svg>"]
