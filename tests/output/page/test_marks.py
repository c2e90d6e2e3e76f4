import io
from dataclasses import replace

import numpy as np
import PIL.Image
import pytest
from playwright.sync_api import expect

from renderer.output.svg import svg_text
from renderer.scene import Circles, Image, Layer, Paths, Rects, Texts
from renderer.text.font import Font

RAMP = np.arange(48, dtype=np.uint8).reshape(3, 4, 4) * np.uint8(5) | np.array([0, 0, 0, 255], dtype=np.uint8)
EVERY_MARK = [
    Paths(d=["M50 50h200v150H50zM90 90h60v60H90z"], fill="#c5ddb0", stroke="#333333", stroke_width=9),
    Paths(d=["M300 60l150 120", "M300 180l150-120"], stroke="#b3261e", stroke_width=[4, 8], dash=(2, 14)),
    Circles(centres=np.array([[520, 100], [560, 130]]), radius=[40, 50], fill="#2b6ca3", opacity=[1, 0.4]),
    Rects(boxes=np.array([[760, 180, 650, 150]]), corner=40, fill="#d1681d"),
    Image(pixels=RAMP, box=(50, 240, 250, 390)),
    Texts(
        texts=["Two\nlines", "Turned", "שלום, עולם!", "Ends  here"],
        positions=np.array([[150, 310], [350, 320], [430, 280], [780, 360]]),
        size=[40, 30, 28, 24],
        font=Font(weight=700),
        anchor=["middle", "middle", "start", "end"],
        angle=[0, -40, 0, 0],
        fill="#222222",
        halo="#ffe14d",
    ),
    Texts(
        texts=["SPACED"], positions=np.array([[600, 420]]), size=30, font=Font(tracking=0.2), fill="#222222"
    ),
]


def pixels(png):
    return np.asarray(PIL.Image.open(io.BytesIO(png)).convert("RGB"), dtype=int)


def test_the_page_draws_what_the_svg_does(open_page, make_figure, tmp_path):
    clipped = Layer(
        "clipped", [Rects(boxes=np.array([[0, 400, 400, 470]]), fill="#7359a6")], "M60 410h200l-100 55z"
    )
    figure = make_figure(layers=[Layer("marks", EVERY_MARK), clipped], plot=(0, 0, 800, 480))
    figure = replace(figure, frames=[replace(figure.frames[0], layers=figure.frames[0].layers[:2])])
    tab = open_page(figure)
    # The page's own picture, at full size in the window's corner.
    tab.add_style_tag(content="#stage{position:fixed;z-index:9;background:var(--background)}")
    tab.wait_for_function("() => netatlas.view.scale > 1.4")
    tab.locator("#world").evaluate("world => world.removeAttribute('transform')")
    area = {"x": 0, "y": 0, "width": 800, "height": 480}
    on_page = pixels(tab.screenshot(clip=area))

    (tmp_path / "figure.svg").write_text(svg_text(figure), encoding="utf-8")
    still = tab.context.new_page()
    still.goto((tmp_path / "figure.svg").as_uri())
    still.evaluate("document.fonts.ready")
    in_svg = pixels(still.screenshot(clip=area))
    assert (np.abs(in_svg - in_svg[0, 0]).max(axis=2) > 40).sum() > 60_000
    assert (np.abs(on_page - in_svg).max(axis=2) > 110).sum() < 40


def test_layers_in_the_data_are_drawn_and_shared(open_page, scripted):
    ids = {"id": ["a", "b", "c"]}
    mark = Circles(
        centres=np.array([[99, 200], [300, 200], [500, 200]]), radius=[1, 2, 3], data=ids, dash=(1, 2, 3)
    )
    data = {"deep": [{"layer": Layer("dots", [mark])}], "again": Layer("dots", [mark])}
    tab = open_page(
        scripted(
            """
            page.show([page.data.again]);
            page.overlay.append(drawMark(pick(page.data.again.marks[0], [2, 0], { stroke: "#ff0000" })));""",
            data=data,
        )
    )
    assert tab.evaluate("netatlas.data.deep[0].layer === netatlas.data.again")
    expect(tab.locator("#picture .dots circle")).to_have_count(3)
    expect(tab.locator("#legend text")).to_have_count(1)
    picked = tab.locator("#overlay circle").evaluate_all(
        "all => all.map((c) => ['data-id', 'r', 'stroke-dasharray'].map((name) => c.getAttribute(name)))"
    )
    assert picked == [["c", "3", "1 2 3"], ["a", "1", "1 2 3"]]


def test_a_glide_passes_between_the_two_places_and_leaves_no_trace(open_page, scripted):
    def dots(x, ids):
        centres = np.array([[x, 300], [x, 400]])[: len(ids)]
        return [Layer("dots", [Circles(centres=centres, radius=9, fill="#000000", data={"id": ids})])]

    tab = open_page(scripted(layers=dots(200, ["a"]), data={"next": dots(800, ["a", "new"])}), motion=True)
    tab.clock.install(time=0)
    tab.clock.pause_at(1000)
    tab.evaluate("void netatlas.show(netatlas.data.next, { glide: 1600 })")
    place = "c => netatlas.view.toCanvas(c.getBoundingClientRect().x, 0)[0] + 9"
    tab.clock.run_for(800)
    assert tab.locator("[data-id=a]").evaluate(place) == pytest.approx(500, abs=20)
    expect(tab.locator("[data-id=new]")).to_have_css("opacity", "0")
    tab.clock.run_for(900)
    assert tab.locator("[data-id=a]").get_attribute("transform") is None
    expect(tab.locator("[data-id=new]")).to_have_css("opacity", "1")
