"""`--set KEY.PATH=VALUE`, as one more layer over the spec."""

import re
from dataclasses import replace
from pathlib import Path

from renderer.errors import InputError, Mistake, Mistakes, Place
from renderer.spec.entry import MOST_DEPTH, Entry
from renderer.spec.section import Origin
from renderer.spec.yaml_values import parse, scalar

_KEY = r"""(?:"[^"]+"|'[^']+'|[^.="']+)"""
_SETTING = re.compile(rf"({_KEY}(?:\.{_KEY}){{0,{MOST_DEPTH}}})=(.*)", re.DOTALL)
_PLACE = Place("--set")


def override(setting: str) -> Entry:
    """Paths in the value are relative to the working folder."""
    match = _SETTING.fullmatch(setting)
    if not match:
        remedy = "Write KEY.PATH=VALUE, as in --set layout.top=100."
        raise InputError(Mistake(f"cannot read {setting!r}", remedy, _PLACE))
    keys = [key.strip().strip("\"'") for key in re.findall(_KEY, match[1])]
    if keys[0] == "extends":
        raise InputError(Mistake("the parent cannot be set here", "State it in the spec.", _PLACE, "extends"))
    entry = _value(match[2].strip(), ".".join(keys))
    for key in reversed(keys):
        entry = Entry({key: entry})
    return entry


def _value(text: str, key: str) -> Entry:
    """Only brackets, braces and quotes are YAML, so that `#ff0000` and `Jazz: a map` need no more quoting."""
    origin = Origin(_PLACE, Path())
    if text[:1] + text[-1:] not in ("[]", "{}", '""', "''"):
        return Entry(scalar(text), origin, typed=text)
    mistakes = Mistakes()
    with mistakes.gather():
        entry = parse(text, _PLACE.file, origin.folder, mistakes)
    if mistakes.found:
        raise InputError(*(replace(mistake, place=_PLACE, key=key) for mistake in mistakes.found))
    return _placed(entry, origin)


def _placed(entry: Entry, origin: Origin) -> Entry:
    """Lines and columns mean nothing on a command line."""
    value = entry.value
    if entry.is_mapping:
        value = {key: _placed(child, origin) for key, child in value.items()}
    elif entry.is_list:
        value = [_placed(child, origin) for child in value]
    return Entry(value, origin, typed=entry.typed)
