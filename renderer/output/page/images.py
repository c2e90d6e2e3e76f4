"""Local images as data URIs. Each is decoded and encoded anew, so nothing but its pixels reaches the page."""

import base64
import io
import warnings
from pathlib import Path

from PIL import Image, ImageOps

from renderer.errors import warn

FORMATS = ("PNG", "JPEG", "GIF", "WEBP", "BMP", "TIFF")
# The panel shows an image at about half this size, which suits dense screens.
LONGEST_SIDE = 240
MOST_FILE_BYTES = 50_000_000
MOST_PAGE_BYTES = 40_000_000


def thumbnail(path: Path) -> str:
    """Raises ValueError, with the reason, for a file that cannot be shown."""
    try:
        if not path.is_file():
            raise ValueError("there is no such file")
        if path.stat().st_size > MOST_FILE_BYTES:
            raise ValueError(f"it is larger than {MOST_FILE_BYTES // 10**6} MB")
        with warnings.catch_warnings(action="error", category=Image.DecompressionBombWarning):
            original = Image.open(path, formats=FORMATS)
        with original:
            original.draft(None, (2 * LONGEST_SIDE, 2 * LONGEST_SIDE))
            image = ImageOps.exif_transpose(original).convert("RGBA")
    except (Image.DecompressionBombWarning, Image.DecompressionBombError) as error:
        raise ValueError("it has too many pixels") from error
    except (OSError, SyntaxError) as error:
        raise ValueError("it cannot be read as an image") from error
    image.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
    image.info.clear()
    encoded = io.BytesIO()
    image.save(encoded, "WEBP", quality=82)
    return "data:image/webp;base64," + base64.b64encode(encoded.getvalue()).decode()


class Album:
    """The images of one page, which together have a limit on their size."""

    def __init__(self) -> None:
        self._uris: dict[Path, str | None] = {}
        self._refused: list[tuple[Path, str]] = []
        self._bytes = 0

    def uri(self, path: Path) -> str | None:
        if path not in self._uris:
            try:
                if self._bytes > MOST_PAGE_BYTES:
                    raise ValueError(f"the page already holds {MOST_PAGE_BYTES // 10**6} MB of images")
                self._uris[path] = uri = thumbnail(path)
                self._bytes += len(uri)
            except ValueError as reason:
                self._uris[path] = None
                self._refused.append((path, str(reason)))
        return self._uris[path]

    def report(self) -> None:
        if not self._refused:
            return
        (path, reason), others = self._refused[0], len(self._refused) - 1
        warn(
            f"the page leaves out the image {path}, as {reason}"
            + (f", and {others:,} more" if others else ""),
            f"Give the path of an image in one of these formats: {', '.join(FORMATS)}.",
        )
