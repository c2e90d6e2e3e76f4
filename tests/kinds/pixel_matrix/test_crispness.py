"""The files, as other programs draw them."""

import subprocess

import numpy as np
import pytest
from PIL import Image

from renderer.output.options import Options
from renderer.output.write import write


@pytest.fixture
def drawn(draw):
    return draw(time="2 hours", encodings={"color": "heat"})


def assert_crisp(drawn, path, zoom, rim=0):
    """Every dot has its pixel's colour, but for those within `rim` dots of a change of colour."""
    expected = drawn.colors()
    left, top, right, bottom = drawn.images[0].box
    ys, xs = (
        np.arange(int(low * zoom) + 3, int(high * zoom) - 3) for low, high in ((top, bottom), (left, right))
    )

    def beneath(down, across):
        rows, columns = (
            ((ys + 0.5 + down) / zoom - top).astype(int),
            ((xs + 0.5 + across) / zoom - left).astype(int),
        )
        return wanted[np.ix_(rows, columns)]

    names, which = np.unique(expected, return_inverse=True)
    wanted = np.array([list(bytes.fromhex(name[1:])) for name in names])[which.reshape(expected.shape)]
    is_inside = np.all(
        [beneath(y, x) == beneath(0, 0) for y in (-rim, rim) for x in (-rim, rim)], axis=(0, 3)
    )
    seen = np.array(Image.open(path).convert("RGB"))[np.ix_(ys, xs)]
    assert is_inside.mean() > 0.7
    assert np.abs(seen - beneath(0, 0))[is_inside].max() <= 1


@pytest.mark.parametrize(("zoom", "rim"), [(1, 0), (1.37, 1), (2, 0)])
def test_png_and_librsvg(drawn, tmp_path, program, zoom, rim):
    write(drawn.figure, tmp_path / "ours.png", Options(scale=zoom))
    assert_crisp(drawn, tmp_path / "ours.png", zoom, rim)
    write(drawn.figure, tmp_path / "figure.svg")
    command = [program("rsvg-convert"), "-z", str(zoom), "figure.svg", "-o", "theirs.png"]
    subprocess.run(command, cwd=tmp_path, check=True)
    assert_crisp(drawn, tmp_path / "theirs.png", zoom, rim)


@pytest.mark.parametrize("dpi", [96, 150, 288])
def test_pdf(drawn, tmp_path, cairo, program, dpi):
    write(drawn.figure, tmp_path / "figure.pdf")
    command = [program("pdftoppm"), "-r", str(dpi), "-png", "-singlefile", "figure.pdf", "figure"]
    subprocess.run(command, cwd=tmp_path, check=True)
    assert_crisp(drawn, tmp_path / "figure.png", dpi / 96, rim=2)
