"""What a viewer makes of raw text: its lines, its white space, and the characters that stay together."""

import re
import unicodedata

from renderer.text.stack import is_invisible

_BREAKS = re.compile("\r\n|[\r\n\x85\u2028\u2029]")
_SPACES = re.compile("[ \t]+")

# XML cannot hold most control characters, even escaped, so each shows as its Unicode picture.
_PICTURES = {code: 0x2400 + code for code in range(32) if chr(code) not in "\t\n\r"}
_PICTURES |= {0x7F: 0x2421} | dict.fromkeys([*range(0xD800, 0xE000), 0xFFFE, 0xFFFF], 0xFFFD)


def printable(text: str) -> str:
    return text if text.isprintable() else text.translate(_PICTURES)


def lines_of(text: str) -> list[str]:
    """The lines of a block as they are drawn: trimmed, with each stretch of white space as one space."""
    if text.isprintable() and "  " not in text:
        return [text.strip(" ")]
    return [_SPACES.sub(" ", line).strip(" ") for line in _BREAKS.split(printable(text))]


def clusters(line: str) -> list[str]:
    """Letters with their marks and emoji with their modifiers, which stay in one font and on one line."""
    if line.isascii():
        return list(line)
    found: list[str] = []
    for character in line:
        if found and _continues(found[-1], character):
            found[-1] += character
        else:
            found.append(character)
    return found


def _continues(cluster: str, character: str) -> bool:
    if _is_flag_half(character):
        return len(cluster) == 1 and _is_flag_half(cluster)
    return (
        unicodedata.category(character).startswith("M")
        or is_invisible(character)
        or "\U0001f3fb" <= character <= "\U0001f3ff"  # skin tones
        or "\u1160" <= character <= "\u11ff"  # the vowels and finals of decomposed Hangul
        or (cluster[-1] == "\u200d" and unicodedata.category(character) == "So")
        or (cluster[-1] in "\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d" and character.isalpha())  # Indic conjuncts
    )


def _is_flag_half(character: str) -> bool:
    return "\U0001f1e6" <= character <= "\U0001f1ff"
