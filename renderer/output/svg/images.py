"""Pixel images: as squares of colour where there are few enough, else as an embedded PNG."""

import base64
import io
from typing import Literal

import numpy as np

from renderer.arrays import Ints
from renderer.output.svg.elements import Attributes, Element, number
from renderer.scene import Image

# How crisp images stay crisp. "portable" suits any viewer; "pixels" is for one known to honour
# image-rendering; "pdf" is for PDF readers, which smooth images whatever the file says.
Crispness = Literal["portable", "pixels", "pdf"]

MOST_RUNS = 150_000  # about 2 MB of path data
_MOST_ENLARGED_BYTES = 2_500_000
_MOST_ENLARGED_PIXELS = 60_000_000
_MOST_SIDE = 32_000


def image_element(mark: Image, crispness: Crispness) -> Element:
    role = {"class": mark.role} if mark.role else {}
    if not mark.pixels.size:
        return Element("g", role)
    packed = _packed(mark.pixels)
    if mark.crisp and crispness == "portable" and (squares := _squares(packed, mark, role)):
        return squares
    left, top, right, bottom = mark.box
    box = zip(("x", "y", "width", "height"), (left, top, right - left, bottom - top), strict=True)
    attributes = role | {name: number(value, 3) for name, value in box} | {"preserveAspectRatio": "none"}
    if mark.crisp:
        attributes |= {"image-rendering": "optimizeSpeed"}
        if crispness != "pdf":
            attributes["style"] = "image-rendering:pixelated"
    png = _enlarged_png(packed, crispness) if mark.crisp else _png(packed)
    return Element("image", attributes | {"xlink:href": data_uri(png)})


def png_uri(pixels: Ints) -> str:
    """Rows of RGBA bytes as a data URI."""
    return data_uri(_png(_packed(pixels)))


def data_uri(png: bytes) -> str:
    return "data:image/png;base64," + base64.b64encode(png).decode()


def _packed(pixels: Ints) -> Ints:
    """Each pixel as one number, 0xAABBGGRR."""
    return np.ascontiguousarray(pixels, dtype=np.uint8).view("<u4")[..., 0]


def _squares(packed: Ints, mark: Image, role: Attributes) -> Element | None:
    """A path for each colour, of its horizontal runs. Some viewers blur any image, but none blurs a shape."""
    height, width = packed.shape
    changes = np.ones(packed.shape, bool)
    changes[:, 1:] = packed[:, 1:] != packed[:, :-1]
    starts = np.flatnonzero(changes)
    if len(starts) > 8 * MOST_RUNS:
        return None
    lengths, values = np.diff(starts, append=packed.size), packed.ravel()[starts]
    palette, counts = np.unique(values, return_counts=True)
    # In an opaque image the commonest colour is one rectangle beneath the rest.
    ground = palette[counts.argmax()] if palette[0] >> 24 == 255 else None
    drawn = np.flatnonzero((values >> 24 > 0) & (values != ground))
    if len(drawn) + 3 * len(palette) > MOST_RUNS:
        return None
    paths = [] if ground is None else [Element("path", _fill(ground) | {"d": f"M0 0h{width}v{height}H0z"})]
    drawn = drawn[np.argsort(values[drawn], kind="stable")]
    for runs in filter(len, np.split(drawn, np.flatnonzero(np.diff(values[drawn])) + 1)):
        down, across = (np.diff(place, prepend=0).tolist() for place in np.divmod(starts[runs], width))
        steps = zip(across, down, lengths[runs].tolist(), strict=True)
        data = "".join([f"m{x} {y}h{length}v1h-{length}z" for x, y, length in steps])
        paths.append(Element("path", _fill(values[runs[0]]) | {"d": data}))
    left, top, right, bottom = mark.box
    matrix = ((right - left) / width, 0, 0, (bottom - top) / height, left, top)
    transform = f"matrix({' '.join(number(value, 6) for value in matrix)})"
    return Element("g", role | {"transform": transform, "shape-rendering": "crispEdges"}, paths)


def _fill(value: int) -> Attributes:
    rgba = int(value).to_bytes(4, "little")
    return {"fill": "#" + rgba[:3].hex()} | (
        {"fill-opacity": number(rgba[3] / 255, 3)} if rgba[3] < 255 else {}
    )


def _enlarged_png(packed: Ints, crispness: Crispness) -> bytes:
    """Each pixel as a block, so that a viewer which smooths regardless softens only the blocks' rims."""
    if crispness == "pixels":
        return _png(packed)
    height, width = packed.shape
    # Poppler smooths an image only when it enlarges both axes less than fourfold, which blocks four times as
    # wide as they are high rule out.
    stretch = 4 if crispness == "pdf" else 1
    for factor in (4, 3, 2, 1):
        across = factor * stretch
        if (
            packed.size * factor * across <= _MOST_ENLARGED_PIXELS
            and max(width * across, height * factor) <= _MOST_SIDE
        ):
            png = _png(packed, across, factor)
            if len(png) <= _MOST_ENLARGED_BYTES or factor == 1:
                return png
    return _png(packed)


def _png(packed: Ints, across: int = 1, down: int = 1) -> bytes:
    from PIL import Image as Pillow

    palette = np.unique(packed)
    if len(palette) <= 256:
        image = Pillow.fromarray(np.searchsorted(palette, packed).astype(np.uint8))
        opaque = palette[0] >> 24 == 255
        rgba = palette.view(np.uint8).reshape(-1, 4)
        image.putpalette((rgba[:, :3] if opaque else rgba).tobytes(), "RGB" if opaque else "RGBA")
    else:
        image = Pillow.fromarray(packed[..., None].view(np.uint8))
    file = io.BytesIO()
    image.resize((image.width * across, image.height * down), Pillow.Resampling.NEAREST).save(file, "PNG")
    return file.getvalue()
