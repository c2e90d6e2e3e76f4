"""A spec as YAML with comments. Whatever a file or a column is called, its name stays text."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from renderer.spec.section import KeyPath
from renderer.spec.yaml_values import scalar

_WIDTH = 110
_HEADING = "Guessed by `render --init`, so check the columns. `render --explain` shows what else can be set."
_PLAIN = re.compile(r"(?:[^\W\d]|\.{0,2}/)(?:[\w./ -]*[\w./])?")
# Other programs read YAML 1.1, where these are not text.
_OLD_WORDS = ("y", "n", "yes", "no", "on", "off")


def spec_text(values: Mapping[str, Any], notes: Mapping[KeyPath, str], remarks: Sequence[str]) -> str:
    lines = [_comment(_HEADING), *_block(values, notes, ()), *map(_comment, remarks)]
    return "".join(f"{line}\n" for line in lines)


def _block(values: Mapping[str, Any], notes: Mapping[KeyPath, str], keys: KeyPath) -> Iterator[str]:
    indent = "  " * len(keys)
    for key, value in values.items():
        here = (*keys, key)
        head, note = f"{indent}{_flow(key)}:", notes.get(here)
        tail = f"  {_comment(note)}" if note else ""
        is_lone_path = isinstance(value, dict) and list(value) == ["path"]
        line = f"{head} {_flow(value['path'] if is_lone_path else value)}{tail}"
        is_parent = any(len(noted) > len(here) and noted[: len(here)] == here for noted in notes)
        if isinstance(value, dict) and not is_lone_path and (is_parent or len(line) > _WIDTH):
            yield head + tail
            yield from _block(value, notes, here)
        else:
            yield line


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(inner)}" for key, inner in value.items()) + "}"
    if isinstance(value, list):
        return _flow(value[0]) if len(value) == 1 else f"[{', '.join(map(_flow, value))}]"
    if not isinstance(value, str):
        return str(value).lower()
    if _PLAIN.fullmatch(value) and scalar(value) == value and value.lower() not in _OLD_WORDS:
        return value
    return '"' + _printable(value.replace("\\", "\\\\").replace('"', '\\"')) + '"'


def _comment(text: str) -> str:
    return f"# {_printable(text)}"


def _printable(text: str) -> str:
    """Line breaks and control characters become escapes, which Python and YAML write alike."""
    return "".join(character if character.isprintable() else ascii(character)[1:-1] for character in text)
