"""A theme, complete and validated: named colours, palettes, fonts and a few numbers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from renderer.text.font import Font


@dataclass(frozen=True)
class Theme:
    """Every colour is `#rrggbb`: names that refer to other colours are already resolved."""

    colors: Mapping[str, str]
    palettes: Mapping[str, Sequence[str]]
    fonts: Mapping[str, Font]
    style: Mapping[str, Any]

    def palette(self, choice: str | Sequence[str]) -> Sequence[str]:
        """The colours for a spec's `palette`, which is a name or a list of colours."""
        return self.palettes[choice] if isinstance(choice, str) else choice
