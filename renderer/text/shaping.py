"""A line of text as positioned glyphs, set as a browser sets it."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import uharfbuzz as hb

from renderer.text import bidi
from renderer.text.characters import clusters
from renderer.text.face import Face
from renderer.text.font import Font
from renderer.text.stack import stack_for

# Latin letters and common punctuation: one script, one direction, and no combining marks.
_SIMPLE = re.compile("[ -~\xa0-\xac\xae-\u024f\u1e00-\u1eff\u2010-\u2027\u2030-\u205e]*")
# CSS turns optional ligatures off in spaced text.
_NO_LIGATURES = {"liga": False, "clig": False, "calt": False}
# Arabic and its kin, Devanagari and the others that hang from one line, Tibetan and Mongolian.
_JOINED = re.compile("[\u0600-\u0a7f\u0f00-\u0fff\u1800-\u18af\ufb50-\ufdff\ufe70-\ufefc]")


@dataclass(frozen=True)
class Run:
    """A stretch of one face, script and direction. `face` is `None` where no font has the characters."""

    text: str
    face: Face | None
    script: str = "Latn"
    level: int = 0


class Glyph(NamedTuple):
    """`x` and `y` (downward) are ems from the line's start. `cluster` is the index of its text in its run."""

    id: int
    x: float
    y: float
    cluster: int


@dataclass(frozen=True)
class ShapedRun:
    """Glyphs from left to right."""

    text: str
    face: Face
    right_to_left: bool
    glyphs: list[Glyph]


def awkward_characters(texts: Iterable[str], font: Font) -> set[str]:
    """The characters that keep any of these texts' lines from being simple."""
    characters = set("".join(texts)) - {"\n"}
    return (
        set()
        if is_simple("".join(characters), font)
        else {it for it in characters if not is_simple(it, font)}
    )


def is_simple(text: str, font: Font) -> bool:
    """Whether a line is one run of the font's first face, which every viewer sets alike."""
    return bool(_SIMPLE.fullmatch(text)) and stack_for(font).primary.covers(text)


def tracking_of(line: str, font: Font) -> float:
    """The font's tracking, unless that would pull joined letters apart."""
    return 0.0 if not font.tracking or _JOINED.search(line) else font.tracking


def runs(line: str, font: Font, right_to_left: bool = False) -> list[Run]:
    """A line's runs from left to right."""
    stack = stack_for(font)
    if not right_to_left and is_simple(line, font):
        return [Run(line, stack.primary)] if line else []
    levels, start, keyed = bidi.levels(line, right_to_left), 0, []
    pieces = clusters(line)
    for cluster, script in zip(pieces, _scripts(pieces), strict=True):
        keyed.append(((stack.face_for(cluster), script, levels[start]), cluster))
        start += len(cluster)
    found = [
        Run("".join(cluster for _, cluster in group), *key)
        for key, group in groupby(keyed, lambda pair: pair[0])
    ]
    return [found[index] for index in bidi.visual_order([run.level for run in found])]


def shape(line: str, font: Font, right_to_left: bool = False) -> tuple[list[ShapedRun], float]:
    """A line's glyphs, and its advance in ems."""
    shaped, pen, tracking = [], 0.0, tracking_of(line, font)
    for run in runs(line, font, right_to_left):
        face = run.face or stack_for(font).primary
        buffer = _shaped_buffer(run.text, face, tracking, run.script, run.level)
        infos, glyphs = buffer.glyph_infos, []
        starts = sorted({info.cluster for info in infos})
        ends = dict(zip(starts, [*starts[1:], len(run.text)], strict=True))
        for index, (info, place) in enumerate(zip(infos, buffer.glyph_positions, strict=True)):
            x, y = pen + place.x_offset / face.units, -place.y_offset / face.units
            glyphs.append(Glyph(info.codepoint, x, y, info.cluster))
            # A reader's machine may have the font that this one lacks, so its letters keep their room.
            wide = not info.codepoint and unicodedata.east_asian_width(run.text[info.cluster]) in ("W", "F")
            pen += 1.0 if wide else place.x_advance / face.units
            if tracking and (index + 1 == len(infos) or infos[index + 1].cluster != info.cluster):
                pen += tracking * len(clusters(run.text[info.cluster : ends[info.cluster]]))
        shaped.append(ShapedRun(run.text, face, run.level % 2 == 1, glyphs))
    return shaped, pen


def advances(lines: list[str], font: Font) -> list[float]:
    """The advance of each line in ems: what `shape` gives, without placing the glyphs of simple lines."""
    face = stack_for(font).primary
    awkward = awkward_characters(lines, font)
    found = []
    for line in lines:
        if line and awkward.isdisjoint(line):
            places = _shaped_buffer(line, face, font.tracking).glyph_positions
            found.append(sum([place.x_advance for place in places]) / face.units + font.tracking * len(line))
        else:
            found.append(shape(line, font, bidi.is_right_to_left(line))[1])
    return found


def _shaped_buffer(text: str, face: Face, tracking: float, script: str = "Latn", level: int = 0) -> hb.Buffer:
    buffer = hb.Buffer()
    buffer.add_str(text)
    # Left to guess, HarfBuzz would take the language from the locale.
    buffer.direction, buffer.script, buffer.language = "rtl" if level % 2 else "ltr", script, "en"
    hb.shape(face.shaper, buffer, _NO_LIGATURES if tracking else None)
    return buffer


def _scripts(pieces: list[str]) -> list[str]:
    """Each cluster's script. Digits and punctuation join the script before them, or else the first."""
    from fontTools.unicodedata import script

    own = [None if (code := script(piece[0])) in ("Zyyy", "Zinh", "Zzzz") else code for piece in pieces]
    current = next(filter(None, own), "Latn")
    return [current := "Hira" if code == "Kana" else code or current for code in own]
