"""Finding a vocabulary's terms and their synonyms in text: whole words, the longest match first."""

import csv
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from renderer.data.documents.words import stem, tokens
from renderer.data.read.decode import read_text
from renderer.errors import InputError, Mistake, Place

Phrase = tuple[str, ...]


def read_vocabulary(path: Path) -> dict[Phrase, str]:
    """The term that each phrase stands for. A line is a term and its synonyms, or a `#` comment."""
    terms: dict[Phrase, str] = {}
    for number, line in enumerate(read_text(path).splitlines(), start=1):
        if line.lstrip().startswith("#"):
            continue
        separator = next((sign for sign in "\t|" if sign in line), ",")
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
        names = [cell.strip() for cell in cells if _phrase(cell)]
        for name in names:
            known = terms.setdefault(_phrase(name), names[0])
            if _phrase(known) != _phrase(names[0]):
                problem = f"'{name}' stands for both '{known}' and '{names[0]}'"
                raise InputError(Mistake(problem, "Keep it on one line.", Place(str(path), number)))
    if not terms:
        remedy = "Write a term on each line, followed by any synonyms after commas."
        raise InputError(Mistake("the vocabulary has no terms", remedy, Place(str(path))))
    return terms


def find_terms(texts: Sequence[str], terms: dict[Phrase, str]) -> list[dict[str, float]]:
    """How often each text mentions each term."""
    beginnings = {phrase[:length] for phrase in terms for length in range(1, len(phrase) + 1)}
    return [dict(_mentions(_phrase(text), terms, beginnings)) for text in texts]


def _mentions(words: Phrase, terms: dict[Phrase, str], beginnings: set[Phrase]) -> Counter[str]:
    found: Counter[str] = Counter()
    start = 0
    while start < len(words):
        end, longest = start + 1, 0
        while end <= len(words) and words[start:end] in beginnings:
            if words[start:end] in terms:
                longest = end
            end += 1
        if longest:
            found[terms[words[start:longest]]] += 1
        start = longest or start + 1
    return found


def _phrase(text: str) -> Phrase:
    return tuple(stem(word) for token in tokens(text) for word in token.split("-") if word)
