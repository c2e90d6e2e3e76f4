"""PNG, TIFF, GIF, WebP and MP4 files from frames."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from functools import partial
from pathlib import Path

from PIL import Image

from renderer.canvas import PIXELS
from renderer.output.frames import on_clock, period_frames
from renderer.output.options import Options, Progress
from renderer.output.paths import BITMAPS
from renderer.output.raster import gif, mp4, png, webp
from renderer.output.raster.bands import BAND_PIXELS, bands
from renderer.output.raster.pictures import pictures
from renderer.output.raster.pool import in_order, worker_count
from renderer.output.raster.size import Size, raster_size
from renderer.scene import Figure, Frame

_Encoder = Callable[[Path, Iterable[Image.Image], Sequence[int]], None]
_ANIMATIONS = {
    ".gif": (gif.write_gif, gif.TICKS_PER_SECOND, gif.LEAST_TICKS),
    ".webp": (webp.write_webp, webp.TICKS_PER_SECOND, webp.LEAST_TICKS),
}


def write_raster(figure: Figure, path: Path, suffix: str, options: Options, progress: Progress) -> None:
    if suffix in BITMAPS:
        write_rasters(figure, period_frames(figure)[-1:], [path], suffix, options, progress)
        return
    if suffix == ".mp4":
        per_second, least = mp4.frame_rate(figure, options), mp4.LEAST_TICKS
        encode: _Encoder = partial(mp4.write_mp4, rate=per_second)
    else:
        encode, per_second, least = _ANIMATIONS[suffix]
    frames, durations = on_clock(figure, options, per_second, least)
    size = raster_size(figure, options, suffix, len(frames), moving=len(frames) > 1 or suffix == ".mp4")
    with closing(pictures(figure, frames, size)) as stream:
        encode(path, _counted(stream, len(frames), progress), durations)


def write_rasters(
    figure: Figure,
    frames: Sequence[Frame],
    paths: Sequence[Path],
    suffix: str,
    options: Options,
    progress: Progress,
) -> None:
    """A file for each frame."""
    size = raster_size(figure, options, suffix, len(frames), moving=False)
    if len(frames) == 1 and suffix in BITMAPS and size.width * size.height > BAND_PIXELS:
        _write_in_bands(figure, frames[0], paths[0], suffix, size)
        progress(1, 1)
        return

    def save(job: tuple[Image.Image, Path]) -> None:
        picture, path = job
        if suffix in BITMAPS:
            _save_bitmap(picture, path, suffix, size)
        else:
            _ANIMATIONS[suffix][0](path, [picture], [0])

    with closing(pictures(figure, frames, size)) as stream:
        jobs = zip(_counted(stream, len(frames), progress), paths, strict=True)
        list(in_order(save, jobs, worker_count(size.width * size.height)))


def _write_in_bands(figure: Figure, frame: Frame, path: Path, suffix: str, size: Size) -> None:
    if suffix == ".png":
        with closing(bands(figure, frame, size, png.packed)) as packed:
            png.write_png(path, packed, size)
        return
    picture, top = Image.new("RGB", (size.width, size.height)), 0
    with closing(bands(figure, frame, size, Image.Image.crop)) as drawn:
        for band in drawn:
            picture.paste(band, (0, top))
            top += band.height
    _save_bitmap(picture, path, suffix, size)


def _save_bitmap(picture: Image.Image, path: Path, suffix: str, size: Size) -> None:
    if suffix == ".png":
        png.write_png(path, [png.packed(picture)], size)
    else:
        # A TIFF must state a resolution. LZW is the compression that journals ask for.
        dpi = size.dpi or size.scale * PIXELS["in"]
        picture.save(path, "TIFF", compression="tiff_lzw", dpi=(dpi, dpi), software="netatlas")


def _counted(stream: Iterable[Image.Image], total: int, progress: Progress) -> Iterator[Image.Image]:
    for done, picture in enumerate(stream, 1):
        yield picture
        progress(done, total)
