"""How mistakes and doubts reach the user: a place, what is wrong, and what to do."""

import difflib
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass


@dataclass(frozen=True)
class Place:
    """A position in a file. Lines and columns count from 1."""

    file: str
    line: int | None = None
    column: int | None = None

    def __str__(self) -> str:
        return ":".join(str(part) for part in (self.file, self.line, self.column) if part is not None)


@dataclass(frozen=True)
class Mistake:
    problem: str
    remedy: str
    place: Place | None = None
    key: str = ""

    def __str__(self) -> str:
        head = ": ".join(str(part) for part in (self.place, self.key, self.problem) if part)
        return f"{head}\n  {self.remedy}" if self.remedy else head


class InputError(Exception):
    """One or more mistakes in a spec, a theme or the data."""

    def __init__(self, *mistakes: Mistake) -> None:
        super().__init__(*mistakes)
        self.mistakes = mistakes

    def __str__(self) -> str:
        return "\n".join(map(str, self.mistakes))


class OutputError(Exception):
    """A failure that is not the spec's fault, such as a full disk or a missing system library."""


class FigureWarning(UserWarning):
    """The figure was drawn, but something in it may not be what its author meant."""


def warn(problem: str, remedy: str, place: Place | None = None, key: str = "") -> None:
    warnings.warn(str(Mistake(problem, remedy, place, key)), FigureWarning, stacklevel=2)


class Mistakes:
    """Gathers mistakes from independent steps, so that they are reported together."""

    def __init__(self) -> None:
        self.found: list[Mistake] = []

    def add(self, *mistakes: Mistake) -> None:
        self.found += [mistake for mistake in mistakes if mistake not in self.found]

    @contextmanager
    def gather(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.add(*error.mistakes)

    def raise_any(self) -> None:
        if self.found:
            raise InputError(*self.found)


def suggest(word: str, options: Iterable[str], noun: str = "choices", most: int = 20) -> str:
    """A remedy for an unknown name: the nearest option, then the options."""
    names = list(options)
    by_folded = {name.casefold().strip(): name for name in names}
    nearest = difflib.get_close_matches(word.casefold().strip(), by_folded, n=1)
    hint = f"Did you mean '{by_folded[nearest[0]]}'? " if nearest else ""
    if not names:
        return f"There are no {noun}."
    rest = f" and {len(names) - most:,} more" if len(names) > most else ""
    return f"{hint}The {noun} are: {', '.join(names[:most])}{rest}."
