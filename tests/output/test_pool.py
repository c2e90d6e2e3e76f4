import subprocess

import pytest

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
