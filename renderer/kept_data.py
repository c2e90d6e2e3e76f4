"""Keeps a dataset from one run of `--watch` to the next, while nothing that it rests on changes."""

import re
import sys
import traceback
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from renderer import destinations, files_read
from renderer.errors import FigureWarning
from renderer.language.speech import overheard
from renderer.spec.load import LoadedSpec
from renderer.spec.section import Spec

if TYPE_CHECKING:
    from renderer.data.dataset import Dataset

Load = Callable[[Spec], "Dataset"]

# A change to any key but these has the data read again.
_DRESS = {"title", "subtitle", "caption", "description", "legend", "canvas", "output", "theme", "dark_theme"}
_DRESS |= {"panels", "words"}
# These count only if loading asked for them, as it does where they have a say in which nodes there are.
_NAMES = {"notes", "labels", "focus"}
_METRIC_WORDING = {"label", "unit", "format"}
# The parts of the data layer that leave nothing in the dataset.
_RUN_EACH_TIME = {f"renderer.data.{name}" for name in ("account", "labels", "nouns", "traits", "true_names")}

_keeper: ContextVar["Keeper | None"] = ContextVar("keeper", default=None)


def dataset_of(loaded: LoadedSpec, load: Load) -> "Dataset":
    """`load(loaded.spec)`, unless a keeper is at work and has its like."""
    keeper = _keeper.get()
    return keeper.dataset_of(loaded, load) if keeper else load(loaded.spec)


class _LiveSpec(Spec):
    """The spec that a kept dataset holds. Its sections share its origins, and so follow its lines too."""

    def __init__(self, spec: Spec) -> None:
        super().__init__(dict(spec.plain), dict(spec._origins))
        self.asked: set[str] = set()

    def __getitem__(self, key: str) -> Any:
        self.asked.add(key)
        return super().__getitem__(key)

    def follow(self, spec: Spec) -> dict[str, str]:
        """Becomes that spec, and tells where each place has moved to."""
        assert isinstance(self._origins, dict)
        moves = {
            str(origin.place): str(spec._origins[keys].place)
            for keys, origin in self._origins.items()
            if keys in spec._origins
        }
        self.plain = dict(spec.plain)
        self._origins.clear()
        self._origins.update(spec._origins)
        return moves


@dataclass
class _Kept:
    dataset: "Dataset"
    spec: _LiveSpec
    loaded: LoadedSpec
    # Those of `_NAMES` and `_METRIC_WORDING` that it rests on.
    heeded: set[str]
    stamps: files_read.Stamps
    warnings: list[str]


class Keeper:
    def __init__(self) -> None:
        self._kept: _Kept | None = None
        self._heard: list[str] = []
        # The phrases that the dataset has said, and may hold on to.
        self._said: set[str] = set()

    @contextmanager
    def keeping(self, loaded: LoadedSpec) -> Iterator[None]:
        """One run. A dataset is let go if the run fails, or if it warns after loading: it may not again."""
        usual, self._heard = warnings.showwarning, []

        def hear(message: Warning | str, category: type[Warning], *details: Any, **named: Any) -> None:
            if issubclass(category, FigureWarning) and _is_in_data_layer():
                self._heard.append(str(message))
            usual(message, category, *details, **named)

        def overhear(phrase: str) -> None:
            if _is_in_data_layer():
                self._said.add(phrase)

        token, warnings.showwarning = _keeper.set(self), hear
        try:
            with files_read.stamping() as read, overheard(overhear):
                yield
        except BaseException:
            self._kept = None
            raise
        finally:
            _keeper.reset(token)
            warnings.showwarning = usual
        # No one file shows that a repository has changed.
        if self._heard or "git" in loaded.spec["data"].get("events", {}):
            self._kept = None
        if self._kept:
            later = {path: stamp for path, stamp in read.items() if path not in loaded.files}
            self._kept.stamps = later | self._kept.stamps

    def dataset_of(self, loaded: LoadedSpec, load: Load) -> "Dataset":
        stated = {path.absolute() for path in destinations.data_files(loaded)}
        if self._kept and self._holds(self._kept, loaded, stated):
            return _revived(self._kept, loaded.spec)
        self._kept, self._said, spec = None, set(), _LiveSpec(loaded.spec)
        before = {path: files_read.stamp(path) for path in stated}
        with files_read.stamping() as read:
            dataset = load(spec)
        # A topic's account of the nodes that it left out names the metric that ranked them.
        heeded = _NAMES & spec.asked | ({"label"} if dataset.topic else set())
        self._kept = _Kept(dataset, spec, loaded, heeded, read | before, self._heard)
        self._heard = []
        return dataset

    def _holds(self, kept: _Kept, loaded: LoadedSpec, stated: set[Any]) -> bool:
        return (
            _grounds(kept.loaded, kept.heeded, self._said) == _grounds(loaded, kept.heeded, self._said)
            and stated <= kept.stamps.keys()
            and all(files_read.stamp(path) == stamp for path, stamp in kept.stamps.items())
        )


def _revived(kept: _Kept, spec: Spec) -> "Dataset":
    """Does what loading would have been seen to do."""
    moves = kept.spec.follow(spec)
    parted = (text.partition(": ") for text in kept.warnings)
    kept.warnings = [moves.get(place, place) + colon + rest for place, colon, rest in parted]
    for text in kept.warnings:
        warnings.warn(text, FigureWarning, stacklevel=1)
    for path in kept.stamps:
        files_read.note(path)
    kept.dataset.forget_names()
    return kept.dataset


def _grounds(loaded: LoadedSpec, heeded: set[str], said: set[str]) -> Any:
    """All of a spec that its dataset may rest on. Values go by `repr`, as order counts and 1 is not True."""
    spec, idle = loaded.spec, (_DRESS | _NAMES | _METRIC_WORDING) - heeded
    values = {key: value for key, value in spec.plain.items() if key not in idle}
    values["encodings"] = _colourless(values.get("encodings"))
    values["notes"] = [note.get("at") for note in values.get("notes", [])]
    values["metrics"] = {
        name: {key: value for key, value in metric.items() if key not in idle & _METRIC_WORDING}
        for name, metric in values["metrics"].items()
    }
    # What is stated may count for more than the same value by default.
    folders = {
        keys: origin.folder
        for keys, origin in spec._origins.items()
        if keys and keys[0] not in (*idle, "encodings", "notes") and keys[-1] not in _METRIC_WORDING
    }
    words = [loaded.language.words.get(phrase) for phrase in sorted(said)]
    return repr((sorted(values.items()), loaded.language.tag, words)), folders


def _colourless(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _colourless(item) for key, item in value.items() if key != "palette"}
    return None if isinstance(value, str) and re.fullmatch("#[0-9a-f]{6,8}", value) else value


def _is_in_data_layer() -> bool:
    names = (frame.f_globals.get("__name__", "") for frame, _ in traceback.walk_stack(sys._getframe()))
    return any(name.startswith("renderer.data.") and name not in _RUN_EACH_TIME for name in names)
