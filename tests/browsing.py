"""Opens pages in Chromium as a reader would, and fails the test on any console error or request."""

from pathlib import Path
from urllib.parse import parse_qs

import pytest

DESKTOP = {"viewport": {"width": 1280, "height": 800}}
PHONE = {"viewport": {"width": 390, "height": 780}, "has_touch": True, "is_mobile": True}


@pytest.fixture
def open_page(browser, tmp_path):
    """Takes a scene, a library figure or the path of a page, and gives a started Playwright page."""
    from renderer.library import Figure
    from renderer.output.page import page_html

    contexts, faults = [], []

    def open_page(source, hash="", phone=False, motion=False):
        path = source
        if not isinstance(source, Path):
            path = tmp_path / f"page-{len(contexts)}.html"
            if isinstance(source, Figure):
                source.save(path)
            else:
                path.write_text(page_html(source), encoding="utf-8")
        address = path.resolve().as_uri()

        def note_request(request):
            if not request.url.startswith((address, "data:", "blob:")):
                faults.append(f"request for {request.url}")

        context = browser.new_context(
            **(PHONE if phone else DESKTOP),
            offline=True,
            reduced_motion="no-preference" if motion else "reduce",
        )
        contexts.append(context)
        tab = context.new_page()
        tab.on("console", lambda message: message.type == "error" and faults.append(message.text))
        tab.on("pageerror", lambda error: faults.append(error.stack or str(error)))
        tab.on("request", note_request)
        tab.goto(address + (f"#{hash}" if hash else ""))
        for _ in range(1200):
            if faults or tab.evaluate("Boolean(window.netatlas)"):
                assert not faults
                return tab
            tab.wait_for_timeout(25)
        pytest.fail("the page did not start")

    yield open_page
    for context in contexts:
        context.close()
    assert not faults


def search(tab, text):
    """Types in the search box and takes the first suggestion."""
    tab.locator("#search").fill(text)
    tab.locator("#search").press("Enter")


def state(tab):
    """The URL's hash, as lists of values, once the page has written all it means to."""
    tab.evaluate("netatlas.state.flush()")
    return parse_qs(tab.evaluate("location.hash.slice(1)"), keep_blank_values=True)


def screen_point(tab, x, y):
    """Where a point of the canvas is in the window."""
    return tab.evaluate("([x, y]) => netatlas.view.toScreen(x, y)", [float(x), float(y)])


def save(tab, format):
    """The bytes of the present view, saved as "SVG" or "PNG"."""
    with tab.expect_download() as download:
        tab.get_by_role("button", name=f"Save {format}").click()
    return Path(download.value.path()).read_bytes()
