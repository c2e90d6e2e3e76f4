"""Work shared among the cores, in order and only a little ahead of its use."""

import os
import pickle
import subprocess
import sys
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, suppress
from pathlib import Path
from queue import SimpleQueue
from typing import TypeVar

from renderer.errors import OutputError

Job = TypeVar("Job")
Result = TypeVar("Result")

# A worker holds several copies of a picture, so large pictures get fewer workers.
_PIXELS_AT_ONCE = 64_000_000
# Or glibc would hand each picture's memory back to the system, which must then clear it again for the next.
_KEEP_FREED_MEMORY = {"MALLOC_MMAP_THRESHOLD_": str(2**25), "MALLOC_TRIM_THRESHOLD_": str(2**26)}


def worker_count(pixels: int) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(1, min(cores, _PIXELS_AT_ONCE // pixels))


def in_order(
    work: Callable[[Job], Result], jobs: Iterable[Job], threads: int, wait: bool = True
) -> Generator[Result, None, None]:
    """Like `map`, on threads, with few enough results waiting that memory stays flat.

    When it ends early, jobs under way are finished first, unless `wait` is false.
    """
    executor = ThreadPoolExecutor(threads)
    waiting: deque[Future[Result]] = deque()
    try:
        for job in jobs:
            waiting.append(executor.submit(work, job))
            if len(waiting) > 2 * threads:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    finally:
        executor.shutdown(wait=wait, cancel_futures=True)


class Rasterisers:
    """resvg in processes of its own.

    They are not `multiprocessing`'s, which would run a caller's unguarded script again or fork its threads.
    """

    def __init__(self, count: int) -> None:
        self.count = count
        self._all: list[subprocess.Popen[bytes]] = []
        self._idle: SimpleQueue[subprocess.Popen[bytes]] = SimpleQueue()

    def __enter__(self) -> "Rasterisers":
        command = [sys.executable, "-P", str(Path(__file__).with_name("worker.py"))]
        environment = (
            _KEEP_FREED_MEMORY | os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
        )
        pipe = subprocess.PIPE
        # Ctrl-C may come while they start, when `with` would not yet call `__exit__`.
        with ExitStack() as unfinished:
            unfinished.push(self)
            for _ in range(self.count):
                self._all.append(
                    subprocess.Popen(
                        command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=environment
                    )
                )
                self._idle.put(self._all[-1])
            unfinished.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        for process in self._all:
            stop(process)

    def png(self, svg: str, background: str | None) -> bytes:
        process = self._idle.get()
        assert process.stdin and process.stdout
        try:
            pickle.dump((svg, background), process.stdin)
            process.stdin.flush()
            reply = pickle.load(process.stdout)
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):
            reply = "it stopped, perhaps for want of memory; try a smaller width"
        finally:
            self._idle.put(process)
        if isinstance(reply, str):
            raise OutputError(f"the rasteriser failed: {reply}")
        return reply


def stop(process: "subprocess.Popen[bytes]") -> None:
    """Ends a process, whatever it is doing, and closes its pipes."""
    process.kill()
    process.wait()
    for pipe in filter(None, (process.stdin, process.stdout)):
        with suppress(OSError):
            pipe.close()
