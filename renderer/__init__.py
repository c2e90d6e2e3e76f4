"""Figures of relational data from a short YAML spec."""

from typing import TYPE_CHECKING, Any

from renderer.errors import FigureWarning, InputError, OutputError
from renderer.version import __version__

if TYPE_CHECKING:
    from renderer.library import Figure, render

__all__ = ["Figure", "FigureWarning", "InputError", "OutputError", "__version__", "render"]


def __getattr__(name: str) -> Any:
    """The library loads on first use, so that the command starts quickly."""
    if name in ("Figure", "render"):
        from importlib import import_module

        return getattr(import_module("renderer.library"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
