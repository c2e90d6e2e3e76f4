"""GIF with one palette and no dithering, so that nothing flickers; later frames hold only what changed."""

import pickle
import struct
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np
from PIL import GifImagePlugin, Image
from zlib_ng import zlib_ng as zlib

from renderer.output.raster.changes import changes
from renderer.output.raster.palette import reduce_colors

TICKS_PER_SECOND = 100
LEAST_TICKS = 2  # Browsers show a shorter frame for a tenth of a second.

_UNCHANGED = 255
_LOOP_FOREVER = b"!\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00"
_LONGEST = 65_535


def write_gif(path: Path, pictures: Iterable[Image.Image], durations: Sequence[int]) -> None:
    # The palette needs every frame's colours, so the frames wait on disk until it is known.
    counts = np.zeros(1 << 24, np.int64)
    with tempfile.TemporaryFile(dir=path.parent) as spool, path.open("wb") as file:
        for change in changes(pictures):
            fresh = change.colors[change.changed]
            colors, found = np.unique(fresh, return_counts=True)
            counts[colors] += found
            patch = (change.left, change.top), change.changed.shape, np.packbits(change.changed)
            pickle.dump((*patch, zlib.compress(fresh.tobytes(), 1)), spool)
        used = np.flatnonzero(counts)
        palette, places = reduce_colors(used, counts[used], _UNCHANGED)
        place_of = np.zeros(1 << 24, np.uint8)
        place_of[used] = places
        spool.seek(0)
        for index, duration in enumerate(durations):
            (left, top), (height, width), bits, packed = pickle.load(spool)
            if index == 0:
                shown = np.full((height, width), _UNCHANGED, np.uint8)
                file.write(b"GIF89a" + struct.pack("<HHBBB", width, height, 0xF7, 0, 0))
                file.write(palette.tobytes().ljust(768, b"\0") + _LOOP_FOREVER * (len(durations) > 1))
            window = shown[top : top + height, left : left + width]
            before = window.copy()
            changed = np.unpackbits(bits, count=height * width).reshape(height, width).view(bool)
            window[changed] = place_of[np.frombuffer(zlib.decompress(packed), "<u4")]
            image = Image.fromarray(np.where(window == before, np.uint8(_UNCHANGED), window))
            style = {"duration": 10 * min(duration, _LONGEST), "disposal": 1}
            if index:
                style["transparency"] = _UNCHANGED
            file.write(b"".join(GifImagePlugin.getdata(image, (left, top), **style)))
        file.write(b";")
