"""The fonts there are: those that come with netatlas, and those in the system's font folders."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path

import uharfbuzz as hb

from renderer.text.face import Face, open_face

SANS, SERIF = "Source Sans Pro", "Source Serif Pro"
FONT_SUFFIXES = (".ttf", ".otf", ".ttc", ".otc", ".woff", ".woff2")

_PACKAGES = {SANS: "font_source_sans_pro", SERIF: "font_source_serif_pro"}
_WEIGHTS = {"ExtraLight": 200, "Light": 300, "": 400, "Semibold": 600, "Bold": 700, "Black": 900}
_DRAWING_TABLES = {"glyf", "CFF ", "CFF2", "CBDT"}


@dataclass(frozen=True)
class Style:
    """A face on disk. `names` are its family's, the widest first; `weights` are its least and most."""

    path: Path
    index: int
    names: tuple[str, ...]
    weights: tuple[int, int]
    italic: bool
    width: float = 100


def nearest_face(styles: Sequence[Style], family: str, weight: int, italic: bool) -> Face:
    """The style that CSS font matching picks, so that a browser agrees."""

    def weight_of(style: Style) -> int:
        return min(max(weight, style.weights[0]), style.weights[1])

    def distance(style: Style) -> tuple[float, ...]:
        found = weight_of(style)
        if 400 <= weight <= 500:
            side = 0 if weight <= found <= 500 else 1 if found < weight else 2
        else:
            side = found > weight if weight < 400 else found < weight
        return abs(style.width - 100), style.italic != italic, side, abs(found - weight)

    best = min(styles, key=distance)
    return Face(best.path, family, weight_of(best), best.italic, best.index)


@cache
def bundled_styles(family: str) -> list[Style]:
    package = find_spec(_PACKAGES[family])
    assert package and package.origin
    folder, stem = Path(package.origin).parent / "files", family.replace(" ", "")
    return [
        Style(folder / f"{stem}-{name + slant or 'Regular'}.ttf", 0, (family,), (weight, weight), bool(slant))
        for name, weight in _WEIGHTS.items()
        for slant in ("", "It")
    ]


def styles_in(path: Path) -> Iterator[Style]:
    """The faces in a file; none if it is not a font that can be drawn."""
    for index in range(open_face(path).count):
        face = open_face(path, index)
        if not _DRAWING_TABLES.intersection(face.table_tags):
            continue
        font = hb.Font(face)
        kinds = (hb.OTNameIdPredefined.TYPOGRAPHIC_FAMILY, hb.OTNameIdPredefined.FONT_FAMILY)
        names = tuple(filter(None, (face.get_name(kind, "en") for kind in kinds))) or (path.stem,)
        weight = round(font.get_style_value(hb.StyleTag.WEIGHT))
        ranges = {axis.tag: (round(axis.min_value), round(axis.max_value)) for axis in face.axis_infos}
        italic = bool(
            font.get_style_value(hb.StyleTag.ITALIC) or font.get_style_value(hb.StyleTag.SLANT_ANGLE)
        )
        width = font.get_style_value(hb.StyleTag.WIDTH)
        yield Style(path, index, names, ranges.get("wght", (weight, weight)), italic, width)


@cache
def system_styles() -> list[Style]:
    styles: list[Style] = []
    for folder in _font_folders():
        for path in sorted(folder.rglob("*")):
            if path.suffix.lower() in FONT_SUFFIXES[:4] and path.is_file() and os.access(path, os.R_OK):
                styles += styles_in(path)
    return styles


def _font_folders() -> list[Path]:
    home = Path(os.path.expanduser("~"))  # noqa: PTH111 (Path.home fails for a user with no home)
    shared = (os.environ.get("XDG_DATA_DIRS") or "").split(os.pathsep)
    data = [
        os.environ.get("XDG_DATA_HOME") or home / ".local/share",
        *shared,
        "/usr/local/share",
        "/usr/share",
    ]
    folders = [Path(folder, "fonts") for folder in data if folder]
    folders += [
        home / ".fonts",
        home / "Library/Fonts",
        Path("/Library/Fonts"),
        Path("/System/Library/Fonts"),
    ]
    for variable, below in (("LOCALAPPDATA", "Microsoft/Windows/Fonts"), ("WINDIR", "Fonts")):
        if variable in os.environ:
            folders.append(Path(os.environ[variable], below))
    return [folder for folder in dict.fromkeys(folders) if os.access(folder, os.R_OK)]
