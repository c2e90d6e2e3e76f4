"""A tree of values, each of which remembers where and how it was written."""

import datetime
import os
import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from renderer.errors import InputError, Mistake, Place
from renderer.spec.section import KeyPath, Origin

MOST_DEPTH = 32
MOST_VALUES = 100_000


@dataclass(frozen=True)
class Entry:
    """`value` is a dict of entries, a list of entries or a scalar. A default has no `origin`.

    `typed` is a scalar as it was typed, for the keys that take text. `rules` are the parts of the schema
    that apply, once the entry is resolved.
    """

    value: Any
    origin: Origin | None = None
    key_place: Place | None = None
    typed: str | None = None
    rules: Sequence[Mapping[str, Any]] = field(default=(), repr=False)

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.value, dict)

    @property
    def is_list(self) -> bool:
        return isinstance(self.value, list)

    @property
    def is_object(self) -> bool:
        """Whether this is a Python object that YAML could not state, such as a data frame."""
        return not isinstance(self.value, dict | list | str | int | float | None)

    def get(self, key: str) -> "Entry | None":
        return self.value.get(key) if self.is_mapping else None

    def at(self, keys: Sequence[str | int]) -> "Entry":
        return self.value[keys[0]].at(keys[1:]) if keys else self

    def walk(self, keys: KeyPath = ()) -> Iterator[tuple[KeyPath, "Entry"]]:
        yield keys, self
        children = self.value.items() if self.is_mapping else enumerate(self.value) if self.is_list else ()
        for key, child in children:
            yield from child.walk((*keys, key))

    def plain(self, objects: bool = True) -> Any:
        """The bare values. Without `objects`, each Python object gives way to its type's name."""
        if self.is_mapping:
            return {key: child.plain(objects) for key, child in self.value.items()}
        if self.is_list:
            return [child.plain(objects) for child in self.value]
        return f"<{type(self.value).__name__}>" if self.is_object and not objects else self.value

    def mistake(self, keys: KeyPath, problem: str, remedy: str, at_key: bool = False) -> Mistake:
        place = (at_key and self.key_place) or (self.origin and self.origin.place) or None
        return Mistake(problem, remedy, place, ".".join(map(str, keys)))

    def error(self, keys: KeyPath, problem: str, remedy: str) -> InputError:
        return InputError(self.mistake(keys, problem, remedy))


def from_python(value: Any, origin: Origin | None = None, depth: int = 0) -> Entry:
    """Entries from Python's values. Paths and dates become text; frames and graphs pass through."""
    if depth > MOST_DEPTH:
        raise InputError(too_deep(None))
    if isinstance(value, Mapping):
        return Entry({str(key): from_python(item, origin, depth + 1) for key, item in value.items()}, origin)
    if isinstance(value, set | frozenset):
        value = sorted(value, key=str)
    elif type(value).__module__ == "numpy":
        value = str(value) if type(value).__name__ == "datetime64" else value.tolist()
    if isinstance(value, list | tuple | range):
        return Entry([from_python(item, origin, depth + 1) for item in value], origin)
    if isinstance(value, os.PathLike):
        return Entry(os.fsdecode(value), origin)
    if isinstance(value, datetime.date):
        return Entry(value.isoformat(), origin)
    if isinstance(value, bool):
        return Entry(value, origin, typed=str(value).lower())
    if isinstance(value, int | float):
        return Entry(value if abs(value) <= sys.float_info.max else str(value), origin, typed=str(value))
    return Entry(value, origin)


def too_deep(place: Place | None) -> Mistake:
    return Mistake(
        f"values are nested more than {MOST_DEPTH} deep, or contain themselves",
        "No key needs such depth: look for a stray bracket, or an alias inside its own anchor.",
        place,
    )
