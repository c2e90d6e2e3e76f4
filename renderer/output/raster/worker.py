"""A process that turns SVG into PNG, from its input to its output, until its input closes.

resvg holds the interpreter's lock while it draws, so threads could neither share the work nor be interrupted.
"""

import pickle
import sys
from contextlib import suppress
from importlib.util import find_spec


def by_resvg(svg: str, background: str | None) -> bytes:
    from resvg import render, usvg

    color = (*bytes.fromhex(background[1:]), 255) if background else None
    tree = usvg.Tree.from_str(svg, usvg.Options.default())
    return render(tree, (1, 0, 0, 0, 1, 0), bg_color=color)  # type: ignore[arg-type]


def by_resvg_py(svg: str, background: str | None) -> bytes:
    """The same bytes in twice the time, for the Pythons for which `resvg` has no wheel."""
    import resvg_py

    return resvg_py.svg_to_bytes(svg, background=background, skip_system_fonts=True)


def serve() -> None:
    rasterise = by_resvg if find_spec("resvg") else by_resvg_py
    with suppress(EOFError, BrokenPipeError, KeyboardInterrupt, pickle.UnpicklingError):
        while True:
            svg, background = pickle.load(sys.stdin.buffer)
            reply: bytes | str
            try:
                reply = rasterise(svg, background)
            except KeyboardInterrupt:
                raise
            except BaseException as error:  # A panic in a Rust library is not an Exception.
                reply = str(error)
            pickle.dump(reply, sys.stdout.buffer)
            sys.stdout.buffer.flush()


if __name__ == "__main__":
    serve()
