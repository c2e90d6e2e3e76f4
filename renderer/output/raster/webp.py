"""Lossless WebP. Pillow encodes each frame's changes; the container is written here, since Pillow's own
animation writer holds every frame and uses one core."""

import io
import struct
from collections.abc import Iterable, Sequence
from contextlib import closing
from itertools import chain
from pathlib import Path

import numpy as np
from PIL import Image

from renderer.output.raster.changes import Change, changes
from renderer.output.raster.pool import in_order, worker_count

TICKS_PER_SECOND = 1000
LEAST_TICKS = 11  # Browsers show a shorter frame for a tenth of a second.

_ANIMATED = 0x02


def write_webp(path: Path, pictures: Iterable[Image.Image], durations: Sequence[int]) -> None:
    patches = changes(pictures)
    first = next(patches)
    height, width = first.colors.shape
    encoded = in_order(_encode, chain([first], patches), worker_count(4 * width * height))
    with path.open("wb") as file, closing(encoded):
        file.write(b"RIFF\0\0\0\0WEBP")
        if len(durations) > 1:
            file.write(_chunk(b"VP8X", struct.pack("<I", _ANIMATED) + _triples(width - 1, height - 1)))
            file.write(_chunk(b"ANIM", bytes(6)))
        for (box, bitstream), duration in zip(encoded, durations, strict=True):
            frame = _chunk(b"ANMF", box + _triples(min(duration, 0xFFFFFF)) + b"\0" + bitstream)
            file.write(frame if len(durations) > 1 else bitstream)
        length = file.tell() - 8
        file.seek(4)
        file.write(struct.pack("<I", length))


def _encode(change: Change) -> tuple[bytes, bytes]:
    """A frame's box, and its VP8L chunk, in which unchanged pixels are transparent."""
    height, width = change.colors.shape
    rgba = np.where(change.changed, change.colors | 0xFF000000, 0).astype("<u4")
    file = io.BytesIO()
    Image.frombytes("RGBA", (width, height), rgba.tobytes()).save(
        file, "WEBP", lossless=True, method=1, quality=25
    )
    return _triples(change.left // 2, change.top // 2, width - 1, height - 1), file.getvalue()[12:]


def _chunk(name: bytes, payload: bytes) -> bytes:
    return name + struct.pack("<I", len(payload)) + payload + b"\0" * (len(payload) % 2)


def _triples(*values: int) -> bytes:
    return b"".join(value.to_bytes(3, "little") for value in values)
