"""A spec in its long form, as YAML that gives the same figure from where the spec lies."""

import os
from pathlib import Path
from typing import Any

import yaml

from renderer.spec.load import LoadedSpec
from renderer.spec.section import Spec
from renderer.spec.yaml_values import scalar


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
    values = {}
    for key, value in section.items():
        if isinstance(value, Spec):
            values[key] = _rebased(value, home)
        elif isinstance(value, list):
            values[key] = [_rebased(item, home) if isinstance(item, Spec) else item for item in value]
        elif isinstance(value, str) and _is_path(section, key) and section.path(key) != home / value:
            values[key] = Path(os.path.relpath(section.path(key), home)).as_posix()
        else:
            values[key] = value
    return values


def _is_path(section: Spec, key: str) -> bool:
    return key == "path" or (key in ("extends", "extract") and os.path.isfile(section.path(key)))  # noqa: PTH113
