"""How fast a page opens and pans in headless Chromium, with no GPU.

    python benchmarks/page_shell.py [PAGE.html]

With no page, it makes one of 1,500 labels, about as many as a map draws at once.
"""

import shutil
import sys
import tempfile
from pathlib import Path

import numpy as np
import polars as pl
from playwright.sync_api import CDPSession, sync_playwright

from renderer.output.page import page_html
from renderer.scene import Figure, Frame, Layer, Texts
from renderer.text.font import Font

LABELS = 1500
SIDE = 3000

PAINTED = "new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))"
PAN = """async () => {
  const times = [];
  for (let frame = 0; frame < 60; frame++) {
    netatlas.view.panBy(frame < 30 ? 8 : -8, 2);
    times.push(await new Promise(requestAnimationFrame));
  }
  return times;
}"""


def crowded_page(path: Path) -> Path:
    generator = np.random.default_rng(0)
    names = ["".join(row).title() for row in generator.choice(list("aeiouklmnprst"), (LABELS, 11))]
    labels = Texts(
        texts=names,
        positions=generator.uniform(0, SIDE, (LABELS, 2)),
        size=generator.uniform(10, 20, LABELS),
        font=Font(),
        fill="#1f2328",
        role="label",
        data={"id": names},
    )
    figure = Figure(
        width=SIDE,
        height=SIDE,
        plot=(0, 0, SIDE, SIDE),
        background="#ffffff",
        title="Many labels",
        description="Random words at random places.",
        frames=[Frame([Layer("labels", [labels])])],
        table=pl.DataFrame(),
    )
    path.write_text(page_html(figure), encoding="utf-8")
    return path


def work(session: CDPSession) -> float:
    """Seconds of CPU that the page's main thread has used."""
    metrics = session.send("Performance.getMetrics")["metrics"]
    return next(metric["value"] for metric in metrics if metric["name"] == "TaskDuration")


def measure(path: Path) -> None:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--disable-gpu"])
        tab = browser.new_page(viewport={"width": 1280, "height": 800}, offline=True)
        session = tab.context.new_cdp_session(tab)
        session.send("Performance.enable", {"timeDomain": "threadTicks"})
        tab.goto(path.resolve().as_uri())
        tab.wait_for_function("() => window.netatlas")
        opened = tab.evaluate(PAINTED) / 1000
        print(f"{path.stat().st_size / 1e6:.2f} MB")
        print(f"opens in {opened:.2f} s, of which {work(session):.2f} s is the main thread's work")
        for zoom in (1, 8):
            tab.evaluate("zoom => netatlas.view.zoomBy(zoom)", zoom)
            tab.wait_for_timeout(1000)
            tab.evaluate(PAINTED)
            before = work(session)
            times = tab.evaluate(PAN)
            median, slow = np.percentile(np.diff(times), [50, 95])
            each = 1000 * (work(session) - before) / len(times)
            print(f"pans at {zoom}x: frames of {median:.1f} ms (95%: {slow:.1f}), {each:.1f} ms of work each")
        browser.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        measure(Path(sys.argv[1]) if sys.argv[1:] else crowded_page(Path(folder) / "crowded.html"))
