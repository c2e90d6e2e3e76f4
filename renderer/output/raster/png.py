"""PNG from bands that are compressed apart, so that the cores share the work and no whole picture is held."""

import struct
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

import numpy as np
from PIL import Image
from zlib_ng import zlib_ng as zlib

from renderer.output.raster.bounds import Window
from renderer.output.raster.size import Size

_LEVEL, _WINDOW = 3, 32_000
# A few rows at a time stay in the processor's cache.
_BYTES_AT_ONCE = 400_000
_UP = 2
_ADLER = 65_521
_METRES_PER_INCH = 0.0254


class Packed(NamedTuple):
    """Rows as a stretch of a deflate stream, and their checksum and length before that."""

    data: bytes
    checksum: int
    length: int


def packed(band: Image.Image, window: Window | None = None) -> Packed:
    left, top, right, bottom = window or (0, 0, *band.size)
    packer, parts, checksum = zlib.compressobj(_LEVEL, wbits=-15), [], 1
    length = 1 + 3 * (right - left)
    step, above = 1 + _BYTES_AT_ONCE // length, None
    for start in range(top, bottom, step):
        colors = band.crop((left, start, right, min(start + step, bottom))).tobytes("raw", "RGB")
        rows = np.zeros((len(colors) // (length - 1), length), np.uint8)
        rows[:, 1:] = np.frombuffer(colors, np.uint8).reshape(len(rows), -1)
        # Flat colours pack best unfiltered, so long as deflate can see back to the row above.
        if length > _WINDOW:
            plain = rows.copy()
            rows[1:] -= plain[:-1]
            rows[1:, 0] = _UP
            if above is not None:
                rows[0], rows[0, 0] = rows[0] - above, _UP
            above = plain[-1]
        parts.append(packer.compress(rows.data))
        checksum = zlib.adler32(rows.data, checksum)
    return Packed(b"".join([*parts, packer.flush(zlib.Z_SYNC_FLUSH)]), checksum, length * (bottom - top))


def write_png(path: Path, bands: Iterable[Packed], size: Size) -> None:
    with path.open("wb") as file:

        def chunk(name: bytes, data: bytes) -> None:
            file.writelines(
                [len(data).to_bytes(4), name, data, zlib.crc32(data, zlib.crc32(name)).to_bytes(4)]
            )

        file.write(b"\x89PNG\r\n\x1a\n")
        chunk(b"IHDR", struct.pack(">IIBBBBB", size.width, size.height, 8, 2, 0, 0, 0))
        if size.dpi:
            per_metre = int(size.dpi / _METRES_PER_INCH + 0.5)
            chunk(b"pHYs", struct.pack(">IIB", per_metre, per_metre, 1))
        chunk(b"IDAT", b"\x78\x5e")
        checksum = 1
        for band in bands:
            chunk(b"IDAT", band.data)
            checksum = _joined(checksum, band)
        chunk(b"IDAT", zlib.compressobj(wbits=-15).flush() + checksum.to_bytes(4))
        chunk(b"IEND", b"")


def _joined(checksum: int, band: Packed) -> int:
    """The Adler-32 checksum of some bytes and then the band's."""
    (high, low), (more_high, more_low) = divmod(checksum, 1 << 16), divmod(band.checksum, 1 << 16)
    return (high + more_high + band.length * (low - 1)) % _ADLER << 16 | (low + more_low - 1) % _ADLER
