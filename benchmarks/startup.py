"""How long the command takes to print its help and to refuse a spec with a typo: the median of whole runs."""

import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

RUNS = 7
TYPO = "version: 1\nkind: map\ndata: {edges: links.csv}\nlayout: {tpo: 100}\n"


def seconds(argument: str, status: int) -> tuple[float, float]:
    """Wall time and processor time."""
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    run = subprocess.run([sys.executable, "-m", "renderer", argument], capture_output=True, text=True)
    wall, after = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
    if run.returncode != status:
        raise SystemExit(run.stderr)
    return wall, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        spec = Path(folder) / "typo.yaml"
        spec.write_text(TYPO)
        for name, argument, status in (("--help", "--help", 0), ("a typo", str(spec), 2)):
            wall, processor = map(
                statistics.median, zip(*(seconds(argument, status) for _ in range(RUNS)), strict=True)
            )
            print(f"{name:8} {wall:.2f} s wall, {processor:.2f} s processor")


if __name__ == "__main__":
    main()
