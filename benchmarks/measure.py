"""Time and peak memory of a whole command, with all the processes that it starts. Needs Linux's /proc."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

RENDER = [sys.executable, "-m", "renderer", "--quiet"]


@dataclass(frozen=True, order=True)
class Cost:
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:,.0f} MB"


def measure(command: Sequence[str | Path], runs: int = 1, status: int = 0) -> Cost:
    """The run with the median time."""
    return sorted(_once(command, status) for _ in range(runs))[runs // 2]


def _once(command: Sequence[str | Path], status: int) -> Cost:
    with tempfile.TemporaryFile("w+") as errors:
        start, peak = time.perf_counter(), 0
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=errors)
        while process.poll() is None:
            peak = max(peak, _resident_bytes(process.pid))
            time.sleep(0.01)
        seconds = time.perf_counter() - start
        if process.returncode != status:
            errors.seek(0)
            raise SystemExit(f"{' '.join(map(str, command))} failed:\n{errors.read()}")
    return Cost(seconds, peak / 1e6)


def _resident_bytes(pid: int) -> int:
    try:
        own = int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")
        children = " ".join(path.read_text() for path in Path(f"/proc/{pid}/task").glob("*/children"))
    except OSError:
        return 0
    return own + sum(_resident_bytes(int(child)) for child in children.split())
