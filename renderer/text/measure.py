"""The size of text, measured with the fonts that draw it, and its breaking into lines."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate

import numpy as np

from renderer.arrays import Floats
from renderer.text.breaking import balanced_lines, break_points
from renderer.text.characters import clusters, lines_of
from renderer.text.font import ASCENT, DESCENT, LEADING, Font
from renderer.text.shaping import advances

ELLIPSIS = "…"
# A word this many times wider than its line, such as an address, is cut rather than left to stick out.
_LONGEST_WORD = 2.0


def widths(lines: Sequence[str], font: Font) -> Floats:
    """Each line's advance in ems, tracking included. Text with line breaks gives its widest line."""
    return np.array(_widths(lines, font), dtype=float)


def boxes(texts: Sequence[str], font: Font, size: float | Sequence[float] | Floats = 1.0) -> Floats:
    """A row of width and height in pixels for each block of text."""
    breaks = [0 if text.isprintable() else len(lines_of(text)) - 1 for text in texts]
    ems = np.array([_widths(texts, font), [ASCENT + DESCENT + count * LEADING for count in breaks]], float).T
    return np.multiply(ems, np.asarray(size).reshape(-1, 1), order="C")


def wrap(texts: Sequence[str], font: Font, width_em: float, most_lines: int | None = None) -> list[str]:
    """Texts broken into lines of like length. Given breaks stay; an ellipsis ends `most_lines`.

    A single word stays whole, and so may be wider than `width_em`, unless it is more than twice as wide.
    """
    wrapped = []
    for text, width in zip(texts, _widths(texts, font), strict=True):
        lines = lines_of(text)
        if width > width_em:
            lines = [part for line in lines for part in _wrap_line(line, font, width_em, most_lines)]
        if most_lines and len(lines) > most_lines:
            lines[most_lines - 1 :] = [_with_ellipsis(lines[most_lines - 1], font, width_em)]
        wrapped.append("\n".join(lines))
    return wrapped


def shorten(text: str, font: Font, width_em: float) -> str:
    """The text on one line, cut with an ellipsis if it is wider than `width_em`."""
    line = " ".join(filter(None, lines_of(text)))
    return line if _widths([line], font)[0] <= width_em else _with_ellipsis(line, font, width_em)


@lru_cache(maxsize=32)
def _known_widths(font: Font) -> dict[str, float]:
    return {}


def _widths(texts: Sequence[str], font: Font) -> list[float]:
    known = _known_widths(font)
    if blocks := {text: lines_of(text) for text in texts if text not in known}:
        lines = list({line for block in blocks.values() for line in block if line not in known})
        known.update(zip(lines, advances(lines, font), strict=True))
        known.update({text: max(map(known.__getitem__, block)) for text, block in blocks.items()})
    return [known[text] for text in texts]


def _wrap_line(line: str, font: Font, width_em: float, most_lines: int | None) -> list[str]:
    words = break_points(line)
    pieces = []
    for word, width in zip(words, _widths(words, font), strict=True):
        pieces += break_points(word, anywhere=True) if width > _LONGEST_WORD * width_em else [word]
    if len(pieces) < 2:
        return [line]
    with_space, without = _widths(["n n", "nn"], font)
    gaps = [with_space - without if piece.endswith(" ") else 0.0 for piece in pieces]
    lengths = _widths(pieces, font)
    return balanced_lines(pieces, lengths, gaps, width_em, most_lines)


def _with_ellipsis(line: str, font: Font, width_em: float) -> str:
    ends = [0, *accumulate(map(len, clusters(line)))]

    def cut(count: int) -> str:
        return line[: ends[count]].rstrip(" ,;:-–—") + ELLIPSIS

    fits, too_many = 0, len(ends)
    while too_many - fits > 1:
        count = (fits + too_many) // 2
        if _widths([cut(count)], font)[0] <= width_em:
            fits = count
        else:
            too_many = count
    return cut(fits)
