"""A process that turns SVG into PNG, from its input to its output, until its input closes.

resvg holds the interpreter's lock while it draws, so threads could neither share the work nor be interrupted.
"""

import pickle
import sys
from contextlib import suppress

import resvg_py


def serve() -> None:
    with suppress(EOFError, BrokenPipeError, KeyboardInterrupt, pickle.UnpicklingError):
        while True:
            svg, background = pickle.load(sys.stdin.buffer)
            reply: bytes | str
            try:
                reply = resvg_py.svg_to_bytes(svg, background=background, skip_system_fonts=True)
            except ValueError as error:
                reply = str(error)
            pickle.dump(reply, sys.stdout.buffer)
            sys.stdout.buffer.flush()


if __name__ == "__main__":
    serve()
