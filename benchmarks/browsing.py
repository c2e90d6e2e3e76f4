"""A page in headless Chromium with no GPU, and what it costs to open and to pan."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Literal

import numpy as np
from playwright.sync_api import Page, sync_playwright

PAINTED = "new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))"
PAN = """async ([frames, across, down]) => {
  const times = [];
  for (let frame = 0; frame < frames; frame++) {
    netatlas.view.panBy(frame < frames / 2 ? across : -across, down);
    times.push(await new Promise(requestAnimationFrame));
  }
  return times;
}"""


class Tab:
    def __init__(self, page: Page) -> None:
        self.page = page
        self._session = page.context.new_cdp_session(page)
        self._session.send("Performance.enable", {"timeDomain": "threadTicks"})

    def work(self) -> float:
        """Seconds of CPU that the page's main thread has used."""
        metrics = self._session.send("Performance.getMetrics")["metrics"]
        return next(metric["value"] for metric in metrics if metric["name"] == "TaskDuration")

    def settle(self, milliseconds: int) -> None:
        self.page.wait_for_timeout(milliseconds)
        self.page.evaluate(PAINTED)

    def pan(self, frames: int, across: int, down: int) -> str:
        """Pans away and back by these pixels a frame, and says how it went."""
        before = self.work()
        times = self.page.evaluate(PAN, [frames, across, down])
        median, slow, worst = np.percentile(np.diff(times), [50, 95, 100])
        each = 1000 * (self.work() - before) / frames
        return f"frames of {median:.1f} ms (95%: {slow:.1f}, worst: {worst:.0f}), {each:.1f} ms of work each"


@contextmanager
def opened(path: Path, motion: Literal["reduce", "no-preference"] = "no-preference") -> Iterator[Tab]:
    """Prints the page's size and the time that it took to open."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--disable-gpu"])
        page = browser.new_page(viewport={"width": 1280, "height": 800}, offline=True, reduced_motion=motion)
        tab = Tab(page)
        page.goto(path.resolve().as_uri())
        page.wait_for_function("() => window.netatlas")
        seconds = page.evaluate(PAINTED) / 1000
        print(f"{path.stat().st_size / 1e6:.2f} MB")
        print(f"opens in {seconds:.2f} s, of which {tab.work():.2f} s is the main thread's work")
        yield tab
        browser.close()
