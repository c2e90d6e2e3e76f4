"""A line of text as positioned glyphs, set as a browser sets it."""

import re
import unicodedata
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
# CSS turns optional ligatures off in spaced text, and leaves the letters of joined scripts unspaced.
_NO_LIGATURES = {"liga": False, "clig": False, "calt": False}
_JOINED_SCRIPTS = {"Arab", "Syrc", "Nkoo", "Mand", "Mong", "Phag", "Rohg"}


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


def is_simple(text: str, font: Font) -> bool:
    """Whether a line is one run of the font's first face, which every viewer sets alike."""
    return bool(_SIMPLE.fullmatch(text)) and stack_for(font).primary.covers(text)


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
    shaped, pen = [], 0.0
    for run in runs(line, font, right_to_left):
        face = run.face or stack_for(font).primary
        buffer = _shaped_buffer(run, face, font)
        infos, glyphs = buffer.glyph_infos, []
        spaced = _spaced_characters(run) if font.tracking else set()
        starts = sorted({info.cluster for info in infos})
        ends = dict(zip(starts, [*starts[1:], len(run.text)], strict=True))
        for index, (info, place) in enumerate(zip(infos, buffer.glyph_positions, strict=True)):
            x, y = pen + place.x_offset / face.units, -place.y_offset / face.units
            glyphs.append(Glyph(info.codepoint, x, y, info.cluster))
            # A reader's machine may have the font that this one lacks, so its letters keep their room.
            wide = not run.face and unicodedata.east_asian_width(run.text[info.cluster]) in "WF"
            pen += 1.0 if wide else place.x_advance / face.units
            if spaced and (index + 1 == len(infos) or infos[index + 1].cluster != info.cluster):
                pen += font.tracking * len(spaced.intersection(range(info.cluster, ends[info.cluster])))
        shaped.append(ShapedRun(run.text, face, run.level % 2 == 1, glyphs))
    return shaped, pen


def advances(lines: list[str], font: Font) -> list[float]:
    """The advance of each line in ems: what `shape` gives, without placing the glyphs of simple lines."""
    face = stack_for(font).primary
    awkward = {character for character in set("".join(lines)) if not is_simple(character, font)}
    found = []
    for line in lines:
        if line and awkward.isdisjoint(line):
            places = _shaped_buffer(Run(line, face), face, font).glyph_positions
            found.append(sum([place.x_advance for place in places]) / face.units + font.tracking * len(line))
        else:
            found.append(shape(line, font, bidi.is_right_to_left(line))[1])
    return found


def _shaped_buffer(run: Run, face: Face, font: Font) -> hb.Buffer:
    buffer = hb.Buffer()
    buffer.add_str(run.text)
    # Left to guess, HarfBuzz would take the language from the locale.
    buffer.direction, buffer.script, buffer.language = "rtl" if run.level % 2 else "ltr", run.script, "en"
    hb.shape(
        face.shaper, buffer, _NO_LIGATURES if font.tracking and run.script not in _JOINED_SCRIPTS else None
    )
    return buffer


def _spaced_characters(run: Run) -> set[int]:
    """The indices of the characters that tracking follows."""
    spaced, start = set(), 0
    for cluster in clusters(run.text):
        if run.script not in _JOINED_SCRIPTS or cluster == " ":
            spaced.add(start)
        start += len(cluster)
    return spaced


def _scripts(pieces: list[str]) -> list[str]:
    """Each cluster's script. Digits and punctuation join the script before them, or else the first."""
    from fontTools.unicodedata import script

    own = [None if (code := script(piece[0])) in ("Zyyy", "Zinh", "Zzzz") else code for piece in pieces]
    current = next(filter(None, own), "Latn")
    return [current := "Hira" if code == "Kana" else code or current for code in own]
