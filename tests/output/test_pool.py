import io
import subprocess

import pytest
from PIL import Image

from renderer.errors import OutputError
from renderer.output.raster import worker
from renderer.output.raster.pool import Rasterisers


def test_ctrl_c_while_workers_start_leaves_none(monkeypatch):
    start, started = subprocess.Popen, []

    def start_one(*given, **options):
        if started:
            raise KeyboardInterrupt
        started.append(start(*given, **options))
        return started[0]

    monkeypatch.setattr(subprocess, "Popen", start_one)
    with pytest.raises(KeyboardInterrupt), Rasterisers(2):
        pass
    assert started[0].returncode is not None


@pytest.mark.parametrize("binding", ["resvg", "resvg_py"])
@pytest.mark.parametrize(("background", "corner"), [("#102030", (16, 32, 48, 255)), (None, (0, 0, 0, 0))])
def test_either_binding_draws_a_scaled_window_on_its_background(binding, background, corner):
    pytest.importorskip(binding)
    svg = """<svg xmlns="http://www.w3.org/2000/svg" width="6" height="4" viewBox="10 0 3 2">
        <rect x="11" width="2" height="2" fill="#ff0000" /></svg>"""
    picture = Image.open(io.BytesIO(getattr(worker, f"by_{binding}")(svg, background)))
    assert picture.size == (6, 4)
    assert [picture.getpixel((x, 3)) for x in range(6)] == [corner] * 2 + [(255, 0, 0, 255)] * 4


def test_a_worker_outlives_a_document_that_it_cannot_read():
    with Rasterisers(1) as rasterisers:
        with pytest.raises(OutputError, match=r"(?i)root"):
            rasterisers.png("<svg", None)
        assert (
            rasterisers.png('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1" />', None)[1:4]
            == b"PNG"
        )
