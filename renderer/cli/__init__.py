"""The `render` command. It imports little before it knows that there is work to do."""

import gc
import os
import signal
import sys
from argparse import Namespace
from collections.abc import Sequence
from typing import NoReturn

from renderer.cli.arguments import parse_arguments
from renderer.cli.startup import hasten, leave
from renderer.cli.terminal import Terminal


def command() -> NoReturn:
    """`main`, as the whole of a process."""
    hasten()
    leave(main())


def main(words: Sequence[str] | None = None) -> int:
    arguments = parse_arguments(words)
    terminal = Terminal(arguments.quiet)
    # Being told to stop unwinds like Ctrl-C, so that temporary files and workers are cleared away.
    usual = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        return _dispatch(arguments, terminal)
    except KeyboardInterrupt:
        terminal.complain("Stopped.")
        return 0 if arguments.watch else 1
    except BrokenPipeError:
        # The reader, such as `head`, has gone. This keeps Python from complaining as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    finally:
        signal.signal(signal.SIGTERM, usual)


def _dispatch(arguments: Namespace, terminal: Terminal) -> int:
    if arguments.schema:
        import json

        from renderer.spec.schema.editors import editor_schema

        print(json.dumps(editor_schema(arguments.schema), indent=2), flush=True)
        return 0
    from renderer.cli import job

    if arguments.init:
        from renderer.cli.init import print_starter

        return job.attempt(lambda: print_starter(arguments, terminal), arguments.specs[0], terminal)
    if arguments.watch:
        from renderer.cli.watch import watch

        watch(arguments, terminal)
    statuses: set[int] = set()
    for path in arguments.specs:
        if statuses:
            gc.collect()
        statuses.add(job.run(path, arguments, terminal))
    return job.FAILURE if job.FAILURE in statuses else max(statuses)
