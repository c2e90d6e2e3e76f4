"""A crisp image must come out as equal squares of its own colours in every viewer."""

import io
import subprocess

import numpy as np
import pytest
import resvg_py
from PIL import Image as Pillow

from renderer.output.svg import images, svg_text
from renderer.output.write import Options, write
from renderer.scene import Image

COLORS = np.array([[0, 0, 0, 255], [200, 30, 30, 255], [30, 90, 220, 255]], np.uint8)
PIXELS = COLORS[np.random.default_rng(0).integers(0, 3, (20, 40))]


@pytest.fixture
def figure(scene):
    return scene(Image(pixels=PIXELS, box=(0, 0, 40, 20)), size=(40, 20))


def rgb(png):
    return np.asarray(Pillow.open(io.BytesIO(png)).convert("RGB"))


def enlarged(zoom):
    return PIXELS[..., :3].repeat(zoom, 0).repeat(zoom, 1)


@pytest.mark.parametrize("most_runs", [images.MOST_RUNS, 0], ids=["squares", "png"])
def test_in_chromium_and_resvg(browser, figure, monkeypatch, most_runs):
    monkeypatch.setattr(images, "MOST_RUNS", most_runs)
    svg, page = svg_text(figure, options=Options(scale=7)), browser.new_page()
    page.set_content(svg)
    assert (rgb(page.screenshot())[8:148, 8:288] == enlarged(7)).all()
    page.close()
    assert (rgb(resvg_py.svg_to_bytes(svg, skip_system_fonts=True)) == enlarged(7)).all()


def test_in_librsvg_without_seams_at_any_zoom(program, figure):
    def drawn(zoom):
        command = [program("rsvg-convert"), f"--zoom={zoom}"]
        return rgb(subprocess.run(command, input=svg_text(figure).encode(), capture_output=True).stdout)

    assert (drawn(7) == enlarged(7)).all()
    assert len(np.unique(drawn(3.35).reshape(-1, 3), axis=0)) == 3


def test_in_png(figure, tmp_path):
    assert (rgb(write(figure, tmp_path / "a.png")[0].read_bytes()) == enlarged(2)).all()


@pytest.mark.parametrize("zoom", [3, 9, 20])
def test_in_pdf(cairo, program, figure, tmp_path, zoom):
    (path,) = write(figure, tmp_path / "a.pdf")
    found = rgb(
        subprocess.run([program("pdftoppm"), "-png", "-r", str(96 * zoom), path], capture_output=True).stdout
    )
    right = np.abs(found.astype(int) - enlarged(zoom)).max(axis=2) <= 2
    assert right[zoom // 2 :: zoom, zoom // 2 :: zoom].all()
    # Poppler fits an image to one device pixel more than its box, so an edge may fall a pixel late.
    assert right.mean() > (1 - 1 / zoom) ** 2


def test_a_large_noisy_matrix_stays_small(scene):
    greys = np.random.default_rng(0).integers(0, 64, (1900, 2000), np.uint8) * 4
    pixels = np.dstack([greys, greys, greys, np.full_like(greys, 255)])
    assert len(svg_text(scene(Image(pixels=pixels, box=(0, 0, 2000, 1900))))) < 5_000_000
