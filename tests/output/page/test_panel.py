import pytest
from PIL import Image
from playwright.sync_api import expect

from renderer.output.page import page_html

SHOW = """
page.onClick(() => page.panel.show(page.data));
page.onEscape(() => heard.push("escape"));
page.onHover((hit) => hit?.data.id && { title: hit.data.id, rows: [["Plays", 1234567], ["None", null]] });
"""


@pytest.mark.parametrize("phone", [False, True])
def test_details_show_beside_the_plot_and_close(open_page, scripted, tmp_path, phone):
    Image.new("RGB", (1200, 600), "red").save(tmp_path / "portrait.jpg")
    data = {
        "title": "Björk",
        "color": "#2b6ca3",
        "image": tmp_path / "portrait.jpg",
        "facts": [("Change", -0.012345)],
        "sections": [{"title": "Near", "items": [f"Item {index}" for index in range(30)]}],
    }
    tab = open_page(scripted(SHOW, data=data), phone=phone)
    panel = tab.locator("#panel")
    tab.locator("circle").first.click()
    expect(panel.get_by_role("heading", name="Björk")).to_be_in_viewport()
    expect(panel).to_have_css("border-top-color", "rgb(43, 108, 163)")
    expect(panel.locator("img")).to_have_js_property("naturalWidth", 240)
    expect(panel.locator("dd")).to_have_text("−0.0123")
    expect(tab.locator(".ground")).to_be_in_viewport(ratio=0.99)
    expect(panel.get_by_role("listitem")).to_have_count(8)
    panel.get_by_role("button", name="Show all 30").click()
    expect(panel.get_by_role("listitem")).to_have_count(30)
    panel.get_by_role("button", name="Close").click()
    expect(panel).to_be_hidden()
    assert tab.evaluate("heard") == ["escape"]


def test_the_tooltip_stays_in_the_window_and_leaves_with_the_pointer(open_page, scripted):
    tab = open_page(scripted(SHOW), hash="view=-100,200,2.95")
    tab.evaluate("netatlas.view.panBy(1230 - netatlas.view.toScreen(1000, 200)[0], 0)")
    tab.locator('circle[data-id="n2"]').hover()
    expect(tab.get_by_role("tooltip")).to_have_text("n2Plays1,234,567")
    expect(tab.get_by_role("tooltip")).to_be_in_viewport(ratio=1)
    tab.locator("h1").hover()
    expect(tab.get_by_role("tooltip")).to_be_hidden()


def test_only_web_and_mail_links_are_live(open_page, scripted):
    tab = open_page(scripted())
    live = ["https://example.org/a?b=1", "HTTP://example.org/", "mailto:someone@example.org"]
    dead = [
        "javascript:alert(1)",
        " Java\nScript:alert(1)",
        "data:text/html,x",
        "file:///a",
        "//example.org",
        "a",
    ]
    for url in live + dead:
        tab.evaluate("url => netatlas.panel.show({ title: 'x', url })", url)
        assert tab.locator("#panel a").count() == (url in live)
        expect(tab.locator("#panel .address")).not_to_be_empty()


def test_remote_images_load_only_where_allowed(open_page, scripted):
    url = "https://images.invalid/a.png"
    made = "image => (netatlas.panel.show({ title: 'x', image }), document.querySelector('#panel img')?.src)"
    assert open_page(scripted()).evaluate(made, url) is None
    assert "https:" not in page_html(scripted()).split("<meta name")[0]

    allowed = scripted(remote_images=True)
    assert "img-src data: blob: http: https:" in page_html(allowed)
    tab = open_page(allowed)
    # The address is noted instead of set, so that the test asks the network for nothing.
    tab.evaluate("() => { HTMLImageElement.prototype.setAttribute = (...pair) => heard.push(pair) }")
    tab.evaluate(made, url)
    assert ["src", url] in tab.evaluate("heard")


def test_the_chart_leaves_gaps_reads_values_and_picks(open_page, scripted):
    tab = open_page(
        scripted("""
        const options = { names: ["a", "b", "c", "d", "e"], label: "Plays", onPick: (at) => heard.push(at) };
        const content = chart({ values: [0, 4000, null, 1000, 2000], current: 3, ...options });
        page.panel.show({ title: "x", sections: [{ content }] });""")
    )
    lines = [line.get_attribute("points").split()[1:] for line in tab.locator(".chart polyline").all()]
    (zero, most), (quarter, half) = [[float(point.split(",")[1]) for point in line] for line in lines]
    assert [(zero - y) / (zero - most) for y in (quarter, half)] == [0.25, 0.5]
    expect(tab.locator(".chart .reading")).to_have_text("d: 1,000")
    tab.locator(".chart svg").click()
    expect(tab.locator(".chart .reading")).to_have_text("c: –")
    assert tab.evaluate("heard") == [2]
