"""Time and peak memory of a whole command, with all the processes that it starts. Needs Linux's /proc."""

import os
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from threading import Event

RENDER = [sys.executable, "-m", "renderer", "--quiet"]

Command = Sequence[str | Path]


@dataclass(frozen=True, order=True)
class Cost:
    seconds: float
    megabytes: float
    cpu_seconds: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:,.0f} MB"


def measure(command: Command, runs: int = 1, status: int = 0) -> Cost:
    """The run with the median time."""
    return in_turn([command], runs, status)[0]


def in_turn(commands: Sequence[Command], runs: int = 1, status: int = 0) -> list[Cost]:
    """The median run of each. They take turns, so that a slow spell of the machine falls on all alike."""
    rounds = [[_once(command, status) for command in commands] for _ in range(runs)]
    return [sorted(costs)[runs // 2] for costs in zip(*rounds, strict=True)]


def _once(command: Command, status: int) -> Cost:
    with tempfile.TemporaryFile("w+") as errors:
        start, used, ended = time.perf_counter(), _cpu_seconds(), Event()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=errors)
        with ThreadPoolExecutor(1) as pool:
            peak = pool.submit(_peak_bytes, process.pid, ended)
            try:
                process.wait()
                seconds = time.perf_counter() - start
            finally:
                ended.set()
        if process.returncode != status:
            errors.seek(0)
            raise SystemExit(f"{' '.join(map(str, command))} failed:\n{errors.read()}")
    return Cost(seconds, peak.result() / 1e6, _cpu_seconds() - used)


def _peak_bytes(pid: int, ended: Event) -> int:
    """Looking more often would take a core's time from a command that uses them all."""
    peak = 0
    while not ended.wait(0.025):
        peak = max(peak, _resident_bytes(pid))
    return peak


def _cpu_seconds() -> float:
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    return used.ru_utime + used.ru_stime


def _resident_bytes(pid: int) -> int:
    try:
        own = int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")
        command = Path(f"/proc/{pid}/cmdline").read_bytes()
        children = " ".join(path.read_text() for path in Path(f"/proc/{pid}/task").glob("*/children"))
    except OSError:
        return 0
    for child in children.split():
        with suppress(OSError):
            # Until a child has started its own program, its memory is its parent's.
            if Path(f"/proc/{child}/cmdline").read_bytes() != command:
                own += _resident_bytes(int(child))
    return own
