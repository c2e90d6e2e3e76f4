"""The JSON that a page's scripts read: a kind's data, with the scene's objects anywhere inside it.

Layers, marks, fonts and long strings go in a store, equal ones once, and `{"$": n}` stands for each.
"""

import base64
import datetime
import json
import math
from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from zlib_ng import gzip_ng

from renderer.output.page.columns import mark_columns
from renderer.output.page.images import Album
from renderer.scene import Frame, Image, Layer, Mark, Texts
from renderer.text.font import Font
from renderer.text.lettering import font_attributes

# The page sets these as HTML, which wraps to the window.
SET_AS_HTML = {"header", "footer"}
# It places the author's notes afresh for each view.
NOTES = "notes"
LONG_STRING = 200
# Smaller payloads stay readable in the page's source.
LARGEST_UNCOMPRESSED = 1_000_000


def _dumps(value: Any) -> str:
    return json.dumps(value, separators=(",", ":"), allow_nan=False)


def _is_set_by_shell(item: object) -> bool:
    if not isinstance(item, Layer):
        return False
    return (item.furniture and item.role in SET_AS_HTML) or NOTES in item.role.split()


class Payload:
    """`lettering` gathers the text that marks draw, by font, and `prose` the strings of the data."""

    def __init__(self) -> None:
        self.lettering: dict[Font, set[str]] = defaultdict(set)
        self.prose: set[str] = set()
        self.album = Album()
        self._store: dict[str | Font, int] = {}
        # Each object is held beside its reference, so that its id is not given to another.
        self._seen: dict[int, tuple[object, dict[str, int]]] = {}

    def encode(self, value: Any) -> Any:
        match value:
            case str():
                self.prose.add(value)
                return value
            case float() | np.floating():
                return float(value) if math.isfinite(value) else None
            case None | int():
                return value
            case np.ndarray() if value.dtype.kind in "biu" or (
                value.dtype.kind == "f" and np.isfinite(value).all()
            ):
                return value.tolist()
            case np.ndarray() | np.generic():
                return self.encode(value.tolist())
            case Mapping():
                self.prose.update(map(str, value))
                return {_escaped(str(key)): self.encode(item) for key, item in value.items()}
            case datetime.date():
                return value.isoformat()
            case Path():
                return self._stored_if_long(self.album.uri(value))
            case Font():
                return self._stored(value)
            case Frame():
                return {
                    "layers": self.encode(value.layers),
                    "period": self.encode(value.period),
                    "hold": value.hold,
                }
            case Layer() | Mark() | Image():
                if id(value) not in self._seen:
                    self._seen[id(value)] = (value, self._stored(_dumps(self._scene_object(value))))
                return self._seen[id(value)][1]
            case _:
                return [self.encode(item) for item in value if not _is_set_by_shell(item)]

    def element(self, root: Any, lettering: Mapping[Font, str]) -> tuple[str, str]:
        """The type and the content of the script element that holds `root`, a result of `encode`."""
        stored = (
            item if isinstance(item, str) else _dumps(_font(item, lettering.get(item, "")))
            for item in self._store
        )
        text = f'{{"stored":[{",".join(stored)}],"root":{_dumps(root)}}}'
        if len(text) <= LARGEST_UNCOMPRESSED:
            return "application/json", text.replace("<", "\\u003c")
        return "application/gzip", base64.b64encode(gzip_ng.compress(text.encode(), 6, mtime=0)).decode()

    def _scene_object(self, value: Layer | Mark | Image) -> dict[str, Any]:
        if isinstance(value, Layer):
            marks, clip = self.encode(value.marks), self._stored_if_long(value.clip)
            return {"role": value.role, "marks": marks, "clip": clip, "furniture": value.furniture}
        columns = mark_columns(value)
        if isinstance(value, Texts):
            self.lettering[value.font].update(columns["texts"])
            columns["font"] = self._stored(value.font)
        if "d" in columns:
            columns["d"] = list(map(self._stored_if_long, columns["d"]))
        return columns

    def _stored(self, item: str | Font) -> dict[str, int]:
        return {"$": self._store.setdefault(item, len(self._store))}

    def _stored_if_long(self, text: str | None) -> Any:
        return self._stored(_dumps(text)) if text and len(text) > LONG_STRING else text


def _escaped(key: str) -> str:
    return "$" + key if key.startswith("$") else key


def _font(font: Font, text: str) -> dict[str, Any]:
    family = font_attributes(font, text)["font-family"]
    return {"family": family, "weight": font.weight, "italic": font.italic, "tracking": font.tracking}
