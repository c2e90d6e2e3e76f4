"""A spec in its long form, as YAML that gives the same figure from where the spec lies."""

import os
from pathlib import Path
from typing import Any

import yaml

from renderer.spec.load import LoadedSpec
from renderer.spec.section import Spec, located
from renderer.spec.yaml_values import scalar

_PATHS = ("path", "git", "canonical")
_PATHS_OR_NAMES = ("extends", "extract", "family")


class _Dumper(yaml.SafeDumper):
    def represent_text(self, text: str) -> yaml.Node:
        """PyYAML quotes what YAML 1.1 would misread, which leaves out `1e5`."""
        return self.represent_scalar("tag:yaml.org,2002:str", text, None if scalar(text) == text else "'")


_Dumper.add_representer(str, _Dumper.represent_text)


def explain(loaded: LoadedSpec) -> str:
    values = _rebased(loaded.spec, loaded.path.parent if loaded.path else Path())
    if not values["focus"]:
        del values["focus"]
    if list(values["theme"]) == ["extends"]:
        values["theme"] = values["theme"]["extends"]
    return yaml.dump(values, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=110)


def _rebased(section: Spec, home: Path) -> dict[str, Any]:
    """Paths from a parent or from `--set` are relative to another folder, so they are restated."""

    def restate(key: str, value: Any) -> Any:
        if isinstance(value, Spec):
            return _rebased(value, home)
        if isinstance(value, list):
            return [restate(key, item) for item in value]
        if isinstance(value, str) and key in _PATHS + _PATHS_OR_NAMES:
            path = located(section.folder(key), value)
            if path != located(home, value) and (key in _PATHS or os.path.lexists(path)):
                return Path(os.path.relpath(path, home)).as_posix()
        return value

    return {key: restate(key, value) for key, value in section.items()}
