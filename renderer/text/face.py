"""One style of one font file, opened with HarfBuzz."""

import io
import unicodedata
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import uharfbuzz as hb

# Signatures, vertical metrics and SVG glyphs, which horizontal text in a browser never reads.
_UNUSED_TABLES = (b"DSIG", b"SVG ", b"BASE", b"vhea", b"vmtx", b"VORG")
# Copyright, trademark, licence and the licence's address, which must travel with every copy of a font.
_LEGAL_NAME_IDS = (0, 7, 13, 14)


@dataclass(frozen=True)
class Face:
    """`family` is the name that CSS knows it by. In a variable font, `weight` picks the instance."""

    path: Path
    family: str
    weight: int = 400
    italic: bool = False
    index: int = 0

    @cached_property
    def shaper(self) -> hb.Font:
        font = hb.Font(open_face(self.path, self.index))
        font.set_variations({"wght": self.weight})
        return font

    @cached_property
    def units(self) -> int:
        """Font units to the em."""
        return self.shaper.face.upem

    @cached_property
    def colored(self) -> bool:
        face = self.shaper.face
        return face.has_color_png or face.has_color_layers or face.has_color_paint

    def covers(self, characters: str) -> bool:
        return all(map(self.shaper.get_nominal_glyph, map(ord, characters)))

    def subset(self, text: str, keep_glyph_ids: bool = False) -> bytes:
        """A font file that draws `text` just as the whole face does."""
        face, request = self.shaper.face, hb.SubsetInput()
        # A shaper composes and decomposes accents as the font allows, so it must find the same choices.
        letters = set(text + " ◌" + unicodedata.normalize("NFC", text) + unicodedata.normalize("NFD", text))
        request.unicode_set.update(hb.Set(map(ord, letters)))
        request.drop_table_tag_set.update(hb.Set(int.from_bytes(tag) for tag in _UNUSED_TABLES))
        request.name_id_set.update(hb.Set(_LEGAL_NAME_IDS))
        request.name_lang_id_set.clear()
        request.name_lang_id_set.invert()  # Some fonts state their terms in one language only, not English.
        request.flags = hb.SubsetFlags.NO_HINTING | hb.SubsetFlags.NOTDEF_OUTLINE
        if keep_glyph_ids:
            request.flags |= hb.SubsetFlags.RETAIN_GIDS
        if face.has_var_data:
            request.pin_all_axes_to_default(face)
            request.pin_axis_location(face, "wght", self.weight)
        return hb.subset(face, request).blob.data


def open_face(path: Path, index: int = 0) -> hb.Face:
    with path.open("rb") as file:
        compressed = file.read(3) == b"wOF"
    if not compressed:
        return hb.Face(hb.Blob.from_file_path(str(path)), index)
    from fontTools.ttLib import TTFont

    font, plain = TTFont(path, recalcTimestamp=False), io.BytesIO()
    font.flavor = None
    font.save(plain)
    return hb.Face(plain.getvalue())
