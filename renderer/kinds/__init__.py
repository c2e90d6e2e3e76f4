"""The kinds of figure, each a package whose `draw` takes a spec, a dataset and a theme to a figure.

A kind may also have `check(spec, dataset)`, which resolves its fields without drawing, and `LONG_TERM`
and `EDGES`, its own fallbacks for that metric and for data that has no links.
"""

from importlib import import_module
from types import ModuleType


def find(kind: str) -> ModuleType:
    return import_module(f"{__name__}.{kind}")
