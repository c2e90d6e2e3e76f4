"""The time from saving a spec to its new SVG under `--watch`: python benchmarks/watching.py SPEC..."""

import json
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from xml.etree import ElementTree

ROUNDS = 4


def delays(spec: Path, folder: Path) -> dict[str, list[float]]:
    """Those of a few edits of each kind, made in a spec that extends this one."""
    edited, picture = folder / "watched.yaml", folder / "watched.svg"
    values: dict[str, object] = {"extends": str(spec.resolve())}
    edited.write_text(json.dumps(values))
    command = [sys.executable, "-m", "renderer", edited, "--watch", "-o", picture]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as process:

        def wait() -> float:
            said, written = "", None
            while not (line := process.stdout.readline()).startswith("Watching") and line:
                said, written = said + line, time.perf_counter() if line.startswith("wrote") else written
            if written is None:
                raise SystemExit(f"{spec} failed:\n{said}")
            return written

        def delay(change: dict[str, object]) -> float:
            time.sleep(0.2)
            values.update(change)
            edited.write_text(json.dumps(values))
            start = time.perf_counter()
            return wait() - start

        try:
            wait()
            node = _first_label(picture)
            edits = {
                "words": lambda n: {"title": f"Title {n}", "words": {"node": f"thing{n}", "nodes": "things"}},
                "colours": lambda n: {"theme": {"colors": {"background": f"#fffff{n}"}}},
                "notes": lambda n: {"notes": [{"at": node, "text": f"Note {n}"}]},
            }
            return {name: [delay(edit(n)) for n in range(ROUNDS)] for name, edit in edits.items()}
        finally:
            process.terminate()


def summary(seconds: list[float]) -> str:
    """The first edit stands apart, as a first title moves the plot and a first note may bring in a node."""
    return f"{statistics.median(seconds[1:]):.2f} (first {seconds[0]:.2f})"


def _first_label(picture: Path) -> str:
    texts = ElementTree.parse(picture).iter("{http://www.w3.org/2000/svg}text")
    return next(
        it.attrib["data-id"] for it in texts if "data-id" in it.attrib and "label" in it.get("class", "")
    )


if __name__ == "__main__":
    for name in sys.argv[1:]:
        with tempfile.TemporaryDirectory() as scratch:
            found = delays(Path(name), Path(scratch))
        print(Path(name).name, *(f"{edit} {summary(seconds)}" for edit, seconds in found.items()), flush=True)
