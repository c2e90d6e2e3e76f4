"""The faces that some text needs, and the CSS that names and embeds them."""

import base64
import io
import re
from collections import defaultdict
from collections.abc import Mapping

from renderer.errors import warn
from renderer.text.characters import clusters, lines_of
from renderer.text.face import Face
from renderer.text.font import Font
from renderer.text.shaping import is_simple
from renderer.text.stack import is_invisible, stack_for

Lettering = Mapping[Font, str]

# Unhinted advances, and no faked bold or italic: the browser then sets text as it was measured.
TEXT_STYLE = (
    "text-rendering:geometricPrecision;font-synthesis:none;font-kerning:normal;text-spacing-trim:space-all"
)

# For viewers that ignore embedded fonts: common families that are no wider than ours, or barely.
_SANS_STAND_INS = "'Source Sans 3',Calibri,Carlito,Arial,'Liberation Sans',sans-serif"
_SERIF_STAND_INS = "'Source Serif 4','Times New Roman','Liberation Serif',serif"


def faces_used(lettering: Lettering) -> dict[Face | None, str]:
    """The characters that each face draws; under `None`, those that no font has."""
    used: dict[Face | None, set[str]] = defaultdict(set)
    for font, text in lettering.items():
        stack, letters = stack_for(font), set(text) - {"\n"}
        if not is_simple("".join(letters), font):
            letters = {cluster for line in set(lines_of(text)) for cluster in clusters(line)}
        used[stack.primary].add(" ")
        for cluster in letters:
            used[stack.face_for(cluster)].add(cluster)
    return {face: "".join(sorted(found)) for face, found in used.items()}


def font_attributes(font: Font, text: str = "") -> dict[str, str]:
    """The SVG attributes, which are also CSS properties, that set `text` in a font. Tracking is not one."""
    stack = stack_for(font)
    faces = stack.in_order({face for face in faces_used({font: text}) if face})
    serif = "Serif" in stack.primary.family and "Sans" not in stack.primary.family
    families = [*dict.fromkeys(map(_css_name, faces)), _SERIF_STAND_INS if serif else _SANS_STAND_INS]
    return {
        "font-family": ",".join(families),
        "font-weight": str(font.weight),
        "font-style": "italic" if font.italic else "normal",
    }


def font_css(lettering: Lettering) -> str:
    """`@font-face` rules that hold a subset of every face that the lettering needs."""
    rules = [
        f"@font-face{{font-family:{_css_name(face)};font-weight:{face.weight};"
        f"font-style:{'italic' if face.italic else 'normal'};"
        f"src:url(data:font/woff;base64,{base64.b64encode(_as_woff(face.subset(text))).decode()})}}"
        for face, text in faces_used(lettering).items()
        if face
    ]
    return "\n".join(sorted(rules))


def warn_of_missing_characters(lettering: Lettering) -> None:
    missing = sorted({letter for letter in faces_used(lettering).get(None, "") if not is_invisible(letter)})
    if missing:
        named = [
            f"{letter if letter.isprintable() else ''} (U+{ord(letter):04X})".strip() for letter in missing
        ]
        rest = f" and {len(named) - 20:,} more" if len(named) > 20 else ""
        warn(
            f"no font on this machine has {', '.join(named[:20])}{rest}, so boxes may show in their place",
            "Install a font that has them, such as one of the Noto family, or name its file in the theme.",
        )


def _css_name(face: Face) -> str:
    return "'" + re.sub(r"[^\w .+-]", "_", face.family) + "'"


def _as_woff(font_file: bytes) -> bytes:
    """Compresses the tables as they are, which is many times quicker than loading and saving the font."""
    from fontTools.ttLib.sfnt import SFNTReader, SFNTWriter

    reader, woff = SFNTReader(io.BytesIO(font_file)), io.BytesIO()
    writer = SFNTWriter(woff, len(reader.tables), reader.sfntVersion, "woff")
    for tag in sorted(reader.tables):
        writer[tag] = reader[tag]
    writer.close()
    return woff.getvalue()
