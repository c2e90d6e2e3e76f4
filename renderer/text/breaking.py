"""Where a line may break, and which breaks give the evenest block."""

import re
import unicodedata
from collections.abc import Sequence
from itertools import pairwise

from renderer.text.characters import clusters

# After a space, and after a hyphen or slash inside a word, unless that strands a letter or two ("Jay-Z").
_BREAK = re.compile(r"(?<= )(?![-–—:;!?»/&·|] )(?=.)|(?<=[^\W\d]{3}[-–—/_])(?=[^\W\d]{3})|(?<=\u200b)(?=.)")
# Japanese and Chinese line-breaking rules (kinsoku).
_NEVER_FIRST = set(
    " 、。，．・：；？！）］｝〕〉》」』】ー〜々ゝゞヽヾ"
    "ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ…,.:;?!)]}%”’"
)
_NEVER_LAST = set("（［｛〔〈《「『【([{“‘")


def break_points(line: str, anywhere: bool = False) -> list[str]:
    """The line in pieces that must stay whole, each with its trailing space."""
    words = _BREAK.split(line)
    if line.isascii() and not anywhere:
        return words
    pieces = []
    for word in words:
        letters = clusters(word)
        pieces += letters[:1]
        for before, after in pairwise(letters):
            allowed = anywhere or _is_ideographic(before[0]) or _is_ideographic(after[0])
            if allowed and after[0] not in _NEVER_FIRST and before[0] not in _NEVER_LAST:
                pieces.append(after)
            else:
                pieces[-1] += after
    return pieces


def balanced_lines(
    pieces: Sequence[str], lengths: Sequence[float], gaps: Sequence[float], width: float, most: int | None
) -> list[str]:
    """The fewest lines that fit `width`, then as narrow as that many can be. Past `most`, they stay full."""

    def fill(limit: float) -> tuple[list[int], float]:
        starts, used, widest = [0], lengths[0], 0.0
        for index in range(1, len(pieces)):
            used += gaps[index - 1] + lengths[index]
            if used > limit:
                starts.append(index)
                used = lengths[index]
            else:
                widest = max(widest, used)
        return starts, widest

    starts, widest = fill(width)
    while widest and not (most and len(starts) > most):
        narrower, widest = fill(widest - 1e-6)
        if len(narrower) > len(starts):
            break
        starts = narrower
    return ["".join(pieces[start:end]).rstrip(" ") for start, end in pairwise([*starts, len(pieces)])]


def _is_ideographic(character: str) -> bool:
    """Chinese and Japanese break between any two characters; Korean, like English, between words."""
    return unicodedata.east_asian_width(character) in "WF" and not "\uac00" <= character <= "\ud7a3"
