"""Shortens the start and end of the command, which are most of a small figure's time.

This alters the whole process, so the library does none of it.
"""

import atexit
import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder
from threading import RLock
from types import ModuleType
from typing import Any, NoReturn

# These modules are run only when a name is asked of them, as our libraries import them and seldom use them.
_SELDOM_USED = [
    *("importlib.metadata", "pydoc", "subprocess", "urllib.request", "uuid", "zipfile"),
    *("numpy.f2py", "numpy.ma", "numpy.polynomial", "numpy.testing"),
    *("svgwrite", "svgwrite.data.full11", "svgwrite.data.tiny12"),
]
POSTPONED: dict[str, dict[str, str]] = {name: {} for name in _SELDOM_USED}
# So are these, of which a map needs a few names that are quicker to take from the parts that define them.
# That rests on SciPy's insides, so any release but the one that the tests have passed with is imported whole.
KNOWN_SCIPY = "1.17."
POSTPONED |= {
    "scipy.linalg": {"norm": "_misc"},
    "scipy.special": {"rel_entr": "_ufuncs"},
    "scipy.spatial": {"Delaunay": "_qhull", "cKDTree": "_ckdtree", "KDTree": "_kdtree"},
    "scipy.ndimage": {
        "convolve": "_filters",
        "distance_transform_edt": "_morphology",
        "gaussian_filter": "_filters",
        "label": "_measurements",
    },
    "scipy.sparse.csgraph": {
        "breadth_first_order": "_traversal",
        "connected_components": "_traversal",
        "dijkstra": "_shortest_path",
        "minimum_spanning_tree": "_min_spanning_tree",
    },
}
_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3


def hasten() -> None:
    # Imports make a great many objects and no garbage.
    gc.set_threshold(500_000)
    # OpenBLAS's idle threads spin for a tenth of a second, on a core that other work could use.
    os.environ.setdefault("OPENBLAS_THREAD_TIMEOUT", "18")
    sys.meta_path.insert(0, _Postponer)
    _keep_freed_memory()


def leave(status: int) -> NoReturn:
    """Ends the process without taking its thousand modules apart, unless it is being debugged or profiled."""
    if os.environ.get("NETATLAS_DEBUG"):
        sys.exit(status)
    atexit._run_exitfuncs()
    try:
        for stream in filter(None, (sys.stdout, sys.stderr)):
            stream.flush()
    except OSError:
        status = status or 1
    os._exit(status)


def _keep_freed_memory() -> None:
    """glibc hands NumPy's temporary arrays back to the system, which must then clear their pages again."""
    if sys.platform == "linux":
        import ctypes

        if mallopt := getattr(ctypes.CDLL(None), "mallopt", None):
            mallopt(_M_MMAP_THRESHOLD, 32 * 2**20)
            mallopt(_M_TRIM_THRESHOLD, 64 * 2**20)


class _Postponer:
    """A finder and loader. `importlib`'s own lazy loader would run a module at the next `import` of it."""

    def __init__(self, loader: Any) -> None:
        self._loader, self._has_begun, self._lock = loader, False, RLock()

    @classmethod
    def find_spec(cls, name: str, path: Sequence[str] | None, target: Any = None) -> ModuleSpec | None:
        if name not in POSTPONED or not (spec := PathFinder.find_spec(name, path)):
            return None
        if name.startswith("scipy.") and not sys.modules["scipy"].__version__.startswith(KNOWN_SCIPY):
            return None
        spec.loader = cls(spec.loader)  # type: ignore[assignment]
        return spec

    def create_module(self, spec: ModuleSpec) -> None:
        """An ordinary module serves."""

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__
        module.__loader__ = module.__spec__.loader = self._loader
        vars(module)["__getattr__"] = lambda name: self._find(module, name)

    def _find(self, module: ModuleType, name: str) -> Any:
        names, package = vars(module), module.__name__
        with self._lock:
            if part := not self._has_begun and POSTPONED[package].get(name):
                return getattr(import_module(f"{package}.{part}"), name)
            # The parts of a package ask it for one another, and import what it lacks.
            is_part = name.startswith("_") and not name.startswith("__") and bool(POSTPONED[package])
            if not (self._has_begun or is_part or name == "__path__"):
                self._has_begun = True
                self._loader.exec_module(module)
                return getattr(module, name)
        if name in names:
            return names[name]
        raise AttributeError(f"module {package!r} has no attribute {name!r}")
