"""The Unicode bidirectional algorithm (UAX #9) for one line, without explicit embeddings or isolates."""

import re
import unicodedata
from collections.abc import Sequence

# A letter for each class, so that the rules can be regular expressions. Anything else is neutral: "n".
_CLASSES = {
    "L": "L",
    "R": "R",
    "AL": "A",
    "EN": "e",
    "AN": "a",
    "ES": "+",
    "ET": "%",
    "CS": ",",
    "NSM": "m",
    "BN": "m",
}
_CLOSERS = {")": "(", "]": "[", "}": "{", "）": "（", "」": "「"}


def is_right_to_left(text: str) -> bool:
    """Whether the first letter with a direction runs right to left."""
    if text.isascii():
        return False
    return (
        next((kind for kind in map(unicodedata.bidirectional, text) if kind in ("L", "R", "AL")), "L") != "L"
    )


def levels(line: str, right_to_left: bool) -> list[int]:
    """Each character's embedding level: odd runs right to left."""
    base = "R" if right_to_left else "L"
    kinds = base + "".join(_CLASSES.get(unicodedata.bidirectional(character), "n") for character in line)
    kinds = _resolve_brackets(" " + line, _resolve_weak(kinds), base) + base

    def between(match: re.Match[str]) -> str:  # N1, N2
        before, after = kinds[match.start() - 1] == "L", kinds[match.end()] == "L"
        return (base if before != after else "L" if before else "R") * len(match[0])

    level = {"L": 2 if right_to_left else 0, "R": 1, "e": 2, "a": 2}
    return [level[kind] for kind in re.sub("n+", between, kinds)[1:-1]]


def visual_order(run_levels: Sequence[int]) -> list[int]:
    """The indices of runs from left to right (L2)."""
    order = list(range(len(run_levels)))
    for level in range(max(run_levels, default=0), 0, -1):
        raised = "".join("x" if run_levels[index] >= level else " " for index in order)
        for match in re.finditer("x+", raised):
            order[match.start() : match.end()] = reversed(order[match.start() : match.end()])
    return order


def _resolve_weak(kinds: str) -> str:
    kinds = re.sub("(.)m+", lambda match: match[1] * len(match[0]), kinds)  # W1
    kinds = re.sub("A[^LRA]*", lambda match: match[0].replace("e", "a"), kinds).replace("A", "R")  # W2, W3
    kinds = re.sub("(?<=a),(?=a)", "a", re.sub("(?<=e)[+,](?=e)", "e", kinds))  # W4
    kinds = re.sub("[%e]+", lambda match: "e" * len(match[0]) if "e" in match[0] else match[0], kinds)  # W5
    kinds = re.sub("[+%,]", "n", kinds)  # W6
    return re.sub("L[^LR]*", lambda match: match[0].replace("e", "L"), kinds)  # W7


def _resolve_brackets(line: str, kinds: str, base: str) -> str:
    """Both brackets of a pair take one direction, that of their content or its context (N0)."""
    pairs, unclosed = [], []
    for index, character in enumerate(line):
        if character in _CLOSERS.values():
            unclosed.append(index)
        elif character in _CLOSERS:
            openers = [start for start in unclosed if line[start] == _CLOSERS[character]]
            if openers:
                pairs.append((openers[-1], index))
                del unclosed[unclosed.index(openers[-1]) :]
    for start, end in sorted(pairs):
        strong = re.sub("[ea]", "R", kinds)
        if inside := strong[start:end].replace("n", ""):
            side = base if base in inside else strong[:start].rstrip("n")[-1]
            kinds = kinds[:start] + side + kinds[start + 1 : end] + side + kinds[end + 1 :]
    return kinds
