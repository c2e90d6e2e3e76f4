import io
from xml.etree import ElementTree

import numpy as np
import pytest
import resvg_py
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from PIL import Image

from renderer.output.options import Options
from renderer.output.svg import svg_text
from renderer.output.svg.timeline import stacked
from renderer.scene import Circles, Frame, Layer, Paths, Rects
from renderer.text.font import Font
from renderer.text.lettering import faces_used
from renderer.text.measure import widths

SCRIPTS = [
    "Office affluent AVATAR  To",
    "Björk, Việt, e\u0301, Кино, Ελλάδα",
    "東京事変「群青日和」、テスト",
    "방탄소년단 BTS",
    "فيروز (Fairuz) 1975!",
    "Umm أم كلثوم 12",
    "שלום עולם.",
    "लता मंगेशकर क्षत्रिय",
]


def elements(svg, tag):
    return list(ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}" + tag))


def drawn(svg):
    return Image.open(io.BytesIO(resvg_py.svg_to_bytes(svg, skip_system_fonts=True))).convert("RGB")


def test_users_text_stays_text(scene, labels):
    texts = ["</script>", "R&B", "{{7*7}}", "a\"b'c", "]]>", "bell\x07"]
    svg = svg_text(scene(labels(texts), title="<b>&\x00"))
    expected = [*texts[:-1], "bell␇"]
    assert [(text.get("data-id"), text.text) for text in elements(svg, "text")] == [(t, t) for t in expected]
    assert [elements(svg, tag)[0].text for tag in ("title", "desc")] == ["<b>&␀", "What it shows"]


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=25)
@given(text=st.text(st.characters(), max_size=8), outlines=st.booleans())
def test_any_text_gives_well_formed_xml(scene, labels, text, outlines):
    svg = svg_text(scene(labels([text]), title=text), options=Options(outlines=outlines))
    assert len(elements(svg, "path" if outlines else "text")) == 1


def test_only_wrapped_labels_have_spans_and_halos_have_no_identity(scene, labels):
    halo, _, single, wrapped = elements(svg_text(scene(labels(["a", "b\nc"], halo="#ffffff"))), "text")
    assert not {"class", "data-id"} & set(halo.attrib)
    assert (len(single), single.get("y")) == (0, "35.2")
    assert [(span.text, span.get("y")) for span in wrapped] == [("b", "74.7"), ("c", "95.7")]


def test_shapes_clips_and_opacity_are_drawn(scene):
    ring = Paths(d=["M0 0h40v40H0zM10 10h20v20H10z"], fill="#ff0000")
    discs = Circles(centres=np.array([[70, 20], [70, 20]]), radius=10, fill="#000000", opacity=0.5)
    clipped = Layer("", [Rects(boxes=np.array([[100, 0, 200, 40]]), fill="#0000ff")], clip="M0 0h150v99H0z")
    picture = drawn(svg_text(scene(frames=[Frame([Layer("", [ring, discs, Paths(d=[])]), clipped])])))
    found = np.array([picture.getpixel((x, 20)) for x in (5, 20, 70, 120, 170)])
    assert np.abs(found - [(255, 0, 0), (255,) * 3, (64,) * 3, (0, 0, 255), (255,) * 3]).max() <= 1


@pytest.mark.parametrize("font", [Font(), Font(weight=600, tracking=0.16), Font(("serif",), 700, True)])
def test_chromium_sets_text_as_it_was_measured_and_outlined(browser, scene, labels, font):
    texts = [text for text in SCRIPTS if None not in faces_used({font: text})]
    figure, page = scene(labels(texts, font, anchor="end", size=16), size=(320, 420)), browser.new_page()
    pictures = []
    for outlines in (True, False):
        page.set_content(svg_text(figure, options=Options(outlines=outlines, scale=1.5)))
        page.evaluate("document.fonts.ready")
        pictures.append(np.asarray(Image.open(io.BytesIO(page.screenshot())).convert("L").reduce(3), int))
    lengths = page.eval_on_selector_all("text", "all => all.map(text => text.getComputedTextLength())")
    page.close()
    assert lengths == pytest.approx(16 * widths(texts, font), abs=0.1)
    assert np.abs(pictures[0] - pictures[1]).max() < 90


def test_an_animation_stores_shared_layers_once_and_stands_still_on_the_last_period(film):
    svg = svg_text(film(("2001", "2002", None)))
    assert [svg.count(color) for color in ("#808080", "#000000", "<script")] == [1, 1, 0]
    assert [drawn(svg).getpixel((30, y)) for y in (30, 60)] == [(0, 160, 0), (0, 0, 0)]


def test_an_animation_shows_each_frame_in_its_time(browser, film):
    page = browser.new_page()
    page.set_content(svg_text(film(), options=Options(seconds_per_period=10)))
    seen = []
    for second in (0, 9.9, 10.1, 11.9, 12.1, 21.9, 22.1):
        page.eval_on_selector("svg", "(svg, t) => { svg.pauseAnimations(); svg.setCurrentTime(t) }", second)
        seen.append(int(np.argmax(Image.open(io.BytesIO(page.screenshot())).getpixel((38, 38))[:3])))
    page.close()
    assert seen == [0, 0, 1, 1, 2, 2, 0]


@given(st.lists(st.lists(st.integers(0, 4), max_size=5), min_size=1, max_size=5))
def test_the_stack_gives_back_every_frame(choices):
    layers = [Layer(str(number), []) for number in range(5)]
    frames = [Frame([layers[number] for number in choice]) for choice in choices]
    stack = stacked(frames)
    for index, frame in enumerate(frames):
        assert [layer for layer, shown in stack if index in shown] == frame.layers
