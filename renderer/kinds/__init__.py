"""The kinds of figure, each a package whose `draw` takes a spec, a dataset and a theme to a figure.

A kind may also have `check(spec, dataset)`, which resolves its fields without drawing, and `LONG_TERM`,
its own fallback for that metric.
"""

from importlib import import_module
from types import ModuleType


def find(kind: str) -> ModuleType:
    return import_module(f"{__name__}.{kind}")
