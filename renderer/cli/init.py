"""`render --init`: prints a starter spec, with paths that hold wherever it is being saved."""

import os
import sys
from argparse import Namespace
from pathlib import Path

from renderer.cli.terminal import Terminal
from renderer.starter import starter_spec


def print_starter(arguments: Namespace, terminal: Terminal) -> None:
    terminal.progress("Reading data", 0, None)
    text = starter_spec(arguments.specs, arguments.kind, _destination())
    terminal.clear()
    sys.stdout.buffer.write(text.encode())
    sys.stdout.flush()


def _destination() -> Path | None:
    """The folder of the YAML file that standard output is redirected to, where the system tells."""
    try:
        descriptor = sys.stdout.fileno()
        if sys.platform == "darwin":
            import fcntl

            name = os.fsdecode(fcntl.fcntl(descriptor, fcntl.F_GETPATH, bytes(1024)).rstrip(b"\0"))
        else:
            name = os.path.realpath(f"/proc/self/fd/{descriptor}")
    except OSError:
        return None
    return Path(name).parent if name.lower().endswith((".yaml", ".yml")) else None
