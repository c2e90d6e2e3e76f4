"""What a large map's page costs to make, to open and to move about in, in headless Chromium with no GPU.

python benchmarks/map_page.py GRAPH    # such as cond-mat.gv, with 16,726 labels
python benchmarks/map_page.py PAGE.html
"""

import sys
import tempfile
import time
from pathlib import Path

from browsing import opened

import renderer

TO_MIDDLE = """(scale) => {
  const [left, top, right, bottom] = netatlas.view.bounds;
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  return netatlas.view.flyTo([x - 1, y - 1, x + 1, y + 1], { maxScale: scale });
}"""


def make(graph: Path, page: Path) -> Path:
    figure = renderer.render({"version": 1, "kind": "map", "data": {"graph": str(graph)}})
    start = time.process_time()
    figure.save(page)
    print(f"{len(figure.table):,} labels; the page takes {time.process_time() - start:.2f} s of CPU to make")
    return page


def measure(page: Path) -> None:
    with opened(page, motion="reduce") as tab:
        for scale in (tab.page.evaluate("netatlas.view.scale"), 0.25, 0.6, 1.0):
            before = tab.work()
            tab.page.evaluate(TO_MIDDLE, scale)
            tab.settle(1500)
            drawing, labels = 1000 * (tab.work() - before), tab.page.locator("text.label").count()
            # Far enough that the page must draw labels anew on the way.
            panning = tab.pan(120, 16, 0)
            print(f"scale {scale:.2f}: {labels:,} labels drawn in {drawing:.0f} ms; pans in {panning}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    source = Path(sys.argv[1])
    with tempfile.TemporaryDirectory() as folder:
        measure(source if source.suffix == ".html" else make(source, Path(folder) / "map.html"))
