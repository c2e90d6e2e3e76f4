import os
from dataclasses import replace

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

from renderer.errors import FigureWarning
from renderer.output.page import images, page_html
from renderer.output.page.look import plain_page
from renderer.scene import Frame, Layer, Paths
from tests.browsing import search

AWKWARD = [
    "</script><!--<script>",
    "{{7*7}} {% raw %}",
    "\"R&B\" 'n' <b>",
    "東京",
    "مرحبا بالعالم",
    "${1}`\\",
]


def test_users_text_stays_text(open_page, make_figure):
    joined = " ".join(AWKWARD)
    tab = open_page(make_figure(AWKWARD, title=joined, subtitle=joined, caption=joined, description=joined))
    assert tab.title() == joined
    assert tab.locator("h1, #masthead p, footer p").all_text_contents() == [joined] * 3
    assert tab.locator(".label").all_text_contents() == AWKWARD
    for index, name in enumerate(AWKWARD):
        tab.locator("circle").nth(index).hover()
        expect(tab.get_by_role("tooltip")).to_have_text(name)
    search(tab, "</script>")
    expect(tab.locator("#overlay rect")).to_have_count(1)
    assert tab.locator("b").count() == 0


def test_a_theme_cannot_add_styles(make_figure):
    figure = make_figure()
    page = plain_page(figure)
    colors = {**page.colors, "x:0}</style><i>": "#000000", "sea": "red;}body{display:none"}
    head = page_html(replace(figure, page=lambda: replace(page, colors=colors))).split("<script")[0]
    assert "<i>" not in head
    assert "body{display:none" not in head


def test_the_page_takes_a_dark_figures_colours(open_page, make_figure):
    tab = open_page(make_figure(background="#14181d"))
    expect(tab.locator("body")).to_have_css("background-color", "rgb(20, 24, 29)")
    expect(tab.locator("h1")).to_have_css("color", "rgb(241, 243, 245)")
    expect(tab.locator("html")).to_have_css("color-scheme", "dark")
    assert tab.evaluate("[...document.fonts].map((face) => face.status)") == ["loaded"] * 2


@pytest.mark.parametrize("count", [3, 300_000])
def test_data_arrives_as_it_was_given(open_page, scripted, count):
    data = {
        "numbers": np.array([[1.5, np.nan], [np.inf, 1234567.25]]),
        "$": {"$": 0, "$$x": (np.int64(3), np.bool_(True), np.str_("é"))},
        "many": np.arange(count),
    }
    figure = scripted(data=data)
    assert ('type="application/gzip"' in page_html(figure)) == (count > 3)
    tab = open_page(figure)
    assert tab.evaluate("netatlas.data.numbers") == [[1.5, None], [None, 1234567.25]]
    assert tab.evaluate("netatlas.data.$") == {"$": 0, "$$x": [3, True, "é"]}
    assert tab.evaluate("netatlas.data.many.at(-1)") == count - 1


def test_what_frames_share_is_stored_once_and_the_bytes_repeat(make_figure):
    outline = "M0 0" + "l7 7l-7 7" * 40

    def figure():
        fills = ["#ff0000", "#00ff00", "#ff0000"]
        layers = [Layer("land", [Paths(d=[outline], fill=fill)], clip=outline) for fill in fills]
        return make_figure(frames=[Frame([layer], str(index)) for index, layer in enumerate(layers)])

    html = page_html(figure())
    assert (html.count(outline), html.count("#ff0000")) == (1, 1)
    assert html == page_html(figure())


def test_files_that_are_not_images_are_left_out_with_one_warning(scripted, tmp_path):
    (tmp_path / "notes.png").write_text("private words")
    (tmp_path / "drawing.svg").write_text("<svg xmlns='http://www.w3.org/2000/svg'/>")
    Image.effect_noise((64, 64), 50).save(tmp_path / "whole.png")
    (tmp_path / "cut.png").write_bytes((tmp_path / "whole.png").read_bytes()[:500])
    os.mkfifo(tmp_path / "pipe.png")
    names = ["notes.png", "drawing.svg", "cut.png", "pipe.png", "absent.png", "whole.png", "whole.png"]
    with pytest.warns(
        FigureWarning, match=r"notes\.png, as it cannot be read as an image, and 4 more"
    ) as caught:
        html = page_html(scripted(data={"images": [tmp_path / name for name in names]}))
    assert len(caught) == 1
    assert html.count("data:image/webp") == 1
    assert str(tmp_path) not in html


@pytest.mark.parametrize(
    ("owner", "limit", "reason"),
    [
        (images, "MOST_FILE_BYTES", "larger than"),
        (images, "MOST_PAGE_BYTES", "already holds"),
        (Image, "MAX_IMAGE_PIXELS", "too many pixels"),
    ],
)
def test_images_have_limits(tmp_path, monkeypatch, owner, limit, reason):
    album = images.Album()
    for name in ("a.png", "b.png"):
        Image.new("RGB", (5, 5)).save(tmp_path / name)
    assert album.uri(tmp_path / "a.png")
    monkeypatch.setattr(owner, limit, 20)
    assert album.uri(tmp_path / "b.png") is None
    with pytest.warns(FigureWarning, match=reason):
        album.report()
