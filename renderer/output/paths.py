"""Output paths: their formats and placeholders. Light enough to check a path before any work is done."""

import re
from collections.abc import Sequence
from itertools import count, takewhile
from pathlib import Path, PurePath
from urllib.parse import quote

from renderer.errors import InputError, Mistake, Place, suggest

PICTURES = (".svg", ".png", ".pdf", ".gif", ".webp")
GEOGRAPHY = (".geojson", ".gv")
SUFFIXES = (*PICTURES, ".mp4", ".html", ".csv", *GEOGRAPHY)
FRAME, PERIOD = "{frame}", "{period}"

_PLACEHOLDER = re.compile(r"\{[^{}]*\}")
_DATE = r"(?:-\d{1,6}|\d{4,6})(?:-\d\d){0,2}(?:[T_]\d\d(?:-\d\d){0,2})?"
_EARLY_YEAR = r"-?(?:0|[1-9]\d{0,2})"


def check_path(path: PurePath, place: Place | None = None, key: str = "") -> None:
    """Raises an `InputError` unless the path names a known format, with sound placeholders."""

    def mistake(problem: str, remedy: str) -> InputError:
        return InputError(Mistake(problem, remedy, place, key))

    suffix, found = path.suffix.lower(), _PLACEHOLDER.findall(path.name)
    if suffix not in SUFFIXES:
        raise mistake(f"'{path.name}' does not end in a known format", suggest(suffix, SUFFIXES, "formats"))
    if FRAME in str(path.parent) or PERIOD in str(path.parent):
        raise mistake(
            "a folder's name holds a placeholder", f"Put it in the file's name: frames/{FRAME}.png."
        )
    for placeholder in found:
        if placeholder not in (FRAME, PERIOD):
            raise mistake(
                f"{placeholder} is not a placeholder", suggest(placeholder, (FRAME, PERIOD), "placeholders")
            )
    if len(set(found)) > 1:
        raise mistake(f"'{path.name}' holds both placeholders", "Keep one: a transition frame has no period.")
    if found and suffix not in PICTURES:
        remedy = f"Take it out, or write one of {', '.join(PICTURES)}."
        raise mistake(f"a {suffix} file holds every period, so its name takes no {found[0]}", remedy)


def needs_more_than_a_picture(path: PurePath) -> bool:
    return PERIOD in path.name or path.suffix.lower() in GEOGRAPHY


def frame_paths(pattern: Path, frames: int) -> list[Path]:
    digits = max(3, len(str(frames)))
    return [_filled(pattern, f"{number:0{digits}}") for number in range(1, frames + 1)]


def period_paths(pattern: Path, periods: Sequence[str]) -> list[Path]:
    plain = (re.sub("[ –]+", "_", name).replace(":", "-") for name in periods)
    return [_filled(pattern, quote(name, safe="").replace(".", "%2E")) for name in plain]


def stale_paths(pattern: Path, fresh: Sequence[Path]) -> list[Path]:
    """The files that an earlier run with this pattern may have written, and this one does not."""
    if not pattern.parent.is_dir():
        return []

    def named(value: str) -> set[Path]:
        name = re.compile(value.join(map(re.escape, _PLACEHOLDER.split(pattern.name))), re.ASCII)
        return {path for path in [*pattern.parent.iterdir(), *fresh] if name.fullmatch(path.name)}

    if FRAME in pattern.name:
        # Four digits may be a year in someone's own file, so they are frames only in a run from 0001.
        long_run = takewhile(Path.is_file, (_filled(pattern, f"{number:04}") for number in count(1)))
        found = named(r"(?!000)\d{3}").union(long_run)
    else:
        # Likewise a short number is a year only if this run has such years too.
        early = named(_EARLY_YEAR)
        found = named(f"{_DATE}(?:_{_DATE})?") | (set() if early.isdisjoint(fresh) else early)
    return sorted(path for path in found.difference(fresh) if path.is_file())


def _filled(pattern: Path, value: str) -> Path:
    return pattern.with_name(_PLACEHOLDER.sub(value, pattern.name))
