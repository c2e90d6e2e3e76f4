"""Turns what people write for colours and palettes into `#rrggbb`, so that nothing else reaches a file."""

import difflib
import re
from collections.abc import Iterator, Mapping

from renderer.errors import Mistake, suggest
from renderer.spec.entry import Entry
from renderer.spec.section import KeyPath

MOST_REFERENCES = 16


class Swatches:
    """A theme's named colours and palettes, which may refer to one another."""

    def __init__(self, colors: Mapping[str, Entry], palettes: Mapping[str, Entry]) -> None:
        self.named = {"colors": colors, "palettes": palettes}
        self._used: set[KeyPath] = set()

    def color(self, entry: Entry, keys: KeyPath) -> str:
        entry, keys = self._follow("colors", entry, keys)
        if color := _css_color(entry.value.strip()):
            return color
        if re.fullmatch("[0-9a-fA-F]{6}", entry.value):
            remedy = f'Write "#{entry.value}", with the quotes.'
        else:
            remedy = 'Write "#rrggbb", an opaque CSS colour or a name from the theme. '
            remedy += suggest(entry.value, self.named["colors"], "theme's colours", most=40)
        raise entry.error(keys, f"{entry.value!r} is not a colour", remedy)

    def palette(self, entry: Entry, keys: KeyPath) -> list[str]:
        entry, keys = self._follow("palettes", entry, keys)
        if entry.is_list:
            return [self.color(item, (*keys, index)) for index, item in enumerate(entry.value)]
        remedy = suggest(entry.value, self.named["palettes"], "palettes") + " A list of colours also works."
        raise entry.error(keys, f"the theme has no palette {entry.value!r}", remedy)

    def misspelt(self, standard: Entry) -> Iterator[Mistake]:
        """New names are welcome, but one that nothing uses and that is nearly a standard name is a slip."""
        for group, entries in self.named.items():
            names = standard.value[group].value
            for name, entry in entries.items():
                variant = re.sub(r"[-_0-9].*", "", name) in names
                if name in names or variant or (group, name) in self._used:
                    continue
                if difflib.get_close_matches(name.casefold(), names, cutoff=0.75):
                    remedy = suggest(name, names, f"standard {group}", most=40)
                    yield entry.mistake((group, name), "nothing uses this name", remedy, at_key=True)

    def _follow(self, group: str, entry: Entry, keys: KeyPath) -> tuple[Entry, KeyPath]:
        start, start_keys = entry, keys
        for _ in range(MOST_REFERENCES):
            target = None if entry.is_list else self.named[group].get(entry.value)
            # `red: red` means CSS's red.
            if target is None or target is entry:
                return entry, keys
            entry, keys = target, (group, entry.value)
            self._used.add(keys)
        raise start.error(
            start_keys, "these names refer to each other in a cycle", "Give one of them a value."
        )


def _css_color(text: str) -> str | None:
    if re.fullmatch("#[0-9a-fA-F]{6}", text):
        return text.lower()
    from PIL import ImageColor

    try:
        red, green, blue, *alpha = ImageColor.getrgb(text)
    except ValueError:
        return None
    fits = max(red, green, blue) <= 255 and min(red, green, blue) >= 0 and alpha in ([], [255])
    return f"#{red:02x}{green:02x}{blue:02x}" if fits else None
