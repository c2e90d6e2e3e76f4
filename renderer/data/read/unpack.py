"""A file's bytes, decompressed within a limit."""

import bz2
import gzip
import lzma
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from io import BufferedIOBase
from pathlib import Path

from renderer.data.read.limits import check_unpacked_size
from renderer.data.read.paths import file_error

PACKED_SUFFIXES = (".gz", ".gzip", ".bz2", ".xz")
_PACKINGS = {rb"\x1f\x8b": gzip.GzipFile, rb"BZh\d1AY": bz2.BZ2File, rb"\xfd7zXZ": lzma.LZMAFile}


def read_start(path: Path, size: int) -> bytes:
    with _opened(path) as stream:
        return stream.read(size)


def read_bytes(path: Path) -> bytes:
    with _opened(path) as stream:
        if is_packed(path):
            # Measured before it is held, so that a refusal costs no memory.
            size = 0
            while chunk := stream.read(2**22):
                size += len(chunk)
                check_unpacked_size(path, size)
            stream.seek(0)
        return stream.read()


def is_packed(path: Path) -> bool:
    return _unpacker(path) is not None


def _unpacker(path: Path) -> type | None:
    with path.open("rb") as stream:
        start = stream.read(8)
    return next((unpacker for magic, unpacker in _PACKINGS.items() if re.match(magic, start)), None)


@contextmanager
def _opened(path: Path) -> Iterator[BufferedIOBase]:
    try:
        unpacker = _unpacker(path)
        with unpacker(path) if unpacker else path.open("rb") as stream:
            yield stream
    except (OSError, EOFError, zlib.error, lzma.LZMAError) as error:
        reason = getattr(error, "strerror", None) or error
        remedy = "Check that the file is complete and that you may read it."
        raise file_error(path, f"it can't be read: {reason}", remedy) from None
