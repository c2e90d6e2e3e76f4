"""From YAML's nodes to entries: scalars by YAML 1.2, aliases, merge keys and their limits."""

import math
import re
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

import yaml

from renderer import files_read
from renderer.errors import InputError, Mistake, Mistakes, Place, warn
from renderer.spec.entry import MOST_DEPTH, MOST_VALUES, Entry, too_deep
from renderer.spec.section import KeyPath, Origin
from renderer.spec.theme import default_theme
from renderer.spec.yaml_syntax import HASH_REMEDY, PLAIN, compose, decode, place_of

MOST_BYTES = 2_000_000

_WORDS = {
    **dict.fromkeys(["", "~", "null", "Null", "NULL"]),
    **dict.fromkeys(["true", "True", "TRUE"], True),
    **dict.fromkeys(["false", "False", "FALSE"], False),
}
# Digits after a leading zero are a code, such as 007, rather than a number.
_INTEGER = re.compile(r"[-+]?(0|[1-9][0-9]{0,17})")
_FLOAT = re.compile(r"[-+]?(\.[0-9]+|(0|[1-9][0-9]*)(\.[0-9]*)?)([eE][-+]?[0-9]+)?")
_TAG = "tag:yaml.org,2002:"
_TYPED_TAGS = {PLAIN, *(_TAG + name for name in ("int", "float", "bool", "null"))}
_KNOWN_TAGS = _TYPED_TAGS | {_TAG + name for name in ("str", "seq", "map")}


def read_file(path: Path, mistakes: Mistakes) -> Entry:
    """The mapping in a file. Mistakes that leave the rest readable are added to `mistakes`."""
    files_read.note(path)
    place = Place(str(path))
    try:
        with path.open("rb") as stream:
            content = stream.read(MOST_BYTES + 1)
    except OSError as error:
        problem = f"cannot read this file ({error.strerror})"
        raise InputError(Mistake(problem, "Give the path of a YAML file.", place)) from None
    if len(content) > MOST_BYTES:
        problem = f"this file is over the limit of {MOST_BYTES:,} bytes for a spec or a theme"
        raise InputError(Mistake(problem, "If it holds data, name it under `data` in a spec.", place))
    text = decode(content, place.file)
    is_bundled = path.parent == default_theme().parent
    entry = (is_bundled and _bundled(text, path)) or parse(text, place.file, path.parent, mistakes)
    if not entry.is_mapping:
        problem = "this file is empty" if entry.value is None else "this file holds no keys and values"
        remedy = (
            "A spec or a theme is YAML, with lines such as `version: 1`. "
            "Data goes under a spec's `data`: `render --init FILE` writes such a spec."
        )
        raise InputError(Mistake(problem, remedy, place))
    return entry


@lru_cache(8)
def _bundled(text: str, path: Path) -> Entry | None:
    """The default theme is read three times for each spec. None if it has mistakes, which must be told."""
    entry = parse(text, str(path), path.parent, mistakes := Mistakes())
    return None if mistakes.found else entry


def parse(text: str, file: str, folder: Path, mistakes: Mistakes) -> Entry:
    node = compose(text, file)
    return Entry(None) if node is None else _Builder(text, file, folder, mistakes).build(node, ())


def scalar(text: str) -> str | int | float | bool | None:
    """What an unquoted scalar means."""
    if text in _WORDS:
        return _WORDS[text]
    if _INTEGER.fullmatch(text):
        return int(text)
    return float(text) if _FLOAT.fullmatch(text) and math.isfinite(float(text)) else text


class _Builder:
    def __init__(self, text: str, file: str, folder: Path, mistakes: Mistakes) -> None:
        self.lines = re.split("[\n\u2028\u2029]", text + "\n")
        self.file = file
        self.folder = folder
        self.mistakes = mistakes
        self.count = 0

    def build(self, node: yaml.Node, keys: KeyPath) -> Entry:
        origin = Origin(place_of(self.file, node.start_mark), self.folder)
        self.count += 1
        if len(keys) > MOST_DEPTH:
            raise InputError(too_deep(origin.place))
        if self.count > MOST_VALUES:
            problem = f"with its aliases expanded, this file has over {MOST_VALUES:,} values"
            raise InputError(Mistake(problem, "Use fewer aliases, and keep data in tables.", origin.place))
        if node.tag not in _KNOWN_TAGS:
            problem = f"the tag {node.tag.replace(_TAG, '!!')} is not allowed"
            raise Entry(None, origin).error(keys, problem, "Remove it, or put the value in quotes.")
        if isinstance(node, yaml.MappingNode):
            return Entry(self._mapping(node, keys), origin)
        if isinstance(node, yaml.SequenceNode):
            return Entry([self.build(item, (*keys, index)) for index, item in enumerate(node.value)], origin)
        entry = Entry(scalar(node.value) if node.tag in _TYPED_TAGS else node.value, origin, typed=node.value)
        if node.tag == PLAIN:
            self._check_comment(node, entry, keys)
        return entry

    def _mapping(self, node: yaml.MappingNode, keys: KeyPath) -> dict[str, Entry]:
        own: dict[str, Entry] = {}
        merged: dict[str, Entry] = {}
        for key_node, value_node in node.value:
            place = place_of(self.file, key_node.start_mark)
            if not isinstance(key_node, yaml.ScalarNode):
                remedy = "Put a value that starts with a brace or a bracket in quotes."
                raise InputError(Mistake("a key must be plain text", remedy, place))
            key = key_node.value
            entry = replace(self.build(value_node, (*keys, key)), key_place=place)
            if isinstance(value_node, yaml.CollectionNode):
                entry = replace(entry, origin=Origin(place, self.folder))
            if key == "<<" and key_node.tag == PLAIN:
                for source in entry.value if entry.is_list else [entry]:
                    if not source.is_mapping:
                        raise source.error((*keys, key), "only mappings can be merged", "Write `<<: *name`.")
                    merged = source.value | merged
            elif key in own:
                problem = f"this key is repeated (first on line {getattr(own[key].key_place, 'line', '')})"
                self.mistakes.add(entry.mistake((*keys, key), problem, "Keep one of the two.", at_key=True))
            else:
                own[key] = entry
        return merged | own

    def _check_comment(self, node: yaml.Node, entry: Entry, keys: KeyPath) -> None:
        """A # with no space after it is more often part of the value than a comment."""
        rest = self.lines[node.end_mark.line][node.end_mark.column :].strip()
        if not node.value and re.match(r"#([0-9]|[0-9a-fA-F]{3,8}\b)", rest):
            value = rest.partition(" #")[0].strip()
            self.mistakes.add(entry.mistake(keys, f"{value} is read as a comment", HASH_REMEDY.format(value)))
        elif isinstance(entry.value, str) and re.match(r"#[0-9]", rest):
            doubt = entry.mistake(keys, f"{rest} is read as a comment", "")
            warn(doubt.problem, HASH_REMEDY.format(f"{node.value} {rest}"), doubt.place, doubt.key)
