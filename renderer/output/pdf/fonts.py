"""Font files as Cairo fonts, installed or not."""

import ctypes
import ctypes.util
from collections.abc import Mapping
from functools import cache
from pathlib import Path

import cairocffi as cairo

from renderer.text.face import Face


class CairoFonts:
    """Subsets that keep their glyph numbers, in files under `folder`, which must outlast the document."""

    def __init__(self, characters: Mapping[Face | None, str], folder: Path) -> None:
        self._fonts: dict[Face, cairo.FontFace] = {}
        library = _freetype_backend()
        for index, (face, text) in enumerate(characters.items()):
            if library and face and not face.colored:
                path = folder / f"{index}.otf"
                path.write_bytes(face.subset(text, keep_glyph_ids=True))
                self._fonts[face] = _load(library, path)

    def get(self, face: Face) -> cairo.FontFace | None:
        """`None` means that the face must be drawn as outlines."""
        return self._fonts.get(face)


@cache
def _freetype_backend() -> ctypes.CDLL | None:
    """Cairo's FreeType and Fontconfig calls, which cairocffi does not wrap and not every build has."""
    try:
        library = ctypes.CDLL(ctypes.util.find_library("cairo") or "libcairo.so.2")
        library.FcPatternCreate.restype = ctypes.c_void_p
        library.cairo_ft_font_face_create_for_pattern.restype = ctypes.c_void_p
    except (OSError, AttributeError):
        return None
    return library


def _load(library: ctypes.CDLL, path: Path) -> cairo.FontFace:
    pattern = ctypes.c_void_p(library.FcPatternCreate())
    library.FcPatternAddString(pattern, b"file", bytes(path))
    library.FcPatternAddInteger(pattern, b"index", 0)
    pointer = library.cairo_ft_font_face_create_for_pattern(pattern)
    library.FcPatternDestroy(pattern)
    return cairo.FontFace(cairo.ffi.cast("cairo_font_face_t *", pointer))
