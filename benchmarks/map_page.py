"""What a large map's page costs to make, to open and to move about in, in headless Chromium with no GPU.

python benchmarks/map_page.py GRAPH    # such as cond-mat.gv, with 16,726 labels
python benchmarks/map_page.py PAGE.html
"""

import shutil
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from page_shell import PAINTED, work
from playwright.sync_api import sync_playwright

import renderer

FRAMES = 120
TO_MIDDLE = """(scale) => {
  const [left, top, right, bottom] = netatlas.view.bounds;
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  return netatlas.view.flyTo([x - 1, y - 1, x + 1, y + 1], { maxScale: scale });
}"""
# Far enough that the page must draw labels anew on the way.
PAN = f"""async () => {{
  const times = [];
  for (let frame = 0; frame < {FRAMES}; frame++) {{
    netatlas.view.panBy(frame < {FRAMES // 2} ? 16 : -16, 0);
    times.push(await new Promise(requestAnimationFrame));
  }}
  return times;
}}"""


def make(graph: Path, page: Path) -> Path:
    figure = renderer.render({"version": 1, "kind": "map", "data": {"graph": str(graph)}})
    start = time.process_time()
    figure.save(page)
    print(f"{len(figure.table):,} labels; the page takes {time.process_time() - start:.2f} s of CPU to make")
    return page


def measure(page: Path) -> None:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--disable-gpu"])
        tab = browser.new_page(viewport={"width": 1280, "height": 800}, offline=True, reduced_motion="reduce")
        session = tab.context.new_cdp_session(tab)
        session.send("Performance.enable", {"timeDomain": "threadTicks"})
        tab.goto(page.resolve().as_uri())
        tab.wait_for_function("() => window.netatlas")
        opened = tab.evaluate(PAINTED) / 1000
        print(f"{page.stat().st_size / 1e6:.2f} MB")
        print(f"opens in {opened:.2f} s, of which {work(session):.2f} s is the main thread's work")
        for scale in (tab.evaluate("netatlas.view.scale"), 0.25, 0.6, 1.0):
            before = work(session)
            tab.evaluate(TO_MIDDLE, scale)
            tab.wait_for_timeout(1500)
            tab.evaluate(PAINTED)
            zoomed, labels = work(session), tab.locator("text.label").count()
            median, slow, worst = np.percentile(np.diff(tab.evaluate(PAN)), [50, 95, 100])
            print(
                f"scale {scale:.2f}: {labels:,} labels drawn in {1000 * (zoomed - before):.0f} ms; "
                f"pans in frames of {median:.1f} ms (95%: {slow:.1f}, worst: {worst:.0f}), "
                f"{1000 * (work(session) - zoomed) / FRAMES:.1f} ms of work each"
            )
        browser.close()


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    source = Path(sys.argv[1])
    with tempfile.TemporaryDirectory() as folder:
        measure(source if source.suffix == ".html" else make(source, Path(folder) / "map.html"))
