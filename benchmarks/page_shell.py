"""How fast a page opens and pans in headless Chromium, with no GPU.

    python benchmarks/page_shell.py [PAGE.html]

With no page, it makes one of 1,500 labels, about as many as a map draws at once.
"""

import sys
import tempfile
from pathlib import Path

import numpy as np
import polars as pl
from browsing import opened

from renderer.output.page import page_html
from renderer.scene import Figure, Frame, Layer, Texts
from renderer.text.font import Font

LABELS = 1500
SIDE = 3000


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


def measure(path: Path) -> None:
    with opened(path) as tab:
        for zoom in (1, 8):
            tab.page.evaluate("zoom => netatlas.view.zoomBy(zoom)", zoom)
            tab.settle(1000)
            print(f"pans at {zoom}x: {tab.pan(60, 8, 2)}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        measure(Path(sys.argv[1]) if sys.argv[1:] else crowded_page(Path(folder) / "crowded.html"))
